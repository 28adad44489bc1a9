package raster

import (
	"image/color"
	"math"

	"github.com/knapview/knapview/graphview/layout"
)

// Pen is the style of a line.
type Pen struct {
	Colour color.NRGBA
	Width  float64
	// Dash is the length of each dash and of the gap after it; 0 draws a solid line.
	Dash float64
}

// one is a pixel in the fixed-point positions of a line.
const one = 1 << 32

// axis is one direction of the image: its length in pixels, and the bytes from one to the next.
type axis struct{ length, stride int }

// stroke is a straight piece of line, seen along the axis in which it moves further.
type stroke struct {
	major, minor axis
	// first and end bound its pixels along the major axis.
	first, end int
	// centre is its minor position at the first pixel, and slope the change for each further one.
	centre, slope float64
	// breadth is its width along the minor axis.
	breadth float64
	// phase is its place in the dash pattern at the first pixel, where a dash and a gap make 2.
	phase, phaseStep float64
}

// Line draws a line through points.
func (c *Canvas) Line(points []layout.Point, pen Pen) {
	const broad = 2.5
	paint, width := newInk(pen.Colour), pen.Width*c.density
	jointsShow := pen.Dash == 0 && (width > broad || width > 1 && pen.Colour.A == math.MaxUint8)
	perPixel, phase := 0.0, 0.0
	if pen.Dash > 0 {
		perPixel = 1 / (pen.Dash * c.density)
	}
	for i := 1; i < len(points); i++ {
		from, to := c.inPixels(points[i-1]), c.inPixels(points[i])
		phase = c.segment(from, to, width, paint, phase, perPixel)
		if jointsShow && i > 1 && steep(points[i-2], points[i-1]) != steep(from, to) {
			// Pieces end square to their major axis, which leaves a notch where that changes.
			c.Box(layout.Rect{Min: points[i-1], Max: points[i-1]}.Grown(pen.Width/2), pen.Width/2, pen.Colour, Pen{})
		}
	}
}

func steep(from, to layout.Point) bool { return math.Abs(to.Y-from.Y) > math.Abs(to.X-from.X) }

// segment draws one piece, in pixels, and returns the phase of the dashes at its end.
func (c *Canvas) segment(from, to layout.Point, width float64, paint ink, phase, perPixel float64) float64 {
	s := stroke{major: axis{c.width, 4}, minor: axis{c.height, c.stride}}
	if steep(from, to) {
		s.major, s.minor = s.minor, s.major
		from, to = layout.Point{X: from.Y, Y: from.X}, layout.Point{X: to.Y, Y: to.X}
	}
	if from.X == to.X {
		return phase
	}
	s.slope = (to.Y - from.Y) / (to.X - from.X)
	stretch := math.Sqrt(1 + s.slope*s.slope)
	s.breadth, s.phaseStep = width*stretch, perPixel*stretch
	start, end := from.X, to.X
	if end < start {
		start, end, s.phaseStep = end, start, -s.phaseStep
	}
	low, high := -s.breadth-1, float64(s.minor.length)+s.breadth+1
	if from.Y < low || from.Y > high || to.Y < low || to.Y > high {
		if s.slope == 0 {
			return phase + (to.X-from.X)*s.phaseStep
		}
		a, b := from.X+(low-from.Y)/s.slope, from.X+(high-from.Y)/s.slope
		start, end = max(start, min(a, b)), min(end, max(a, b))
	}
	if s.first, s.end = within(start+0.5, s.major.length), within(end+0.5, s.major.length); s.first < s.end {
		run := float64(s.first) + 0.5 - from.X
		s.centre, s.phase = from.Y+run*s.slope, phase+run*s.phaseStep
		if width <= 1 && perPixel == 0 {
			c.hairline(&s, paint)
		} else {
			c.broadLine(&s, paint)
		}
	}
	return phase + (to.X-from.X)*s.phaseStep
}

// hairline shares the ink of each step between the two nearest pixels, as Xiaolin Wu's lines do.
func (c *Canvas) hairline(s *stroke, paint ink) {
	c.Steps += s.end - s.first
	alpha := min(uint64(paint.alpha*s.breadth), opaque)
	if c.veil != nil {
		c.veil.hairline(s, alpha)
		return
	}
	position, step := int64((s.centre-0.5)*one), int64(s.slope*one)
	pixels, rows, rowStride, stride := c.pixels, uint(s.minor.length-1), s.minor.stride, s.major.stride
	for at, end := s.first*stride, s.end*stride; at < end; at += stride {
		if row := int(position >> 32); uint(row) < rows {
			second := uint64(uint32(position)) * alpha >> 32
			paint.blend(pixels, at+row*rowStride, alpha-second)
			paint.blend(pixels, at+(row+1)*rowStride, second)
		}
		position += step
	}
}

// broadLine covers a run of pixels at each step, the first and last in part.
func (c *Canvas) broadLine(s *stroke, paint ink) {
	c.Steps += (s.end - s.first) * (2 + int(s.breadth)/2)
	alpha, limit := uint64(paint.alpha), int64(s.minor.length)*one
	position, step, breadth := int64((s.centre-s.breadth/2)*one), int64(s.slope*one), int64(s.breadth*one)
	phase, phaseStep := int64(s.phase*one), int64(s.phaseStep*one)
	pixels, rowStride, stride := c.pixels, s.minor.stride, s.major.stride
	for at, end := s.first*stride, s.end*stride; at < end; at += stride {
		if phase&one == 0 {
			for low, high := max(position, 0), min(position+breadth, limit); low < high; {
				next := min(low|(one-1)+1, high)
				paint.blend(pixels, at+int(low>>32)*rowStride, uint64(next-low)*alpha>>32)
				low = next
			}
		}
		position, phase = position+step, phase+phaseStep
	}
}
