// Package label breaks the name of a vertex into lines and measures it, so that
// the layout leaves the room that the scene will use.
package label

import (
	"strings"

	"gonum.org/v1/plot/vg"

	"github.com/knapview/knapview/internal/figure"
)

// The size of a name's letters, and the room on each side of it, in layout units.
const (
	Size    = 0.26
	Padding = 0.17
)

// A name is broken at a space after usualLine ems, and loses its middle beyond longestLine ems or mostLines.
const (
	usualLine, longestLine = 12, 26
	mostLines              = 4
)

// Width measures a line in ems.
func Width(line string) float64 { return float64(figure.Text(1, nil).Width(line)) }

// Shorten fits a line into a width in ems.
func Shorten(line string, width float64) string {
	return figure.Shorten(figure.Text(1, nil), line, vg.Length(width))
}

// Lines breaks a name into at least one line.
func Lines(name string) []string {
	if Width(name) <= usualLine && !strings.Contains(name, "\n") {
		return []string{name}
	}
	var lines []string
	for paragraph := range strings.Lines(name) {
		continues := false
		for word := range strings.FieldsSeq(paragraph) {
			last := len(lines) - 1
			if len(lines) == mostLines || continues && Width(lines[last]+" "+word) <= usualLine {
				lines[last] += " " + word
			} else {
				lines = append(lines, word)
			}
			continues = true
		}
	}
	for i, line := range lines {
		lines[i] = Shorten(line, longestLine)
	}
	if lines == nil {
		return []string{""}
	}
	return lines
}

// BoxSize is the size, in layout units, of a box for a name with a line of small print under it.
func BoxSize(name string) (width, height float64) {
	const leastWidth = 4.6 // ems; room for two weights and a profit
	lines, width := Lines(name), leastWidth
	for _, line := range lines {
		width = max(width, Width(line))
	}
	return float64(width*Size) + 2*Padding, float64(float64(len(lines)+1) * figure.LineHeight * Size)
}
