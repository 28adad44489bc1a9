package scene

import (
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot/vg"

	"github.com/knapview/knapview/graphview/internal/raster"
	"github.com/knapview/knapview/graphview/layout"
	"github.com/knapview/knapview/internal/figure"
)

// Sizes of a sheet, in ems.
const sheetMargin, panelGap, leastPanel, titleSize, headingLine = 0.8, 1.5, 14, 1.2, 1.3

// sheet is a figure arranged on its page. Its panels have nearly one scale, so that they compare.
type sheet struct {
	medium
	width, height float64
	panels        []panel
	scale         float64
	legend        setLegend
	// heading is the height of the tallest heading.
	heading float64
}

// panel is the column of a sheet that holds one scene.
type panel struct {
	*Scene
	// region is what to draw, and extent holds that and the whole of each vertex in it.
	region, extent layout.Rect
	cropped        bool
	left, width    float64
	title, caption []string
}

func (f Figure) arrange() *sheet {
	s := &sheet{medium: paperMedium(), width: f.Width, height: f.Height}
	for _, scene := range f.Scenes {
		s.panels = append(s.panels, newPanel(scene, f.Region))
	}
	if s.width <= 0 || s.height <= 0 {
		s.chooseSize()
	} else {
		// Lettering grows on a poster, and shrinks on a stamp.
		s.text *= min(posterLettering(s.width, s.height), min(s.width/float64(len(s.panels)), s.height)/110)
		s.largestScale *= max(1, min(s.width, s.height)/300)
	}
	s.fit()
	return s
}

// posterLettering is how much larger than usual the text is on a page of this size.
func posterLettering(width, height float64) float64 { return max(1, math.Sqrt(width*height)/600) }

func newPanel(s *Scene, region *layout.Rect) panel {
	whole := s.whole()
	if region == nil || region.Union(whole) == *region {
		return panel{Scene: s, region: whole, extent: whole}
	}
	p := panel{Scene: s, region: *region, cropped: true}
	if region.Overlaps(whole) {
		p.region = rect(max(region.Min.X, whole.Min.X), max(region.Min.Y, whole.Min.Y), min(region.Max.X, whole.Max.X), min(region.Max.Y, whole.Max.Y))
	}
	p.extent = p.region
	for _, v := range s.layout.Vertices {
		if v.Bounds().Overlaps(p.region) {
			p.extent = p.extent.Union(v.Bounds())
		}
	}
	p.extent = p.extent.Grown(0.2)
	return p
}

// chooseSize makes the page as wide as a paper's text, or less if the graph is small, or more if it could not be read.
func (s *sheet) chooseSize() {
	const (
		textWidth, textHeight = 17.5 * float64(vg.Centimeter), 11 * float64(vg.Centimeter)
		longestSide           = 120 * float64(vg.Centimeter)
		// The scales at which names, numbers in circles, and bare circles can be made out.
		forNames, forNumbers, forCircles = 27, 19, 6
	)
	wide, tall, legible := 0.0, 0.0, 0.0
	for _, p := range s.panels {
		wide, tall = wide+p.extent.Width(), max(tall, p.extent.Height())
		switch {
		case p.layout.Named:
			legible = max(legible, forNames)
		case p.in.Len() <= 150:
			legible = max(legible, forNumbers)
		default:
			legible = max(legible, forCircles)
		}
	}
	frame := s.frameWidth()
	scale := min(max(min((textWidth-frame)/wide, textHeight/tall, 0.8*s.largestScale), legible), longestSide/max(wide, tall))
	s.text *= posterLettering(scale*wide, scale*tall)
	frame = s.frameWidth()
	s.width = min(max(frame+scale*wide, float64(len(s.panels))*2*leastPanel*s.text), max(textWidth, frame+scale*wide))
	s.height, s.largestScale = float64(figure.MaxSide), scale
	s.fit()
	s.height = s.frameHeight() + max(s.scale*tall, 2*s.text)
}

// frameWidth is the width that margins and gutters take.
func (s *sheet) frameWidth() float64 {
	width := (2*sheetMargin + panelGap*float64(len(s.panels)-1)) * s.text
	for _, p := range s.panels {
		left, _ := p.gutter(s.medium)
		width += left
	}
	return width
}

// frameHeight is the height that margins, headings, gutters and the legend take.
func (s *sheet) frameHeight() float64 {
	top := 0.0
	for _, p := range s.panels {
		_, own := p.gutter(s.medium)
		top = max(top, own)
	}
	return s.heading + top + (2*sheetMargin+s.legendHeight())*s.text
}

func (s *sheet) legendHeight() float64 {
	if len(s.legend.rows) == 0 {
		return 0
	}
	return s.legend.height() + 0.5
}

// fit sets the scale and the panels for the sheet's size.
func (s *sheet) fit() {
	entries := s.entries()
	s.fitWith(entries)
	key := s.panels[0].numbersKey()
	if printed := (&painter{Scene: s.panels[0].Scene, view: Viewport{Scale: s.scale}}).printSize(); key != "" && printed >= s.leastText {
		s.fitWith(append(entries, entry{text: key}))
	}
}

