package problem

import (
	"fmt"
	"strings"
)

// Solution says for each vertex whether it is chosen.
type Solution []bool

// Vertices lists the chosen positions in ascending order. It is never nil.
func (s Solution) Vertices() []int {
	vertices := []int{}
	for v, chosen := range s {
		if chosen {
			vertices = append(vertices, v)
		}
	}
	return vertices
}

// Select returns the solution that chooses exactly the given positions.
func (in *Instance) Select(vertices []int) (Solution, error) {
	s := make(Solution, in.Len())
	for _, v := range vertices {
		if v < 0 || v >= in.Len() {
			return nil, fmt.Errorf("vertex %d does not exist (there are %d, counted from 0)", v, in.Len())
		}
		if s[v] {
			return nil, fmt.Errorf("vertex %d is listed twice", v)
		}
		s[v] = true
	}
	return s, nil
}

// Value is the total profit of the chosen vertices.
func (in *Instance) Value(s Solution) int64 {
	value := int64(0)
	for v, chosen := range s {
		if chosen {
			value += in.profits[v]
		}
	}
	return value
}

// Load is the total weight of the chosen vertices in each dimension.
func (in *Instance) Load(s Solution) []int64 {
	load := make([]int64, in.Dimensions())
	for v, chosen := range s {
		if chosen {
			for d, weight := range in.Weights(v) {
				load[d] += weight
			}
		}
	}
	return load
}

// InfeasibleError lists the constraints that a solution breaks.
type InfeasibleError struct {
	// Overloaded has the dimensions whose capacity is exceeded.
	Overloaded []int
	// Unmet has the edges whose To is chosen while their From is not.
	Unmet []Edge

	message string
}

func (e *InfeasibleError) Error() string { return e.message }

// Check returns nil if s is feasible, and an [*InfeasibleError] if it breaks a constraint.
func (in *Instance) Check(s Solution) error {
	if len(s) != in.Len() {
		return fmt.Errorf("the solution is for %d vertices, but the instance has %d", len(s), in.Len())
	}
	var broken InfeasibleError
	var causes []string
	for d, load := range in.Load(s) {
		if load > in.capacity[d] {
			broken.Overloaded = append(broken.Overloaded, d)
			causes = append(causes, fmt.Sprintf("%s comes to %s, over its capacity of %s",
				in.DimensionName(d), in.WeightDecimal(d, load), in.WeightDecimal(d, in.capacity[d])))
		}
	}
	for _, e := range in.edges {
		if s[e.To] && !s[e.From] {
			broken.Unmet = append(broken.Unmet, e)
		}
	}
	if len(broken.Unmet) > 0 {
		e := broken.Unmet[0]
		cause := fmt.Sprintf("vertex %s is chosen without its prerequisite %s", in.Label(int(e.To)), in.Label(int(e.From)))
		if len(broken.Unmet) > 1 {
			cause += fmt.Sprintf(" (%d precedences are broken in all)", len(broken.Unmet))
		}
		causes = append(causes, cause)
	}
	if causes == nil {
		return nil
	}
	broken.message = strings.Join(causes, "; ")
	return &broken
}

// exceeded returns the first dimension in which load is over capacity, or -1.
func (in *Instance) exceeded(load []int64) int {
	for d, units := range load {
		if units > in.capacity[d] {
			return d
		}
	}
	return -1
}
