package problem

import (
	"context"
	"slices"
)

// RedundantEdges marks, in the order of [Instance.Edges], each edge that a longer
// path implies. A cycle counts as one vertex, and its own edges are not marked.
// The only error is that of ctx.
func (in *Instance) RedundantEdges(ctx context.Context) ([]bool, error) {
	if !in.Acyclic() {
		return in.redundantAcrossCycles(ctx)
	}
	// The table's time grows with the square of the vertices, and a search's steeply with the edges per vertex.
	if n := in.Len(); n <= 1<<14 || n <= 1<<19 && len(in.edges) > 8*n {
		const tableWords = 32 << 20 / 8
		return in.markRedundant(func(g *rankedGraph) error { return g.pruneByTable(ctx, tableWords) })
	}
	return in.markRedundant(func(g *rankedGraph) error { return g.pruneBySearch(ctx) })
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

// rankedGraph is an acyclic graph whose vertices are numbered by depth.
type rankedGraph struct {
	depth []int32
	// all has each vertex's dependants, nearest first, and kept those found to be needed.
	all, kept edgeLists
}

// edgeLists is an adjacency whose lists grow within fixed room.
type edgeLists struct {
	spans      []struct{ first, end int32 }
	neighbours []int32
}

func newEdgeLists(n int, room func(v int32) int) edgeLists {
	lists, next := edgeLists{spans: make([]struct{ first, end int32 }, n)}, int32(0)
	for v := range int32(n) {
		lists.spans[v].first, lists.spans[v].end = next, next
		next += int32(room(v))
	}
	lists.neighbours = make([]int32, next)
	return lists
}

func (l edgeLists) of(v int32) []int32 { return l.neighbours[l.spans[v].first:l.spans[v].end] }

func (l edgeLists) add(v, neighbour int32) {
	l.neighbours[l.spans[v].end] = neighbour
	l.spans[v].end++
}

// markRedundant marks the edges that prune does not keep.
func (in *Instance) markRedundant(prune func(*rankedGraph) error) ([]bool, error) {
	n, depths := in.Len(), in.Depths()
	order, rank, next := make([]int32, n), make([]int32, n), make([]int32, n+1)
	for _, depth := range depths {
		next[depth+1]++
	}
	for depth := range n {
		next[depth+1] += next[depth]
	}
	for v, depth := range depths {
		rank[v], order[next[depth]] = next[depth], int32(v)
		next[depth]++
	}
	room := func(r int32) int { return len(in.down.of(int(order[r]))) }
	g := &rankedGraph{make([]int32, n), newEdgeLists(n, room), newEdgeLists(n, room)}
	for r, v := range order {
		g.depth[r] = depths[v]
		for _, u := range in.up.of(int(v)) {
			g.all.add(rank[u], int32(r))
		}
	}
	if err := prune(g); err != nil {
		return nil, err
	}
	redundant, keptBy := make([]bool, len(in.edges)), slices.Repeat([]int32{-1}, n)
	for u, r := range rank {
		for _, head := range g.kept.of(r) {
			keptBy[head] = r
		}
		for i, v := range in.down.of(u) {
			redundant[int(in.down.start[u])+i] = keptBy[rank[v]] != r
		}
	}
	return in.down.inEdgeOrder(in.edges, redundant), nil
}

// pruneByTable keeps a row of bits per vertex for what it reaches. A table of at
// most so many words covers one window of the vertices at a time, and only the
// edges kept in earlier windows are followed again. It uses up g.all.
func (g *rankedGraph) pruneByTable(ctx context.Context, tableWords int) error {
	n := len(g.depth)
	words := max(1, min((n+63)/64, tableWords/max(1, n)))
	table := make([]uint64, n*words)
	rowOf := func(v int32) []uint64 { return table[int(v)*words:][:words] }
	for first := 0; first < n; first += 64 * words {
		end := int32(min(n, first+64*words))
		for u := end - 1; u >= 0; u-- {
			if u%256 == 0 && ctx.Err() != nil {
				return ctx.Err()
			}
			row := rowOf(u)
			clear(row)
			for _, v := range g.kept.of(u) {
				unite(row, rowOf(v))
			}
			for _, v := range g.all.of(u) {
				if v >= end {
					break
				}
				g.all.spans[u].first++
				if bit := int(v) - first; row[bit/64]>>(bit%64)&1 == 0 {
					row[bit/64] |= 1 << (bit % 64)
					unite(row, rowOf(v))
					g.kept.add(u, v)
				}
			}
		}
	}
	return ctx.Err()
}

func unite(row, other []uint64) {
	for i, word := range other[:len(row)] {
		row[i] |= word
	}
}
