package raster

import (
	"image"
	"image/color"
	"math"
	"sync"

	"golang.org/x/text/unicode/norm"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/knapview/knapview/graphview/layout"
	"github.com/knapview/knapview/internal/figure"
)

// Font is the style of a text.
type Font struct {
	Colour color.NRGBA
	Size   float64
	Bold   bool
}

// Face is the font as package figure knows it.
func (f Font) Face() font.Face {
	if f.Bold {
		return font.Face{Font: figure.Bold(vg.Length(f.Size), nil).Font}
	}
	return font.Face{Font: figure.Text(vg.Length(f.Size), nil).Font}
}

// Width measures a line of text.
func (f Font) Width(text string) float64 {
	style := figure.Text(0, nil)
	style.Font = f.Face().Font
	return float64(style.Width(text))
}

// Glyphs are drawn at sizes and horizontal positions of a quarter pixel, and kept.
const quarters, mostGlyphPixels = 4, 8 << 20

type glyphKey struct {
	character   rune
	size, shift int // in quarter pixels
	bold        bool
}

// glyph is the coverage of a character's pixels, placed relative to its origin, and its advance in ems.
type glyph struct {
	mask    *image.Alpha
	advance float64
}

var glyphs struct {
	sync.Mutex
	drawn  map[glyphKey]glyph
	pixels int
}

// Text draws one line from the left end of its baseline.
func (c *Canvas) Text(text string, at layout.Point, f Font) {
	at = c.inPixels(at)
	size, paint := f.Size*c.density, newInk(f.Colour)
	for _, character := range norm.NFC.String(text) {
		position := int(math.Round(at.X * quarters))
		g := glyphOf(glyphKey{character, int(math.Round(size * quarters)), position & (quarters - 1), f.Bold})
		origin := image.Pt(position>>2, int(math.Round(at.Y)))
		area := g.mask.Rect.Add(origin).Intersect(image.Rect(0, 0, c.width, c.height))
		for y := area.Min.Y; y < area.Max.Y; y++ {
			for i, coverage := range g.mask.Pix[g.mask.PixOffset(area.Min.X-origin.X, y-origin.Y):][:area.Dx()] {
				c.cover(area.Min.X+i, y, paint, float64(coverage)/255)
			}
		}
		at.X += g.advance * size
	}
}

func glyphOf(key glyphKey) glyph {
	glyphs.Lock()
	defer glyphs.Unlock()
	if g, kept := glyphs.drawn[key]; kept {
		return g
	}
	if glyphs.drawn == nil || glyphs.pixels > mostGlyphPixels {
		glyphs.drawn, glyphs.pixels = map[glyphKey]glyph{}, 0
	}
	g := drawGlyph(key)
	glyphs.drawn[key] = g
	glyphs.pixels += len(g.mask.Pix)
	return g
}

func drawGlyph(key glyphKey) glyph {
	text, f := string(key.character), Font{Size: float64(key.size) / quarters, Bold: key.bold}
	advance := Font{Size: 1, Bold: key.bold}.Width(text)
	overhang, ascent := int(f.Size/4)+2, int(f.Size)+1
	area := image.Rect(-overhang, -ascent, int(advance*f.Size)+overhang, overhang)
	picture := figure.Render(figure.Size{Width: vg.Length(area.Dx()), Height: vg.Length(area.Dy())}, 1, func(page draw.Canvas) {
		page.SetColor(color.Black)
		page.FillString(f.Face(), vg.Point{X: vg.Length(overhang) + vg.Length(key.shift)/quarters, Y: vg.Length(overhang)}, text)
	})
	mask := image.NewAlpha(area)
	for y := range area.Dy() {
		for x := range area.Dx() {
			mask.Pix[y*mask.Stride+x] = picture.RGBAAt(x, y).A
		}
	}
	return glyph{mask, advance}
}
