package scene

import (
	"bufio"
	"context"
	"io"
	"math"
	"strconv"

	"github.com/knapview/knapview/graphview/layout"
)

// writeJSON writes the position of every vertex and the line of every edge, in
// layout units from the top left. It streams, as a large graph has millions of numbers.
func (s *Scene) writeJSON(ctx context.Context, w io.Writer) error {
	out, origin := bufio.NewWriterSize(contextWriter{ctx, w}, 1<<16), s.layout.Bounds.Min
	line := []byte(`{"vertices":[`)
	for v, vertex := range s.layout.Vertices {
		line = appendLength(append(startItem(line, v), `{"x":`...), vertex.X-origin.X)
		line = appendLength(append(line, `,"y":`...), vertex.Y-origin.Y)
		line = strconv.AppendInt(append(line, `,"layer":`...), int64(vertex.Layer), 10)
		line = strconv.AppendBool(append(line, `,"selected":`...), s.chosen(v))
		if _, err := out.Write(append(line, '}')); err != nil {
			return err
		}
		line = line[:0]
	}
	line = append(line, "\n],\"edges\":["...)
	pieces := (&painter{medium: screenMedium(), view: s.Fit(1600, 1000)}).pieces()
	var points []layout.Point
	for i, e := range s.in.Edges() {
		line = strconv.AppendInt(append(startItem(line, i), `{"from":`...), int64(e.From), 10)
		line = strconv.AppendInt(append(line, `,"to":`...), int64(e.To), 10)
		line = append(line, `,"points":[`...)
		points = s.layout.AppendRoute(points[:0], i, pieces)
		for _, p := range points {
			line = appendLength(append(line, '['), p.X-origin.X)
			line = append(appendLength(append(line, ','), p.Y-origin.Y), "],"...)
		}
		if _, err := out.Write(append(line[:len(line)-1], "]}"...)); err != nil {
			return err
		}
		line = line[:0]
	}
	out.Write(append(line, "\n]}\n"...))
	return out.Flush()
}

func startItem(line []byte, index int) []byte {
	if index > 0 {
		line = append(line, ',')
	}
	return append(line, '\n')
}

// appendLength writes a length that is not negative to four decimals, several times faster than strconv.AppendFloat.
func appendLength(line []byte, length float64) []byte {
	const unit = 10_000
	scaled := int64(math.Round(max(length, 0) * unit))
	line = strconv.AppendInt(line, scaled/unit, 10)
	point := len(line)
	line = strconv.AppendInt(line, unit+scaled%unit, 10)
	line[point] = '.'
	return line
}
