package scene

import (
	"math"

	"github.com/knapview/knapview/graphview/internal/raster"
	"github.com/knapview/knapview/graphview/layout"
	"github.com/knapview/knapview/internal/figure"
)

// Sizes in layout units.
const (
	edgeWidth   = 0.024
	arrowLength = 0.16
)

const (
	// crowded is the cover from which edges are drawn at their finest.
	crowded = 0.15
	// fewVertices is how many may be in view for each to be sure of its own edges.
	fewVertices = 400
	// The effort of fetching a route, and of each of its points, in pixel steps.
	routeEffort, pointEffort = 50, 8
)

// drawEdges draws the edges, kind upon kind. Where the effort is limited and they
// are too many to tell apart, a fair sample stands for those that only pass by.
func (p *painter) drawEdges(visible []int32) {
	var own []bool
	if p.screen != nil && len(visible) <= fewVertices {
		own = make([]bool, p.in.Len())
		for _, v := range visible {
			own[v] = true
		}
	}
	for kind, count := range p.kindCounts {
		if count == 0 {
			continue
		}
		style, share := p.palette.edges[kind], float64(count)/float64(len(p.kinds))
		draw := func() {
			p.drawSome(style, max(0.1, share), own, func(edge int) bool { return p.kinds[edge] == edgeKind(kind) })
		}
		if p.screen != nil && p.covered() > crowded && share > 0.1 && !style.dashed {
			p.screen.Batch(style.colour, draw)
		} else {
			draw()
		}
	}
}

// drawSome draws the wanted edges of the region with a share of the effort.
// Those that end at a vertex marked in own, which may be nil, get more than the rest.
func (p *painter) drawSome(style edgeStyle, share float64, own []bool, wanted func(edge int) bool) {
	pen, edges := p.edgePen(style), p.in.Edges()
	used, forAny := 0, int(share*float64(p.effort))
	forOwn := forAny
	if own != nil {
		forAny, forOwn = forAny/3, 3*forAny/2
	}
	for edge := range p.layout.EdgesNear(p.region) {
		if !wanted(edge) || used > forAny && !own[edges[edge].From] && !own[edges[edge].To] {
			continue
		}
		if p.screen == nil {
			p.drawEdge(edge, pen)
			continue
		}
		before := p.screen.Steps
		p.drawEdge(edge, pen)
		if used += p.screen.Steps - before + routeEffort + pointEffort*len(p.points); used > forOwn {
			return
		}
	}
}

func (p *painter) plainWidth() float64 {
	return min(max(edgeWidth*p.view.Scale, p.hairline), p.widestLine)
}

// covered is how many times over the edges would cover the drawing.
func (p *painter) covered() float64 {
	whole := p.whole()
	return p.layout.EdgeLength * p.plainWidth() / (whole.Width() * whole.Height() * p.view.Scale)
}

// edgePen thins and fades edges as they crowd, so that the vertices stay in front.
func (p *painter) edgePen(style edgeStyle) raster.Pen {
	const faintest, faintestUrgent = 0.07, 0.6
	width, covered := p.plainWidth(), p.covered()
	opacity := min(max(1.25/(1+7*covered), faintest), 1)
	if width *= style.weight; style.urgent {
		opacity = max(opacity, faintestUrgent)
	} else if covered > crowded && width > p.finest {
		width, opacity = p.finest, min(opacity*width/p.finest, 1)
	}
	pen := raster.Pen{Colour: figure.Fade(style.colour, opacity), Width: width}
	if style.dashed {
		pen.Dash = 2*pen.Width + 2*p.grain
	}
	return pen
}

// pieces is how many straight pieces a bend needs to look smooth.
func (p *painter) pieces() int {
	const smoothest = 16
	size := p.view.Scale / p.grain
	if size < 6 {
		return 0
	}
	return min(int(math.Sqrt(size)), smoothest)
}

func (p *painter) drawEdge(edge int, pen raster.Pen) {
	p.points = p.layout.AppendRoute(p.points[:0], edge, p.pieces())
	for i, point := range p.points {
		p.points[i] = p.view.ToScreen(point)
	}
	head := p.layout.Vertices[p.in.Edges()[edge].To]
	if length := arrowLength * p.view.Scale; length >= 3.5*p.grain && head.Bounds().Overlaps(p.region) {
		p.drawArrow(head, min(length, 7*p.widestLine)+pen.Width, pen)
	}
	if !p.cropped {
		p.Line(p.points, pen)
		return
	}
	for run := range crop(p.points, p.view.rectToScreen(p.region)) {
		p.Line(run, pen)
	}
}

// drawArrow draws the head of the line in points, and makes the line end inside it.
func (p *painter) drawArrow(head layout.Vertex, length float64, pen raster.Pen) {
	const halfWidth = 0.36
	centre, start := p.points[len(p.points)-1], p.points[0]
	// Edges arrive square to their band: back is the way that this one came from.
	back, reach := layout.Point{Y: math.Copysign(1, start.Y-centre.Y)}, head.Height/2*p.view.Scale
	if p.layout.Direction == layout.LeftToRight {
		back, reach = layout.Point{X: math.Copysign(1, start.X-centre.X)}, head.Width/2*p.view.Scale
	}
	at := func(distance, aside float64) layout.Point {
		return layout.Point{X: centre.X + distance*back.X + aside*back.Y, Y: centre.Y + distance*back.Y + aside*back.X}
	}
	// Opaque, since the heads of all edges into a vertex coincide.
	colour := figure.Mix(p.palette.Background, figure.Fade(pen.Colour, 1), 0.5+float64(pen.Colour.A)/510)
	p.Triangle([3]layout.Point{at(reach, 0), at(reach+length, halfWidth*length), at(reach+length, -halfWidth*length)}, colour)
	end, kept := reach+0.9*length, len(p.points)-1
	for kept > 1 && (p.points[kept-1].X-centre.X)*back.X+(p.points[kept-1].Y-centre.Y)*back.Y < end {
		kept--
	}
	p.points = append(p.points[:kept], at(end, 0))
}
