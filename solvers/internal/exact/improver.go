package exact

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/knapview/knapview/internal/relax"
)

// improver looks for better solutions by searching small parts of the problem for a while.
type improver struct {
	tree
	random   *rand.Rand
	size     float64
	attempts int
	// improvedAt is the work at the last success.
	improvedAt int64
	penalties  []float64
	part       relax.LP
}

func newImprover(s *search, costs *pseudoCosts, index int) improver {
	return improver{tree: tree{search: s, costs: costs, stateBytes: 1 << 20, probes: int(knob("HPROBES", 1))}, random: s.job.Random(uint64(index)), size: knob("SIZE", 30)}
}

var share = knob("SHARE", 0.3)

// keepUp makes attempts until the heuristic has had its share of the time.
func (h *improver) keepUp(ctx context.Context, proof *worker) {
	for float64(h.work) < share*float64(proof.work) && ctx.Err() == nil {
		h.attempt(ctx)
	}
}

func (h *improver) attempt(ctx context.Context) {
	root, before := h.search.root, h.search.wanted()
	h.attempts++
	h.penalties = h.penalties[:0]
	for _, penalty := range root.Penalties() {
		h.penalties = append(h.penalties, penalty*(0.2+h.random.Float64()))
	}
	sorted := slices.Sorted(slices.Values(h.penalties))
	h.work += int64(20*len(sorted) + 100)
	gap := max(0, sorted[min(int(h.size), len(sorted)-1)])
	if !root.RestrictBy(&h.part, h.penalties, gap) {
		h.size *= 1.2
		return
	}
	limit := h.work + int64(2000*h.size*float64(len(root.Capacity())+4))
	h.begin(ctx, &h.part, 0)
	for h.work < limit && h.step(ctx) {
	}
	if debug && h.search.wanted() > before { //DEBUG
		fmt.Println("  heur", h.attempts, "size", int(h.size), h.part.Len(), "work", h.work/1000, "inc", h.search.job.Tracker.Value()) //DEBUG
	} //DEBUG
	if len(h.open) == 0 {
		h.size = min(h.size*1.3, float64(root.Len()))
	} else {
		h.size = max(10, h.size/1.05)
	}
}
