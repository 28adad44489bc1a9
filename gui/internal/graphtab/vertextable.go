package graphtab

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/knapview/knapview/gui/internal/kit"
	"github.com/knapview/knapview/gui/internal/state"
	"github.com/knapview/knapview/gui/internal/vertexfacts"
	"github.com/knapview/knapview/internal/number"
	"github.com/knapview/knapview/problem"
)

// vertexTable lists the vertices below the picture, and follows the one inspected.
type vertexTable struct {
	workspace *state.Workspace
	picture   fyne.CanvasObject
	table     *kit.Table
	content   *fyne.Container
}

func newVertexTable(workspace *state.Workspace, picture fyne.CanvasObject, picked func(v int)) *vertexTable {
	t := &vertexTable{workspace: workspace, picture: picture, table: kit.NewTable(), content: container.NewStack(picture)}
	t.table.OnRow = picked
	workspace.InstanceChanged.Listen(t.refresh)
	workspace.AnswerChanged.Listen(t.refresh)
	workspace.FocusChanged.Listen(func() {
		if document := workspace.Current(); document != nil && t.visible() {
			t.table.Point(document.Focus)
		}
	})
	return t
}

func (t *vertexTable) visible() bool { return t.content.Objects[0] != t.picture }

func (t *vertexTable) toggle() {
	if t.visible() {
		t.content.Objects[0] = t.picture
	} else {
		split := container.NewVSplit(t.picture, t.table)
		split.Offset, t.content.Objects[0] = 0.62, split
	}
	t.content.Refresh()
	t.refresh()
}

func (t *vertexTable) refresh() {
	if document := t.workspace.Current(); document != nil && t.visible() {
		t.table.Set(document.Instance.Len(), vertexColumns(document.Instance, document.Shown))
	} else {
		t.table.Set(0, nil)
	}
}

func vertexColumns(in *problem.Instance, answer *state.Answer) []kit.Column {
	name := kit.Column{Title: "vertex", Width: 70, Text: in.Label, Compare: cmp.Compare[int]}
	if in.Labelled() {
		name.Width, name.Compare = 160, func(a, b int) int { return strings.Compare(in.Label(a), in.Label(b)) }
	}
	columns := []kit.Column{name}
	if answer != nil {
		load := in.Load(answer.Solution)
		standing := func(v int) string { return vertexfacts.Standing(in, answer.Solution, load, v) }
		columns = append(columns, kit.Column{
			Title: "selection", Width: 170, Text: standing, Bold: func(v int) bool { return answer.Solution[v] },
			Compare: func(a, b int) int { return strings.Compare(standing(a), standing(b)) },
		})
	}
	columns = append(columns, numberColumn("profit", func(v int) int64 { return in.Profits()[v] }, in.ProfitDecimal))
	for d := range in.Dimensions() {
		columns = append(columns, numberColumn(in.DimensionName(d), func(v int) int64 { return in.Weights(v)[d] },
			func(units int64) problem.Decimal { return in.WeightDecimal(d, units) }))
	}
	return append(columns,
		numberColumn("requires", func(v int) int64 { return int64(len(in.Prerequisites(v))) }, problem.Int),
		numberColumn("required by", func(v int) int64 { return int64(len(in.Dependants(v))) }, problem.Int))
}

func numberColumn(title string, units func(v int) int64, decimal func(int64) problem.Decimal) kit.Column {
	return kit.Column{
		Title: title, Width: 96, Numeric: true,
		Text:    func(v int) string { return number.Grouped(decimal(units(v))) },
		Compare: func(a, b int) int { return cmp.Compare(units(a), units(b)) },
	}
}
