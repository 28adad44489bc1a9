package generator

import (
	"context"
	"slices"

	"github.com/knapview/knapview/solvers/param"
)

// dag follows section 4 of da Silva's report on the multidimensional
// unitary-profit precedence-constrained knapsack problem.
func dag() Generator {
	return Generator{
		Name:    "dag",
		Summary: "A random acyclic graph with unit profits and several weights",
		Parameters: slices.Concat(
			[]param.Spec{verticesParameter(100), edgeProbabilityParameter(0.02)},
			weightParameters(5, 500, 1000, 0.7),
			[]param.Spec{reduceParameter(true)},
		),
		size: func(values param.Values) size {
			n := values.Int("n")
			return size{n, values.Int("dimensions"), expectedEdges(n, n, values.Float("edge-probability"))}
		},
		fill: func(ctx context.Context, d *draft) error {
			if err := d.fillWeights(ctx); err != nil {
				return err
			}
			return d.randomEdges(ctx, d.random(edgeStream), d.Vertices, d.values.Float("edge-probability"))
		},
	}
}
