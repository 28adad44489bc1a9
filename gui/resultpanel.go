package gui

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/knapview/knapview/gui/internal/kit"
	"github.com/knapview/knapview/gui/internal/solving"
	"github.com/knapview/knapview/gui/internal/state"
)

// resultPanel shows the answer in the picture, and asks what-ifs about the capacity.
type resultPanel struct {
	workspace *state.Workspace
	solving   *solving.Controller

	headline, details, trouble *kit.Text
	forced                     *kit.Text
	forcedRow                  *fyne.Container
	loads                      *loadBars
	capacity                   *kit.Slider
	reset                      *kit.Button
	capacityRow                *fyne.Container
	content                    fyne.CanvasObject
}

func newResultPanel(workspace *state.Workspace, solving *solving.Controller) *resultPanel {
	p := &resultPanel{
		workspace: workspace, solving: solving,
		headline: kit.NewHeadline(""), details: kit.NewHint(""), trouble: kit.NewComplaint(), forced: kit.NewText(""), loads: &loadBars{box: kit.Tight()},
	}
	p.capacity = kit.NewSlider(0, 200, p.askCapacity)
	p.reset = kit.NewQuietButton("", theme.ContentUndoIcon(), func() { p.askCapacity(100) })
	p.capacityRow = kit.Between(widget.NewLabel("capacity"), p.capacity, kit.Wide(72, p.reset))
	p.forcedRow = kit.Between(nil, p.forced, container.NewVBox(kit.NewButton("Free", nil, solving.ClearForced)))
	// The slider stands above all that changes height, so that it stays under the pointer.
	p.content = container.NewVBox(p.capacityRow, kit.Tight(p.headline, p.details, p.trouble), p.forcedRow, p.loads.box)
	workspace.AnswerChanged.Listen(p.refresh)
	p.refresh()
	return p
}

func (p *resultPanel) askCapacity(percent int) {
	question := p.solving.Question()
	question.CapacityChange = percent - 100
	p.solving.Ask(question)
	p.showCapacity()
}

func (p *resultPanel) showCapacity() {
	percent := 100 + p.solving.Question().CapacityChange
	p.capacity.Display(percent)
	p.reset.SetText(fmt.Sprintf("%d%%", percent))
	kit.Enable(percent != 100, p.reset)
}

func (p *resultPanel) refresh() {
	document := p.workspace.Current()
	kit.Reveal(document != nil, p.content)
	if document == nil {
		return
	}
	summary := summarise(document.Shown)
	p.headline.SetColoured(summary.headline, summary.colour)
	p.details.Set(summary.details)
	p.trouble.Set(summary.trouble)
	p.forced.Set(summary.forced)
	kit.Reveal(summary.forced != "", p.forcedRow)
	kit.Reveal(document.Instance.Dimensions() > 0, p.capacityRow)
	p.showCapacity()
	p.loads.show(document.Instance, document.Selection())
}
