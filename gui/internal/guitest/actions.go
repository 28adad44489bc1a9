package guitest

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/knapview/knapview/gui/internal/kit"
)

// WantText fails the test unless the window shows each of the phrases.
func (b *Bench) WantText(phrases ...string) {
	b.t.Helper()
	for _, phrase := range phrases {
		if text := b.Text(); !strings.Contains(text, phrase) {
			b.t.Fatalf("the window does not say %q; it says:\n%s", phrase, text)
		}
	}
}

// Tap presses the first enabled button with this text.
func (b *Bench) Tap(text string) {
	b.t.Helper()
	button := b.Button(text)
	if button == nil {
		b.t.Fatalf("there is no button %q; the window says:\n%s", text, b.Text())
		return
	}
	button.OnTapped()
}

// Fill types text into the entry of the first row with this label, or picks it from its list, and returns that control.
func (b *Bench) Fill(label, text string) fyne.Focusable {
	b.t.Helper()
	switch control := b.Field(label).(type) {
	case *kit.Entry:
		control.SetText(text)
		return control
	case *kit.Select:
		if !slices.Contains(control.Options, text) {
			b.t.Fatalf("%s offers %q, not %q", label, control.Options, text)
		}
		control.SetSelected(text)
		return control
	}
	b.t.Fatalf("there is no field %q; the window says:\n%s", label, b.Text())
	return nil
}
