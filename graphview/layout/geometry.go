package layout

// Point is a position.
type Point struct{ X, Y float64 }

// Rect is the rectangle between two corners, with Min above and left of Max.
type Rect struct{ Min, Max Point }

// Width is the extent of r from left to right.
func (r Rect) Width() float64 { return r.Max.X - r.Min.X }

// Height is the extent of r from top to bottom.
func (r Rect) Height() float64 { return r.Max.Y - r.Min.Y }

// Centre is the middle of r.
func (r Rect) Centre() Point { return Point{(r.Min.X + r.Max.X) / 2, (r.Min.Y + r.Max.Y) / 2} }

// Contains reports whether p is inside r or on its border.
func (r Rect) Contains(p Point) bool {
	return p.X >= r.Min.X && p.X <= r.Max.X && p.Y >= r.Min.Y && p.Y <= r.Max.Y
}

// Overlaps reports whether r and other have a point in common.
func (r Rect) Overlaps(other Rect) bool {
	return r.Min.X <= other.Max.X && other.Min.X <= r.Max.X && r.Min.Y <= other.Max.Y && other.Min.Y <= r.Max.Y
}

// Grown returns r with a margin on every side.
func (r Rect) Grown(margin float64) Rect {
	return Rect{Point{r.Min.X - margin, r.Min.Y - margin}, Point{r.Max.X + margin, r.Max.Y + margin}}
}

// Union is the least rectangle that holds both.
func (r Rect) Union(other Rect) Rect {
	return Rect{
		Point{min(r.Min.X, other.Min.X), min(r.Min.Y, other.Min.Y)},
		Point{max(r.Max.X, other.Max.X), max(r.Max.Y, other.Max.Y)},
	}
}

// Bounds is the rectangle around the vertex.
func (v Vertex) Bounds() Rect {
	return Rect{Point{v.X - v.Width/2, v.Y - v.Height/2}, Point{v.X + v.Width/2, v.Y + v.Height/2}}
}

// The phases work in a frame of their own, whatever the direction: "across" runs
// from one end of a layer to the other, and "along" follows the edges.

func (l *Layout) point(across, along float64) Point {
	if l.Direction == LeftToRight {
		return Point{along, across}
	}
	return Point{across, along}
}

func (l *Layout) frame(p Point) (across, along float64) {
	p = l.point(p.X, p.Y)
	return p.X, p.Y
}

// size is the extent of a vertex across and along.
func (l *Layout) size(v int32) (breadth, thickness float64) {
	return l.frame(Point{l.Vertices[v].Width, l.Vertices[v].Height})
}
