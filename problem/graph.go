package problem

import "slices"

// graph is the precedence structure, which instances that differ only in their numbers share.
type graph struct {
	edges    []Edge
	up, down adjacency
	// order has prerequisites first, and the vertices of a cycle next to each other.
	order []int32
	// component numbers the strongly connected components along order. It is nil without cycles.
	component []int32
}

// adjacency holds every vertex's neighbours in one array.
type adjacency struct {
	start, neighbours []int32
}

func (a adjacency) of(v int) []int32 { return a.neighbours[a.start[v]:a.start[v+1]:a.start[v+1]] }

func newAdjacency(n int, edges []Edge, upwards bool) adjacency {
	ends := func(e Edge) (int32, int32) {
		if upwards {
			return e.To, e.From
		}
		return e.From, e.To
	}
	start := make([]int32, n+2)
	for _, e := range edges {
		v, _ := ends(e)
		start[v+2]++
	}
	for v := range n {
		start[v+2] += start[v+1]
	}
	neighbours := make([]int32, len(edges))
	for _, e := range edges {
		v, neighbour := ends(e)
		neighbours[start[v+1]] = neighbour
		start[v+1]++
	}
	return adjacency{start[:n+1], neighbours}
}

func newGraph(n int, edges []Edge) *graph {
	g := &graph{down: newAdjacency(n, edges, false)}
	g.edges = distinctEdges(edges, g.down)
	if len(g.edges) < len(edges) {
		g.down = newAdjacency(n, g.edges, false)
	}
	g.up = newAdjacency(n, g.edges, true)
	if g.order = g.topologicalOrder(); len(g.order) < n {
		g.order, g.component = g.stronglyConnected()
	}
	return g
}

// distinctEdges drops repeats and self-loops, keeping the input order.
func distinctEdges(edges []Edge, down adjacency) []Edge {
	n := len(down.start) - 1
	seenFrom := slices.Repeat([]int32{-1}, n)
	dropped := make([]bool, len(edges))
	for u := range int32(n) {
		seenFrom[u] = u
		for i, v := range down.of(int(u)) {
			dropped[int(down.start[u])+i] = seenFrom[v] == u
			seenFrom[v] = u
		}
	}
	return unmarkedEdges(edges, down.inEdgeOrder(edges, dropped))
}

// inEdgeOrder takes a flag per entry of a downward adjacency to a flag per edge that it was built from.
func (a adjacency) inEdgeOrder(edges []Edge, flags []bool) []bool {
	next := slices.Clone(a.start)
	ordered := make([]bool, len(edges))
	for i, e := range edges {
		ordered[i] = flags[next[e.From]]
		next[e.From]++
	}
	return ordered
}

func unmarkedEdges(edges []Edge, marked []bool) []Edge {
	kept := make([]Edge, 0, len(edges))
	for i, e := range edges {
		if !marked[i] {
			kept = append(kept, e)
		}
	}
	return kept
}

// topologicalOrder comes out short if there is a cycle.
func (g *graph) topologicalOrder() []int32 {
	n := len(g.up.start) - 1
	waiting, order := make([]int32, n), make([]int32, 0, n)
	for v := range n {
		if waiting[v] = int32(len(g.up.of(v))); waiting[v] == 0 {
			order = append(order, int32(v))
		}
	}
	for i := 0; i < len(order); i++ {
		for _, v := range g.down.of(int(order[i])) {
			if waiting[v]--; waiting[v] == 0 {
				order = append(order, v)
			}
		}
	}
	return order
}

// Order lists all vertices, prerequisites first. The vertices of a cycle stand next to each other.
func (in *Instance) Order() []int32 { return in.order }

// Depths gives each vertex the length of its longest chain of prerequisites. A cycle counts as one vertex.
func (in *Instance) Depths() []int32 {
	if !in.Acyclic() {
		merged := in.MergeCycles()
		mergedDepths, depths := merged.Instance.Depths(), make([]int32, in.Len())
		for v := range depths {
			depths[v] = mergedDepths[merged.image[v]]
		}
		return depths
	}
	depths := make([]int32, in.Len())
	for _, v := range in.order {
		for _, u := range in.up.of(int(v)) {
			depths[v] = max(depths[v], depths[u]+1)
		}
	}
	return depths
}

// WithPrerequisites marks the given vertices and all that they require, however indirectly.
func (in *Instance) WithPrerequisites(vertices ...int) Solution { return in.up.reach(vertices) }

// WithDependants marks the given vertices and all that require them, however indirectly.
func (in *Instance) WithDependants(vertices ...int) Solution { return in.down.reach(vertices) }

func (a adjacency) reach(from []int) Solution {
	reached := make(Solution, len(a.start)-1)
	stack := slices.Clone(from)
	for _, v := range from {
		reached[v] = true
	}
	for len(stack) > 0 {
		v := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		for _, next := range a.of(v) {
			if !reached[next] {
				reached[next] = true
				stack = append(stack, int(next))
			}
		}
	}
	return reached
}
