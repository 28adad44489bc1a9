package graphview

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"

	"github.com/knapview/knapview/graphview/scene"
)

// renderer draws the graph as one image, and what follows the pointer as light objects over it.
type renderer struct {
	view              *View
	graph, overview   *picture
	mapBorder, inView *canvas.Rectangle
	focus             *canvas.Rectangle
	rubberBand        *canvas.Line
	tooltip           *tooltip
	objects           []fyne.CanvasObject
}

// CreateRenderer is for Fyne to call.
func (v *View) CreateRenderer() fyne.WidgetRenderer {
	r := &renderer{
		view: v, graph: newPicture((*scene.Scene).Paint), overview: newPicture((*scene.Scene).PaintOverview),
		mapBorder: &canvas.Rectangle{StrokeWidth: 1}, inView: &canvas.Rectangle{StrokeWidth: 1.5}, focus: &canvas.Rectangle{StrokeWidth: 1},
		rubberBand: &canvas.Line{StrokeWidth: 2}, tooltip: newTooltip(),
	}
	r.objects = []fyne.CanvasObject{r.graph.raster, r.rubberBand, r.overview.raster, r.mapBorder, r.inView, r.focus, r.tooltip.box}
	return r
}

func (r *renderer) Objects() []fyne.CanvasObject { return r.objects }
func (r *renderer) MinSize() fyne.Size           { return fyne.NewSize(160, 120) }
func (r *renderer) Destroy()                     {}

func (r *renderer) Layout(size fyne.Size) {
	if r.graph.raster.Size() != size {
		r.view.follow(size)
		r.graph.raster.Resize(size)
		r.focus.Resize(size)
	}
	r.Refresh()
}

func (r *renderer) Refresh() {
	v := r.view
	colour := func(name fyne.ThemeColorName) color.Color { return theme.ColorForWidget(name, v) }
	dark, accent := isDark(colour(theme.ColorNameBackground)), colour(theme.ColorNamePrimary)
	r.graph.show(shot{v.scene, dark, v.viewport, v.lit()})

	m := v.minimap()
	setShown(m.shown(), r.overview.raster, r.mapBorder, r.inView)
	if m.shown() {
		r.overview.show(shot{v.scene, dark, m.viewport, None})
		place(r.overview.raster, m.position, m.size())
		outline(r.mapBorder, colour(theme.ColorNameDisabled))
		place(r.mapBorder, m.position, m.size())
		outline(r.inView, accent)
		position, size := m.frame(v.Region())
		place(r.inView, position, size)
	}

	setShown(v.focused, r.focus)
	outline(r.focus, colour(theme.ColorNameFocus))

	if setShown(v.drag.kind == joining, r.rubberBand); v.drag.kind == joining {
		r.rubberBand.Position1, r.rubberBand.Position2, r.rubberBand.StrokeColor = v.VertexPosition(v.drag.from), v.pointer, accent
		r.rubberBand.Refresh()
	}

	text := ""
	if v.hovered != None && v.Tooltip != nil {
		text = v.Tooltip(v.hovered)
	}
	if setShown(text != "", r.tooltip.box); text != "" {
		r.tooltip.set(text, v)
	}
}

func isDark(background color.Color) bool {
	grey, _, _, _ := color.GrayModel.Convert(background).RGBA()
	return grey < 0x8000
}

func setShown(shown bool, objects ...fyne.CanvasObject) {
	for _, object := range objects {
		if shown && !object.Visible() {
			object.Show()
		} else if !shown && object.Visible() {
			object.Hide()
		}
	}
}

func place(object fyne.CanvasObject, position fyne.Position, size fyne.Size) {
	object.Move(position)
	object.Resize(size)
}

func outline(box *canvas.Rectangle, colour color.Color) {
	if box.StrokeColor != colour {
		box.StrokeColor = colour
		box.Refresh()
	}
}
