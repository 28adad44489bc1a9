package graphtab

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"fyne.io/fyne/v2/container"

	"github.com/knapview/knapview/graphview/layout"
	"github.com/knapview/knapview/graphview/scene"
	"github.com/knapview/knapview/gui/internal/kit"
	"github.com/knapview/knapview/gui/internal/state"
)

// mostPanels is how many instances the window offers to put side by side.
const mostPanels = 4

// panel is one graph of a figure.
type panel struct {
	picture
	title, caption string
}

// Export implements [kit.Tab]: it writes the picture as a figure.
func (t *Tab) Export() {
	p, ready := t.picture()
	if !ready || t.shown != p.arrangement {
		t.shell.ShowError("There is no picture to export", errors.New("open an instance, and wait until it has been laid out"))
		return
	}
	const wholeGraph, currentView = 0, 1 // Any later choice is a number of instances.
	extents := []string{"the whole graph", "the current view"}
	panels := t.panels(p)
	for count := 2; count <= len(panels); count++ {
		extents = append(extents, fmt.Sprintf("the last %d instances shown, side by side", count))
	}
	extent, region := kit.NewSelect(extents, nil), t.view.Region()
	titled := kit.NewCheck("the name and the result above the graph", true, nil)
	request := kit.FigureRequest{
		Title: "Export the graph", Name: t.workspace.Current().Name, DataFormats: []string{"json"},
		Options: container.NewVBox(kit.Row("show", extent), kit.Row("title", titled)),
	}
	t.shell.ExportFigure(request, func(choice kit.FigureChoice) kit.Filler {
		page := scene.Figure{Width: choice.Size.Width.Points(), Height: choice.Size.Height.Points()}
		count := extent.SelectedIndex()
		switch count {
		case wholeGraph:
			count = 1
		case currentView:
			page.Region = &region
		}
		chosen := panels[len(panels)-count:]
		for i := 0; !titled.Checked && i < count; i++ {
			chosen[i].title, chosen[i].caption = "", ""
		}
		return func(ctx context.Context, w io.Writer) error { return writePanels(ctx, w, chosen, page, choice) }
	})
}

// panels has the instances that were shown last, each with its selection, and ends with the current picture.
func (t *Tab) panels(current picture) []panel {
	var panels []panel
	for _, document := range t.workspace.LastShown(mostPanels) {
		p, drawn := panel{picture: current, title: document.Name}, document.Selection()
		if document == t.workspace.Current() {
			drawn, _ = t.replay.solution()
		} else {
			unplaced := &arrangement{brief: brief{base: document.Base, options: t.arranger.options, centre: state.NoVertex}}
			p.picture = picture{unplaced, document.Instance, paintSelection(document.Instance, drawn).colouring, document.Question}
		}
		if drawn != nil && slices.Equal(drawn, document.Selection()) {
			p.caption = document.Shown.Title + ": " + document.Shown.Outcome()
		}
		panels = append(panels, p)
	}
	return panels
}

// writePanels keeps the window's layout, unless the graph is to fill a room of quite another shape.
func writePanels(ctx context.Context, w io.Writer, panels []panel, page scene.Figure, choice kit.FigureChoice) (err error) {
	aspect := scene.Aspect(page.Width, page.Height, len(panels))
	for _, p := range panels {
		if b := p.arrangement.brief; len(panels) > 1 || page.Region == nil && page.Height > 0 && !similarShapes(b.options.Aspect, aspect) {
			b.options.Aspect = aspect
			if p.arrangement, err = arrange(ctx, b, nil); err != nil {
				return err
			}
		}
		page.Scenes = append(page.Scenes, p.scene(scene.Options{Title: p.title, Caption: p.caption, Grey: choice.Grey}))
	}
	return page.Write(ctx, w, choice.Format)
}

// CopyCommand implements [kit.Tab]: it copies the knap draw command of the picture.
func (t *Tab) CopyCommand() {
	document := t.workspace.Current()
	if document == nil {
		return
	}
	flags := t.colourer.flags(document)
	if t.arranger.options.Layering == layout.Depth {
		flags = append(flags, "--layering", "depth")
	}
	if t.arranger.options.Direction == layout.LeftToRight {
		flags = append(flags, "--direction", "left-to-right")
	}
	t.shell.CopyDocumentCommand(document, "draw", append(flags, "-o", document.Name+".pdf"))
}
