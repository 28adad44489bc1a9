package layout

import (
	"math"
	"slices"
)

// mostLinks bounds the edges and lanes of a layout together, and with them its time and memory.
const mostLinks = 360_000

// grid is a component in which every link joins neighbouring layers. Its nodes
// are the vertices and, after them, a lane for each layer that a long arc passes.
type grid struct {
	up, down adjacency
	// firstLane has the first of each arc's consecutive lanes, or -1 if it has none.
	firstLane []int32
	nodeLayer []int32
	// layers holds the nodes in order, and rank the index of each in its layer.
	layers [][]int32
	rank   []int32
	// breadth is the size of each vertex across; thickness the greatest size along in each layer.
	breadth, thickness []float64
	// across is the position of each node, between 0 and width.
	across []float64
	width  float64

	scratch []float64
}

// longestRouted is the longest span for which arcs can be given lanes. Longer
// ones, which only huge graphs have, are drawn straight over the layers between.
func longestRouted(components []*component) int32 {
	var lanesOfSpan []int
	total := 0
	for _, c := range components {
		total += len(c.arcs)
		for _, a := range c.arcs {
			span := int(c.span(a))
			for len(lanesOfSpan) <= span {
				lanesOfSpan = append(lanesOfSpan, 0)
			}
			lanesOfSpan[span] += span - 1
		}
	}
	for span, lanes := range lanesOfSpan {
		if total += lanes; total > mostLinks && lanes > 0 {
			return int32(span - 1)
		}
	}
	return math.MaxInt32
}

func newGrid(c *component, longest int32, l *Layout) *grid {
	depth := slices.Max(c.layer) + 1
	g := &grid{
		firstLane: slices.Repeat([]int32{-1}, len(c.arcs)), nodeLayer: slices.Clone(c.layer),
		layers: make([][]int32, depth), breadth: make([]float64, len(c.vertices)), thickness: make([]float64, depth),
	}
	links := make([]arc, 0, len(c.arcs))
	for i, a := range c.arcs {
		if c.span(a) > longest {
			continue
		}
		if c.span(a) > 1 {
			g.firstLane[i] = int32(len(g.nodeLayer))
		}
		above := a.tail
		for layer := c.layer[a.tail] + 1; layer < c.layer[a.head]; layer++ {
			lane := int32(len(g.nodeLayer))
			g.nodeLayer, links = append(g.nodeLayer, layer), append(links, arc{above, lane})
			above = lane
		}
		links = append(links, arc{above, a.head})
	}
	g.up, g.down = newAdjacency(len(g.nodeLayer), links)
	g.rank = make([]int32, len(g.nodeLayer))
	for node, layer := range g.nodeLayer {
		g.rank[node] = int32(len(g.layers[layer]))
		g.layers[layer] = append(g.layers[layer], int32(node))
	}
	for i, v := range c.vertices {
		breadth, thickness := l.size(v)
		g.breadth[i], g.thickness[c.layer[i]] = breadth, max(g.thickness[c.layer[i]], thickness)
	}
	return g
}

func (g *grid) isLane(node int32) bool { return int(node) >= len(g.breadth) }

// setRanks puts the layers in the order that rank describes.
func (g *grid) setRanks(rank []int32) {
	copy(g.rank, rank)
	for node, layer := range g.nodeLayer {
		g.layers[layer][rank[node]] = int32(node)
	}
}

// crossings counts the pairs of links that cross, as inversions in a Fenwick tree.
func (g *grid) crossings() int {
	total := 0
	var passed []int32
	for i := 1; i < len(g.layers); i++ {
		width := int32(len(g.layers[i]))
		passed = append(passed[:0], make([]int32, width+1)...)
		for _, node := range g.layers[i-1] {
			for _, below := range g.down.of(node) {
				for at := width - 1 - g.rank[below]; at > 0; at &= at - 1 {
					total += int(passed[at])
				}
			}
			for _, below := range g.down.of(node) {
				for at := width - g.rank[below]; at <= width; at += at & -at {
					passed[at]++
				}
			}
		}
	}
	return total
}
