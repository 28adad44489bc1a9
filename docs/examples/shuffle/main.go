// Shuffle is a solver written against Knapview's packages. It makes an instance,
// and compares a method of its own with two of the built-in ones.
package main

import (
	"context"
	"fmt"
	"log"
	"time"

	"github.com/knapview/knapview/generator"
	"github.com/knapview/knapview/problem"
	"github.com/knapview/knapview/solvers"
	"github.com/knapview/knapview/solvers/param"
	"github.com/knapview/knapview/solvers/registry"
)

func shuffle() solvers.Solver {
	return solvers.Solver{
		Name:       "shuffle",
		Parameters: []param.Spec{param.Integer("tries", 100, 1, 1e9, "How many random orders to try.")},
		Solve: func(ctx context.Context, job solvers.Job) error {
			in, random := job.Instance, job.Random(0)
			for tries := job.Parameters.Int("tries"); tries > 0 && ctx.Err() == nil; tries-- {
				chosen := make(problem.Solution, in.Len())
				for _, v := range random.Perm(in.Len()) {
					if more := in.WithPrerequisites(append(chosen.Vertices(), v)...); in.Check(more) == nil {
						chosen = more
					}
				}
				job.Tracker.Offer(chosen)
			}
			return nil
		},
	}
}

func main() {
	if err := compare(context.Background()); err != nil {
		log.Fatal(err)
	}
}

func compare(ctx context.Context) error {
	dag, err := generator.Find("dag")
	if err != nil {
		return err
	}
	in, err := dag.Generate(ctx, param.Values{"n": "100"}, 1)
	if err != nil {
		return err
	}
	methods := []solvers.Solver{shuffle()}
	for _, name := range []string{"greedy", "exact"} {
		builtIn, err := registry.Find(name)
		if err != nil {
			return err
		}
		methods = append(methods, builtIn)
	}
	for _, method := range methods {
		result, err := solvers.Run(ctx, method, in, solvers.Options{Seed: 1, TimeLimit: time.Second})
		if err != nil {
			return err
		}
		fmt.Printf("%-8s %s (%s)\n", method.Name, result.Value, result.Status)
	}
	return nil
}
