package layout

import (
	"slices"

	"github.com/knapview/knapview/problem"
)

// arc is an edge between two vertices of a component, in its own numbering.
type arc struct{ tail, head int32 }

// component is a connected part of the graph with at least one edge. Its
// vertices are numbered so that every arc leads to a higher number, for which
// the edges that close a cycle are turned round.
type component struct {
	vertices []int32 // the instance's vertex of each number
	edges    []int32 // the instance's edge of each arc
	arcs     []arc
	reversed []bool
	layer    []int32
	*grid
}

// split returns the components, and the vertices that have no edges.
func split(in *problem.Instance) (components []*component, lone []int32) {
	sets := newDisjointSets(in.Len())
	for _, e := range in.Edges() {
		sets.join(e.From, e.To)
	}
	owner, number := make([]*component, in.Len()), make([]int32, in.Len())
	for _, v := range in.Order() {
		if len(in.Prerequisites(int(v)))+len(in.Dependants(int(v))) == 0 {
			lone = append(lone, v)
			continue
		}
		root := sets.find(v)
		if owner[root] == nil {
			owner[root] = &component{}
			components = append(components, owner[root])
		}
		c := owner[root]
		number[v] = int32(len(c.vertices))
		c.vertices = append(c.vertices, v)
	}
	for i, e := range in.Edges() {
		c, from, to := owner[sets.find(e.From)], number[e.From], number[e.To]
		c.edges = append(c.edges, int32(i))
		c.arcs = append(c.arcs, arc{min(from, to), max(from, to)})
		c.reversed = append(c.reversed, from > to)
	}
	slices.Sort(lone)
	return components, lone
}

// disjointSets holds the parent of each element; a root is its own.
type disjointSets []int32

func newDisjointSets(n int) disjointSets {
	sets := make(disjointSets, n)
	for i := range sets {
		sets[i] = int32(i)
	}
	return sets
}

func (s disjointSets) find(v int32) int32 {
	for s[v] != v {
		s[v] = s[s[v]]
		v = s[v]
	}
	return v
}

// join reports whether u and v were apart.
func (s disjointSets) join(u, v int32) bool {
	u, v = s.find(u), s.find(v)
	s[max(u, v)] = min(u, v)
	return u != v
}

// adjacency holds a list of neighbours for each node in one array.
type adjacency struct{ start, neighbours []int32 }

func (a adjacency) of(v int32) []int32 { return a.neighbours[a.start[v]:a.start[v+1]] }

// newAdjacency lists the tails above each of n nodes, and the heads below it.
func newAdjacency(n int, arcs []arc) (up, down adjacency) {
	up = adjacency{make([]int32, n+2), make([]int32, len(arcs))}
	down = adjacency{make([]int32, n+2), make([]int32, len(arcs))}
	for _, a := range arcs {
		up.start[a.head+2]++
		down.start[a.tail+2]++
	}
	for v := range n {
		up.start[v+2] += up.start[v+1]
		down.start[v+2] += down.start[v+1]
	}
	for _, a := range arcs {
		up.neighbours[up.start[a.head+1]] = a.tail
		up.start[a.head+1]++
		down.neighbours[down.start[a.tail+1]] = a.head
		down.start[a.tail+1]++
	}
	return up, down
}
