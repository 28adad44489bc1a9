package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Item is one line of a [List]: a name, and a remark at the right.
type Item struct{ Name, Remark string }

// List has one of its items selected. It draws only those in view.
type List struct {
	widget.List
	// RowsShown is how many of its items the list asks room for, at most.
	RowsShown int

	items []Item
	quiet bool
}

// NewList returns an empty list, which tells picked of the user's choices.
func NewList(picked func(int)) *List {
	l := &List{}
	l.HideSeparators = true
	l.Length = func() int { return len(l.items) }
	l.CreateItem = func() fyne.CanvasObject { return Between(nil, NewLine(""), widget.NewLabel("")) }
	l.UpdateItem = func(i widget.ListItemID, row fyne.CanvasObject) {
		parts := row.(*fyne.Container).Objects
		parts[0].(*widget.Label).SetText(l.items[i].Name)
		parts[1].(*widget.Label).SetText(l.items[i].Remark)
		row.(*fyne.Container).Layout.Layout(parts, row.Size())
	}
	l.OnSelected = func(i widget.ListItemID) {
		if !l.quiet {
			picked(i)
		}
	}
	l.ExtendBaseWidget(l)
	return l
}

// Set replaces the items and selects one, or none for -1, without telling of it.
func (l *List) Set(items []Item, selected int) {
	l.items, l.quiet = items, true
	if selected < 0 {
		l.UnselectAll()
	} else {
		l.Select(selected)
	}
	l.quiet = false
	l.Refresh()
}

// MinSize implements [fyne.Widget].
func (l *List) MinSize() fyne.Size {
	row := l.List.MinSize()
	rows := float32(max(1, min(len(l.items), l.RowsShown)))
	return fyne.NewSize(row.Width, rows*row.Height+(rows-1)*theme.Padding())
}

// TypedKey implements [fyne.Focusable].
func (l *List) TypedKey(key *fyne.KeyEvent) {
	if key.Name == fyne.KeyReturn {
		key = &fyne.KeyEvent{Name: fyne.KeySpace}
	}
	if !PassedOn(l, key) {
		l.List.TypedKey(key)
	}
}
