package graphtab

import (
	"cmp"
	"context"
	"slices"

	"github.com/knapview/knapview/graphview"
	"github.com/knapview/knapview/graphview/layout"
	"github.com/knapview/knapview/gui/internal/edit"
	"github.com/knapview/knapview/gui/internal/state"
	"github.com/knapview/knapview/problem"
)

// wholeCone is the reach of a neighbourhood that has all prerequisites and dependants.
const wholeCone = 0

// brief says what is to be laid out, and how.
type brief struct {
	document *state.Document
	base     *problem.Instance
	options  layout.Options
	// centre is the vertex whose neighbourhood is shown, or state.NoVertex for the whole graph.
	centre, reach int
}

// arrangement is where the vertices of a document stand. It never changes.
type arrangement struct {
	brief
	layout    *layout.Layout
	redundant []bool
	// part is the neighbourhood, and original has its vertices' positions in base. Both are nil for the whole graph.
	part     *problem.Instance
	original []int
}

// arrange lays out a brief. It keeps the layout of earlier, which may be nil, if that still serves.
func arrange(ctx context.Context, b brief, earlier *arrangement) (a *arrangement, err error) {
	a = &arrangement{brief: b}
	if b.centre != state.NoVertex {
		if a.part, a.original, err = edit.Part(b.base, neighbourhood(b.base, b.centre, b.reach)); err != nil {
			return nil, err
		}
	}
	if earlier != nil && earlier.options == b.options && sameGraph(earlier.drawn(), a.drawn()) {
		a.layout, a.redundant = earlier.layout, earlier.redundant
		return a, nil
	}
	redundancy := make(chan error)
	go func() {
		var err error
		a.redundant, err = a.drawn().RedundantEdges(ctx)
		redundancy <- err
	}()
	a.layout, err = layout.Compute(ctx, a.drawn(), b.options)
	return a, cmp.Or(<-redundancy, err)
}

// drawn is the instance whose vertices the layout places.
func (a *arrangement) drawn() *problem.Instance {
	if a.part != nil {
		return a.part
	}
	return a.base
}

// vertex is the document's vertex at a position of the layout.
func (a *arrangement) vertex(position int) int {
	if a.part == nil || position == graphview.None {
		return position
	}
	return a.original[position]
}

// position is the inverse of vertex. It is graphview.None for a vertex that is not shown.
func (a *arrangement) position(v int) int {
	if a.part == nil {
		return v
	}
	if at, shown := slices.BinarySearch(a.original, v); shown {
		return at
	}
	return graphview.None
}

func (a *arrangement) positions(vertices []int) []int {
	var shown []int
	for _, v := range vertices {
		if at := a.position(v); at != graphview.None {
			shown = append(shown, at)
		}
	}
	return shown
}

func sameGraph(a, b *problem.Instance) bool {
	same := a.Len() == b.Len() && a.Labelled() == b.Labelled() && slices.Equal(a.Edges(), b.Edges())
	for v := 0; same && a.Labelled() && v < a.Len(); v++ {
		same = a.Label(v) == b.Label(v)
	}
	return same
}

// neighbourhood marks the vertices within reach edges of centre, whichever way these point.
func neighbourhood(in *problem.Instance, centre, reach int) problem.Solution {
	if reach == wholeCone {
		near := in.WithPrerequisites(centre)
		for _, v := range in.WithDependants(centre).Vertices() {
			near[v] = true
		}
		return near
	}
	near, frontier := make(problem.Solution, in.Len()), []int32{int32(centre)}
	near[centre] = true
	for range reach {
		var next []int32
		for _, v := range frontier {
			for _, u := range slices.Concat(in.Prerequisites(int(v)), in.Dependants(int(v))) {
				if !near[u] {
					near[u], next = true, append(next, u)
				}
			}
		}
		frontier = next
	}
	return near
}
