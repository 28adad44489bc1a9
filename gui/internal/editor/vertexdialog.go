package editor

import (
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/knapview/knapview/gui/internal/edit"
	"github.com/knapview/knapview/gui/internal/kit"
	"github.com/knapview/knapview/internal/number"
	"github.com/knapview/knapview/problem"
)

const dialogWidth = 420

// errFlagged keeps a dialog open while one of its fields shows what is wrong.
var errFlagged = errors.New("mend the marked field first")

// vertexForm has a field for all that can be set of one vertex.
type vertexForm struct {
	in       *problem.Instance
	v        int
	name     *kit.Field[string]
	profit   *kit.Field[problem.Decimal]
	weights  []*kit.Field[problem.Decimal]
	requires *kit.Field[string]
}

// EditVertex asks for a vertex's name, profit, weights and prerequisites.
func (e *Editor) EditVertex(v int) {
	form := newVertexForm(e.shell.Workspace.Current().Base, v)
	rows := container.NewVBox(form.name.Container, form.profit.Container)
	entries := []*kit.Entry{form.name.Entry, form.profit.Entry, form.requires.Entry}
	for _, weight := range form.weights {
		rows.Add(weight.Container)
		entries = append(entries, weight.Entry)
	}
	rows.Add(form.requires.Container)
	submit := e.shell.ShowForm("Edit vertex "+form.in.Label(v), "Apply", dialogWidth, scrolled(rows, len(entries)+2), form.name.Entry, func() (func(), error) {
		vertex, err := form.vertex()
		if err != nil {
			return nil, errFlagged
		}
		return func() {
			e.apply("Edit vertex", v, func(_ context.Context, in *problem.Instance) (*problem.Instance, error) {
				return edit.SetVertex(in, v, vertex)
			})
		}, nil
	})
	for _, entry := range entries {
		entry.OnSubmitted = func(string) { submit() }
	}
	form.name.Entry.SelectAll()
}

// scrolled shows up to a dozen rows of a form at once.
func scrolled(form fyne.CanvasObject, rows int) fyne.CanvasObject {
	const rowHeight, mostRows = 31, 12
	return kit.AtLeast(fyne.NewSize(0, float32(min(rows, mostRows))*rowHeight), kit.Scrolled(form))
}

func newVertexForm(in *problem.Instance, v int) *vertexForm {
	f := &vertexForm{in: in, v: v}
	f.name = kit.NewField("name", in.Label(v), "", f.parseName)
	f.profit = kit.NewField("profit", in.ProfitDecimal(in.Profits()[v]).String(), "", number.Parse)
	for d, weight := range in.LoadDecimals(in.Weights(v)) {
		f.weights = append(f.weights, kit.NewField(in.DimensionName(d), weight.String(), "", parseAmount))
	}
	var names []string
	for _, u := range in.Prerequisites(v) {
		name := in.Label(int(u))
		if strings.ContainsAny(name, ",\"") {
			name = `"` + strings.ReplaceAll(name, `"`, `""`) + `"`
		}
		names = append(names, name)
	}
	f.requires = kit.NewField("requires", strings.Join(names, ", "), "The names of its prerequisites, with commas between them.",
		func(text string) (string, error) {
			_, err := f.parsePrerequisites(text)
			return text, err
		})
	return f
}

func (f *vertexForm) vertex() (edit.Vertex, error) {
	label, nameErr := f.name.Value()
	profit, profitErr := f.profit.Value()
	prerequisites, requiresErr := f.parsePrerequisites(f.requires.Entry.Text)
	vertex, err := edit.Vertex{Label: label, Profit: profit, Prerequisites: prerequisites}, errors.Join(nameErr, profitErr, requiresErr)
	for _, field := range f.weights {
		weight, weightErr := field.Value()
		vertex.Weights, err = append(vertex.Weights, weight), errors.Join(err, weightErr)
	}
	return vertex, err
}

func (f *vertexForm) parseName(text string) (string, error) {
	name := strings.TrimSpace(text)
	if name == "" {
		return "", errors.New("a vertex needs a name")
	}
	if other, found := f.in.Find(name); found && other != f.v && f.in.Label(other) == name {
		return "", fmt.Errorf("another vertex is called %s", name)
	}
	return name, nil
}

func (f *vertexForm) parsePrerequisites(text string) ([]int32, error) {
	reader := csv.NewReader(strings.NewReader(text))
	reader.TrimLeadingSpace, reader.LazyQuotes, reader.FieldsPerRecord = true, true, -1
	lines, err := reader.ReadAll()
	if err != nil {
		return nil, fmt.Errorf("that is no list of names: %w", err)
	}
	var prerequisites []int32
	for _, name := range slices.Concat(lines...) {
		if name = strings.TrimSpace(name); name == "" {
			continue
		}
		u, found := f.in.Find(name)
		if !found {
			return nil, fmt.Errorf("there is no vertex %q", name)
		}
		if u == f.v {
			return nil, errors.New("a vertex cannot be its own prerequisite")
		}
		if !slices.Contains(prerequisites, int32(u)) {
			prerequisites = append(prerequisites, int32(u))
		}
	}
	return prerequisites, nil
}

// parseAmount reads a weight or a capacity.
func parseAmount(text string) (problem.Decimal, error) {
	amount, err := number.Parse(text)
	if err == nil && amount.Units < 0 {
		err = fmt.Errorf("it must be 0 or more, not %s", amount)
	}
	return amount, err
}
