package generator_test

import (
	"context"
	"fmt"
	"log"

	"github.com/knapview/knapview/generator"
	"github.com/knapview/knapview/solvers/param"
)

func Example() {
	easy, err := generator.Find("easy")
	if err != nil {
		log.Fatal(err)
	}
	in, err := easy.Generate(context.Background(), param.Values{"n": "4"}, 1)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(in.Name(), in.Edges())
	// Output: easy-n4-seed1 [{0 1} {1 2} {2 3}]
}
