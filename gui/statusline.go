package gui

import (
	"fmt"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/knapview/knapview/gui/internal/kit"
	"github.com/knapview/knapview/gui/internal/state"
	"github.com/knapview/knapview/internal/number"
)

// noticeable is how long work must have run before the status line mentions it.
const noticeable = 90 * time.Millisecond

// statusLine shows the last remark, or the latest running work with its progress and a way to stop it.
type statusLine struct {
	shell   *kit.Shell
	text    *widget.Label
	bar     *kit.Bar
	gauge   *fyne.Container
	stop    *kit.Button
	shown   *state.Progress
	content *fyne.Container
}

func newStatusLine(shell *kit.Shell) *statusLine {
	s := &statusLine{shell: shell, text: kit.NewLine(""), bar: kit.NewBar()}
	s.gauge = kit.Wide(180, s.bar.Container)
	s.stop = kit.NewQuietButton("Stop (Esc)", theme.MediaStopIcon(), func() { s.shown.Stop() })
	s.content = kit.Between(nil, s.text, container.NewHBox(s.gauge, s.stop))
	shell.Tasks.Changed.Listen(s.refresh)
	shell.Workspace.StatusChanged.Listen(s.refresh)
	s.refresh()
	return s
}

func (s *statusLine) refresh() {
	s.shown = nil
	for _, progress := range slices.Backward(s.shell.Tasks.Running()) {
		if progress.Title != "" && time.Since(progress.Began) > noticeable {
			s.shown = progress
			break
		}
	}
	text, total := s.shell.Workspace.Status(), 0
	if s.shown != nil {
		var done int
		done, total = s.shown.Counts()
		text = fmt.Sprintf("%s… %.1f s", s.shown.Title, time.Since(s.shown.Began).Seconds())
		if total > 0 {
			text = s.shown.Title + ": " + number.Count(done) + " of " + number.Count(total)
			s.bar.Set(float64(done) / float64(total))
		}
		if left, known := s.shown.TimeLeft(); known {
			text += ", about " + number.Seconds(max(1, left.Round(time.Second).Seconds())) + " left"
		}
	}
	if text != s.text.Text {
		s.text.SetText(text)
	}
	kit.Reveal(s.shown != nil, s.stop)
	kit.Reveal(total > 0, s.gauge)
}
