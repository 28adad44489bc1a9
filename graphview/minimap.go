package graphview

import (
	"fyne.io/fyne/v2"

	"github.com/knapview/knapview/graphview/layout"
	"github.com/knapview/knapview/graphview/scene"
)

// minimap is the small picture of the whole graph in a corner of the view. The zero value is hidden.
type minimap struct {
	position fyne.Position
	viewport scene.Viewport
}

// minimap is hidden while the whole graph is in view, and in a view too small to spare the corner.
func (v *View) minimap() minimap {
	const widest, tallest, leastSide, padding, margin = 170, 120, 36, 4, 10
	if !v.has(0) || v.viewport.Width < 2*widest || v.viewport.Height < 2*tallest {
		return minimap{}
	}
	bounds, region := v.scene.Layout().Bounds, v.Region()
	if (v.fitted || region.Union(bounds) == region) && v.drag.kind != steering {
		return minimap{}
	}
	scale := min(widest/bounds.Width(), tallest/bounds.Height())
	width, height := max(bounds.Width()*scale, leastSide)+2*padding, max(bounds.Height()*scale, leastSide)+2*padding
	corner := v.viewport.ToScreen(region.Max)
	return minimap{
		position: fyne.NewPos(float32(corner.X-margin-width), float32(corner.Y-margin-height)),
		viewport: scene.Viewport{Centre: bounds.Centre(), Scale: scale, Width: width, Height: height},
	}
}

func (m minimap) shown() bool { return m.viewport.Scale > 0 }

func (m minimap) size() fyne.Size {
	return fyne.NewSize(float32(m.viewport.Width), float32(m.viewport.Height))
}

func (m minimap) contains(at fyne.Position) bool {
	return m.shown() && m.viewport.Region().Contains(m.toLayout(at))
}

func (m minimap) toLayout(at fyne.Position) layout.Point {
	return m.viewport.ToLayout(toPoint(at.Subtract(m.position)))
}

// frame is the rectangle that marks a region on the map. It stays on the map, and large enough to see.
func (m minimap) frame(region layout.Rect) (fyne.Position, fyne.Size) {
	const least = 5
	from, to := toPosition(m.viewport.ToScreen(region.Min)), toPosition(m.viewport.ToScreen(region.Max))
	span := func(start, end, limit float32) (float32, float32) {
		start = min(max(start, 0), limit-least)
		return start, max(min(end, limit)-start, least)
	}
	left, width := span(from.X, to.X, m.size().Width)
	top, height := span(from.Y, to.Y, m.size().Height)
	return m.position.AddXY(left, top), fyne.NewSize(width, height)
}
