package registry_test

import (
	"context"
	"fmt"
	"log"

	"github.com/knapview/knapview/problem"
	"github.com/knapview/knapview/solvers"
	"github.com/knapview/knapview/solvers/registry"
)

func ExampleFind() {
	in, err := problem.New(problem.Spec{
		Vertices: 3,
		Profits:  []problem.Decimal{problem.Int(1), problem.Int(9), problem.Int(5)},
		Weights:  [][]problem.Decimal{{problem.Int(4)}, {problem.Int(3)}, {problem.Int(6)}},
		Capacity: []problem.Decimal{problem.Int(10)},
		Edges:    []problem.Edge{{From: 0, To: 1}},
	})
	if err != nil {
		log.Fatal(err)
	}
	exact, err := registry.Find("exact")
	if err != nil {
		log.Fatal(err)
	}
	result, err := solvers.Run(context.Background(), exact, in, solvers.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Value, result.Selected, result.Status)
	// Output: 10 [0 1] optimal
}
