package chartstab

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/knapview/knapview/gui/internal/kit"
)

// labelled is a [kit.Row] for a toolbar: its label is no wider than its text.
func labelled(label string, width float32, control fyne.CanvasObject) *fyne.Container {
	text := widget.NewLabel(label)
	return kit.Wide(text.MinSize().Width+width, container.NewBorder(nil, nil, kit.Wide(0, text), nil, control))
}

type choice[T comparable] struct {
	text  string
	value T
}

// A picker is a list that keeps a variable at one of its choices.
type picker[T comparable] struct {
	row     *fyne.Container
	list    *kit.Select
	choices []choice[T]
	target  *T
}

func newPicker[T comparable](label string, width float32, target *T, changed func()) *picker[T] {
	p := &picker[T]{target: target}
	p.list = kit.NewSelect(nil, func(string) {
		if at := p.list.SelectedIndex(); at >= 0 { // An open list may outlast its choices.
			*target = p.choices[at].value
		}
		changed()
	})
	p.row = labelled(label, width, p.list)
	return p
}

// offer replaces the choices. If the variable's value is not among them, it gets the first.
func (p *picker[T]) offer(choices []choice[T]) {
	p.choices, p.list.Options = choices, make([]string, len(choices))
	for i, c := range choices {
		p.list.Options[i] = c.text
	}
	chosen := choices[max(0, slices.IndexFunc(choices, func(c choice[T]) bool { return c.value == *p.target }))]
	*p.target = chosen.value
	p.list.Display(chosen.text)
}

type field struct {
	row   *fyne.Container
	entry *kit.Entry
}

// newField takes the text to show while the field is blank.
func newField(label, blank string, width float32, changed func()) *field {
	entry := kit.NewEntry("")
	entry.PlaceHolder, entry.OnChanged = blank, func(string) { changed() }
	return &field{labelled(label, width, entry), entry}
}

// readField shows a field if it is used, and then sets target to its value, if that is valid.
func readField[T any](f *field, used bool, target *T, parse func(string) (T, error)) error {
	if kit.Reveal(used, f.row); !used {
		return nil
	}
	value, err := parse(f.entry.Text)
	if err == nil {
		*target = value
	}
	return err
}
