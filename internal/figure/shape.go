package figure

import (
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/plot/vg"
)

type point struct{ x, y float64 }

func (p point) plus(q point) point         { return point{p.x + q.x, p.y + q.y} }
func (p point) minus(q point) point        { return point{p.x - q.x, p.y - q.y} }
func (p point) times(factor float64) point { return point{p.x * factor, p.y * factor} }
func (p point) length() float64            { return math.Sqrt(p.x*p.x + p.y*p.y) }

func (p point) towards(q point, share float64) point { return p.plus(q.minus(p).times(share)) }

// A transform maps a drawing's coordinates to the page's: it holds the images of the origin and of the unit vectors.
type transform struct{ origin, right, up point }

func (t transform) vector(x, y float64) point { return t.right.times(x).plus(t.up.times(y)) }

func (t transform) apply(p vg.Point) point {
	return t.origin.plus(t.vector(p.X.Points(), p.Y.Points()))
}

// magnification is the factor by which line widths and font sizes grow.
func (t transform) magnification() float64 {
	return math.Sqrt(math.Abs(t.right.x*t.up.y - t.right.y*t.up.x))
}

func (t transform) keepsCircles() bool { return t.up == point{-t.right.y, t.right.x} }

type verb uint8

const (
	moveTo verb = iota
	lineTo
	curveTo
	closePath
)

// A step is one piece of an outline. A curve is cubic, and its points are its two controls and its end.
type step struct {
	verb   verb
	points [3]point
}

func (s *step) operands() []point {
	return s.points[:[...]int{moveTo: 1, lineTo: 1, curveTo: 3, closePath: 0}[s.verb]]
}

// A shape is an outline on the page.
type shape struct {
	steps []step
	// centre and radius describe the outline if it is one whole circle; otherwise radius is 0.
	centre point
	radius float64

	at   point
	open bool
}

// trace makes s the outline of path, and reports whether there is anything to paint.
func (s *shape) trace(path vg.Path, t transform) bool {
	s.steps, s.radius, s.open = s.steps[:0], 0, false
	for i := range path {
		part := &path[i]
		switch part.Type {
		case vg.MoveComp:
			s.open = false
			s.lineTo(t.apply(part.Pos))
		case vg.LineComp:
			s.lineTo(t.apply(part.Pos))
		case vg.ArcComp:
			s.arc(part, t)
		case vg.CurveComp:
			if len(part.Control) == 1 {
				s.quadTo(t.apply(part.Control[0]), t.apply(part.Pos))
			} else {
				s.curveTo(t.apply(part.Control[0]), t.apply(part.Control[1]), t.apply(part.Pos))
			}
		case vg.CloseComp:
			if s.open {
				s.steps, s.open = append(s.steps, step{verb: closePath}), false
			}
		}
	}
	if n := len(s.steps); n < 5 || n > 6 || n == 6 && s.steps[5].verb != closePath {
		s.radius = 0 // There is more to the outline than a move and the circle's four curves.
	}
	return len(s.steps) > 1 && s.finite()
}

func (s *shape) finite() bool {
	sum := 0.0
	for i := range s.steps {
		for _, p := range s.steps[i].operands() {
			sum += p.x + p.y
		}
	}
	return !math.IsNaN(sum) && !math.IsInf(sum, 0)
}

// lineTo begins a new outline at p if none is open.
func (s *shape) lineTo(p point) {
	next := step{verb: lineTo, points: [3]point{p}}
	if !s.open {
		next.verb = moveTo
	}
	s.steps, s.at, s.open = append(s.steps, next), p, true
}

func (s *shape) curveTo(first, second, end point) {
	if !s.open {
		s.lineTo(first)
	}
	s.steps, s.at = append(s.steps, step{curveTo, [3]point{first, second, end}}), end
}

func (s *shape) quadTo(control, end point) {
	s.curveTo(s.at.towards(control, 2.0/3), end.towards(control, 2.0/3), end)
}

// arc follows an arc with one curve for each quarter turn.
func (s *shape) arc(arc *vg.PathComp, t transform) {
	centre, radius := t.apply(arc.Pos), arc.Radius.Points()
	onArc := func(angle float64) (at, tangent point) {
		sin, cos := math.Sincos(angle)
		return centre.plus(t.vector(radius*cos, radius*sin)), t.vector(-radius*sin, radius*cos)
	}
	from, leaving := onArc(arc.Start)
	if !s.open || s.at.minus(from).length() > 1e-6 {
		s.lineTo(from)
	}
	sweep := max(-2*math.Pi, min(arc.Angle, 2*math.Pi))
	pieces := math.Ceil(math.Abs(sweep) / (math.Pi / 2))
	reach := 4.0 / 3 * math.Tan(sweep/pieces/4)
	for piece := 1.0; piece <= pieces; piece++ {
		to, arriving := onArc(arc.Start + sweep*piece/pieces)
		s.curveTo(from.plus(leaving.times(reach)), to.minus(arriving.times(reach)), to)
		from, leaving = to, arriving
	}
	if math.Abs(sweep) == 2*math.Pi && t.keepsCircles() {
		s.centre, s.radius = centre, math.Abs(radius)*t.magnification()
	}
}

// markup is the text of a page in the making.
type markup []byte

func (m *markup) add(text string) { *m = append(*m, text...) }

// number adds a length to the nearest thousandth of a point. It is several times quicker than strconv.AppendFloat.
func (m *markup) number(value float64) {
	thousandths := int64(math.Round(value * 1000))
	if thousandths < 0 {
		*m, thousandths = append(*m, '-'), -thousandths
	}
	*m = strconv.AppendInt(*m, thousandths/1000, 10)
	if rest := thousandths % 1000; rest != 0 {
		*m = append(*m, '.')
		for place := int64(100); rest != 0; place /= 10 {
			*m, rest = append(*m, byte('0'+rest/place)), rest%place
		}
	}
}

// fill adds a pattern with one of values in place of each @.
func (m *markup) fill(pattern string, values ...float64) {
	for i := range len(pattern) {
		if pattern[i] != '@' {
			*m = append(*m, pattern[i])
			continue
		}
		m.number(values[0])
		values = values[1:]
	}
}

// outline adds each step of s by the pattern for its verb.
func (m *markup) outline(s *shape, patterns *[4]string, place func(point) point) {
	if cap(*m)-len(*m) < 1<<10 {
		*m = slices.Grow(*m, len(*m)) // By itself append grows a long page in many small steps, copying it each time.
	}
	for i := range s.steps {
		next := &s.steps[i]
		a, b, c := place(next.points[0]), place(next.points[1]), place(next.points[2])
		m.fill(patterns[next.verb], a.x, a.y, b.x, b.y, c.x, c.y)
	}
}

func unmoved(p point) point { return p }
