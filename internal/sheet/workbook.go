package sheet

import (
	"bytes"
	"errors"
)

// legacyMagic opens an .xls file, and an .xlsx file that has a password.
const legacyMagic = "\xd0\xcf\x11\xe0"

// WorkbookReader is set once, as a program starts, to the reader of package workbook.
// That package is not imported here because its library is slow to initialise.
var WorkbookReader = func([]byte, string) (*Sheet, error) {
	return nil, errors.New("this program reads no workbooks")
}

// IsWorkbook reports whether data is a spreadsheet's own file, or some other zip archive.
func IsWorkbook(data []byte) bool {
	return bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte(legacyMagic))
}

// FromWorkbook reads the named sheet of an xlsx file, or with no name its first visible one.
func FromWorkbook(data []byte, name string) (*Sheet, error) {
	if bytes.HasPrefix(data, []byte(legacyMagic)) {
		return nil, errors.New("this is an old .xls workbook, or one with a password; save it as .xlsx with none, or as CSV")
	}
	return WorkbookReader(data, name)
}

// Clean returns the text that a cell stands for: without the space around it, and without its [Guard].
func Clean(cell string) string { return unguard(trim(cell)) }

// columnLetters names a column from 0 as a spreadsheet does: A to Z, then AA.
func columnLetters(column int) (letters string) {
	for ; column >= 0; column = column/26 - 1 {
		letters = string(rune('A'+column%26)) + letters
	}
	return letters
}
