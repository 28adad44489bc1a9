package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"
)

// scrollBarRoom keeps a form's controls clear of its scroll bar.
const scrollBarRoom = 6

// NewVScroll lets content scroll up and down, clear of the scroll bar.
func NewVScroll(content fyne.CanvasObject) *container.Scroll {
	return container.NewVScroll(container.New(layout.NewCustomPaddedLayout(0, 0, 0, scrollBarRoom), content))
}

// Scrolled lets a form scroll up and down, also while the pointer is over an
// entry, which would otherwise swallow the wheel. It must hold no list.
func Scrolled(form fyne.CanvasObject) *fyne.Container {
	scroll := NewVScroll(form)
	cover := &wheelCover{scroll: scroll}
	cover.ExtendBaseWidget(cover)
	return container.NewStack(scroll, cover)
}

// wheelCover takes the wheel, and lets everything else through.
type wheelCover struct {
	widget.BaseWidget
	scroll *container.Scroll
}

func (c *wheelCover) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewWithoutLayout())
}

func (c *wheelCover) Scrolled(event *fyne.ScrollEvent) { c.scroll.Scrolled(event) }

// ScrollTo moves the scrolling panel that an object is in until the object is in view.
// Controls call it on getting the keyboard, which Fyne does not do.
func ScrollTo(object fyne.CanvasObject) {
	driver := fyne.CurrentApp().Driver()
	canvas := driver.CanvasForObject(object)
	if canvas == nil {
		return
	}
	root := canvas.Overlays().Top()
	if root == nil {
		root = canvas.Content()
	}
	scroll, _ := scrollAround(root, object)
	if scroll == nil || scroll.Direction == container.ScrollHorizontalOnly {
		return
	}
	top := driver.AbsolutePositionForObject(object).Y - driver.AbsolutePositionForObject(scroll).Y
	if shift := min(top, max(0, top+object.Size().Height-scroll.Size().Height)); shift != 0 {
		scroll.ScrollToOffset(scroll.Offset.AddXY(0, shift))
	}
}

// scrollAround returns the innermost scroll container between root and target, and whether target is below root at all.
func scrollAround(root, target fyne.CanvasObject) (innermost *container.Scroll, found bool) {
	if root == target {
		return nil, true
	}
	for _, child := range children(root) {
		if innermost, found = scrollAround(child, target); found {
			if scroll, scrolls := root.(*container.Scroll); scrolls && innermost == nil {
				innermost = scroll
			}
			return innermost, true
		}
	}
	return nil, false
}

func children(object fyne.CanvasObject) []fyne.CanvasObject {
	switch parent := object.(type) {
	case *fyne.Container:
		return parent.Objects
	case *container.Scroll:
		return []fyne.CanvasObject{parent.Content}
	case *container.Split:
		return []fyne.CanvasObject{parent.Leading, parent.Trailing}
	case *widget.PopUp:
		return []fyne.CanvasObject{parent.Content}
	case *container.AppTabs:
		if tab := parent.Selected(); tab != nil {
			return []fyne.CanvasObject{tab.Content}
		}
	}
	return nil
}
