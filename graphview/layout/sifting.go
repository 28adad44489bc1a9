package layout

import (
	"context"
	"slices"
)

type sifter struct {
	pending []int32
}

func (o *orderer) anneal(ctx context.Context) {
	for o.searching(ctx, 0) {
		for _, layer := range o.layers {
			o.pending = append(o.pending[:0], layer...)
			for _, node := range o.pending {
				if o.work > 0 {
					o.sift(layer, node)
				}
			}
		}
		o.keepIfBest()
	}
}

func (o *orderer) sift(layer []int32, node int32) {
	from := int(o.rank[node])
	to, least := from, 0
	for _, step := range [2]int{1, -1} {
		change := 0
		for at := from + step; at >= 0 && at < len(layer) && change < least+12; at += step {
			change += step * (o.passing(o.up, node, layer[at]) + o.passing(o.down, node, layer[at]))
			if change < least || change == least && o.random.Uint32()&1 == 0 {
				to, least = at, change
			}
		}
	}
	o.work--
	_ = slices.Insert(slices.Delete(layer, from, from+1), to, node)
	for at := min(from, to); at <= max(from, to); at++ {
		o.rank[layer[at]] = int32(at)
	}
}

func (o *orderer) passing(side adjacency, node, other int32) (change int) {
	for _, a := range side.of(node) {
		for _, b := range side.of(other) {
			o.work--
			if o.rank[a] < o.rank[b] {
				change++
			} else if o.rank[a] > o.rank[b] {
				change--
			}
		}
	}
	return change
}
