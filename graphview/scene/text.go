package scene

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/knapview/knapview/graphview/internal/label"
	"github.com/knapview/knapview/graphview/internal/raster"
	"github.com/knapview/knapview/graphview/layout"
	"github.com/knapview/knapview/internal/figure"
	"github.com/knapview/knapview/problem"
)

// The size of the numbers under a name: in a box in layout units, and in a circle as a share of its diameter.
const boxPrint, circlePrint = 0.17, 0.185

// longestName is about the width of the longest name, in ems. Circles set theirs
// for that width, so that all names have one size and appear at one scale.
func longestName(in *problem.Instance) float64 {
	const digit = 0.56
	letters := len(strconv.Itoa(in.Len() - 1))
	if in.Labelled() {
		letters = 0
		for v := range in.Len() {
			letters = max(letters, utf8.RuneCountInString(in.Label(v)))
		}
	}
	return digit * float64(letters)
}

// drawText writes as much of a vertex's name and numbers as can be read.
func (p *painter) drawText(v int, box layout.Rect, style vertexStyle) {
	// Paper can be magnified, so there a name is kept however small.
	if label.Size*p.view.Scale < p.leastText*0.7 && (p.screen != nil || !p.layout.Named) {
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
		name.Size = min(name.Size, 0.3*box.Width())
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
	const leastLetters, mostOfCircle = 4, 0.6 // ems, and a share of the width
	size = min(mostOfCircle*width, width/max(label.Width(name), min(p.nameWidth, leastLetters)))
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
	if len(p.layout.Vertices) == 0 {
		return 0
	}
	return circlePrint * p.layout.Vertices[0].Width * p.view.Scale
}

// numbers are the lines that give a vertex's first weights and its profit, unless those of all are 1.
func (s *Scene) numbers(v int) []string {
	const mostWeights = 3
	var lines []string
	if weights := s.in.Weights(v); s.weightsDiffer {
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
	if !s.weightsDiffer {
		names = nil
	} else if len(names) > mostNamed {
		names = []string{"first weights"}
	}
	if s.profitsDiffer {
		names = append(names, "profit (p)")
	}
	if names == nil {
		return ""
	}
	return "small print: " + strings.Join(names, ", ")
}
