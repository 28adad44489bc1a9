package exact

import "context"

// worker is one thread's part of the proof, and the heuristic that it takes turns with.
type worker struct {
	tree
	improver improver
	// reported is the work that [Options.OnWork] has been told of.
	reported int64
}

func newWorker(t *team, index int) *worker {
	costs := newPseudoCosts(t.search.root.Len())
	return &worker{
		tree:     tree{search: t.search, costs: costs, stateBytes: memoryBudget / 2 / t.search.job.Threads, probes: 2},
		improver: newImprover(t.search, costs, index),
	}
}

// betweenSteps gives the heuristic its share of the work, and the caller its turn.
func (w *worker) betweenSteps(ctx context.Context, share float64) {
	w.improver.keepUp(ctx, w.work, share)
	if onWork, total := w.search.options.OnWork, w.work+w.improver.work; onWork != nil {
		onWork(total - w.reported)
		w.reported = total
	}
}
