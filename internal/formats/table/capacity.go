package table

import (
	"fmt"
	"slices"
	"strings"

	"github.com/knapview/knapview/internal/number"
	"github.com/knapview/knapview/internal/sheet"
	"github.com/knapview/knapview/problem"
)

// noCapacity in a capacity column says that the items have no weights at all.
const noCapacity = "none"

// isLimitLabel reports whether a row starts with a short label such as "Budget" or "capacity: 50".
func isLimitLabel(row sheet.Row) bool {
	label, _ := splitLabel(firstCell(row))
	key := sheet.Key(label)
	return RoleOf(label) == Capacity && strings.Count(key, " ") <= 2 && !strings.ContainsAny(key, "0123456789")
}

func splitLabel(cell string) (label, value string) {
	if at := strings.IndexAny(cell, ":="); at >= 0 {
		return cell[:at], strings.TrimSpace(cell[at+1:])
	}
	return cell, ""
}

// readCapacity takes the capacity from its columns, or else from a labelled row.
func (r *reader) readCapacity() error {
	wanted := max(1, len(r.columns(Weight)))
	if r.column(Capacity) >= 0 {
		return r.readCapacityColumns(wanted)
	}
	for _, row := range r.limitRows {
		capacity, err := r.limitsIn(row)
		if err != nil {
			return err
		}
		if len(capacity) != wanted || r.draft.Capacity != nil {
			r.draft.Notes = append(r.draft.Notes, fmt.Sprintf("Left out %s (%s), which was not taken as the capacity.", r.sheet.Place(row), number.Quote(firstCell(row))))
			continue
		}
		r.draft.Capacity = capacity
		r.draft.Notes = append(r.draft.Notes, fmt.Sprintf("The file states its capacity in %s.", r.sheet.Place(row)))
	}
	return nil
}

func (r *reader) limitsIn(row sheet.Row) ([]problem.Decimal, error) {
	var limits []problem.Decimal
	for column, cell := range row.Cells {
		if _, value := splitLabel(cell); value != "" {
			cell = value
		}
		if !number.IsNumber(cell) {
			continue
		}
		// A lone number is read as the weights are.
		weight := max(0, r.column(Weight))
		alone := sheet.Row{Line: row.Line, Cells: make([]string, weight+1)}
		alone.Cells[weight] = cell
		limit, err := r.numbers.At(alone, weight)
		if err != nil {
			return nil, fmt.Errorf("%s: the capacity %s is unclear; write it with no separators", r.sheet.CellPlace(row, column), cell)
		}
		limits = append(limits, limit)
	}
	return limits, nil
}

// readCapacityColumns takes a column for each weight, or one column with a value for each. A value may be repeated down its column.
func (r *reader) readCapacityColumns(wanted int) error {
	columns := r.capacityColumnsInOrder()
	var capacity []problem.Decimal
	for _, column := range columns {
		var values []problem.Decimal
		for _, row := range r.rows {
			if row.Cell(column) == noCapacity && r.column(Weight) < 0 {
				r.draft.Capacity = []problem.Decimal{}
				return nil
			}
			if row.Cell(column) == "" {
				continue
			}
			value, err := r.numbers.At(row, column)
			if err != nil {
				return err
			}
			values = append(values, value)
		}
		if len(columns) > 1 || len(values) != wanted {
			values = slices.Compact(values)
		}
		capacity = append(capacity, values...)
	}
	if capacity != nil && len(capacity) != wanted {
		r.draft.Notes = append(r.draft.Notes, fmt.Sprintf("%s has %s for %s, so it was not taken as the capacity.",
			r.columnNames(columns), number.Counted(len(capacity), "value", "values"), number.Counted(wanted, "weight", "weights")))
		return nil
	}
	r.draft.Capacity = capacity
	return nil
}

// capacityColumnsInOrder pairs "volume limit" with "volume" if every weight has such a column, and otherwise goes by position.
func (t *Table) capacityColumnsInOrder() []int {
	columns := t.columns(Capacity)
	var paired []int
	for _, weight := range t.columns(Weight) {
		name := " " + sheet.Key(t.header.Cell(weight)) + " "
		at := slices.IndexFunc(columns, func(column int) bool {
			header := t.header.Cell(column)
			return !strings.HasPrefix(header, namedCapacity) && strings.Contains(" "+sheet.Key(header)+" ", name)
		})
		if at < 0 || slices.Contains(paired, columns[at]) {
			return columns
		}
		paired = append(paired, columns[at])
	}
	if len(paired) != len(columns) {
		return columns
	}
	return paired
}
