package generator

import (
	"context"

	"github.com/knapview/knapview/problem"
	"github.com/knapview/knapview/solvers/param"
)

// pisinger makes the first three classes of Pisinger's 0-1 knapsack instances.
// It draws as his program does, so seed h has the items of his instance h.
func pisinger() Generator {
	return Generator{
		Name:    "pisinger",
		Summary: "The plain 0-1 knapsack: no edges, one weight, and profits more or less tied to it",
		Parameters: []param.Spec{
			verticesParameter(100),
			param.Choice("correlation", []string{"none", "weak", "strong"},
				"A profit is random, within a tenth of the range of the weight, or the weight plus that tenth."),
			param.Integer("range", 1000, 1, 10_000_000, "The greatest weight."),
			param.Number("fit", 0.5, 0, 1, "The capacity, as a share of the total weight; at least the heaviest vertex."),
		},
		size: func(values param.Values) size { return size{vertices: values.Int("n"), dimensions: 1} },
		fill: fillPisinger,
	}
}

func fillPisinger(_ context.Context, d *draft) error {
	random, correlation := newRand48(d.seed), d.values["correlation"]
	greatest := int64(d.values.Int("range"))
	tenth, heaviest := greatest/10, int64(0)
	d.allocateWeights(1)
	d.Profits = make([]problem.Decimal, d.Vertices)
	for v := range d.Vertices {
		weight := 1 + random.below(greatest)
		switch correlation {
		case "weak":
			d.Profits[v].Units = max(1, weight-tenth+random.below(2*tenth+1))
		case "strong":
			d.Profits[v].Units = weight + tenth
		default:
			d.Profits[v].Units = 1 + random.below(greatest)
		}
		d.Weights[v][0].Units, heaviest = weight, max(heaviest, weight)
	}
	d.capacityByShare(d.values["fit"])
	d.Capacity[0].Units = max(d.Capacity[0].Units, heaviest)
	return nil
}

// rand48 is the state of POSIX's lrand48.
type rand48 uint64

// newRand48 seeds as srand48 does, and folds in the bits beyond its 32.
func newRand48(seed uint64) *rand48 { return new(rand48(seed<<16 ^ seed>>32 ^ 0x330E)) }

func (r *rand48) below(limit int64) int64 {
	*r = (*r*0x5DEECE66D + 0xB) & (1<<48 - 1)
	return int64(*r>>17) % limit
}
