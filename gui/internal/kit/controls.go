// Package kit has the widgets and dialogs that all parts of the window share.
// Its controls pass Esc on to the window, so that Esc always stops or closes.
package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// PassedOn hands Esc to the window of a focused control, and reports whether it did.
func PassedOn(control fyne.CanvasObject, key *fyne.KeyEvent) bool {
	if key.Name != fyne.KeyEscape {
		return false
	}
	if canvas := fyne.CurrentApp().Driver().CanvasForObject(control); canvas != nil && canvas.OnTypedKey() != nil {
		canvas.OnTypedKey()(key)
	}
	return true
}

// Enable switches controls on or off.
func Enable(on bool, controls ...fyne.Disableable) {
	for _, control := range controls {
		switch {
		case on && control.Disabled():
			control.Enable()
		case !on && !control.Disabled():
			control.Disable()
		}
	}
}

// Reveal shows or hides objects.
func Reveal(shown bool, objects ...fyne.CanvasObject) {
	for _, object := range objects {
		switch {
		case shown && !object.Visible():
			object.Show()
		case !shown && object.Visible():
			object.Hide()
		}
	}
}

// Button is a button that Enter presses too.
type Button struct{ widget.Button }

// NewButton returns an ordinary button. The icon may be nil.
func NewButton(text string, icon fyne.Resource, tapped func()) *Button {
	b := &Button{widget.Button{Text: text, Icon: icon, OnTapped: tapped}}
	b.ExtendBaseWidget(b)
	return b
}

// NewMainButton returns the one highlighted button of a panel.
func NewMainButton(text string, icon fyne.Resource, tapped func()) *Button {
	b := NewButton(text, icon, tapped)
	b.Importance = widget.HighImportance
	return b
}

// NewQuietButton returns a button with no background, for toolbars.
func NewQuietButton(text string, icon fyne.Resource, tapped func()) *Button {
	b := NewButton(text, icon, tapped)
	b.Importance = widget.LowImportance
	return b
}

// TypedKey implements [fyne.Focusable].
func (b *Button) TypedKey(key *fyne.KeyEvent) {
	if key.Name == fyne.KeyReturn || key.Name == fyne.KeyEnter {
		key = &fyne.KeyEvent{Name: fyne.KeySpace}
	}
	if !PassedOn(b, key) {
		b.Button.TypedKey(key)
	}
}

// Select is a drop-down list.
type Select struct{ widget.Select }

// NewSelect returns a list with its first option selected, which changed is not told of.
func NewSelect(options []string, changed func(string)) *Select {
	s := &Select{widget.Select{Options: options, OnChanged: changed, PlaceHolder: " "}}
	if len(options) > 0 {
		s.Selected = options[0]
	}
	s.ExtendBaseWidget(s)
	return s
}

// Display selects an option without calling OnChanged.
func (s *Select) Display(option string) {
	if s.Selected != option {
		s.Selected = option
		s.Refresh()
	}
}

// TypedKey implements [fyne.Focusable].
func (s *Select) TypedKey(key *fyne.KeyEvent) {
	if !PassedOn(s, key) {
		s.Select.TypedKey(key)
	}
}

// Check is a tick box.
type Check struct{ widget.Check }

// NewCheck returns a tick box in a state that changed is not told of.
func NewCheck(text string, checked bool, changed func(bool)) *Check {
	c := &Check{widget.Check{Text: text, Checked: checked, OnChanged: changed}}
	c.ExtendBaseWidget(c)
	return c
}

// TypedKey implements [fyne.Focusable].
func (c *Check) TypedKey(key *fyne.KeyEvent) {
	if !PassedOn(c, key) {
		c.Check.TypedKey(key)
	}
}

// Entry is one line of text.
type Entry struct {
	widget.Entry
	// OnLeft is called when the focus moves elsewhere.
	OnLeft func()
}

// NewEntry returns an entry that holds text.
func NewEntry(text string) *Entry {
	e := &Entry{}
	e.Text, e.CursorColumn, e.Wrapping = text, len([]rune(text)), fyne.TextWrap(fyne.TextTruncateClip)
	e.ExtendBaseWidget(e)
	return e
}

// TypedKey implements [fyne.Focusable].
func (e *Entry) TypedKey(key *fyne.KeyEvent) {
	if !PassedOn(e, key) {
		e.Entry.TypedKey(key)
	}
}

// FocusLost implements [fyne.Focusable].
func (e *Entry) FocusLost() {
	e.Entry.FocusLost()
	if e.OnLeft != nil {
		e.OnLeft()
	}
}

// SelectAll makes the next typing replace the text.
func (e *Entry) SelectAll() { e.TypedShortcut(&fyne.ShortcutSelectAll{}) }
