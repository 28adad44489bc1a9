package gui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/knapview/knapview/gui/internal/analysistab"
	"github.com/knapview/knapview/gui/internal/chartstab"
	"github.com/knapview/knapview/gui/internal/editor"
	"github.com/knapview/knapview/gui/internal/experimenttab"
	"github.com/knapview/knapview/gui/internal/graphtab"
	"github.com/knapview/knapview/gui/internal/kit"
	"github.com/knapview/knapview/gui/internal/solving"
	"github.com/knapview/knapview/gui/internal/state"
)

// The widths of the side panels.
const leftWidth, rightWidth = 244, 284

// window joins the panels, tabs and menus.
type window struct {
	*kit.Shell
	settings settings
	solving  *solving.Controller
	editor   *editor.Editor
	opener   *opener
	saver    *saver
	drafts   *drafts
	menus    *menus

	generator *generatorPanel
	solver    *solverPanel
	graph     *graphtab.Tab
	tabs      map[state.TabName]kit.Tab

	leftPanel, rightPanel, body *fyne.Container
	// settled says that the user has saved or given up all unsaved edits.
	settled bool
}

// newWindow builds the window, which then opens what the invocation names.
func newWindow(shell *kit.Shell, invoked invocation) *window {
	w := &window{Shell: shell, settings: settings{shell.App.Preferences()}, solving: solving.New(shell.Workspace, shell.Tasks), editor: editor.New(shell)}
	w.App.Settings().SetTheme(kit.NewTheme(w.settings.appearance()))
	w.solving.OnFailure = func(err error) { w.ShowError("The solver gave no answer", err) }
	w.opener = &opener{shell: shell, settings: w.settings, remembered: func() { w.menus.refresh() }}
	w.saver = &saver{shell: shell, saved: func(path string) {
		w.settings.addRecentFile(recentFile{Path: path})
		w.menus.refresh()
	}}
	centre := w.buildTabs()
	w.leftPanel, w.rightPanel = w.buildLeftPanel(), w.buildRightPanel()
	w.body = kit.Between(w.leftPanel, centre, w.rightPanel)
	w.menus = newMenus(w)
	w.Window.SetPadded(false)
	w.Window.SetContent(kit.Stacked(nil, w.body, kit.OnPanel(kit.Stacked(widget.NewSeparator(), newStatusLine(shell).content, nil))))
	w.Window.Resize(w.settings.windowSize())
	w.Window.SetCloseIntercept(w.quit)
	w.Window.SetOnDropped(w.openDropped)
	w.Workspace.ListChanged.Listen(w.showTitle)
	w.drafts = newDrafts(shell, func() { w.begin(invoked) })
	return w
}

func (w *window) buildTabs() fyne.CanvasObject {
	w.graph = graphtab.New(w.Shell, w.solving, w.editor,
		kit.NewMainButton("Open…", theme.FolderOpenIcon(), w.opener.ask),
		kit.NewButton("Good example", nil, func() { w.generator.showExample("good") }),
		kit.NewButton("Draw", nil, w.editor.NewInstance))
	experiment := experimenttab.New(w.Shell)
	w.opener.openRuns = func(path string) {
		experiment.Load([]string{path})
		w.Workspace.ShowTab(state.ExperimentTab)
	}
	w.tabs = map[state.TabName]kit.Tab{
		state.GraphTab: w.graph, state.ExperimentTab: experiment, state.ChartsTab: chartstab.New(w.Shell), state.AnalysisTab: analysistab.New(w.Shell),
	}
	var items []*container.TabItem
	for _, name := range tabNames() {
		items = append(items, container.NewTabItem(string(name), w.tabs[name].Content()))
	}
	bar := container.NewAppTabs(items...)
	bar.OnSelected = func(item *container.TabItem) { w.Workspace.ShowTab(state.TabName(item.Text)) }
	w.Workspace.TabChanged.Listen(func() { bar.SelectIndex(slices.Index(tabNames(), w.Workspace.Tab())) })
	return bar
}

func tabNames() []state.TabName {
	return []state.TabName{state.GraphTab, state.ExperimentTab, state.ChartsTab, state.AnalysisTab}
}

func (w *window) buildLeftPanel() *fyne.Container {
	w.generator = newGeneratorPanel(w.Shell, w.solving, w.settings)
	instances := newInstancePanel(w.Shell, w.opener.ask, w.withDocument(w.saver.close))
	return sidePanel(leftWidth, 0.62, w.generator.content, instances.content)
}

func (w *window) buildRightPanel() *fyne.Container {
	w.solver = newSolverPanel(w.Shell, w.solving, w.settings)
	inspector := newInspector(w.Workspace, w.solving, w.editor, w.graph.ShowNeighbourhood)
	results := kit.NewVScroll(container.NewVBox(
		newResultPanel(w.Workspace, w.solving).content, inspector.section.Container, newHistoryPanel(w.Workspace, w.solving).content))
	return sidePanel(rightWidth, 0.38, w.solver.content, results)
}

// sidePanel puts two parts one above the other, with a divider that can be dragged.
func sidePanel(width float32, upperShare float64, upper, lower fyne.CanvasObject) *fyne.Container {
	split := container.NewVSplit(kit.Inset(5, upper), kit.Inset(5, lower))
	split.Offset = upperShare
	return kit.OnPanel(kit.Wide(width, split))
}

// giveKeyboardToTab moves the keyboard to the picture, or to the first control of another tab.
func (w *window) giveKeyboardToTab() {
	if w.Workspace.Tab() == state.GraphTab {
		w.graph.TakeKeyboard()
		return
	}
	canvas := w.Window.Canvas()
	canvas.Unfocus()
	shown := w.leftPanel.Visible()
	w.leftPanel.Hidden = true // For this moment, so that the first control is the tab's.
	canvas.FocusNext()
	w.leftPanel.Hidden = !shown
}

// fold hides or shows a side panel.
func (w *window) fold(panel *fyne.Container) {
	kit.Reveal(!panel.Visible(), panel)
	w.body.Refresh()
	w.menus.refresh()
}

// withDocument returns a command that acts on the current document, and does nothing without one.
func (w *window) withDocument(act func(*state.Document)) func() {
	return func() {
		if document := w.Workspace.Current(); document != nil {
			act(document)
		}
	}
}

func (w *window) begin(invoked invocation) {
	if invoked.solver != nil {
		w.solver.choose(*invoked.solver)
	}
	switch {
	case len(invoked.files) > 0:
		w.opener.open(invoked.files, func() {
			if invoked.solver != nil {
				w.solver.solve()
			}
		})
	case w.Workspace.Current() == nil:
		w.generator.showExample("good")
	}
}

func (w *window) openDropped(_ fyne.Position, dropped []fyne.URI) {
	var paths []string
	for _, uri := range dropped {
		paths = append(paths, uri.Path())
	}
	w.opener.open(paths, nil)
}

func (w *window) showTitle() {
	title := appName
	if document := w.Workspace.Current(); document != nil {
		if title = document.Name + " – " + appName; document.Unsaved() {
			title = "• " + title
		}
	}
	w.Window.SetTitle(title)
}

// quit closes the window once no edit is unsaved.
func (w *window) quit() {
	if w.InDialog() {
		return
	}
	w.saver.settle(w.Workspace.Documents(), func() {
		w.settled = true
		w.settings.setWindowSize(w.Window.Canvas().Size())
		w.generator.remember()
		w.solver.remember()
		w.Window.Close()
	})
}

// shutDown ends all work, after the window has closed for whatever reason.
func (w *window) shutDown() error {
	w.Tasks.Shutdown()
	return w.drafts.close(w.settled)
}
