package problem

import "slices"

// Acyclic reports whether no vertex requires itself, however indirectly.
func (in *Instance) Acyclic() bool { return in.component == nil }

// Cycles lists the largest groups of vertices that all require each other.
func (in *Instance) Cycles() [][]int32 {
	if in.Acyclic() {
		return nil
	}
	var cycles [][]int32
	for first := 0; first < len(in.order); {
		end := first + 1
		for end < len(in.order) && in.InOneCycle(int(in.order[first]), int(in.order[end])) {
			end++
		}
		if end-first > 1 {
			cycles = append(cycles, slices.Sorted(slices.Values(in.order[first:end])))
		}
		first = end
	}
	return cycles
}

// InOneCycle reports whether two different vertices require each other.
func (in *Instance) InOneCycle(u, v int) bool {
	return !in.Acyclic() && u != v && in.component[u] == in.component[v]
}

// MergeCycles makes one vertex of each cycle, since a solution has all of it or
// none. An acyclic instance comes back as it is.
func (in *Instance) MergeCycles() *Reduction {
	if in.Acyclic() {
		return &Reduction{Instance: in}
	}
	return in.contract(in.component, int(slices.Max(in.component))+1)
}

// stronglyConnected is Tarjan's algorithm on an explicit stack. It follows edges
// upwards, so components are finished prerequisites first.
func (g *graph) stronglyConnected() (order, component []int32) {
	n := len(g.up.start) - 1
	component = slices.Repeat([]int32{-1}, n)
	visit, low, next := make([]int32, n), make([]int32, n), slices.Clone(g.up.start)
	var path, open []int32
	var visits, components int32
	enter := func(v int32) {
		visits++
		visit[v], low[v] = visits, visits
		path, open = append(path, v), append(open, v)
	}
	for root := range int32(n) {
		if visit[root] == 0 {
			enter(root)
		}
		for len(path) > 0 {
			v := path[len(path)-1]
			if next[v] < g.up.start[v+1] {
				u := g.up.neighbours[next[v]]
				if visit[u] == 0 {
					enter(u)
					continue
				}
				if component[u] < 0 {
					low[v] = min(low[v], low[u])
				}
				next[v]++
				continue
			}
			path = path[:len(path)-1]
			if low[v] == visit[v] {
				for component[v] < 0 {
					member := open[len(open)-1]
					open = open[:len(open)-1]
					component[member] = components
					order = append(order, member)
				}
				components++
			}
		}
	}
	return order, component
}
