package state

import (
	"math"
	"slices"
	"strings"

	"github.com/knapview/knapview/problem"
)

// Question is a what-if on a document. The zero value asks the instance as it stands.
type Question struct {
	// CapacityChange scales every capacity: -25 is 25% less.
	CapacityChange int
	// Require and Forbid are ascending, and never changed in place.
	Require, Forbid []int
}

// Forcing is what a question does to one vertex.
type Forcing int

// The forcings.
const (
	Free Forcing = iota
	Required
	Forbidden
)

// Equal reports whether two questions are the same.
func (q Question) Equal(other Question) bool {
	return q.CapacityChange == other.CapacityChange && slices.Equal(q.Require, other.Require) && slices.Equal(q.Forbid, other.Forbid)
}

// Forced is the number of forced vertices.
func (q Question) Forced() int { return len(q.Require) + len(q.Forbid) }

// Forcing says what the question does to v.
func (q Question) Forcing(v int) Forcing {
	switch {
	case slices.Contains(q.Require, v):
		return Required
	case slices.Contains(q.Forbid, v):
		return Forbidden
	}
	return Free
}

// With returns the question with v forced in this way.
func (q Question) With(v int, forcing Forcing) Question {
	q.Require, q.Forbid = withMember(q.Require, v, forcing == Required), withMember(q.Forbid, v, forcing == Forbidden)
	return q
}

func withMember(set []int, v int, member bool) []int {
	set = slices.DeleteFunc(slices.Clone(set), func(u int) bool { return u == v })
	if member {
		set = append(set, v)
		slices.Sort(set)
	}
	return set
}

// Apply returns base under the question's capacity. Its time is linear in the instance.
func (q Question) Apply(base *problem.Instance) (*problem.Instance, error) {
	if q.CapacityChange == 0 {
		return base, nil
	}
	percent := int64(100 + q.CapacityChange)
	scaled := slices.Clone(base.Capacity())
	for d, capacity := range scaled {
		if percent > 100 && capacity/100 >= math.MaxInt64/percent-1 {
			continue // No total weight comes near it as it is.
		}
		scaled[d] = capacity/100*percent + capacity%100*percent/100
	}
	return base.WithCapacity(base.LoadDecimals(scaled))
}

// Ask puts a question, with the instance that [Question.Apply] gave for it. The
// answer shown stays until a new one arrives.
func (d *Document) Ask(question Question, in *problem.Instance) {
	if !question.Equal(d.Question) {
		d.Grouping = nil
	}
	changed := d.Instance != in
	d.Question, d.Instance = question, in
	if changed {
		d.emit(&d.workspace.InstanceChanged)
	}
	d.emit(&d.workspace.AnswerChanged)
}

// Flags are the --require and --forbid flags of the question, for vertices of in.
func (q Question) Flags(in *problem.Instance) []string {
	var flags []string
	for _, v := range q.Require {
		flags = append(flags, "--require", flagValue(in.Label(v)))
	}
	for _, v := range q.Forbid {
		flags = append(flags, "--forbid", flagValue(in.Label(v)))
	}
	return flags
}

// flagValue quotes a name as in CSV where a flag would otherwise split it.
func flagValue(name string) string {
	if !strings.ContainsAny(name, ",\"\n") {
		return name
	}
	return `"` + strings.ReplaceAll(name, `"`, `""`) + `"`
}
