package graphtab

import (
	"context"

	"github.com/knapview/knapview/graphview/scene"
	"github.com/knapview/knapview/gui/internal/kit"
	"github.com/knapview/knapview/gui/internal/state"
	"github.com/knapview/knapview/problem"
)

// picture is all that a scene is made of. It never changes.
type picture struct {
	arrangement *arrangement
	instance    *problem.Instance
	colouring   scene.Colouring
	question    state.Question
}

// picture returns what the current document should look like, if it has been laid out.
func (t *Tab) picture() (p picture, ready bool) {
	document, arranged := t.workspace.Current(), t.arranger.current()
	if arranged == nil {
		return p, false
	}
	return picture{arranged, document.Instance, t.colourer.colouringOf(document.Base), document.Question}, true
}

func (p picture) scene(options scene.Options) *scene.Scene {
	a, in := p.arrangement, p.instance
	options.Colouring, options.Redundant = p.colouring, a.redundant
	options.Require, options.Forbid = a.positions(p.question.Require), a.positions(p.question.Forbid)
	if a.part != nil {
		in, options.Colouring = a.part, p.colouring.Part(a.original)
	}
	return scene.New(in, a.layout, options)
}

// compose puts the latest arrangement and colouring in the view.
func (t *Tab) compose() {
	kit.Reveal(t.arranger.stopped, t.stopped)
	p, ready := t.picture()
	if !ready {
		t.composer.Abandon()
		if t.shown != nil && (t.arranger.stopped || t.shown.document != t.workspace.Current()) {
			t.shown = nil
			t.view.SetScene(nil)
		}
		return
	}
	options := scene.Options{Dark: kit.IsDark()}
	t.composer.Start("", func(context.Context, *state.Progress) func() {
		composed := p.scene(options)
		return func() {
			t.shown = p.arrangement
			t.view.SetScene(composed)
			t.showFocus()
		}
	})
}
