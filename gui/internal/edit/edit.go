// Package edit makes changed copies of instances. Each function takes time linear in the instance.
package edit

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/knapview/knapview/problem"
)

// Empty returns the instance that drawing by hand starts from: no vertices, and one weight.
func Empty() (*problem.Instance, error) {
	return problem.New(problem.Spec{Capacity: []problem.Decimal{problem.Int(10)}})
}

// rebuild builds a changed description, to which a best known value no longer applies.
func rebuild(spec problem.Spec) (*problem.Instance, error) {
	spec.BestKnown = nil
	return problem.New(spec)
}

// AddVertex appends a vertex whose profit and weights are 1.
func AddVertex(in *problem.Instance) (*problem.Instance, error) {
	spec := in.Spec()
	if spec.Labels != nil {
		spec.Labels = append(spec.Labels, unusedLabel(spec.Labels))
	}
	if spec.Profits != nil {
		spec.Profits = append(spec.Profits, problem.Int(1))
	}
	spec.Vertices++
	spec.Weights = append(spec.Weights, slices.Repeat([]problem.Decimal{problem.Int(1)}, in.Dimensions()))
	return rebuild(spec)
}

func unusedLabel(labels []string) string {
	for n := len(labels); ; n++ {
		if label := strconv.Itoa(n); !slices.Contains(labels, label) {
			return label
		}
	}
}

// DeleteVertex removes v and its edges. The other vertices keep their names.
func DeleteVertex(in *problem.Instance, v int) (*problem.Instance, error) {
	kept := slices.Repeat([]bool{true}, in.Len())
	kept[v] = false
	rest, _, err := Part(in, kept)
	return rest, err
}

// Part returns the instance of the kept vertices under the names that they had,
// and the position in the whole of each.
func Part(in *problem.Instance, kept problem.Solution) (part *problem.Instance, original []int, err error) {
	spec, original, position := in.Spec(), kept.Vertices(), make([]int32, in.Len())
	spec.Vertices = len(original)
	if renumbered := len(original) > 0 && original[len(original)-1] >= len(original); renumbered || in.Labelled() {
		spec.Labels = pick(labels(in), original)
	}
	if spec.Profits != nil {
		spec.Profits = pick(spec.Profits, original)
	}
	spec.Weights = pick(spec.Weights, original)
	for i, v := range original {
		position[v] = int32(i)
	}
	spec.Edges = nil
	for _, e := range in.Edges() {
		if kept[e.From] && kept[e.To] {
			spec.Edges = append(spec.Edges, problem.Edge{From: position[e.From], To: position[e.To]})
		}
	}
	part, err = rebuild(spec)
	return part, original, err
}

func pick[T any](all []T, positions []int) []T {
	picked := make([]T, len(positions))
	for i, at := range positions {
		picked[i] = all[at]
	}
	return picked
}

func labels(in *problem.Instance) []string {
	names := make([]string, in.Len())
	for v := range names {
		names[v] = in.Label(v)
	}
	return names
}

// Connect makes e.To require e.From.
func Connect(in *problem.Instance, e problem.Edge) (*problem.Instance, error) {
	if e.From == e.To {
		return nil, errors.New("a vertex cannot be its own prerequisite")
	}
	if slices.Contains(in.Prerequisites(int(e.To)), e.From) {
		return nil, fmt.Errorf("vertex %s requires %s already", in.Label(int(e.To)), in.Label(int(e.From)))
	}
	spec := in.Spec()
	spec.Edges = append(spec.Edges, e)
	return rebuild(spec)
}

// Disconnect removes an edge.
func Disconnect(in *problem.Instance, e problem.Edge) (*problem.Instance, error) {
	spec := in.Spec()
	spec.Edges = slices.DeleteFunc(spec.Edges, func(other problem.Edge) bool { return other == e })
	return rebuild(spec)
}

// Vertex is all that can be set of one vertex.
type Vertex struct {
	Label         string
	Profit        problem.Decimal
	Weights       []problem.Decimal
	Prerequisites []int32
}

// SetVertex replaces the data of vertex v. The edges that stay keep their order.
func SetVertex(in *problem.Instance, v int, to Vertex) (*problem.Instance, error) {
	spec := in.Spec()
	if to.Label != in.Label(v) {
		spec.Labels = labels(in)
		spec.Labels[v] = to.Label
	}
	if spec.Profits == nil {
		spec.Profits = slices.Repeat([]problem.Decimal{problem.Int(1)}, in.Len())
	}
	spec.Profits[v], spec.Weights[v] = to.Profit, to.Weights
	spec.Edges = slices.DeleteFunc(spec.Edges, func(e problem.Edge) bool {
		return int(e.To) == v && !slices.Contains(to.Prerequisites, e.From)
	})
	for _, u := range to.Prerequisites {
		if !slices.Contains(in.Prerequisites(v), u) {
			spec.Edges = append(spec.Edges, problem.Edge{From: u, To: int32(v)})
		}
	}
	return rebuild(spec)
}

// NewDimension is the Was of a [Limit] that the instance does not have yet.
const NewDimension = -1

// Limit is a weight's name and capacity.
type Limit struct {
	// Was is the dimension that it has been so far, or [NewDimension].
	Was      int
	Name     string
	Capacity problem.Decimal
}

// SetLimits keeps the listed weights only. In a new one every vertex weighs 1.
func SetLimits(in *problem.Instance, limits []Limit) (*problem.Instance, error) {
	spec := in.Spec()
	named := spec.Dimensions != nil
	spec.Capacity, spec.Dimensions = nil, nil
	for _, limit := range limits {
		spec.Capacity, spec.Dimensions = append(spec.Capacity, limit.Capacity), append(spec.Dimensions, limit.Name)
		named = named || limit.Name != "" && (limit.Was == NewDimension || limit.Name != in.DimensionName(limit.Was))
	}
	if !named {
		spec.Dimensions = nil
	}
	for v, old := range spec.Weights {
		spec.Weights[v] = slices.Repeat([]problem.Decimal{problem.Int(1)}, len(limits))
		for d, limit := range limits {
			if limit.Was != NewDimension {
				spec.Weights[v][d] = old[limit.Was]
			}
		}
	}
	return rebuild(spec)
}
