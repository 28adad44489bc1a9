package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

const barHeight = 6

// Bar is a thin gauge, for a load or for progress.
type Bar struct {
	*fyne.Container
	track, fill *Surface
	share       float32
}

// NewBar returns an empty bar.
func NewBar() *Bar {
	b := &Bar{track: NewSurface(ColourTrack, barHeight/2), fill: NewSurface(theme.ColorNamePrimary, barHeight/2)}
	b.Container = &fyne.Container{Layout: barLayout{b}, Objects: []fyne.CanvasObject{b.track, b.fill}}
	return b
}

// Set fills a share of the bar. Over 1, it is full and in the colour of errors.
func (b *Bar) Set(share float64) {
	b.share, b.fill.Colour = float32(min(max(share, 0), 1)), theme.ColorNamePrimary
	if share > 1 {
		b.fill.Colour = theme.ColorNameError
	}
	b.Refresh()
}

type barLayout struct{ bar *Bar }

func (barLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(60, barHeight) }

func (l barLayout) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	margin := theme.InnerPadding()
	corner, width := fyne.NewPos(margin, (size.Height-barHeight)/2), size.Width-2*margin
	l.bar.track.Move(corner)
	l.bar.track.Resize(fyne.NewSize(width, barHeight))
	l.bar.fill.Move(corner)
	l.bar.fill.Resize(fyne.NewSize(width*l.bar.share, barHeight))
}
