package figure

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"hash/crc32"
	"html"
	"io"
	"maps"
	"slices"

	"codeberg.org/go-pdf/fpdf"
)

// svg puts each run of shapes that share a style in one group.
type svg struct {
	size       Size
	body       markup
	group      markup // the attributes of the open group
	attributes markup
	used       [weights]map[rune]bool
}

func newSVG(size Size) *svg { return &svg{size: size, used: [weights]map[rune]bool{{}, {}}} }

func (s *svg) flip(p point) point { return point{p.x, s.size.Height.Points() - p.y} }

func (s *svg) fill(outline *shape, p pen) {
	s.paintWith("fill", p)
	s.shape(outline)
}

func (s *svg) stroke(outline *shape, p pen) {
	s.paintWith("stroke", p)
	s.attributes.fill(` stroke-width="@"`, p.width)
	if len(p.dashes) > 0 {
		s.attributes.fill(` stroke-dashoffset="@" stroke-dasharray="@`, p.dashOffset, p.dashes[0])
		for _, dash := range p.dashes[1:] {
			s.attributes.fill(" @", dash)
		}
		s.attributes.add(`"`)
	}
	s.shape(outline)
}

func (s *svg) paintWith(property string, p pen) {
	s.attributes = fmt.Appendf(s.attributes[:0], ` %s="#%x"`, property, []byte{p.colour.R, p.colour.G, p.colour.B})
	if p.colour.A != 255 {
		s.attributes.fill(" "+property+`-opacity="@"`, p.opacity())
	}
}

func (s *svg) enterGroup() {
	if !bytes.Equal(s.attributes, s.group) {
		if len(s.group) > 0 {
			s.body.add("</g>\n")
		}
		s.group = append(s.group[:0], s.attributes...)
		s.body.add("<g" + string(s.group) + ">\n")
	}
}

func (s *svg) shape(outline *shape) {
	s.enterGroup()
	if outline.radius > 0 {
		centre := s.flip(outline.centre)
		s.body.fill(`<circle cx="@" cy="@" r="@"/>`+"\n", centre.x, centre.y, outline.radius)
		return
	}
	s.body.add(`<path d="`)
	s.body.outline(outline, &[4]string{"M@ @", "L@ @", "C@ @ @ @ @ @", "Z"}, s.flip)
	s.body.add("\"/>\n")
}

func (s *svg) write(l label) {
	s.paintWith("fill", l.pen)
	s.attributes.fill(` font-size="@"`, l.size)
	if l.weight == bold {
		s.attributes.add(` font-weight="bold"`)
	}
	s.enterGroup()
	at := s.flip(l.at)
	s.body.fill(`<text x="@" y="@"`, at.x, at.y)
	if l.angle != 0 {
		s.body.fill(` transform="rotate(@ @ @)"`, -degrees(l.angle), at.x, at.y)
	}
	s.body.add(` xml:space="preserve">` + html.EscapeString(l.text) + "</text>\n")
	for _, character := range l.text {
		if !l.weight.glyph(character).missing { // The viewer looks for the others in its own fonts.
			s.used[l.weight][character] = true
		}
	}
}

func (s *svg) finish(w io.Writer) error {
	var head markup
	width, height := s.size.Width.Points(), s.size.Height.Points()
	head.fill(`<svg xmlns="http://www.w3.org/2000/svg" width="@pt" height="@pt" viewBox="0 0 @ @">`+"\n", width, height, width, height)
	var subsets [weights]string
	for weight, characters := range s.used {
		subsets[weight] = string(slices.Sorted(maps.Keys(characters)))
	}
	// Figures inlined in one HTML page share their font names, so the name tells the subset.
	family := fmt.Sprintf("figure-%08x", crc32.ChecksumIEEE([]byte(subsets[regular]+"\n"+subsets[bold])))
	for weight := range weights {
		if subsets[weight] != "" {
			subset := fpdf.UTF8CutFont(slices.Clone(weight.file()), subsets[weight]) // It writes to its input.
			head = fmt.Appendf(head, "<style>@font-face{font-family:%s;font-weight:%d;src:url(data:font/ttf;base64,%s)}</style>\n",
				family, 400+300*weight, base64.StdEncoding.EncodeToString(subset))
		}
	}
	head.add(`<g fill="none" stroke-linejoin="round" font-family="` + family + `,'Liberation Sans',Arial,Helvetica,sans-serif"` +
		` style="font-kerning:none;text-rendering:geometricPrecision">` + "\n")
	if len(s.group) > 0 {
		s.body.add("</g>\n")
	}
	s.body.add("</g>\n</svg>\n")
	return writeAll(w, head, s.body)
}

func writeAll(w io.Writer, parts ...[]byte) error {
	for _, part := range parts {
		if _, err := w.Write(part); err != nil {
			return err
		}
	}
	return nil
}
