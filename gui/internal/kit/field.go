package kit

import (
	"fmt"
	"strconv"
	"time"

	"fyne.io/fyne/v2"

	"github.com/knapview/knapview/internal/number"
	"github.com/knapview/knapview/solvers/param"
)

// Field is a labelled entry for a value. It flags a wrong one where it was typed.
type Field[T comparable] struct {
	*fyne.Container
	Entry *Entry
	// OnChanged is called when the user has typed a valid value.
	OnChanged func(T)

	parse     func(string) (T, error)
	complaint *Text
}

// NewField returns a field that holds text. The line of help may be empty.
func NewField[T comparable](label, text, help string, parse func(string) (T, error)) *Field[T] {
	f := &Field[T]{Entry: NewEntry(text), parse: parse, complaint: NewComplaint()}
	f.Container = explained(Row(label, f.Entry), f.complaint, NewHint(help))
	f.Entry.OnChanged = func(string) {
		if value, err := f.Value(); err == nil && f.OnChanged != nil {
			f.OnChanged(value)
		}
	}
	return f
}

// Value returns what the field holds, or the error that it now shows.
func (f *Field[T]) Value() (T, error) {
	value, err := f.parse(f.Entry.Text)
	f.Complain(err)
	return value, err
}

// Complain shows an error at the field, or clears it for nil.
func (f *Field[T]) Complain(err error) { f.complaint.SetError(err) }

// NewSeedField returns a field for a seed.
func NewSeedField() *Field[uint64] {
	return NewField("seed", "1", "", func(text string) (uint64, error) {
		seed, err := number.Parse(text)
		if err != nil || seed.Places > 0 || seed.Units < 0 {
			return 0, fmt.Errorf("the seed must be a whole number from 0 up, not %q", text)
		}
		return uint64(seed.Units), nil
	})
}

// NewTimeLimitField returns a field for a time limit, where 0 means none.
func NewTimeLimitField(text string) *Field[time.Duration] {
	return NewField("time limit", text, "", number.ParseDuration)
}

// NewIntField returns a field for a whole number within a range.
func NewIntField(label string, value, least, most int, help string) *Field[int] {
	spec := param.Integer(label, value, least, most, help)
	return NewField(label, spec.Default, help, func(text string) (int, error) {
		standard, err := spec.Parse(text)
		if err != nil {
			return 0, err
		}
		return strconv.Atoi(standard)
	})
}

// explained puts remarks close beneath a control.
func explained(control fyne.CanvasObject, remarks ...fyne.CanvasObject) *fyne.Container {
	return Tight(append([]fyne.CanvasObject{control}, remarks...)...)
}
