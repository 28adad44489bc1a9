package runs

import (
	"fmt"
	"slices"

	"github.com/knapview/knapview/internal/number"
)

// cautions lists what could make a comparison of the set's solvers mislead.
func (s *Set) cautions() []string {
	var cautions []string
	var first *File
	for _, file := range s.Files {
		if file.Header == nil || len(file.Header.Solvers) == 0 {
			continue
		}
		if first == nil {
			first = &file
		}
		if ours, theirs := first.Header.conditions(), file.Header.conditions(); ours != theirs {
			cautions = append(cautions, fmt.Sprintf("The settings differ: %s has %s, but %s has %s.", first.Path, ours, file.Path, theirs))
			break
		}
	}
	if at := slices.IndexFunc(s.Instances, func(in *Instance) bool { return in.Bound != nil && Compare(*in.Best, *in.Bound) > 0 }); at >= 0 {
		in := s.Instances[at]
		cautions = append(cautions, fmt.Sprintf("%s has a value of %s, above its proved bound of %s; is it the same instance in every file?", in.Name, in.Best, in.Bound))
	}
	for _, solver := range s.Solvers {
		missing := 0
		for _, in := range s.Instances {
			if all := in.Runs(solver); len(all) != 1 || !all[0].Single {
				missing += max(0, len(in.Numbers)-len(all))
			}
		}
		if missing > 0 {
			cautions = append(cautions, fmt.Sprintf("%s lacks %s that others have.", solver, number.Counted(missing, "run", "runs")))
		}
	}
	return cautions
}
