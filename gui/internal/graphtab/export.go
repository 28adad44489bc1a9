package graphtab

import (
	"context"
	"errors"
	"io"
	"slices"

	"fyne.io/fyne/v2/container"

	"github.com/knapview/knapview/graphview/layout"
	"github.com/knapview/knapview/graphview/scene"
	"github.com/knapview/knapview/gui/internal/kit"
)

// Export implements [kit.Tab]: it writes the picture as a figure.
func (t *Tab) Export() {
	p, ready := t.picture()
	if !ready || t.shown != p.arrangement {
		t.shell.ShowError("There is no picture to export", errors.New("open an instance, and wait until it has been laid out"))
		return
	}
	document, region := t.workspace.Current(), t.view.Region()
	extent := kit.NewSelect([]string{"the whole graph", "the current view"}, nil)
	titled := kit.NewCheck("the name and the result above the graph", true, nil)
	options := scene.Options{Title: document.Name}
	if solution, _ := t.replay.solution(); solution != nil && slices.Equal(solution, document.Shown.Solution) {
		options.Caption = document.Shown.Title + ": " + document.Shown.Outcome()
	}
	request := kit.FigureRequest{
		Title: "Export the graph", Name: document.Name, DataFormats: []string{"json"},
		Options: container.NewVBox(kit.Row("show", extent), kit.Row("title", titled)),
	}
	t.shell.ExportFigure(request, func(choice kit.FigureChoice) kit.Filler {
		page := scene.Figure{Width: choice.Size.Width.Points(), Height: choice.Size.Height.Points()}
		if extent.SelectedIndex() == 1 {
			page.Region = &region
		}
		if !titled.Checked {
			options = scene.Options{}
		}
		options.Grey = choice.Grey
		return func(ctx context.Context, w io.Writer) error { return p.write(ctx, w, choice.Format, page, options) }
	})
}

// write keeps the window's layout, unless the whole graph is to fill a page of quite another shape.
func (p picture) write(ctx context.Context, w io.Writer, format string, page scene.Figure, options scene.Options) (err error) {
	if b := p.arrangement.brief; page.Region == nil && page.Height > 0 && !similarShapes(b.options.Aspect, page.Width/page.Height) {
		b.options.Aspect = page.Width / page.Height
		if p.arrangement, err = arrange(ctx, b, nil); err != nil {
			return err
		}
	}
	page.Scenes = []*scene.Scene{p.scene(options)}
	return page.Write(ctx, w, format)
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
