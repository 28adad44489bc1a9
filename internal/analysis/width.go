package analysis

import (
	"context"
	"slices"

	"github.com/knapview/knapview/problem"
)

// widthWork is the number of steps after which the search for the width settles for a range.
const widthWork = 40_000_000

// width bounds the greatest number of vertices of an acyclic instance of which
// none requires another. The two bounds agree unless work runs out.
//
// By Dilworth's theorem that is the least number of chains that cover the
// vertices: n less a greatest matching of vertices to ones below them. The
// matching is found as a flow along the edges, so the order is never listed.
func width(ctx context.Context, in *problem.Instance, work int) (least, most int, err error) {
	if in.Len() == 0 {
		return 0, 0, nil
	}
	cover := newChainCover(ctx, in, work)
	for before := -1; before != cover.chains && cover.work > 0; {
		before = cover.chains
		cover.joinChains()
	}
	if cover.work > 0 {
		return cover.chains, cover.chains, nil
	}
	return slices.Max(layerSizes(in)), cover.chains, ctx.Err()
}

// chainCover is a flow network. Node 2v is the top of vertex v, where a chain
// arrives, and 2v+1 its bottom. Arcs lead from top to bottom and along each
// edge; they have no limit, and may be walked back as far as they carry flow.
type chainCover struct {
	ctx    context.Context
	chains int
	work   int

	first []int32 // of each node's arcs
	arcs  []arc
	flow  []int32
	// matched marks the tops and bottoms that a chain already continues from.
	matched []bool

	next    []int32 // each node's first arc that this phase has not given up
	visited []bool
	path    []int32
}

// arc names its flow by index, or by the complement of that if it runs against it.
type arc struct{ head, flow int32 }

func newChainCover(ctx context.Context, in *problem.Instance, work int) *chainCover {
	n := in.Len()
	c := &chainCover{
		ctx: ctx, chains: n, work: work, first: make([]int32, 2*n+1), arcs: make([]arc, 2*(n+len(in.Edges()))),
		flow: make([]int32, n+len(in.Edges())), matched: make([]bool, 2*n), visited: make([]bool, 2*n),
	}
	for v := range n {
		c.first[2*v+1] = c.first[2*v] + 1 + int32(len(in.Prerequisites(v)))
		c.first[2*v+2] = c.first[2*v+1] + 1 + int32(len(in.Dependants(v)))
	}
	c.next = slices.Clone(c.first)
	flows := int32(0)
	join := func(tail, head int32) {
		c.arcs[c.next[tail]], c.arcs[c.next[head]] = arc{head, flows}, arc{tail, ^flows}
		c.next[tail]++
		c.next[head]++
		flows++
	}
	for _, e := range in.Edges() {
		if join(2*e.From+1, 2*e.To); !c.matched[2*e.From+1] && !c.matched[2*e.To] {
			c.matched[2*e.From+1], c.matched[2*e.To], c.flow[flows-1] = true, true, 1
			c.chains--
		}
	}
	for v := range int32(n) {
		join(2*v, 2*v+1)
	}
	return c
}

// joinChains is one phase: a search from the end of each chain, sharing dead ends.
func (c *chainCover) joinChains() {
	copy(c.next, c.first)
	clear(c.visited)
	for bottom := int32(1); int(bottom) < len(c.matched) && c.work > 0; bottom += 2 {
		if !c.matched[bottom] && !c.visited[bottom] && c.findPath(bottom) {
			c.augment()
		}
	}
}

// findPath searches depth first for the top of another chain.
func (c *chainCover) findPath(from int32) bool {
	c.path, c.visited[from] = append(c.path[:0], from), true
	for len(c.path) > 0 {
		if c.work--; c.work <= 0 || c.work%checkEvery == 0 && c.ctx.Err() != nil {
			c.work = 0
			return false
		}
		node := c.path[len(c.path)-1]
		if node%2 == 0 && !c.matched[node] {
			return true
		}
		if c.next[node] == c.first[node+1] {
			c.path = c.path[:len(c.path)-1]
			continue
		}
		if a := c.arcs[c.next[node]]; !c.visited[a.head] && (a.flow >= 0 || c.flow[^a.flow] > 0) {
			c.path, c.visited[a.head] = append(c.path, a.head), true
		} else {
			c.next[node]++
		}
	}
	return false
}

// augment sends a unit along the path, whose nodes later searches may use again.
func (c *chainCover) augment() {
	last := len(c.path) - 1
	for _, node := range c.path[:last] {
		if a := c.arcs[c.next[node]]; a.flow >= 0 {
			c.flow[a.flow]++
		} else {
			c.flow[^a.flow]--
		}
		c.visited[node] = false
	}
	c.matched[c.path[0]], c.matched[c.path[last]], c.visited[c.path[last]] = true, true, false
	c.chains--
}
