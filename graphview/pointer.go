package graphview

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/knapview/knapview/graphview/layout"
)

// drag is what the pointer is doing while its button is held.
type drag struct {
	kind dragKind
	// from is the vertex at which a new edge starts.
	from int
}

type dragKind int

const (
	notDragging dragKind = iota
	panning
	steering // on the minimap
	joining
)

// vertexAt is the vertex that can be seen at a position, or None.
func (v *View) vertexAt(at fyne.Position) int {
	if !v.onGraph(at) {
		return None
	}
	return v.scene.VertexAt(v.viewport, toPoint(at))
}

// onGraph reports whether the graph, not the legend or the minimap, is at a position.
func (v *View) onGraph(at fyne.Position) bool {
	return v.scene != nil && v.Region().Contains(v.viewport.ToLayout(toPoint(at))) && !v.minimap().contains(at)
}

func (v *View) targetAt(at fyne.Position) Target {
	target := Target{v.vertexAt(at), None}
	if target.Vertex == None && v.onGraph(at) {
		target.Edge = v.scene.EdgeAt(v.viewport, toPoint(at))
	}
	return target
}

// Tapped makes the vertex under the pointer current, or goes to a place on the minimap.
func (v *View) Tapped(event *fyne.PointEvent) {
	if canvas := fyne.CurrentApp().Driver().CanvasForObject(v); canvas != nil {
		canvas.Focus(v)
	}
	if m := v.minimap(); m.contains(event.Position) {
		v.moveTo(m.toLayout(event.Position))
		return
	}
	target := v.targetAt(event.Position)
	v.choose(target.Vertex)
	switch {
	case target.Vertex != None:
		if v.OnTapVertex != nil {
			v.OnTapVertex(target.Vertex)
		}
	case target.Edge != None && v.OnTapEdge != nil:
		v.OnTapEdge(target.Edge)
	case v.OnTapBackground != nil:
		v.OnTapBackground()
	}
}

// TappedSecondary calls OnSecondaryTap.
func (v *View) TappedSecondary(event *fyne.PointEvent) {
	if v.OnSecondaryTap != nil {
		v.OnSecondaryTap(v.targetAt(event.Position), event.AbsolutePosition)
	}
}

// Scrolled zooms at the pointer.
func (v *View) Scrolled(event *fyne.ScrollEvent) {
	const perStep, mostSteps = 1.009, 75 // A notch of a wheel is 10 or 25 steps, by platform.
	v.hover(None)
	v.zoomAt(toPoint(event.Position), math.Pow(perStep, float64(min(max(event.Scrolled.DY, -mostSteps), mostSteps))))
}

// Dragged moves the picture, steers by the minimap or draws a new edge, by where the drag began.
func (v *View) Dragged(event *fyne.DragEvent) {
	if v.scene == nil {
		return
	}
	if v.drag.kind == notDragging {
		v.drag = v.dragFrom(event.Position.Subtract(event.Dragged))
		v.hover(None)
	}
	v.pointer = event.Position
	switch v.drag.kind {
	case joining:
		v.Refresh()
	case steering:
		v.moveTo(v.minimap().toLayout(event.Position))
	default:
		centre, scale := v.viewport.Centre, v.viewport.Scale
		v.moveTo(layout.Point{X: centre.X - float64(event.Dragged.DX)/scale, Y: centre.Y - float64(event.Dragged.DY)/scale})
	}
}

func (v *View) dragFrom(start fyne.Position) drag {
	if v.minimap().contains(start) {
		return drag{kind: steering}
	}
	if from := v.vertexAt(start); v.connecting && from != None {
		return drag{joining, from}
	}
	return drag{kind: panning}
}

// DragEnd calls OnConnect if a new edge has reached another vertex.
func (v *View) DragEnd() {
	ended := v.drag
	v.drag = drag{}
	v.Refresh()
	if ended.kind != joining || v.OnConnect == nil {
		return
	}
	if to := v.vertexAt(v.pointer); to != None && to != ended.from {
		v.OnConnect(ended.from, to)
	}
}

// MouseIn is MouseMoved.
func (v *View) MouseIn(event *desktop.MouseEvent) { v.MouseMoved(event) }

// MouseMoved lights up the cone of the vertex under the pointer, and shows its tooltip.
func (v *View) MouseMoved(event *desktop.MouseEvent) {
	if v.drag.kind == notDragging {
		v.hover(v.vertexAt(event.Position))
	}
}

// MouseOut ends the hover.
func (v *View) MouseOut() { v.hover(None) }

func (v *View) hover(vertex int) {
	if vertex == v.hovered {
		return
	}
	v.hovered = vertex
	if v.Refresh(); v.OnHover != nil {
		v.OnHover(vertex)
	}
}

// Cursor shows what a press would do.
func (v *View) Cursor() desktop.Cursor {
	switch {
	case v.drag.kind == joining || v.connecting && v.hovered != None:
		return desktop.CrosshairCursor
	case v.hovered != None:
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}
