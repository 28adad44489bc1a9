package figure

import (
	"bytes"
	"io"
	"math"
	"slices"
	"strings"
	"time"

	"codeberg.org/go-pdf/fpdf"
)

// pdf leaves the document and its fonts to fpdf, but writes shapes itself, which is many times quicker.
type pdf struct {
	size     Size
	document *fpdf.Fpdf
	pending  markup // operators not yet handed to document
	filling  pen
	stroking pen
	alpha    uint8
	hasFont  [weights]bool
}

func newPDF(size Size) *pdf {
	document := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: size.Width.Points(), Ht: size.Height.Points()}})
	undated := time.Unix(0, 0).UTC()
	document.SetCreationDate(undated)
	document.SetModificationDate(undated)
	document.SetCatalogSort(true)
	document.SetProducer("Knapview", false)
	document.SetLineJoinStyle("round")
	document.AddPage()
	return &pdf{size: size, document: document, alpha: 255}
}

func (p *pdf) flush() {
	if len(p.pending) > 0 {
		p.document.RawWriteBuf(bytes.NewReader(p.pending))
		p.pending = p.pending[:0]
	}
}

// choose makes next the colour of current, which is the pen for fills or for lines.
func (p *pdf) choose(current *pen, next pen, operator string) {
	if next.colour.A != p.alpha {
		p.flush()
		p.alpha = next.colour.A
		p.document.SetAlpha(next.opacity(), "Normal")
	}
	if c := next.colour; c != current.colour {
		p.pending.fill(operator, float64(c.R)/255, float64(c.G)/255, float64(c.B)/255)
	}
	*current = next
}

func (p *pdf) shape(outline *shape, operator string) {
	p.pending.outline(outline, &[4]string{"@ @ m ", "@ @ l ", "@ @ @ @ @ @ c ", "h "}, unmoved)
	p.pending.add(operator)
}

func (p *pdf) fill(outline *shape, with pen) {
	p.choose(&p.filling, with, "@ @ @ rg\n")
	p.shape(outline, "f\n")
}

func (p *pdf) stroke(outline *shape, with pen) {
	if !with.sameLine(p.stroking) {
		p.pending.fill("@ w [", with.width)
		for _, dash := range with.dashes {
			p.pending.fill("@ ", dash)
		}
		p.pending.fill("] @ d\n", with.dashOffset)
	}
	p.choose(&p.stroking, with, "@ @ @ RG\n")
	p.shape(outline, "S\n")
}

func (p *pdf) write(l label) {
	family, style := "LiberationSans", [weights]string{bold: "B"}[l.weight]
	if !p.hasFont[l.weight] {
		p.hasFont[l.weight] = true
		p.document.AddUTF8FontFromBytes(family, style, slices.Clone(l.weight.file())) // It writes to its input.
	}
	p.choose(&p.filling, l.pen, "@ @ @ rg\n")
	p.flush()
	p.document.SetFont(family, style, l.size)
	x, y := l.at.x, p.size.Height.Points()-l.at.y
	if l.angle != 0 {
		p.document.TransformBegin()
		defer p.document.TransformEnd()
		p.document.TransformRotate(degrees(l.angle), x, y)
	}
	p.document.Text(x, y, strings.Map(withinSixteenBits, l.text))
}

// withinSixteenBits replaces the characters that fpdf cannot encode, none of which is in the font.
func withinSixteenBits(character rune) rune {
	if character > math.MaxUint16 {
		return standIn
	}
	return character
}

func (p *pdf) finish(w io.Writer) error {
	p.flush()
	return p.document.Output(w)
}
