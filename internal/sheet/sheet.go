// Package sheet reads tables as people save them, from delimited text or a
// workbook, and writes cells that a spreadsheet takes for text.
package sheet

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/knapview/knapview/internal/number"
	"github.com/knapview/knapview/internal/textfile"
)

// Sheet is the cells of a table.
type Sheet struct {
	// Rows leaves out the empty ones.
	Rows []Row
	// Delimiter is 0 for a workbook.
	Delimiter byte
	// Name is this sheet of a workbook, and Names all its sheets.
	Name  string
	Names []string
	// Decimal, once set, overrides the evidence on the decimal mark.
	Decimal number.Mark
	// Notes are sentences for the user about what was guessed. [Sheet.Numbers] adds to them.
	Notes []string
}

// Row is one row of a sheet, with no space around its cells.
type Row struct {
	// Line is where the row starts in its file, from 1.
	Line  int
	Cells []string
}

// Cell is empty past the end of a short row, and for a negative column.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// Filled counts the cells that are not empty.
func (r Row) Filled() int {
	count := 0
	for _, cell := range r.Cells {
		if cell != "" {
			count++
		}
	}
	return count
}

// Width is the number of cells up to the last that is not empty.
func (r Row) Width() int {
	width := len(r.Cells)
	for width > 0 && r.Cells[width-1] == "" {
		width--
	}
	return width
}

// HasNumber reports whether any cell is a number.
func (r Row) HasNumber() bool { return slices.ContainsFunc(r.Cells, number.IsNumber) }

// Read reads delimited text or a workbook's first sheet, gzipped or not. Errors give the cause without a path.
func Read(data []byte) (*Sheet, error) {
	data, err := textfile.Unpack(data)
	if err != nil {
		return nil, err
	}
	if IsWorkbook(data) {
		return FromWorkbook(data, "")
	}
	text, err := textfile.Decode(data, "")
	if err != nil {
		return nil, err
	}
	s, err := FromText(text.Content, 0)
	if err == nil {
		s.Notes = append(s.Notes, text.Notes...)
	}
	return s, err
}

// Place names a row for a message: "line 7", or "row 7" in a workbook.
func (s *Sheet) Place(row Row) string {
	if s.Delimiter == 0 {
		return "row " + strconv.Itoa(row.Line)
	}
	return "line " + strconv.Itoa(row.Line)
}

// CellPlace names a cell for a message: "line 7, column 3", or "cell C7" in a workbook.
func (s *Sheet) CellPlace(row Row, column int) string {
	if s.Delimiter == 0 {
		return "cell " + columnLetters(column) + strconv.Itoa(row.Line)
	}
	return fmt.Sprintf("line %d, column %d", row.Line, column+1)
}

// ColumnName names a column that has no header: "column 3", or "column C" in a workbook.
func (s *Sheet) ColumnName(column int) string {
	if s.Delimiter == 0 {
		return "column " + columnLetters(column)
	}
	return "column " + strconv.Itoa(column+1)
}
