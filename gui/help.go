package gui

import (
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/knapview/knapview/gui/internal/kit"
	"github.com/knapview/knapview/internal/version"
)

func showKeys(shell *kit.Shell) {
	rows := kit.Tight()
	for _, line := range [][2]string{
		{"Wheel, + and -", "zoom at the pointer, or at the inspected vertex"},
		{"Drag", "move the picture; with Draw, from a vertex, add an edge"},
		{"Click, arrow keys", "inspect a vertex, and light up what it requires and enables"},
		{"Right click", "all that can be done to a vertex or an edge"},
		{"I and O", "force the inspected vertex in or out, or free it"},
		{"Space", "put it in the selection by hand, or take it out"},
		{"N", "show only its neighbourhood, or all again"},
		{"Enter", "edit its name, numbers and prerequisites"},
		{"Insert and Delete", "add a vertex; delete the inspected one"},
		{"Ctrl+1 to Ctrl+4", "go to a tab; Ctrl+1 gives the keys above to the picture"},
		{"Tab, Shift+Tab", "go from control to control"},
		{"Alt", "open the menus, which show their own shortcuts"},
		{"Esc", "stop what is running, or close a dialog"},
	} {
		rows.Add(kit.Between(kit.Wide(140, kit.NewTitle(line[0])), widget.NewLabel(line[1]), nil))
	}
	var dialog *kit.Dialog
	ok := kit.NewMainButton("OK", nil, func() { dialog.Close() })
	dialog = shell.ShowDialog("Pointer and keys", 0, container.NewPadded(rows), ok, ok)
}

func showAbout(shell *kit.Shell) {
	shell.Ask(appName+" "+version.Number,
		"Knapview chooses the most valuable vertices of a graph so that every weight limit holds and every chosen vertex has its prerequisites. "+
			"The knap command does the same jobs with no display.\n\nIt is free software under the MIT licence.", kit.Answer{Text: "OK"})
}
