package gui

import (
	"context"
	"errors"
	"path/filepath"
	"slices"

	"github.com/knapview/knapview/gui/internal/autosave"
	"github.com/knapview/knapview/gui/internal/kit"
	"github.com/knapview/knapview/gui/internal/state"
	"github.com/knapview/knapview/internal/number"
)

// drafts copies every unsaved instance to disk after each edit.
type drafts struct {
	shell *kit.Shell
	task  *state.Task
	// store is nil until it has been opened, and if it cannot be.
	store *autosave.Store
	kept  []autosave.Draft
}

// newDrafts opens what a crash left unsaved, and then calls ready.
func newDrafts(shell *kit.Shell, ready func()) *drafts {
	d := &drafts{shell: shell, task: shell.Tasks.New()}
	d.task.Start("", func(context.Context, *state.Progress) func() {
		store, err := autosave.Open(filepath.Join(shell.Folder, "unsaved"))
		if err != nil {
			return func() {
				ready()
				d.complain(err)
			}
		}
		recovered, err := store.Recover()
		return func() {
			d.store, d.kept = store, recovered
			d.reopen(recovered)
			ready()
			if err != nil {
				shell.ShowError("Some unsaved work cannot be opened", err)
			}
		}
	})
	shell.Workspace.ListChanged.Listen(d.update)
	return d
}

func (d *drafts) reopen(recovered []autosave.Draft) {
	if len(recovered) == 0 {
		d.update()
		return
	}
	var documents []*state.Document
	for _, draft := range recovered {
		document := state.NewRecovered(draft.Name, draft.Instance)
		document.Notes = []string{"Recovered after the program ended unexpectedly. Save it to keep it."}
		documents = append(documents, document)
	}
	d.shell.Workspace.Open(documents...)
	d.shell.Say("Recovered the unsaved edits of " + number.Counted(len(documents), "instance", "instances") + ".")
}

func (d *drafts) unsaved() []autosave.Draft {
	var unsaved []autosave.Draft
	for _, document := range d.shell.Workspace.Documents() {
		if document.Unsaved() {
			unsaved = append(unsaved, autosave.Draft{Name: document.Name, Instance: document.Base})
		}
	}
	return unsaved
}

// update writes one state at a time, and looks again when it has.
func (d *drafts) update() {
	unsaved := d.unsaved()
	if d.store == nil || d.task.Running() || slices.Equal(unsaved, d.kept) {
		return
	}
	d.kept = unsaved
	d.task.Start("", func(context.Context, *state.Progress) func() {
		err := d.store.Keep(unsaved)
		return func() {
			d.complain(err)
			d.update()
		}
	})
}

func (d *drafts) complain(err error) {
	if err != nil {
		d.shell.Say("Unsaved edits would not survive a crash. " + kit.Sentence(err))
	}
}

// close ends the keeping, after all tasks have. Unless the user has had a say in what is unsaved, that stays for the next start.
func (d *drafts) close(discard bool) error {
	if d.store == nil {
		return nil
	}
	if unsaved := d.unsaved(); !discard && len(unsaved) > 0 {
		return errors.Join(d.store.Keep(unsaved), d.store.Release())
	}
	return d.store.Discard()
}
