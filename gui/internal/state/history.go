package state

import (
	"slices"

	"github.com/knapview/knapview/problem"
)

// undoBudget bounds the vertices and edges, summed over its revisions, that a document's history holds.
const undoBudget = 8 << 20

// revision is a state to go back or forward to.
type revision struct {
	base   *problem.Instance
	focus  int
	action string
}

// Edit replaces the instance, in a way that can be undone. The action, such as
// "Add vertex", names it in the menu. Answers to the old instance are dropped.
func (d *Document) Edit(action string, edited *problem.Instance, focus int) {
	d.undos, d.redos = append(d.undos, revision{d.Base, d.Focus, action}), nil
	const overhead = 1 << 10
	if most := max(2, undoBudget/(overhead+edited.Len()+len(edited.Edges()))); len(d.undos) > most {
		d.undos = slices.Delete(d.undos, 0, len(d.undos)-most)
	}
	d.restore(revision{base: edited, focus: focus})
}

// Undo takes back the last edit, if there is one.
func (d *Document) Undo() { d.travel(&d.undos, &d.redos) }

// Redo makes the edit that was last taken back, if there is one.
func (d *Document) Redo() { d.travel(&d.redos, &d.undos) }

// UndoAction names what [Document.Undo] would take back, or is "".
func (d *Document) UndoAction() string { return lastAction(d.undos) }

// RedoAction names what [Document.Redo] would do, or is "".
func (d *Document) RedoAction() string { return lastAction(d.redos) }

func lastAction(revisions []revision) string {
	if len(revisions) == 0 {
		return ""
	}
	return revisions[len(revisions)-1].action
}

func (d *Document) travel(from, to *[]revision) {
	if len(*from) == 0 {
		return
	}
	target := (*from)[len(*from)-1]
	*from, *to = (*from)[:len(*from)-1], append(*to, revision{d.Base, d.Focus, target.action})
	d.restore(target)
}

func (d *Document) restore(to revision) {
	question := Question{}
	if to.base.Len() == d.Base.Len() { // Otherwise the positions have moved.
		question.Require, question.Forbid = d.Question.Require, d.Question.Forbid
	}
	d.Base, d.Instance, d.Focus, d.Question = to.base, to.base, to.focus, question
	d.Answers, d.Shown, d.Grouping, d.Notes = nil, nil, nil, to.base.Notes()
	d.updateSource()
	w := d.workspace
	w.ListChanged.Emit()
	d.emit(&w.InstanceChanged, &w.AnswerChanged, &w.FocusChanged)
}
