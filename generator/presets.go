package generator

import (
	"context"
	"math"
	"math/rand/v2"

	"github.com/knapview/knapview/solvers/param"
)

// The presets are the three pictures in the appendix of da Silva's report. They
// differ in their edges alone, and keep their character at any size.

func easy() Generator {
	return preset("easy", "One chain: the vertices are tied so tightly that there is nothing to choose", tieChain)
}

func good() Generator {
	return preset("good", "Layers with some ties and some freedom: the choices interact", tieLayers)
}

func hard() Generator {
	return preset("hard", "Hardly any edges: the vertices are so loose that almost any subset is a candidate", tieFew)
}

func preset(name, summary string, tie func(d *draft, random *rand.Rand)) Generator {
	return Generator{
		Name:       name,
		Summary:    summary,
		Parameters: append([]param.Spec{verticesParameter(10)}, weightParameters(2, 1, 9, 0.6)...),
		size: func(values param.Values) size {
			return size{values.Int("n"), values.Int("dimensions"), 2 * values.Float("n")}
		},
		fill: func(ctx context.Context, d *draft) error {
			if err := d.fillWeights(ctx); err != nil {
				return err
			}
			tie(d, d.random(edgeStream))
			return nil
		},
	}
}

func tieChain(d *draft, _ *rand.Rand) {
	for v := 1; v < d.Vertices; v++ {
		d.addEdge(v-1, v)
	}
}

// tieFew gives three vertices in ten one prerequisite.
func tieFew(d *draft, random *rand.Rand) {
	wanted := 3 * d.Vertices / 10
	for v := 1; v < d.Vertices; v++ {
		if random.IntN(d.Vertices-v) < wanted-len(d.Edges) {
			d.addEdge(random.IntN(v), v)
		}
	}
}

// tieLayers ties each vertex to its nearest neighbours in the layer above. What
// a vertex requires then widens by a fixed step per layer, so the share of
// ordered pairs depends on the grid's shape and not on its size.
func tieLayers(d *draft, random *rand.Rand) {
	n := d.Vertices
	width := max(2, int(math.Round(0.7*math.Sqrt(float64(n))))+1)
	above := span{0, min(n, width-1)}
	for above.end() < n {
		below := span{above.end(), min(width, n-above.end())}
		tieNeighbours(d, random, above, below)
		above = below
	}
}

// span is a run of consecutive vertices.
type span struct{ first, count int }

func (s span) end() int { return s.first + s.count }

// tieNeighbours joins two layers without crossings.
func tieNeighbours(d *draft, random *rand.Rand, above, below span) {
	const diagonalChance = 0.85
	parent := func(i int) int { return above.first + (2*i+1)*above.count/(2*below.count) }
	for i := range below.count {
		v := below.first + i
		d.addEdge(parent(i), v)
		if i == 0 || parent(i-1) == parent(i) || random.Float64() > diagonalChance {
			continue
		}
		if random.IntN(2) == 0 {
			d.addEdge(parent(i-1), v)
		} else {
			d.addEdge(parent(i), v-1)
		}
	}
}
