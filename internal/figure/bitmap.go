package figure

import (
	"image"
	"image/color"
	"math"

	"github.com/golang/freetype/raster"
	"golang.org/x/image/math/fixed"
)

// bitmap paints into an image. Its cost follows the pixels that a shape covers, not the shape's bounding box.
type bitmap struct {
	image  *image.RGBA
	scale  float64 // pixels to a point
	height float64 // in points

	rasteriser *raster.Rasterizer
	colour     color.NRGBA
	polygons   polygons
	line, dash []point
}

func newBitmap(size Size, pixelsPerPoint float64) *bitmap {
	pixels := func(points float64) int { return max(1, int(math.Round(points*pixelsPerPoint))) }
	b := &bitmap{
		image:      image.NewRGBA(image.Rect(0, 0, pixels(size.Width.Points()), pixels(size.Height.Points()))),
		scale:      pixelsPerPoint,
		height:     size.Height.Points(),
		rasteriser: raster.NewRasterizer(0, 0),
	}
	b.rasteriser.UseNonZeroWinding = true
	return b
}

func (b *bitmap) toPixels(p point) point { return point{p.x * b.scale, (b.height - p.y) * b.scale} }

func (b *bitmap) fill(outline *shape, p pen) {
	b.line = flatten(outline, b.toPixels, b.line, b.polygons.add)
	b.paintPolygons(p.colour)
}

func (b *bitmap) stroke(outline *shape, p pen) {
	solid := func(line []point) { b.polygons.addLine(line, p.width*b.scale/2) }
	b.line = flatten(outline, b.toPixels, b.line, func(line []point) {
		if len(p.dashes) == 0 {
			solid(line)
		} else {
			b.dash = splitIntoDashes(line, p, b.scale, b.dash, solid)
		}
		b.paintPolygons(p.colour) // The rasteriser slows down when many lines cross one row.
	})
}

func (b *bitmap) write(l label) {
	sin, cos := math.Sincos(l.angle)
	at, right, up := l.at, point{cos, sin}.times(l.size), point{-sin, cos}.times(l.size)
	place := func(p point) point { return b.toPixels(at.plus(right.times(p.x)).plus(up.times(p.y))) }
	for _, character := range l.text {
		g := l.weight.glyph(character)
		b.line = flatten(&g.outline, place, b.line, b.polygons.add)
		b.paintPolygons(l.pen.colour)
		at = at.plus(right.times(g.advance))
	}
}

// paintPolygons fills the polygons gathered so far, and forgets them.
func (b *bitmap) paintPolygons(colour color.NRGBA) {
	defer b.polygons.clear()
	const farthest = 1 << 18 // Beyond this many pixels the rasteriser's arithmetic overflows.
	low, high := point{farthest, farthest}, point{-farthest, -farthest}
	for i, p := range b.polygons.corners {
		p = point{max(-farthest, min(p.x, farthest)), max(-farthest, min(p.y, farthest))}
		b.polygons.corners[i] = p
		low, high = point{min(low.x, p.x), min(low.y, p.y)}, point{max(high.x, p.x), max(high.y, p.y)}
	}
	area := image.Rectangle{image.Pt(int(low.x), int(low.y)), image.Pt(int(high.x)+1, int(high.y)+1)}.Intersect(b.image.Rect)
	if area.Empty() {
		return
	}
	r := b.rasteriser
	r.SetBounds(area.Dx(), area.Dy())
	r.Dx, r.Dy = area.Min.X, area.Min.Y
	inArea := func(p point) fixed.Point26_6 {
		return fixed.Point26_6{X: fixed.Int26_6(p.x*64 + 0.5), Y: fixed.Int26_6(p.y*64 + 0.5)}.Sub(fixed.P(r.Dx, r.Dy))
	}
	start := 0
	for _, end := range b.polygons.ends {
		r.Start(inArea(b.polygons.corners[end-1]))
		for _, corner := range b.polygons.corners[start:end] {
			r.Add1(inArea(corner))
		}
		start = end
	}
	b.colour = colour
	r.Rasterize(b)
}

// Paint blends the current colour into spans of pixels, for the rasteriser.
func (b *bitmap) Paint(spans []raster.Span, _ bool) {
	const full = 0xffff
	red, green, blue := uint32(b.colour.R), uint32(b.colour.G), uint32(b.colour.B)
	for _, span := range spans {
		cover := span.Alpha * uint32(b.colour.A) / 0xff
		keep := full - cover
		row := b.image.Pix[b.image.PixOffset(span.X0, span.Y):b.image.PixOffset(span.X1, span.Y)]
		if keep == 0 && len(row) > 0 {
			for done := copy(row, []byte{b.colour.R, b.colour.G, b.colour.B, 0xff}); done < len(row); {
				done += copy(row[done:], row[:done])
			}
			continue
		}
		for ; len(row) >= 4; row = row[4:] {
			row[0] = uint8((uint32(row[0])*keep + red*cover + full/2) / full)
			row[1] = uint8((uint32(row[1])*keep + green*cover + full/2) / full)
			row[2] = uint8((uint32(row[2])*keep + blue*cover + full/2) / full)
			row[3] = uint8((uint32(row[3])*keep + 0xff*cover + full/2) / full)
		}
	}
}
