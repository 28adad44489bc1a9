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
		return in.markRedundant(ctx, newBitsetReach(in.Len()))
	}
	return in.markRedundant(ctx, newSearchReach(in))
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
	// link reports whether u reaches v already, and if not records the edge.
	link(u, v int32, last bool) (implied bool)
}

func (in *Instance) markRedundant(ctx context.Context, reach reachability) ([]bool, error) {
	// Filing the edges in topological order of their heads sorts every vertex's dependants.
	sorted, next := make([]int32, len(in.edges)), slices.Clone(in.down.start)
	for _, v := range in.order {
		for _, u := range in.up.of(int(v)) {
			sorted[next[u]] = v
			next[u]++
		}
	}
	nearestFirst := adjacency{in.down.start, sorted}
	redundant, implied := make([]bool, len(in.edges)), make([]bool, in.Len())
	for _, u := range slices.Backward(in.order) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		dependants := nearestFirst.of(int(u))
		for i, v := range dependants {
			implied[v] = reach.link(u, v, i == len(dependants)-1)
		}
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

func (r *bitsetReach) link(u, v int32, _ bool) bool {
	row := r.bits[int(u)*r.words:][:r.words]
	if row[v/64]>>(v%64)&1 == 1 {
		return true
	}
	row[v/64] |= 1 << (v % 64)
	for i, word := range r.bits[int(v)*r.words:][:r.words] {
		row[i] |= word
	}
	return false
}

// searchReach searches the edges kept so far, no deeper than the deepest direct dependant.
type searchReach struct {
	depth, limit []int32
	reachedFrom  []int32
	kept         []int32
	first, end   []int32 // each vertex's part of kept
	stack        []int32
}

func newSearchReach(in *Instance) *searchReach {
	n := in.Len()
	r := &searchReach{
		depth: in.Depths(), limit: make([]int32, n), reachedFrom: slices.Repeat([]int32{-1}, n),
		first: make([]int32, n), end: make([]int32, n),
	}
	for _, e := range in.edges {
		r.limit[e.From] = max(r.limit[e.From], r.depth[e.To])
	}
	return r
}

func (r *searchReach) link(u, v int32, last bool) bool {
	if r.reachedFrom[v] == u {
		return true
	}
	if r.first[u] == r.end[u] {
		r.first[u] = int32(len(r.kept))
	}
	r.kept = append(r.kept, v)
	r.end[u] = int32(len(r.kept))
	if last {
		return false
	}
	for r.stack = append(r.stack, v); len(r.stack) > 0; {
		at := r.stack[len(r.stack)-1]
		r.stack = r.stack[:len(r.stack)-1]
		for _, below := range r.kept[r.first[at]:r.end[at]] {
			if r.reachedFrom[below] != u && r.depth[below] <= r.limit[u] {
				r.reachedFrom[below] = u
				r.stack = append(r.stack, below)
			}
		}
	}
	return false
}
