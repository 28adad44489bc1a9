package problem_test

import (
	"fmt"
	"log"

	"github.com/knapview/knapview/problem"
)

func ExampleNew() {
	in, err := problem.New(problem.Spec{
		Vertices:   3,
		Labels:     []string{"road", "school", "clinic"},
		Dimensions: []string{"cost"},
		Capacity:   []problem.Decimal{problem.Int(10)},
		Weights:    [][]problem.Decimal{{problem.Int(4)}, {problem.Int(3)}, {problem.Int(6)}},
		Edges:      []problem.Edge{{From: 0, To: 1}, {From: 0, To: 2}},
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(in.Check(problem.Solution{true, true, false}))
	fmt.Println(in.Check(problem.Solution{false, true, false}))
	fmt.Println(in.Check(problem.Solution{true, true, true}))
	// Output:
	// <nil>
	// vertex school is chosen without its prerequisite road
	// cost comes to 13, over its capacity of 10
}
