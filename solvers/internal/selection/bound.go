package selection

import "github.com/knapview/knapview/problem"

// PositiveProfits is the bound that needs no work: the total of all gains.
func PositiveProfits(in *problem.Instance) int64 {
	total := int64(0)
	for _, profit := range in.Profits() {
		total += max(0, profit)
	}
	return total
}
