package state

import (
	"fmt"
	"slices"

	"github.com/knapview/knapview/internal/number"
	"github.com/knapview/knapview/problem"
	"github.com/knapview/knapview/solvers"
)

// mostAnswers is how many results a document keeps.
const mostAnswers = 40

// Answer is a selection of vertices and how it came about. It never changes once it is in a document.
type Answer struct {
	// Instance and Question are what it answers.
	Instance *problem.Instance
	Question Question
	// Solution may be infeasible if it was made by hand.
	Solution problem.Solution
	// Result is nil for a selection made by hand, and for a solver's best so far.
	Result *solvers.Result
	// Title names the solver, or says "by hand".
	Title string
	// Flags are those of knap solve that repeat it, or nil if none do.
	Flags []string
	// Unforced is the result of the same question without its forced vertices, or nil.
	Unforced *solvers.Result
	// Replay has the solver's improving solutions, or is nil.
	Replay *Replay
	// Failure says why the question has no answer. Solution then shows the vertices that it requires.
	Failure error
	// Provisional marks a solver's best so far, or a failure. It is shown but not listed.
	Provisional bool
	// Fleeting marks one of a quick series, such as a slider's: the next one of the same title replaces it.
	Fleeting bool
}

// NewAnswer returns the answer that a result gives to an instance as it stands.
func NewAnswer(in *problem.Instance, result *solvers.Result) (*Answer, error) {
	solution, err := in.Select(result.Selected)
	if err != nil {
		return nil, fmt.Errorf("the solution is not one of this instance: %w", err)
	}
	return &Answer{Instance: in, Solution: solution, Result: result, Title: result.Solver}, nil
}

// AddAnswer shows an answer, and lists it unless it is provisional.
func (d *Document) AddAnswer(answer *Answer) {
	if answer.Question.CapacityChange == 0 {
		answer.Instance = d.Base // An equal instance may have been read a second time.
	}
	if !answer.Provisional {
		if last := len(d.Answers) - 1; last >= 0 && answer.Fleeting && d.Answers[last].Fleeting && d.Answers[last].Title == answer.Title {
			d.Answers = d.Answers[:last]
		}
		d.Answers = slices.Concat(d.Answers[max(0, len(d.Answers)-mostAnswers+1):], []*Answer{answer})
	}
	d.Show(answer)
}

// Selection is the solution of the answer shown, or nil.
func (d *Document) Selection() problem.Solution {
	if d.Shown == nil {
		return nil
	}
	return d.Shown.Solution
}

// Show puts an answer in the picture, and with it the question that it answers. nil shows none.
func (d *Document) Show(answer *Answer) {
	d.Shown = answer
	if answer == nil {
		d.emit(&d.workspace.AnswerChanged)
		return
	}
	d.Ask(answer.Question, answer.Instance)
}

// Outcome says in a few words what the answer is worth: "361 of 500, optimal".
func (a *Answer) Outcome() string {
	if a.Failure != nil {
		return "Impossible"
	}
	worth := number.Grouped(a.Instance.ProfitDecimal(a.Instance.Value(a.Solution)))
	if a.Instance.UnitProfits() {
		worth += " of " + number.Count(a.Instance.Len())
	} else {
		worth = "Value " + worth
	}
	switch {
	case a.Result != nil:
		return worth + ", " + string(a.Result.Status)
	case a.Provisional:
		return worth + " so far"
	case a.Instance.Check(a.Solution) != nil:
		return worth + ", infeasible"
	}
	return worth + ", feasible"
}

// Caption tells an answer from the others of the document: "3. exact, 80%, 2 forced".
func (d *Document) Caption(a *Answer) string {
	label := a.Title
	if at := slices.Index(d.Answers, a); at >= 0 {
		label = fmt.Sprintf("%d. %s", at+1, label)
	}
	if change := a.Question.CapacityChange; change != 0 {
		label += fmt.Sprintf(", %d%%", 100+change)
	}
	if forced := a.Question.Forced(); forced > 0 {
		label += fmt.Sprintf(", %d forced", forced)
	}
	return label
}
