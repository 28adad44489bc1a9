package generator

import (
	"context"

	"github.com/knapview/knapview/problem"
	"github.com/knapview/knapview/solvers/param"
)

// chuBeasley follows section 1.0.1 of Puchinger, Raidl and Pferschy,
// "The Multidimensional Knapsack Problem: Structure and Algorithms".
func chuBeasley() Generator {
	return Generator{
		Name:    "chu-beasley",
		Summary: "No edges, several weights, and profits that follow the mean weight",
		Parameters: []param.Spec{
			verticesParameter(100),
			dimensionsParameter(5),
			param.Number("tightness", 0.25, 0, 1, "The capacity, as a share of the total weight."),
		},
		size: func(values param.Values) size {
			return size{vertices: values.Int("n"), dimensions: values.Int("dimensions")}
		},
		fill: func(ctx context.Context, d *draft) error {
			const heaviest, profitSpread = 999, 500
			if err := d.uniformWeights(ctx, d.values.Int("dimensions"), 1, heaviest); err != nil {
				return err
			}
			d.capacityByShare(d.values["tightness"])
			random := d.random(profitStream)
			d.Profits = make([]problem.Decimal, d.Vertices)
			for v, row := range d.Weights {
				total := int64(0)
				for _, weight := range row {
					total += weight.Units
				}
				d.Profits[v].Units = total/int64(len(row)) + random.Int64N(profitSpread)
			}
			return nil
		},
	}
}