// entries merges the scenes' legends. Counts would be ambiguous among several.
func (s *sheet) entries() []entry {
	if len(s.panels) == 1 {
		return s.panels[0].legend()
	}
	var entries []entry
	for _, p := range s.panels {
		for _, e := range p.legend() {
			if !slices.ContainsFunc(entries, func(other entry) bool { return other.text == e.text }) {
				e.count = 0
				entries = append(entries, e)
			}
		}
	}
	return entries
}

func (s *sheet) fitWith(entries []entry) {
	s.legend = flow(entries, s.width/s.text-2*sheetMargin)
	room, wide, tall := max(s.width-s.frameWidth(), 1), 0.0, 0.0
	for _, p := range s.panels {
		wide, tall = wide+p.extent.Width(), max(tall, p.extent.Height())
	}
	// Headings wrap to their panels, whose widths follow the scale, which the headings limit: twice round settles it.
	s.heading = 0
	for range 2 {
		s.scale = min(room/wide, max(s.height-s.frameHeight(), 1)/tall, s.largestScale)
		s.shareWidth(room)
	}
	s.scale = min(s.scale, max(s.height-s.frameHeight(), 1)/tall)
}

// shareWidth gives each panel what its graph needs, and the rest to the narrowest.
func (s *sheet) shareWidth(room float64) {
	needs := make([]float64, len(s.panels))
	for i, p := range s.panels {
		needs[i] = p.extent.Width() * s.scale
	}
	even := 0.0
	for i, need := range slices.Backward(slices.Sorted(slices.Values(needs))) {
		if even = room / float64(i+1); need <= even {
			break
		}
		room, even = room-need, 0
	}
	left := sheetMargin * s.text
	for i := range s.panels {
		p := &s.panels[i]
		gutter, _ := p.gutter(s.medium)
		p.left, p.width = left, gutter+max(needs[i], even)
		left += p.width + panelGap*s.text
		p.title = wrap(p.options.Title, raster.Font{Size: titleSize * s.text, Bold: true}, p.width)
		caption, font := p.options.Caption, raster.Font{Size: s.text}
		if joined := strings.ReplaceAll(caption, "\n", " · "); len(s.panels) == 1 && font.Width(joined) <= p.width {
			caption = joined
		}
		p.caption = wrap(caption, font, p.width)
		if lines := titleSize*float64(len(p.title)) + float64(len(p.caption)); lines > 0 {
			s.heading = max(s.heading, (headingLine*lines+0.5)*s.text)
		}
	}
}

func (s *sheet) draw(on surface) {
	first := &painter{Scene: s.panels[0].Scene, surface: on, medium: s.medium}
	first.fill(rect(0, 0, s.width, s.height), first.palette.Background)
	bottom := s.height - (sheetMargin+s.legendHeight())*s.text
	for _, panel := range s.panels {
		s.drawPanel(on, panel, bottom)
	}
	first.drawLegend(s.legend, layout.Point{X: s.width / 2, Y: bottom + s.text/2}, alignCentre)
}

func (s *sheet) drawPanel(on surface, panel panel, bottom float64) {
	area := rect(panel.left, sheetMargin*s.text+s.heading, panel.left+panel.width, bottom)
	left, top := panel.gutter(s.medium)
	room := rect(area.Min.X+left, area.Min.Y+top, area.Max.X, area.Max.Y)
	centre, scale := room.Centre(), s.scale
	if len(s.panels) > 1 { // A smaller graph may grow a little into its room, and first layers line up.
		scale = min(scaleToFit(panel.extent, room), 1.4*scale)
		centre.Y = room.Min.Y + panel.extent.Height()*scale/2
	}
	p := &painter{
		Scene: panel.Scene, surface: on, medium: s.medium, region: panel.region, cropped: panel.cropped,
		view: showing(panel.extent, centre, scale, s.width, s.height),
	}
	if p.sideways() {
		area.Min.Y, area.Max.Y = centre.Y-panel.extent.Height()*scale/2-top, centre.Y+panel.extent.Height()*scale/2
	}
	p.drawBands(area)
	p.drawGraph()
	p.nameBands(area)
	if panel.in.Len() == 0 {
		p.write("no vertices", centre, alignCentre, bandFont(s.medium, &p.palette))
	}
	at := layout.Point{X: area.Centre().X, Y: sheetMargin * s.text}
	heading := func(lines []string, font raster.Font) {
		for _, line := range lines {
			p.write(line, layout.Point{X: at.X, Y: at.Y + font.Size/2}, alignCentre, font)
			at.Y += headingLine * font.Size
		}
	}
	heading(panel.title, raster.Font{Colour: p.palette.Ink, Size: titleSize * s.text, Bold: true})
	heading(panel.caption, raster.Font{Colour: p.palette.Muted, Size: s.text})
}

// wrap breaks a heading into a few lines.
func wrap(heading string, font raster.Font, width float64) []string {
	const mostLines = 4
	if heading == "" {
		return nil
	}
	style := figure.Text(0, nil)
	style.Font = font.Face().Font
	paragraphs := strings.Split(heading, "\n")
	for i, paragraph := range paragraphs {
		paragraphs[i] = figure.Wrap(style, paragraph, vg.Length(width))
	}
	lines := strings.SplitN(strings.Join(paragraphs, "\n"), "\n", mostLines)
	last := len(lines) - 1
	lines[last] = figure.Shorten(style, strings.ReplaceAll(lines[last], "\n", " "), vg.Length(width))
	return lines
}
