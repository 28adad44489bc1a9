package gui

import (
	"slices"

	"fyne.io/fyne/v2"

	"github.com/knapview/knapview/gui/internal/kit"
	"github.com/knapview/knapview/gui/internal/solving"
	"github.com/knapview/knapview/gui/internal/state"
	"github.com/knapview/knapview/internal/number"
)

// historyPanel lists the results so far, the latest first. A click puts one in the picture.
type historyPanel struct {
	workspace *state.Workspace
	answers   []*state.Answer
	list      *kit.List
	hint      *kit.Text
	content   fyne.CanvasObject
}

func newHistoryPanel(workspace *state.Workspace, solving *solving.Controller) *historyPanel {
	p := &historyPanel{workspace: workspace, hint: kit.NewHint("Each result is listed here, to go back to and compare.")}
	p.list = kit.NewList(func(i int) { solving.Show(p.answers[i]) })
	p.list.RowsShown = 6
	p.content = kit.NewSection("Results so far", p.hint, p.list).Container
	workspace.AnswerChanged.Listen(p.refresh)
	p.refresh()
	return p
}

func (p *historyPanel) refresh() {
	var shown *state.Answer
	p.answers = nil
	if document := p.workspace.Current(); document != nil {
		p.answers, shown = slices.Clone(document.Answers), document.Shown
	}
	slices.Reverse(p.answers)
	items := make([]kit.Item, len(p.answers))
	for i, answer := range p.answers {
		items[i].Name = p.workspace.Current().Caption(answer)
		if result := answer.Result; result != nil {
			items[i].Remark = number.Grouped(result.Value) + " in " + number.Seconds(result.Seconds)
		} else {
			items[i].Remark = number.Grouped(answer.Instance.ProfitDecimal(answer.Instance.Value(answer.Solution)))
		}
	}
	kit.Reveal(len(items) == 0, p.hint)
	kit.Reveal(len(items) > 0, p.list)
	p.list.Set(items, slices.Index(p.answers, shown))
	p.content.Refresh()
}
