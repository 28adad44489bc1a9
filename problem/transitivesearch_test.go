package problem

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestSearchFindsTheRedundantEdgesThatTheTableDoes(t *testing.T) {
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 0))
		n := 2 + random.IntN(120)
		spec, position, band := Spec{Vertices: n}, random.Perm(n), 1+random.IntN(n)
		for range random.IntN(6 * n) {
			u := random.IntN(n - 1)
			v := u + 1 + random.IntN(min(band, n-1-u))
			spec.Edges = append(spec.Edges, Edge{int32(position[u]), int32(position[v])})
		}
		in, err := New(spec)
		if err != nil {
			t.Fatal(err)
		}
		want, _ := in.markRedundant(t.Context(), in.order, newBitsetReach(n))
		reach, order := newSearchReach(in)
		if got, _ := in.markRedundant(t.Context(), order, reach); !slices.Equal(got, want) {
			t.Fatalf("seed %d: got %v, want %v", seed, got, want)
		}
	}
}
