package solvers_test

import (
	"context"
	"fmt"
	"log"

	"github.com/knapview/knapview/problem"
	"github.com/knapview/knapview/solvers"
)

// This solver takes the vertices in order, and keeps each one that it can.
func ExampleRun() {
	firstFit := solvers.Solver{Name: "first-fit", Solve: func(_ context.Context, job solvers.Job) error {
		chosen := make(problem.Solution, job.Instance.Len())
		for _, v := range job.Instance.Order() {
			chosen[v] = true
			chosen[v] = job.Instance.Check(chosen) == nil
		}
		job.Tracker.Offer(chosen)
		return nil
	}}
	in, err := problem.New(problem.Spec{
		Vertices: 3,
		Capacity: []problem.Decimal{problem.Int(10)},
		Weights:  [][]problem.Decimal{{problem.Int(4)}, {problem.Int(7)}, {problem.Int(6)}},
	})
	if err != nil {
		log.Fatal(err)
	}
	result, err := solvers.Run(context.Background(), firstFit, in, solvers.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Value, result.Selected, result.Status)
	// Output: 2 [0 2] feasible
}
