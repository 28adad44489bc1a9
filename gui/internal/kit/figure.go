package kit

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/knapview/knapview/internal/figure"
)

// greyKey is the preference that holds whether the last figure was grey.
const greyKey = "grey-figures"

// FigureRequest describes a figure that the user is to name and size.
type FigureRequest struct {
	Title string
	// Name is the suggestion, without an extension.
	Name string
	// DataFormats are offered after those of pictures, such as "csv".
	DataFormats []string
	// Options, if not nil, is shown below the size.
	Options fyne.CanvasObject
}

// FigureChoice is how the user wants a figure written.
type FigureChoice struct {
	Format string
	// Size is zero if the figure is to have its usual one.
	Size figure.Size
	Grey bool
}

// Theme is the palette for paper that was chosen.
func (c FigureChoice) Theme() figure.Theme {
	if c.Grey {
		return figure.Grey()
	}
	return figure.Light()
}

// ExportFigure asks for a file, a size and grey or colour, then writes the file in the background.
// prepare runs on the UI goroutine, and what it returns runs off it.
func (s *Shell) ExportFigure(request FigureRequest, prepare func(FigureChoice) Filler) {
	size := NewField("size", "", "", func(text string) (figure.Size, error) {
		if strings.TrimSpace(text) == "" {
			return figure.Size{}, nil
		}
		return figure.ParseSize(text)
	})
	size.Entry.PlaceHolder = "automatic, or such as 12x8cm or 5x3in"
	preset := func(text, value string) *Button { return NewButton(text, nil, func() { size.Entry.SetText(value) }) }
	presets := container.NewVBox(container.NewHBox(preset("One column", figure.OneColumnName), preset("Two columns", figure.TwoColumnName)))
	grey := NewCheck("shades of grey, for print", s.App.Preferences().Bool(greyKey), nil)
	options := container.NewVBox(container.NewBorder(nil, nil, nil, presets, size.Container), Row("colours", grey))
	if request.Options != nil {
		options.Add(request.Options)
	}
	choice := FigureChoice{}
	s.ChooseTarget(SaveRequest{
		Title: request.Title, Name: request.Name, Formats: append(figure.Formats(), request.DataFormats...), Options: options,
		Check: func() (err error) {
			choice.Size, err = size.Value()
			return err
		},
	}, func(path, format string) {
		choice.Format, choice.Grey = format, grey.Checked
		s.App.Preferences().SetBool(greyKey, grey.Checked)
		s.WriteFile(path, prepare(choice), nil)
	})
}
