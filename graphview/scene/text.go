package scene

import (
	"strings"

	"github.com/knapview/knapview/graphview/internal/label"
	"github.com/knapview/knapview/graphview/internal/raster"
	"github.com/knapview/knapview/graphview/layout"
	"github.com/knapview/knapview/internal/figure"
)

// The size of the numbers under a name, in layout units.
const boxPrint, circlePrint = 0.17, 0.115

// drawText writes as much of a vertex's name and numbers as can be read.
func (p *painter) drawText(v int, box layout.Rect, style vertexStyle) {
	// Paper can be magnified, so there a name is kept however small.
	if label.Size*p.view.Scale < p.leastText*0.7 && (p.spent != nil || !p.layout.Named) {
		return
	}
	name := raster.Font{Colour: textOn(style.fill)}
	var lines, numbers []string
	room := box.Width() - label.Padding*p.view.Scale
	if p.layout.Named {
		name.Size, lines = label.Size*p.view.Scale, label.Lines(p.in.Label(v))
	} else {
		name.Size, lines = p.circleName(p.in.Label(v), 0.8*box.Width())
	}
	if lines == nil {
		return
	}
	small := raster.Font{Colour: name.Colour, Size: p.printSize()}
	if small.Size >= p.leastText {
		numbers = p.numbers(v)
		for _, line := range numbers {
			small.Size = min(small.Size, room/label.Width(line))
		}
	}
	if small.Size < p.leastText {
		numbers = nil
	}
	if len(numbers) > 0 && !p.layout.Named {
		name.Size = min(name.Size, 0.72*label.Size*p.view.Scale)
	}
	const leading = 1.12
	at := box.Centre()
	at.Y -= leading * (name.Size*float64(len(lines)) + small.Size*float64(len(numbers))) / 2
	for i, line := range append(lines, numbers...) {
		font := name
		if i >= len(lines) {
			font = small
			font.Colour = figure.Mix(style.fill, name.Colour, 0.85)
		}
		at.Y += leading * font.Size / 2
		p.write(line, at, alignCentre, font)
		at.Y += leading * font.Size / 2
	}
}

// circleName fits a name into a width, by shrinking it and then by cutting out its middle. It may give no lines.
func (p *painter) circleName(name string, width float64) (size float64, lines []string) {
	const leastLetters = 4 // ems
	size = min(1.15*label.Size*p.view.Scale, width/label.Width(name))
	if size >= p.leastText {
		return size, []string{name}
	}
	if size = 1.2 * p.leastText; width/size < leastLetters {
		return 0, nil
	}
	return size, []string{label.Shorten(name, width/size)}
}

func (p *painter) printSize() float64 {
	if p.layout.Named {
		return boxPrint * p.view.Scale
	}
	return circlePrint * p.view.Scale
}

// numbers are the lines that give a vertex's profit, unless all are 1, and its first weights.
func (s *Scene) numbers(v int) []string {
	const mostWeights = 3
	var lines []string
	if weights := s.in.Weights(v); len(weights) > 0 {
		var written []string
		for d, weight := range weights[:min(len(weights), mostWeights)] {
			written = append(written, s.in.WeightDecimal(d, weight).String())
		}
		if len(weights) > mostWeights {
			written[mostWeights-1] = "…"
		}
		lines = append(lines, strings.Join(written, ", "))
	}
	if s.profitsDiffer {
		lines = append(lines, "p "+s.in.ProfitDecimal(s.in.Profits()[v]).String())
	}
	if s.layout.Named && len(lines) > 1 {
		return []string{strings.Join(lines, " · ")}
	}
	return lines
}

// numbersKey explains the small print, or is empty if there is none.
func (s *Scene) numbersKey() string {
	const mostNamed = 3
	var names []string
	for d := range s.in.Dimensions() {
		names = append(names, s.in.DimensionName(d))
	}
	if len(names) > mostNamed {
		names = []string{"first weights"}
	}
	if s.profitsDiffer {
		names = append(names, "p profit")
	}
	if names == nil {
		return ""
	}
	return "small print: " + strings.Join(names, ", ")
}
