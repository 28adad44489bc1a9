// Package registry lists the built-in solvers.
package registry

import (
	"github.com/knapview/knapview/internal/suggest"
	"github.com/knapview/knapview/solvers"
	"github.com/knapview/knapview/solvers/internal/exact"
	"github.com/knapview/knapview/solvers/internal/grasp"
)

// All returns the built-in solvers, family by family.
func All() []solvers.Solver {
	return []solvers.Solver{
		exact.Solver(),
		grasp.Greedy(),
		grasp.Solver(),
		grasp.Tabu(),
		grasp.WithTabu(),
	}
}

// Names returns the names of [All].
func Names() []string {
	var names []string
	for _, solver := range All() {
		names = append(names, solver.Name)
	}
	return names
}

// Find returns the solver of this name, or an error that suggests one.
func Find(name string) (solvers.Solver, error) {
	for _, solver := range All() {
		if solver.Name == name {
			return solver, nil
		}
	}
	return solvers.Solver{}, suggest.Unknown("solver", name, Names())
}
