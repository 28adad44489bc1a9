package problem

import "slices"

// searchReach looks for a longer path from both of its ends: down from a
// vertex's dependants to a middle rank, and up to that rank from the dependants
// beyond it. In a random graph, each half meets about the square root of the
// vertices that a search from one end would. Ranks number the vertices by depth.
type searchReach struct {
	depth, rank []int32 // by vertex
	down, up    keptEdges
	mark        []searchMark // by rank
	marked      []int32
}

type searchMark uint8

const (
	unseen searchMark = iota
	below             // the current vertex reaches it
	apart             // the current vertex does not reach it
)

// keptEdges is an adjacency, by rank, that fills as edges turn out to be needed.
type keptEdges struct {
	spans      []struct{ first, end int32 }
	neighbours []int32
}

func newKeptEdges(all adjacency, order []int32) keptEdges {
	k := keptEdges{make([]struct{ first, end int32 }, len(order)), make([]int32, len(all.neighbours))}
	next := int32(0)
	for r, v := range order {
		k.spans[r].first, k.spans[r].end = next, next
		next += int32(len(all.of(int(v))))
	}
	return k
}

func (k keptEdges) of(r int32) []int32 { return k.neighbours[k.spans[r].first:k.spans[r].end] }

func (k keptEdges) add(r, neighbour int32) {
	k.neighbours[k.spans[r].end] = neighbour
	k.spans[r].end++
}

// newSearchReach also returns the vertices by rank, in the reverse of which they must be linked.
func newSearchReach(in *Instance) (*searchReach, []int32) {
	n := in.Len()
	r := &searchReach{depth: in.Depths(), rank: make([]int32, n), mark: make([]searchMark, n)}
	order, next := make([]int32, n), make([]int32, n+1)
	for _, depth := range r.depth {
		next[depth+1]++
	}
	for depth := range n {
		next[depth+1] += next[depth]
	}
	for v, depth := range r.depth {
		r.rank[v], order[next[depth]] = next[depth], int32(v)
		next[depth]++
	}
	r.down, r.up = newKeptEdges(in.down, order), newKeptEdges(in.up, order)
	return r, order
}

func (r *searchReach) link(u int32, dependants []int32, implied []bool) {
	if len(dependants) == 0 {
		return
	}
	nearest, farthest := dependants[0], dependants[len(dependants)-1]
	middle := r.rank[nearest] + (r.rank[farthest]-r.rank[nearest])/2
	for _, v := range dependants {
		at := r.rank[v]
		implied[v] = r.mark[at] == below || at > middle && r.depth[v] > r.depth[nearest] && r.searchUp(at, middle)
		if implied[v] {
			continue
		}
		if r.depth[v] < r.depth[farthest] {
			r.searchDown(at, middle)
		}
		r.down.add(r.rank[u], at)
		r.up.add(at, r.rank[u])
	}
	r.unmarkFrom(0)
}

// searchDown marks all that from reaches without passing through a rank beyond middle.
func (r *searchReach) searchDown(from, middle int32) {
	next := len(r.marked)
	for r.set(from, below); next < len(r.marked); next++ {
		if at := r.marked[next]; at <= middle {
			for _, v := range r.down.of(at) {
				if r.mark[v] == unseen {
					r.set(v, below)
				}
			}
		}
	}
}

// searchUp reports whether ranks beyond middle lead up to one that is marked
// below. If not, its own marks stay, which spares later searches.
func (r *searchReach) searchUp(from, middle int32) bool {
	first := len(r.marked)
	r.set(from, apart)
	for next := first; next < len(r.marked); next++ {
		neighbours := r.up.of(r.marked[next])
		if slices.ContainsFunc(neighbours, func(v int32) bool { return r.mark[v] == below }) {
			r.unmarkFrom(first)
			return true
		}
		for _, v := range neighbours {
			if v > middle && r.mark[v] == unseen {
				r.set(v, apart)
			}
		}
	}
	return false
}

func (r *searchReach) set(rank int32, mark searchMark) {
	r.mark[rank] = mark
	r.marked = append(r.marked, rank)
}

func (r *searchReach) unmarkFrom(first int) {
	for _, rank := range r.marked[first:] {
		r.mark[rank] = unseen
	}
	r.marked = r.marked[:first]
}
