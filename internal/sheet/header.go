package sheet

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/knapview/knapview/internal/number"
)

// Key reduces a header to lower-case words with one space between them and no
// accents: " Depends_On ", "dependsOn" and "DEPENDS ON" are all "depends on".
func Key(header string) string {
	var key strings.Builder
	previous := ' '
	for _, r := range norm.NFKD.String(header) {
		switch {
		case unicode.Is(unicode.Mn, r):
			continue
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			sameWord := unicode.IsDigit(r) && unicode.IsDigit(previous) ||
				unicode.IsLetter(r) && unicode.IsLetter(previous) && (!unicode.IsUpper(r) || !unicode.IsLower(previous))
			if !sameWord && key.Len() > 0 {
				key.WriteByte(' ')
			}
			key.WriteRune(unicode.ToLower(r))
		}
		previous = r
	}
	return key.String()
}

// Split finds the header, and returns the rows above it (a title, say) and below
// it. known says which headers the caller has a use for. In a table with no
// header, header.Cells is nil.
func (s *Sheet) Split(known func(header string) bool) (above []Row, header Row, below []Row) {
	const mostAbove = 30
	top, usual := s.Rows[:min(len(s.Rows), mostAbove)], usualCount(s.Rows, Row.Filled)
	// The data start no later than the first row with a number that is as full as most.
	data := 0
	for data < len(top) && (!top[data].HasNumber() || top[data].Filled() < min(usual, 3)) {
		data++
	}
	best, bestCount := -1, 0
	for i, row := range top {
		count, headsNumbers := 0, false
		for column, cell := range row.Cells {
			if cell != "" && known(cell) {
				count, headsNumbers = count+1, headsNumbers || i+1 < len(top) && number.IsNumber(top[i+1].Cell(column))
			}
		}
		// A header may hold numbers, such as years, but then it must differ from the row below.
		convincing := count >= 2 && (!row.HasNumber() || i <= data && headsNumbers) || i == 0 && usual == 1
		if count > bestCount && convincing {
			best, bestCount = i, count
		}
		if best >= 0 && i >= data {
			break
		}
	}
	if best >= 0 {
		return s.Rows[:best], s.Rows[best], s.Rows[best+1:]
	}
	start := 0
	for start < len(top) && top[start].Filled() < 2 && !top[start].HasNumber() {
		start++
	}
	if start == len(top) {
		return nil, Row{}, s.Rows
	}
	for i := min(data, len(top)-1) - 1; i >= start; i-- {
		if top[i].Filled() >= 2 && !top[i].HasNumber() && data < len(top) {
			return s.Rows[:i], s.Rows[i], s.Rows[i+1:]
		}
	}
	return s.Rows[:start], Row{}, s.Rows[start:]
}
