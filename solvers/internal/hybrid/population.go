package hybrid

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/knapview/knapview/problem"
	"github.com/knapview/knapview/solvers"
	"github.com/knapview/knapview/solvers/internal/selection"
)

// population is the state of the memetic algorithm.
type population struct {
	*genetics
	random *rand.Rand
	// x is the LP solution, which guides the first members.
	x []float64

	members []*genome
	// values has each member's value, side by side for a quick search.
	values []int64
	child  *genome

	size, lifetime, born, restarts int
	// untilMutation is how many genes are copied faithfully before the next is flipped.
	untilMutation int
}

func newPopulation(ctx context.Context, job solvers.Job, x []float64, order []int32) *population {
	p := &population{
		genetics: newGenetics(job.Instance, order, selection.NewMeter(ctx)), random: job.Random(math.MaxUint64), x: x,
		size: job.Parameters.Int("population"), lifetime: job.Parameters.Int("children"),
	}
	if n := min(len(x), 1000); p.lifetime == 0 {
		p.lifetime = min(n*n*n/12+10, 250_000)
	}
	p.child = p.newGenome()
	return p
}

// breed makes one child, and offers it if it is the best so far.
func (p *population) breed(tracker *solvers.Tracker) {
	switch {
	case p.born == 0:
		p.encode(p.child, tracker.Best())
	case p.born < p.size || len(p.members) < 2:
		p.drawFromRelaxation()
	default:
		p.cross(p.child, p.tournament(), p.tournament(), p.random)
		p.mutate()
	}
	p.mend(p.child)
	if p.child.value > tracker.Value() {
		tracker.Offer(p.decode(p.child))
	}
	p.admit()
	if p.born++; p.born >= p.lifetime {
		p.members, p.values, p.born = p.members[:0], p.values[:0], 0
		p.restarts++
	}
}

// drawFromRelaxation takes each vertex with about the probability of its LP value. A few
// go against the LP, or else one with few fractions would give few different solutions.
func (p *population) drawFromRelaxation() {
	odds := min(0.25, 8/float64(len(p.x)))
	drawn := make(problem.Solution, len(p.x))
	for v, share := range p.x {
		drawn[v] = p.random.Float64() < odds+float64(share*(1-2*odds))
	}
	p.encode(p.child, drawn)
}

// tournament returns the better of two members.
func (p *population) tournament() *genome {
	a, b := p.random.IntN(len(p.members)), p.random.IntN(len(p.members))
	if p.values[b] > p.values[a] {
		a = b
	}
	return p.members[a]
}

// mutate flips each gene with probability 1/n, by drawing the distances between flips.
func (p *population) mutate() {
	for n := len(p.x); p.untilMutation < n; p.untilMutation += 1 + int(p.random.ExpFloat64()*float64(n)) {
		p.toggle(p.child, int32(p.untilMutation))
	}
	p.untilMutation -= len(p.x)
}

// admit lets the child in, in place of the worst member if there is no room, unless it has a twin there.
func (p *population) admit() {
	worst, least := 0, int64(math.MaxInt64)
	for i, value := range p.values {
		if value == p.child.value && slices.Equal(p.members[i].genes, p.child.genes) {
			return
		}
		if value < least {
			worst, least = i, value
		}
	}
	if len(p.members) < p.size {
		p.members, p.values, p.child = append(p.members, p.child), append(p.values, p.child.value), p.newGenome()
		return
	}
	p.values[worst] = p.child.value
	p.members[worst], p.child = p.child, p.members[worst]
}

// receive takes in a solution that was found elsewhere.
func (p *population) receive(s problem.Solution) {
	p.encode(p.child, s)
	p.admit()
}

// reorder makes repair and improvement follow new duals.
func (p *population) reorder(duals []float64) {
	before := p.genetics
	p.genetics = newGenetics(before.instance, byEfficiency(before.instance, duals, nil), before.meter)
	for _, member := range p.members {
		p.encode(member, before.decode(member))
	}
}
