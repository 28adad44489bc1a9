// Package onerow solves the plain 0-1 knapsack by dynamic programming on an
// expanding core, after Pisinger's "A minimal algorithm for the 0-1 knapsack problem".
package onerow

import (
	"cmp"
	"context"
	"math"
	"math/bits"
	"slices"
)

// Problem has one weight, which is never negative, and no edges.
type Problem struct {
	Profits, Weights []int64
	Capacity         int64
	// Target returns the least value that is still wanted. It never falls.
	Target func() int64
	// Offer receives each feasible solution that reaches the target.
	Offer func(chosen []bool)
	// Bound gives a bound that is costly but tight. It is called only when the states have become many.
	Bound func() int64
	// MostBytes limits the memory of the states.
	MostBytes int
}

type item struct {
	profit, weight int64
	position       int
}

// program is the state of one solve. The items are in order of efficiency, those
// before split fit together, and the core is those from first up to end.
type program struct {
	Problem
	items             []item
	split, first, end int
	// free has the items that weigh nothing and are always taken.
	free   []int
	target int64

	// base takes the items before the split.
	base           state
	states, merged []state
	// expanded lists the items in the order in which the core took them in.
	expanded []int
	archive  []history
}

// Solve searches for solutions that reach the target. It returns the work done,
// and whether the search was complete, which it is unless ctx or the memory ended it.
func Solve(ctx context.Context, problem Problem) (work int64, complete bool) {
	p := &program{Problem: problem, target: problem.Target()}
	p.start()
	work = int64(40 * len(p.items))
	bound, pairAt := int64(math.MaxInt64), work
	for adding := true; len(p.states) > 0 && p.target <= bound && p.end-p.first < len(p.items); adding = !adding {
		if ctx.Err() != nil || p.bytes() > p.MostBytes {
			return work, false
		}
		if adding && p.end < len(p.items) {
			p.end++
			work += p.expand(ctx, p.end-1)
		} else if !adding && p.first > 0 {
			p.first--
			work += p.expand(ctx, p.first)
		}
		if work > 2*pairAt+manyStates {
			p.pairWithOutsiders()
			bound, pairAt = p.Bound(), work
		}
	}
	return work, ctx.Err() == nil
}

// manyStates is the work from which pairing and the costly bound pay.
const manyStates = 50_000

// start sorts the items, and makes the one state that takes all before the split.
func (p *program) start() {
	base := state{history: history{earlier: -1}}
	p.items = make([]item, 0, len(p.Profits))
	for position, profit := range p.Profits {
		switch weight := p.Weights[position]; {
		case profit <= 0 || weight > p.Capacity:
		case weight == 0:
			p.free, base.profit = append(p.free, position), base.profit+profit
		default:
			p.items = append(p.items, item{profit, weight, position})
		}
	}
	slices.SortFunc(p.items, moreEfficient)
	for ; p.split < len(p.items) && base.weight+p.items[p.split].weight <= p.Capacity; p.split++ {
		base.profit, base.weight = base.profit+p.items[p.split].profit, base.weight+p.items[p.split].weight
	}
	p.first, p.end, p.base, p.states = p.split, p.split, base, []state{base}
	if base.profit >= p.target {
		p.offer(base, -1)
	}
}

// moreEfficient orders by profit per weight, exactly.
func moreEfficient(a, b item) int {
	highA, lowA := bits.Mul64(uint64(a.profit), uint64(b.weight))
	highB, lowB := bits.Mul64(uint64(b.profit), uint64(a.weight))
	if highA != highB {
		return cmp.Compare(highB, highA)
	}
	return cmp.Compare(lowB, lowA)
}

// change is what happens to a state when an item leaves the side of the split that it started on.
func (p *program) change(i int) (profit, weight int64) {
	if i < p.split {
		return -p.items[i].profit, -p.items[i].weight
	}
	return p.items[i].profit, p.items[i].weight
}

// pairWithOutsiders completes the best state for each item outside the core, which often fills the knapsack exactly.
func (p *program) pairWithOutsiders() {
	for i := range p.items {
		if i >= p.first && i < p.end {
			continue
		}
		profit, weight := p.change(i)
		if s, found := p.bestWithin(p.Capacity - weight); found && s.profit+profit >= p.target {
			s.profit += profit
			p.offer(s, i)
		}
	}
}

func (p *program) bestWithin(capacity int64) (best state, found bool) {
	fitting, _ := slices.BinarySearchFunc(p.states, capacity+1, func(s state, weight int64) int { return cmp.Compare(s.weight, weight) })
	if fitting == 0 {
		return best, false
	}
	return p.states[fitting-1], true
}

// offer reports a state, with one more item changed unless outsider is −1.
func (p *program) offer(s state, outsider int) {
	chosen := make([]bool, len(p.Profits))
	for _, position := range p.free {
		chosen[position] = true
	}
	for i, it := range p.items {
		chosen[it.position] = i < p.split != (i == outsider)
	}
	for _, i := range p.changed(s.history) {
		chosen[p.items[i].position] = i >= p.split
	}
	p.Offer(chosen)
	p.target = max(s.profit+1, p.Target())
}
