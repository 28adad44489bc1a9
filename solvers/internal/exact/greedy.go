package exact

import (
	"cmp"
	"slices"

	"github.com/knapview/knapview/problem"
)

func positiveProfits(in *problem.Instance) int64 {
	total := int64(0)
	for _, profit := range in.Profits() {
		total += max(0, profit)
	}
	return total
}

// firstSolution takes linear time, so that even the shortest run has an answer.
func firstSolution(in *problem.Instance) problem.Solution { return takeInOrder(in, in.Order()) }

// takeByPriority is [takeInOrder] with the highest priorities first. A vertex comes no sooner than its prerequisites.
func takeByPriority(in *problem.Instance, priority []float64) problem.Solution {
	type ranked struct {
		priority float64
		position int32
	}
	ranks := make([]ranked, in.Len())
	for position, v := range in.Order() {
		for _, u := range in.Prerequisites(int(v)) {
			priority[v] = min(priority[v], priority[u])
		}
		ranks[position] = ranked{priority[v], int32(position)}
	}
	slices.SortFunc(ranks, func(a, b ranked) int {
		if a.priority != b.priority {
			return cmp.Compare(b.priority, a.priority)
		}
		return int(a.position - b.position)
	})
	order := make([]int32, len(ranks))
	for i, rank := range ranks {
		order[i] = in.Order()[rank.position]
	}
	return takeInOrder(in, order)
}

// takeInOrder takes each vertex that it can, and then drops the losses that nothing chosen requires.
func takeInOrder(in *problem.Instance, order []int32) problem.Solution {
	chosen, room := make(problem.Solution, in.Len()), slices.Clone(in.Capacity())
	for _, v := range order {
		if fits(in.Weights(int(v)), room) && !slices.ContainsFunc(in.Prerequisites(int(v)), func(u int32) bool { return !chosen[u] }) {
			chosen[v] = true
			subtractFrom(room, in.Weights(int(v)))
		}
	}
	for _, v := range slices.Backward(order) {
		if in.Profits()[v] < 0 && !slices.ContainsFunc(in.Dependants(int(v)), func(u int32) bool { return chosen[u] }) {
			chosen[v] = false
		}
	}
	return chosen
}

func fits(weights, room []int64) bool {
	for d, weight := range weights {
		if weight > room[d] {
			return false
		}
	}
	return true
}

func addTo(load, weights []int64) {
	for d, weight := range weights {
		load[d] += weight
	}
}

func subtractFrom(room, weights []int64) {
	for d, weight := range weights {
		room[d] -= weight
	}
}
