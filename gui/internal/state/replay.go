package state

import (
	"github.com/knapview/knapview/problem"
	"github.com/knapview/knapview/solvers"
)

// replayBudget bounds the flips that a replay holds. Past it, later steps are merged.
const replayBudget = 1 << 20

// Replay holds a solver's improving solutions, each as its difference from the one before.
type Replay struct {
	Points []solvers.TracePoint

	flips [][]int32
	held  int
	last  problem.Solution
}

// Record adds the next solution. It is an OnImprove of [solvers.Options].
func (r *Replay) Record(s problem.Solution, at solvers.TracePoint) {
	if r.last == nil {
		r.last = make(problem.Solution, len(s))
	}
	if final := len(r.flips) - 1; r.held > replayBudget && final > 0 {
		flip(r.last, r.flips[final])
		r.flips, r.Points = r.flips[:final], r.Points[:final]
	}
	var flips []int32
	for v, chosen := range s {
		if chosen != r.last[v] {
			flips = append(flips, int32(v))
		}
	}
	flip(r.last, flips)
	r.flips, r.Points, r.held = append(r.flips, flips), append(r.Points, at), r.held+len(flips)
}

// At returns the solution of a step, from 0.
func (r *Replay) At(step int) problem.Solution {
	s := make(problem.Solution, len(r.last))
	for _, flips := range r.flips[:step+1] {
		flip(s, flips)
	}
	return s
}

func flip(s problem.Solution, vertices []int32) {
	for _, v := range vertices {
		s[v] = !s[v]
	}
}
