// Package analysistab is the Analysis tab: the facts and the cores of the
// current instance, and the hardness map. It computes only what is in view.
package analysistab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/knapview/knapview/gui/internal/kit"
	"github.com/knapview/knapview/gui/internal/state"
)

// page is one of the tab's views.
type page interface {
	kit.Tab
	// setShown starts the work that the page needs, or gives it up.
	setShown(shown bool)
}

// Tab is the Analysis tab.
type Tab struct {
	shell   *kit.Shell
	content *fyne.Container
	buttons []*kit.Button
	pages   []page
	front   int
}

var _ kit.Tab = (*Tab)(nil)

// New returns the tab, which stays empty until it is first shown.
func New(shell *kit.Shell) *Tab {
	t := &Tab{shell: shell, content: container.NewStack()}
	shell.Workspace.TabChanged.Listen(t.update)
	t.update()
	return t
}

// Content implements [kit.Tab].
func (t *Tab) Content() fyne.CanvasObject { return t.content }

// Export implements [kit.Tab].
func (t *Tab) Export() { t.frontPage().Export() }

// CopyCommand implements [kit.Tab].
func (t *Tab) CopyCommand() { t.frontPage().CopyCommand() }

func (t *Tab) frontPage() page {
	if t.pages == nil {
		t.build()
	}
	return t.pages[t.front]
}

func (t *Tab) build() {
	analyser := newAnalyser(t.shell)
	t.pages = []page{newFactsPage(analyser), newCoresPage(analyser), newMapPage(t.shell)}
	bar, stack := container.NewHBox(), container.NewStack()
	for i, name := range []string{"Facts", "Cores", "Hardness map"} {
		t.buttons = append(t.buttons, kit.NewQuietButton(name, nil, func() {
			t.front = i
			t.update()
		}))
		bar.Add(kit.Wide(72, t.buttons[i]))
		stack.Add(t.pages[i].Content())
	}
	t.content.Add(kit.Stacked(kit.OnPanel(kit.Inset(4, bar)), stack, nil))
}

func (t *Tab) update() {
	shown := t.shell.Workspace.Tab() == state.AnalysisTab
	if !shown && t.pages == nil {
		return
	}
	front := t.frontPage()
	// The page in front goes first, so that work which two pages share carries on.
	front.setShown(shown)
	for i, p := range t.pages {
		t.buttons[i].Importance = widget.MediumImportance
		if p != front {
			t.buttons[i].Importance = widget.LowImportance
			p.setShown(false)
		}
		t.buttons[i].Refresh()
		kit.Reveal(p == front, p.Content())
	}
	t.content.Refresh()
}
