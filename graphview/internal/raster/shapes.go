package raster

import (
	"image/color"
	"math"

	"github.com/knapview/knapview/graphview/layout"
)

// Box fills a rectangle with round corners, and draws a solid outline centred on
// its border. A square whose radius is half its side is a circle.
func (c *Canvas) Box(box layout.Rect, radius float64, fill color.NRGBA, outline Pen) {
	box = layout.Rect{Min: c.inPixels(box.Min), Max: c.inPixels(box.Max)}
	inside, border, halfLine := newInk(fill), newInk(outline.Colour), outline.Width*c.density/2
	if radius == 0 && halfLine == 0 {
		c.rectangle(box, inside)
		return
	}
	radius *= c.density
	centre, area := box.Centre(), c.touched(box.Grown(halfLine+0.5))
	flatX, flatY := box.Width()/2-radius, box.Height()/2-radius
	for y := area.Min.Y; y < area.Max.Y; y++ {
		dy := math.Abs(float64(y)+0.5-centre.Y) - flatY
		for x := area.Min.X; x < area.Max.X; x++ {
			dx := math.Abs(float64(x)+0.5-centre.X) - flatX
			distance := dy
			if dx > 0 && dy > 0 {
				distance = math.Sqrt(dx*dx + dy*dy)
			} else if dx > dy {
				distance = dx
			}
			distance -= radius
			if distance > halfLine+0.5 {
				continue
			}
			c.cover(x, y, inside, 0.5-distance)
			if math.Abs(distance) < halfLine+0.5 {
				c.cover(x, y, border, unit(halfLine+0.5-distance)-unit(0.5-halfLine-distance))
			}
		}
	}
}

// rectangle fills a box that is given in pixels.
func (c *Canvas) rectangle(box layout.Rect, paint ink) {
	area := c.touched(box)
	overlap := func(pixel int, low, high float64) float64 {
		return unit(high-float64(pixel)) - unit(low-float64(pixel))
	}
	if area.Empty() {
		return
	}
	var solid []byte // a row that has been covered wholly, for the others to copy
	for y := area.Min.Y; y < area.Max.Y; y++ {
		height, first, last := overlap(y, box.Min.Y, box.Max.Y), area.Min.X, area.Max.X-1
		c.cover(first, y, paint, height*overlap(first, box.Min.X, box.Max.X))
		if last > first {
			c.cover(last, y, paint, height*overlap(last, box.Min.X, box.Max.X))
		}
		share, middle := uint64(int(height*paint.alpha)), c.pixels[y*c.stride:][4*min(first+1, last):4*last]
		if share == opaque && solid != nil {
			copy(middle, solid)
			continue
		}
		for at := 0; at < len(middle); at += 4 {
			paint.blend(middle, at, share)
		}
		if share == opaque {
			solid = middle
		}
	}
}

// Triangle fills a triangle.
func (c *Canvas) Triangle(corners [3]layout.Point, fill color.NRGBA) {
	for i, p := range corners {
		corners[i] = c.inPixels(p)
	}
	// Each side is a line from which a·x + b·y + c is the distance, positive on the inside.
	var sides [3]struct{ a, b, c float64 }
	bounds := layout.Rect{Min: corners[0], Max: corners[0]}
	for i, p := range corners {
		q, opposite := corners[(i+1)%3], corners[(i+2)%3]
		a, b := q.Y-p.Y, p.X-q.X
		length := math.Copysign(math.Hypot(a, b), a*(opposite.X-p.X)+b*(opposite.Y-p.Y))
		sides[i].a, sides[i].b, sides[i].c = a/length, b/length, -(a*p.X+b*p.Y)/length
		bounds = bounds.Union(layout.Rect{Min: p, Max: p})
	}
	area, paint := c.touched(bounds), newInk(fill)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			share := 1.0
			for _, side := range sides {
				share *= unit(side.a*(float64(x)+0.5) + side.b*(float64(y)+0.5) + side.c + 0.5)
			}
			c.cover(x, y, paint, share)
		}
	}
}
