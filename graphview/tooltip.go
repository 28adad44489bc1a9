package graphview

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
)

// tooltip is a few lines beside the hovered vertex, the first of them bold.
type tooltip struct {
	box   *fyne.Container
	plate *canvas.Rectangle
}

func newTooltip() *tooltip {
	return &tooltip{container.NewWithoutLayout(), &canvas.Rectangle{StrokeWidth: 1, CornerRadius: 5}}
}

func (t *tooltip) set(text string, v *View) {
	const padding, textSize, longestLine = 7, 12, 72
	t.plate.FillColor = theme.ColorForWidget(theme.ColorNameOverlayBackground, v)
	t.plate.StrokeColor = theme.ColorForWidget(theme.ColorNameDisabled, v)
	t.box.Objects = []fyne.CanvasObject{t.plate}
	size := fyne.NewSize(0, padding)
	for i, words := range strings.Split(text, "\n") {
		if letters := []rune(words); len(letters) > longestLine {
			words = string(letters[:longestLine-1]) + "…"
		}
		line := canvas.NewText(words, theme.ColorForWidget(theme.ColorNameForeground, v))
		line.TextSize, line.TextStyle.Bold = textSize, i == 0
		place(line, fyne.NewPos(padding, size.Height), line.MinSize())
		size = fyne.NewSize(max(size.Width, line.Size().Width), size.Height+line.Size().Height)
		t.box.Objects = append(t.box.Objects, line)
	}
	size = size.AddWidthHeight(2*padding, padding)
	t.plate.Resize(size)
	place(t.box, v.besideHovered(size), size)
	t.box.Refresh()
}

// besideHovered places a box to the right of the hovered vertex, or to its left if it would leave the view.
func (v *View) besideHovered(size fyne.Size) fyne.Position {
	const gap = 14
	centre, room := v.VertexPosition(v.hovered), v.Size().Subtract(size)
	reach := float32(v.scene.Layout().Vertices[v.hovered].Width/2*v.viewport.Scale) + gap
	left := centre.X + reach
	if left > room.Width {
		left = centre.X - reach - size.Width
	}
	if left < 0 {
		return fyne.NewPos(0, 0) // The vertex fills the view, and its text is in the middle.
	}
	return fyne.NewPos(max(min(left, room.Width), 0), max(min(centre.Y-size.Height/2, room.Height), 0))
}
