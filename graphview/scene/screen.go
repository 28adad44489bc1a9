package scene

import (
	"image"
	"image/color"
	"slices"

	"github.com/knapview/knapview/graphview/internal/raster"
	"github.com/knapview/knapview/graphview/layout"
	"github.com/knapview/knapview/internal/figure"
)

// The effort for the edges of one frame, in pixel steps at single density.
// A graph with at most manyEdges has enough for all of them at any usual size.
const (
	manyEdges     = 20_000
	ampleEffort   = 6_000_000
	limitedEffort = 1_000_000
)

// screenMargin is the room around a fitted graph, and legendMargin that around the legend.
const screenMargin, legendMargin = 16, 5

// Fit returns the viewport in which a screen of this size shows the whole graph, clear of the legend.
func (s *Scene) Fit(width, height float64) Viewport {
	m := screenMedium()
	left, top := s.gutter(m)
	area := rect(left, top, width, height-s.LegendHeight(width)).Grown(-screenMargin)
	return showing(s.whole(), area.Centre(), min(scaleToFit(s.whole(), area), m.largestScale), width, height)
}

// LegendHeight is how much of the bottom of a screen the legend covers.
func (s *Scene) LegendHeight(width float64) float64 {
	if legend := s.screenLegend(width); len(legend.rows) > 0 {
		return legend.height()*screenMedium().text + 2*legendMargin
	}
	return 0
}

func (s *Scene) screenLegend(width float64, further ...entry) setLegend {
	return flow(append(s.legend(), further...), (width-2*screenMargin)/screenMedium().text)
}

// Background is the colour behind the graph.
func (s *Scene) Background() color.Color { return s.palette.Background }

// onScreen returns a painter for an image that shows a viewport, at whatever density that takes.
func (s *Scene) onScreen(picture *image.RGBA, view Viewport) *painter {
	density := float64(picture.Rect.Dx()) / view.Width
	canvas := raster.New(picture, density)
	p := &painter{
		Scene: s, surface: canvas, medium: screenMedium(), view: view, region: view.Region().Grown(bandMargin),
		screen: canvas, effort: int(ampleEffort * max(density, 1)),
	}
	if len(s.kinds) > manyEdges {
		p.effort = int(limitedEffort * max(density, 1))
	}
	p.hairline, p.finest = p.hairline/max(1, 0.7*density), 0.999/density
	return p
}

// Paint draws what a viewport shows, and the legend, on an image of the same
// shape and any density. Detail follows the scale. So that a frame takes a bounded
// time, a sample stands for the edges where they are too many to tell apart.
func (s *Scene) Paint(picture *image.RGBA, view Viewport) {
	p := s.onScreen(picture, view)
	p.screen.Clear(s.palette.Background)
	p.drawBands(view.screen())
	p.drawGraph()
	p.drawCaptions()
}

// drawCaptions draws the names of the bands and the legend, with further entries if they need no further row.
func (p *painter) drawCaptions(further ...entry) {
	top := p.view.Height - p.LegendHeight(p.view.Width)
	p.nameBands(rect(0, 0, p.view.Width, top))
	legend := p.screenLegend(p.view.Width)
	if len(legend.rows) == 0 {
		return
	}
	if longer := p.screenLegend(p.view.Width, further...); len(longer.rows) == len(legend.rows) {
		legend = longer
	}
	p.fill(rect(0, top, p.view.Width, p.view.Height), p.palette.Background)
	p.fill(rect(0, top, p.view.Width, top+1), p.palette.Grid)
	p.drawLegend(legend, layout.Point{X: screenMargin, Y: top + legendMargin}, alignLeft)
}

// PaintCone lights up a vertex with all that it requires and all that requires it,
// on an image that [Scene.Paint] has drawn for the same viewport. The rest fades.
func (s *Scene) PaintCone(picture *image.RGBA, view Viewport, vertex int) {
	p := s.onScreen(picture, view)
	p.fill(view.screen(), figure.Fade(s.palette.Background, 0.55))
	above, below, edges := s.in.WithPrerequisites(vertex), s.in.WithDependants(vertex), s.in.Edges()
	own := make([]bool, s.in.Len())
	own[vertex] = true
	p.drawSome(s.palette.dependant, 0.5, own, func(edge int) bool { return below[edges[edge].From] })
	p.drawSome(s.palette.prerequisite, 0.5, own, func(edge int) bool { return above[edges[edge].To] })
	if broken := s.palette.edges[brokenEdge]; s.kindCounts[brokenEdge] > 0 {
		p.drawSome(broken, 0.1, own, func(edge int) bool { return s.kinds[edge] == brokenEdge })
	}
	p.drawVertices(slices.DeleteFunc(p.visibleVertices(), func(v int32) bool { return !above[v] && !below[v] }))
	const ringGap, ringWidth = 4, 2
	box, radius := p.shape(vertex)
	p.Box(box.Grown(ringGap), radius+ringGap, color.NRGBA{}, raster.Pen{Colour: s.palette.Ink, Width: ringWidth})
	p.drawMarks()
	p.drawCaptions(edgeEntry("prerequisites", 0, s.palette.prerequisite), edgeEntry("dependants", 0, s.palette.dependant))
}

// PaintOverview draws the graph alone, for a map that is too small for bands and a legend.
func (s *Scene) PaintOverview(picture *image.RGBA, view Viewport) {
	p := s.onScreen(picture, view)
	p.effort /= 20
	p.screen.Clear(s.palette.band)
	p.drawGraph()
}
