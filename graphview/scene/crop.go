package scene

import (
	"iter"

	"github.com/knapview/knapview/graphview/layout"
)

// crop yields the runs of a line that lie inside a rectangle.
func crop(points []layout.Point, area layout.Rect) iter.Seq[[]layout.Point] {
	return func(yield func([]layout.Point) bool) {
		var run []layout.Point
		for i := 1; i < len(points); i++ {
			enter, leave := insideBetween(points[i-1], points[i], area)
			if enter < leave {
				if run == nil {
					run = append(run, between(points[i-1], points[i], enter))
				}
				run = append(run, between(points[i-1], points[i], leave))
			}
			if run != nil && (enter >= leave || leave < 1 || i == len(points)-1) {
				if !yield(run) {
					return
				}
				run = nil
			}
		}
	}
}

// insideBetween gives the shares of the way from one point to another at which
// it enters and leaves a rectangle, by Liang and Barsky's method.
func insideBetween(from, to layout.Point, area layout.Rect) (enter, leave float64) {
	enter, leave = 0, 1
	narrow := func(start, end, low, high float64) {
		if start != end {
			a, b := (low-start)/(end-start), (high-start)/(end-start)
			enter, leave = max(enter, min(a, b)), min(leave, max(a, b))
		} else if start < low || start > high {
			leave = 0
		}
	}
	narrow(from.X, to.X, area.Min.X, area.Max.X)
	narrow(from.Y, to.Y, area.Min.Y, area.Max.Y)
	return enter, leave
}

func between(from, to layout.Point, share float64) layout.Point {
	return layout.Point{X: from.X + share*(to.X-from.X), Y: from.Y + share*(to.Y-from.Y)}
}
