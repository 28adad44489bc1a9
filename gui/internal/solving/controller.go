// Package solving runs solvers for the window, and gives each answer to the document that asked.
package solving

import (
	"slices"
	"time"

	"github.com/knapview/knapview/gui/internal/state"
	"github.com/knapview/knapview/problem"
	"github.com/knapview/knapview/solvers"
	"github.com/knapview/knapview/solvers/registry"
)

const (
	// whatIfLimit is how long a what-if may take before it answers with its best so far.
	whatIfLimit = 10 * time.Second
	// whatIfGrace is how long an overtaken what-if may still run, so that the picture follows a slider.
	whatIfGrace = 50 * time.Millisecond
)

// ByHand is the title of a selection that the user made.
const ByHand = "by hand"

// Controller solves the current document. Each document has at most one solver at work.
type Controller struct {
	// OnFailure is told of a solver that failed.
	OnFailure func(error)

	workspace *state.Workspace
	tasks     *state.Tasks
	jobs      map[*state.Document]*job
}

// job is the solving of one document.
type job struct {
	task *state.Task
	// base is the document's instance when it was last seen.
	base *problem.Instance
	// asked is the latest question. It waits while overtaken is set.
	asked     state.Question
	overtaken bool
	began     time.Time
}

// New returns a controller that answers the question anew after every edit.
func New(workspace *state.Workspace, tasks *state.Tasks) *Controller {
	c := &Controller{workspace: workspace, tasks: tasks, jobs: map[*state.Document]*job{}}
	workspace.ListChanged.Listen(c.followDocuments)
	return c
}

func (c *Controller) followDocuments() {
	for document, job := range c.jobs {
		if !slices.Contains(c.workspace.Documents(), document) {
			job.task.Abandon()
			delete(c.jobs, document)
		}
	}
	for _, document := range c.workspace.Documents() {
		switch known := c.jobs[document]; {
		case known == nil:
			c.jobs[document] = &job{task: c.tasks.New(), base: document.Base}
		case known.base != document.Base:
			known.base = document.Base
			c.whatIf(document, document.Question)
		}
	}
}

// Running reports whether a solver is at work on the current document.
func (c *Controller) Running() bool {
	job := c.jobs[c.workspace.Current()]
	return job != nil && job.task.Running()
}

// Stop ends the current document's solver, which keeps its best so far.
func (c *Controller) Stop() {
	if c.Running() {
		c.jobs[c.workspace.Current()].task.Stop()
	}
}

// Question is the latest question to the current document, which may not have its answer yet.
func (c *Controller) Question() state.Question {
	switch document := c.workspace.Current(); {
	case document == nil:
		return state.Question{}
	case c.Running():
		return c.jobs[document].asked
	default:
		return document.Question
	}
}

// Solve runs a solver on the current document and its question.
func (c *Controller) Solve(solver solvers.Solver, options solvers.Options) {
	if document := c.workspace.Current(); document != nil {
		c.start(document, request{solver: solver, options: options, question: c.Question()})
	}
}

// Ask answers a what-if on the current document with the exact solver, and cancels the one before.
func (c *Controller) Ask(question state.Question) {
	document := c.workspace.Current()
	if document == nil {
		return
	}
	job := c.jobs[document]
	if !job.task.Running() {
		c.whatIf(document, question)
		return
	}
	if job.asked = question; !job.overtaken {
		job.overtaken = true
		job.task.StopAfter(whatIfGrace - time.Since(job.began))
	}
}

// ToggleForcing asks the current question with v forced in this way, or freed if it is so already.
func (c *Controller) ToggleForcing(v int, forcing state.Forcing) {
	if c.Question().Forcing(v) == forcing {
		forcing = state.Free
	}
	c.Ask(c.Question().With(v, forcing))
}

// ClearForced asks the current question with no vertex forced.
func (c *Controller) ClearForced() {
	c.Ask(state.Question{CapacityChange: c.Question().CapacityChange})
}

// Show puts an earlier answer in the picture, and drops the work on a new one.
func (c *Controller) Show(answer *state.Answer) {
	if document := c.workspace.Current(); document != nil {
		c.jobs[document].task.Abandon()
		document.Show(answer)
	}
}

// Toggle adds v to the selection shown or takes it out, whatever that breaks.
func (c *Controller) Toggle(v int) {
	document := c.workspace.Current()
	c.jobs[document].task.Abandon()
	solution := make(problem.Solution, document.Instance.Len())
	copy(solution, document.Selection())
	solution[v] = !solution[v]
	question := state.Question{CapacityChange: document.Question.CapacityChange}
	document.AddAnswer(&state.Answer{Instance: document.Instance, Question: question, Solution: solution, Title: ByHand, Fleeting: true})
}

func (c *Controller) whatIf(document *state.Document, question state.Question) {
	exact, err := registry.Find("exact")
	if err != nil {
		c.OnFailure(err)
		return
	}
	options := solvers.Options{Seed: 1, TimeLimit: whatIfLimit, Start: document.Selection()}
	c.start(document, request{solver: exact, options: options, question: question, whatIf: true})
}

func (c *Controller) start(document *state.Document, r request) {
	job := c.jobs[document]
	job.asked, job.overtaken, job.began = r.question, false, time.Now()
	r.base, r.unforced = document.Base, knownOptimum(document, r.question.CapacityChange)
	if r.question.CapacityChange == document.Question.CapacityChange {
		r.instance = document.Instance
	}
	job.task.Start("Solving "+document.Name+" with "+r.solver.Name, r.work(document.AddAnswer, func(answer *state.Answer, err error) {
		if err != nil {
			if document.Shown != nil && document.Shown.Provisional {
				document.Show(nil)
			}
			c.OnFailure(err)
		} else {
			document.AddAnswer(answer)
		}
		if job.overtaken {
			c.whatIf(document, job.asked)
		}
	}))
}

// knownOptimum returns a proved result for this capacity with nothing forced, or nil.
func knownOptimum(document *state.Document, capacityChange int) *solvers.Result {
	for _, answer := range document.Answers {
		result := answer.Unforced
		if answer.Question.Forced() == 0 {
			result = answer.Result
		}
		if result != nil && result.Status == solvers.Optimal && answer.Question.CapacityChange == capacityChange {
			return result
		}
	}
	return nil
}
