package layout

import (
	"unicode/utf8"

	"github.com/knapview/knapview/graphview/internal/label"
	"github.com/knapview/knapview/problem"
)

const (
	diameter = 0.62
	// mostNamed is the most vertices whose names a page can hold legibly.
	mostNamed = 400
	// circleLetters is the longest name that a circle holds.
	circleLetters = 3
)

// sizeVertices makes every vertex a circle, or a box around its name if names need boxes.
func (l *Layout) sizeVertices(in *problem.Instance) {
	for v := 0; in.Labelled() && in.Len() <= mostNamed && v < in.Len(); v++ {
		l.Named = l.Named || utf8.RuneCountInString(in.Label(v)) > circleLetters
	}
	for v := range l.Vertices {
		vertex := &l.Vertices[v]
		vertex.Width, vertex.Height = diameter, diameter
		if l.Named {
			width, height := label.BoxSize(in.Label(v))
			vertex.Width, vertex.Height = max(diameter, width), max(diameter, height)
		}
	}
}

// shrinkCircles lets edges pass between the vertices of a band of so many rows, as far as they can shrink and still be seen.
func (l *Layout) shrinkCircles(rows int) {
	const leastDiameter = 0.42
	if l.Named || rows <= clearRows {
		return
	}
	size := max(float64((diameter+2*clearance)*crowdingOf(rows))-clearance, leastDiameter)
	for v := range l.Vertices {
		l.Vertices[v].Width, l.Vertices[v].Height = size, size
	}
}
