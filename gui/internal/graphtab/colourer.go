package graphtab

import (
	"context"
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/knapview/knapview/graphview/scene"
	"github.com/knapview/knapview/gui/internal/kit"
	"github.com/knapview/knapview/gui/internal/state"
	"github.com/knapview/knapview/problem"
)

// The choices of "colour by", besides the weights and an analysis.
const (
	bySelection        = "selection"
	byProfit           = "profit"
	byEfficiency       = "efficiency"
	byLPValue          = "LP value"
	byFrequency        = "how often chosen"
	byDifference       = "difference"
	byOptimalSolutions = "optimal solutions"
	byAnalysis         = "analysis"
)

// mostWeightChoices keeps the list short for an instance of very many weights.
const mostWeightChoices = 30

// colourer keeps the colouring that the user chose up to date.
type colourer struct {
	workspace *state.Workspace
	task      *state.Task
	solution  func() (problem.Solution, int)
	changed   func()

	// wanted is the recipe in hand or last done, and done the latest outcome.
	wanted recipe
	done   painted
	// other is the answer that the user picked to compare the shown one with.
	other *state.Answer

	choice     *kit.Select
	note       *widget.Label
	others     *kit.Select
	experiment *kit.Button
	banner     *fyne.Container
}

// newColourer takes the function that gives the selection to show, with its step in a replay.
func newColourer(shell *kit.Shell, solution func() (problem.Solution, int), changed func()) *colourer {
	c := &colourer{workspace: shell.Workspace, task: shell.Tasks.New(), solution: solution, changed: changed, note: kit.NewLine("")}
	c.choice = kit.NewSelect([]string{bySelection}, func(string) {
		c.wanted = recipe{} // Choosing it again resumes a colouring that was stopped.
		c.update()
	})
	c.others = kit.NewSelect(nil, func(string) {
		c.other = c.workspace.Current().Answers[c.others.SelectedIndex()]
		c.update()
	})
	c.experiment = kit.NewButton("Run the experiment", nil, c.workspace.ExperimentWanted.Emit)
	c.banner = kit.Inset(3, kit.Between(nil, c.note, container.NewHBox(c.others, c.experiment)))
	c.workspace.GroupingChanged.Listen(func() {
		c.choice.Selected = byAnalysis
		c.update()
	})
	return c
}

// colouringOf is the latest colouring if it is one of base, and otherwise none.
func (c *colourer) colouringOf(base *problem.Instance) scene.Colouring {
	if c.done.base != base {
		return scene.Colouring{}
	}
	return c.done.colouring
}

// update starts on the colouring that is called for, unless it is in hand already.
func (c *colourer) update() {
	document := c.workspace.Current()
	if document == nil {
		c.task.Abandon()
		c.wanted, c.done, c.other = recipe{}, painted{}, nil
		return
	}
	c.offerChoices(document)
	r, title, paint := c.plan(document)
	if r == c.wanted {
		return
	}
	c.wanted = r
	base := document.Base
	show := func(p painted) {
		c.done, c.done.base = p, base
		c.note.SetText(p.note)
		kit.Reveal(p.note != "", c.banner)
		kit.Reveal(r.by == byFrequency, c.experiment)
		kit.Reveal(r.other != nil, c.others)
		c.changed()
	}
	c.task.Start(title, func(ctx context.Context, progress *state.Progress) func() {
		p := paint(ctx, progress, func(partial painted) { progress.Partial(func() { show(partial) }) })
		return func() { show(p) }
	})
}

func (c *colourer) offerChoices(document *state.Document) {
	choices := []string{bySelection, byOptimalSolutions, byDifference, byFrequency, byLPValue, byEfficiency, byProfit}
	for d := range min(document.Instance.Dimensions(), mostWeightChoices) {
		name := document.Instance.DimensionName(d)
		if slices.Contains(choices, name) || name == byAnalysis {
			name = fmt.Sprintf("%s (weight %d)", name, d+1)
		}
		choices = append(choices, name)
	}
	if document.Grouping != nil {
		choices = append(choices, byAnalysis)
	}
	if !slices.Contains(choices, c.choice.Selected) {
		c.choice.Selected = bySelection
	}
	c.choice.SetOptions(choices)
}

// comparand is the answer that the shown one is compared with: the user's pick, or else the latest other.
func (c *colourer) comparand(document *state.Document) *state.Answer {
	at := slices.Index(document.Answers, c.other)
	for i := len(document.Answers) - 1; i >= 0 && (at < 0 || document.Answers[at] == document.Shown); i-- {
		at = i
	}
	if at < 0 || document.Shown == nil || document.Answers[at] == document.Shown {
		return nil
	}
	names := make([]string, len(document.Answers))
	for i, answer := range document.Answers {
		names[i] = document.Caption(answer)
	}
	c.others.Selected, c.others.PlaceHolder = names[at], names[at] // A list is as wide as its placeholder.
	c.others.SetOptions(names)
	return document.Answers[at]
}

// dimension is the weight that is chosen, if one is.
func (c *colourer) dimension() (d int, chosen bool) {
	d = c.choice.SelectedIndex() - slices.Index(c.choice.Options, byProfit) - 1
	return d, d >= 0 && c.choice.Selected != byAnalysis
}

// flags are those of knap draw for the colouring. One that rests on the window's own results gives the selection.
func (c *colourer) flags(document *state.Document) []string {
	if d, chosen := c.dimension(); chosen {
		return []string{"--colour-by", "weight", "--weight", document.Instance.DimensionName(d)}
	}
	names := map[string]string{byProfit: "profit", byEfficiency: "efficiency", byLPValue: "lp", byOptimalSolutions: "optimal"}
	if name, standsAlone := names[c.choice.Selected]; standsAlone {
		return append([]string{"--colour-by", name}, document.Question.Flags(document.Instance)...)
	}
	if document.Shown == nil {
		return nil
	}
	return slices.Clone(document.Shown.Flags)
}
