package runs

import (
	"bytes"
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/knapview/knapview/internal/number"
	"github.com/knapview/knapview/problem"
	"github.com/knapview/knapview/solvers"
)

func parseCSV(ctx context.Context, path string, data []byte) (File, error) {
	rows, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	if err != nil {
		return File{}, err
	}
	columns := rows[0]
	for i, name := range columns {
		columns[i] = strings.ToLower(strings.TrimSpace(name))
	}
	for _, name := range []string{"instance", "solver", "value", "seconds"} {
		if !slices.Contains(columns, name) {
			return File{}, fmt.Errorf("it has no column %q; a CSV of results has instance, solver, value, seconds and optionally run", name)
		}
	}
	file := File{Path: path}
	for i, row := range rows[1:] {
		run, err := parseRow(columns, row)
		if err = errors.Join(err, ctx.Err()); err != nil {
			return File{}, fmt.Errorf("line %d: %w", i+2, err)
		}
		file.Runs = append(file.Runs, run)
	}
	file.numberRepeats()
	return file, nil
}

// parseRow reads one result. A row with no value is a failed run.
func parseRow(columns, row []string) (*Run, error) {
	run, valued := &Run{Single: true}, false
	run.Status, run.Seconds = solvers.Feasible, math.NaN()
	for i, column := range columns {
		cell := strings.TrimSpace(row[i])
		var amount problem.Decimal
		var err error
		switch {
		case column == "instance":
			run.Instance = cell
		case column == "solver":
			run.Solver = cell
		case column == "run":
			run.Single = false
			run.Number, err = strconv.Atoi(cell)
		case cell == "":
		case column == "value":
			run.Value, err = number.Parse(cell)
			valued = true
		case column == "seconds":
			amount, err = number.Parse(cell)
			run.Seconds = amount.Float64()
		}
		if err != nil {
			return nil, fmt.Errorf("its %s cannot be %q", column, cell)
		}
	}
	if !valued {
		run.Status = solvers.Failed
	}
	return run, run.check(valued)
}
