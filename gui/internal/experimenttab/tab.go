// Package experimenttab is the window's Experiment tab: the settings of an experiment, its progress, and its tables.
package experimenttab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/knapview/knapview/gui/internal/kit"
	"github.com/knapview/knapview/gui/internal/state"
)

// Tab has two pages, the settings and the tables, above the controls of the running experiment.
type Tab struct {
	shell   *kit.Shell
	content fyne.CanvasObject

	setup   *setupPage
	tables  *tablesPage
	results *results
	runner  *runner

	toSetup, toTables, toCharts, report *kit.Button
}

var _ kit.Tab = (*Tab)(nil)

// New returns the tab. It takes up the last experiment's settings in the background.
func New(shell *kit.Shell) *Tab {
	t := &Tab{shell: shell, setup: newSetupPage(shell), results: newResults(shell)}
	t.runner = newRunner(shell, t.results, t.run)
	t.runner.onStarted = func() { t.showPage(true) }
	t.tables = newTablesPage(shell, t.run, t.chooseResults, t.runner.task.Running)
	t.toSetup = kit.NewQuietButton("Settings", theme.SettingsIcon(), func() { t.showPage(false) })
	t.toTables = kit.NewQuietButton("Tables", theme.ListIcon(), func() { t.showPage(true) })
	t.toCharts = kit.NewQuietButton("Charts", theme.NavigateNextIcon(), func() { shell.Workspace.ShowTab(state.ChartsTab) })
	t.toCharts.IconPlacement = widget.ButtonIconTrailingText
	t.report = kit.NewButton("Write report…", theme.DocumentIcon(), t.chooseReport)
	toolbar := kit.Between(container.NewHBox(t.toSetup, t.toTables, t.toCharts), nil, container.NewHBox(kit.NewMenuButton("Results", t.menu), t.report))
	t.content = kit.Stacked(kit.OnPanel(kit.Inset(3, toolbar)), container.NewStack(t.setup.Container, t.tables.Container), t.runner.Container)

	shell.Workspace.ExperimentWanted.Listen(t.run)
	shell.Workspace.RunsChanged.Listen(t.update)
	t.showPage(false)
	t.update()
	t.runner.recall(t.setup.display)
	return t
}

// Content implements [kit.Tab].
func (t *Tab) Content() fyne.CanvasObject { return t.content }

// Export asks where to save the table that is shown.
func (t *Tab) Export() {
	t.showPage(true)
	t.tables.export()
}

// CopyCommand copies the command for the table that is shown, or else for the experiment as it is set up.
func (t *Tab) CopyCommand() {
	if t.tables.Visible() && hasRuns(t.shell) {
		t.tables.copyCommand()
	} else {
		t.copyBenchCommand()
	}
}

// Load adds runs files and CSVs of results to the tables and charts.
func (t *Tab) Load(paths []string) { t.results.load(paths, func() { t.showPage(true) }) }

func (t *Tab) chooseResults() { t.shell.ChooseFiles("Load runs files or results as CSV", t.Load) }

func (t *Tab) run() {
	if request, valid := t.request(); valid {
		t.runner.start(request)
	}
}

// request reads the settings. If one is wrong, it brings them to the front and says so.
func (t *Tab) request() (r request, valid bool) {
	r, err := t.setup.request()
	if err != nil {
		t.shell.Workspace.ShowTab(state.ExperimentTab)
		t.showPage(false)
		t.runner.complain(err)
	}
	return r, err == nil
}

func (t *Tab) menu() []*fyne.MenuItem {
	item := func(label string, enabled bool, action func()) *fyne.MenuItem {
		return &fyne.MenuItem{Label: label, Disabled: !enabled, Action: action}
	}
	return []*fyne.MenuItem{
		item("Load runs or CSV…", true, t.chooseResults),
		item("Save runs as…", t.results.own != nil, t.saveRuns),
		item("Copy experiment as command", true, t.copyBenchCommand),
		fyne.NewMenuItemSeparator(),
		item("Clear", hasRuns(t.shell) && !t.runner.task.Running(), t.clear),
	}
}

// clear empties the tables and charts. The runs files stay.
func (t *Tab) clear() {
	t.results.clear()
	t.runner.forget()
}

func (t *Tab) showPage(tables bool) {
	kit.Reveal(!tables, t.setup.Container)
	kit.Reveal(tables, t.tables.Container)
	for button, chosen := range map[*kit.Button]bool{t.toSetup: !tables, t.toTables: tables} {
		if button.Importance = widget.LowImportance; chosen {
			button.Importance = widget.MediumImportance
		}
		button.Refresh()
	}
	t.tables.update()
}

func (t *Tab) update() { kit.Enable(hasRuns(t.shell), t.toCharts, t.report) }

func hasRuns(shell *kit.Shell) bool { return len(shell.Workspace.Runs().Instances) > 0 }
