package problem

import (
	"context"
	"slices"
)

// maxBitsetVertices keeps the table of who reaches whom within 32 MiB.
const maxBitsetVertices = 1 << 14

// RedundantEdges marks, in the order of [Instance.Edges], each edge that a longer
// path implies. A cycle counts as one vertex, and its own edges are not marked.
// The only error is that of ctx.
func (in *Instance) RedundantEdges(ctx context.Context) ([]bool, error) {
	if !in.Acyclic() {
		return in.redundantAcrossCycles(ctx)
	}
	if in.Len() <= maxBitsetVertices {
		return in.markRedundant(ctx, in.order, newBitsetReach(in.Len()))
	}
	reach, order := newSearchReach(in)
	return in.markRedundant(ctx, order, reach)
}

// WithoutRedundantEdges returns the transitive reduction, which has the same solutions.
func (in *Instance) WithoutRedundantEdges(ctx context.Context) (*Instance, error) {
	redundant, err := in.RedundantEdges(ctx)
	if err != nil {
		return nil, err
	}
	if !slices.Contains(redundant, true) {
		return in, nil
	}
	reduced := *in
	reduced.graph = newGraph(in.Len(), unmarkedEdges(in.edges, redundant))
	return &reduced, nil
}

func (in *Instance) redundantAcrossCycles(ctx context.Context) ([]bool, error) {
	merged := in.MergeCycles().Instance
	mergedRedundant, err := merged.RedundantEdges(ctx)
	if err != nil {
		return nil, err
	}
	implied := map[Edge]bool{}
	for i, e := range merged.edges {
		if mergedRedundant[i] {
			implied[e] = true
		}
	}
	redundant := make([]bool, len(in.edges))
	for i, e := range in.edges {
		redundant[i] = implied[Edge{in.component[e.From], in.component[e.To]}]
	}
	return redundant, nil
}

// reachability follows what lies below each vertex. Vertices come dependants
// first, and the direct dependants of each come nearest first.
type reachability interface {
	// link records the edges from u that no other path implies, and marks the heads of the rest.
	link(u int32, dependants []int32, implied []bool)
}

func (in *Instance) markRedundant(ctx context.Context, order []int32, reach reachability) ([]bool, error) {
	// Filing the edges in topological order of their heads sorts every vertex's dependants.
	sorted, next := make([]int32, len(in.edges)), slices.Clone(in.down.start)
	for _, v := range order {
		for _, u := range in.up.of(int(v)) {
			sorted[next[u]] = v
			next[u]++
		}
	}
	nearestFirst := adjacency{in.down.start, sorted}
	redundant, implied := make([]bool, len(in.edges)), make([]bool, in.Len())
	for _, u := range slices.Backward(order) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		reach.link(u, nearestFirst.of(int(u)), implied)
		for i, v := range in.down.of(int(u)) {
			redundant[int(in.down.start[u])+i] = implied[v]
		}
	}
	return in.down.inEdgeOrder(in.edges, redundant), nil
}

// bitsetReach keeps a row of bits per vertex.
type bitsetReach struct {
	words int
	bits  []uint64
}

func newBitsetReach(n int) *bitsetReach {
	words := (n + 63) / 64
	return &bitsetReach{words, make([]uint64, n*words)}
}

func (r *bitsetReach) link(u int32, dependants []int32, implied []bool) {
	row := r.bits[int(u)*r.words:][:r.words]
	for _, v := range dependants {
		if implied[v] = row[v/64]>>(v%64)&1 == 1; implied[v] {
			continue
		}
		row[v/64] |= 1 << (v % 64)
		for i, word := range r.bits[int(v)*r.words:][:r.words] {
			row[i] |= word
		}
	}
}
