package guitest

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"github.com/knapview/knapview/gui/internal/kit"
)

// Visible lists what a user can reach, in order: the top dialog's objects, or else the window's.
func (b *Bench) Visible() []fyne.CanvasObject {
	root := b.Window.Canvas().Overlays().Top()
	if root == nil {
		root = b.Window.Content()
	}
	var found []fyne.CanvasObject
	for stack := []fyne.CanvasObject{root}; len(stack) > 0; {
		object := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if object == nil || !object.Visible() {
			continue
		}
		found = append(found, object)
		var children []fyne.CanvasObject
		switch parent := object.(type) {
		case *fyne.Container:
			children = parent.Objects
		case fyne.Widget:
			children = test.WidgetRenderer(parent).Objects()
		}
		for _, child := range slices.Backward(children) {
			stack = append(stack, child)
		}
	}
	return found
}

// Text is all the text of [Bench.Visible], a line for each label, paragraph or button.
func (b *Bench) Text() string {
	var lines []string
	for _, object := range b.Visible() {
		switch text := object.(type) {
		case *kit.Text:
			lines = append(lines, text.Content())
		case *widget.RichText:
			lines = append(lines, text.String())
		}
	}
	return strings.Join(lines, "\n")
}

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
	for _, object := range b.Visible() {
		if button, isButton := object.(*kit.Button); isButton && button.Text == text && !button.Disabled() {
			button.OnTapped()
			return
		}
	}
	b.t.Fatalf("there is no button %q; the window says:\n%s", text, b.Text())
}

// Fill types text into the entry of the first row with this label, or picks it from its list, and returns that control.
func (b *Bench) Fill(label, text string) fyne.Focusable {
	b.t.Helper()
	for _, object := range b.Visible() {
		row, isContainer := object.(*fyne.Container)
		if !isContainer || rowLabel(row) != label {
			continue
		}
		switch control := row.Objects[0].(type) {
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
	}
	b.t.Fatalf("there is no field %q; the window says:\n%s", label, b.Text())
	return nil
}

// rowLabel is the label of a container that [kit.Row] made, or "".
func rowLabel(row *fyne.Container) string {
	if len(row.Objects) != 2 {
		return ""
	}
	if wide, isContainer := row.Objects[1].(*fyne.Container); isContainer && len(wide.Objects) == 2 {
		if label, isLabel := wide.Objects[1].(*widget.Label); isLabel {
			return label.Text
		}
	}
	return ""
}
