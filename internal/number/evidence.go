package number

import "strings"

// Evidence gathers what the numbers of one column show about their decimal mark.
// The zero value has seen nothing.
type Evidence struct {
	point, comma bool
	// doubtful is the first number that reads both ways.
	doubtful string
	// round says that a doubtful number ends in 0, which decimals seldom do.
	round bool
	// A plain whole number of three digits was seen, or one of more.
	hundreds, thousands bool
}

// Add takes in one cell. A cell that is no number shows nothing.
func (e *Evidence) Add(text string) {
	bare := undecorated(strings.TrimSpace(text))
	if digits := unsigned(bare); allDigits(digits) {
		e.hundreds, e.thousands = e.hundreds || len(digits) == 3, e.thousands || len(digits) > 3
		return
	}
	mark, ambiguous := markOf(bare)
	switch {
	case ambiguous:
		if e.doubtful == "" {
			e.doubtful = text
		}
		e.round = e.round || strings.HasSuffix(bare, "0")
	case mark == Point && !e.point:
		_, e.point = ungrouped(bare, Point)
	case mark == Comma && !e.comma:
		_, e.comma = ungrouped(bare, Comma)
	}
}

// Shown is the mark that the numbers prove, or Unknown if they show none or both.
func (e *Evidence) Shown() Mark {
	switch {
	case e.point && !e.comma:
		return Point
	case e.comma && !e.point:
		return Comma
	}
	return Unknown
}

// Doubtful is the first cell that reads both ways, or "" if there is none.
func (e *Evidence) Doubtful() string { return e.doubtful }

// Guess chooses the mark for the doubtful cells of a column that proves none.
// usual is the mark that goes with the file's delimiter, or Unknown.
func (e *Evidence) Guess(usual Mark) (mark Mark, doubt *AmbiguousError) {
	written := Point
	if strings.Contains(undecorated(e.doubtful), ",") {
		written = Comma
	}
	switch {
	case written == Point && usual != Comma && !e.comma:
		return Point, nil
	case e.point && e.comma:
	case e.round && e.hundreds && !e.thousands: // 800 beside 1,200.
		return written.other(), nil
	case written == Comma && usual == Point && !e.thousands:
		return Point, nil
	case written == Comma && usual == Comma && (!e.hundreds || e.thousands):
		return Comma, nil
	case e.thousands && !e.round: // 2500 is not grouped, so 1.234 is not.
		return written, nil
	}
	return Unknown, ambiguity(e.doubtful)
}
