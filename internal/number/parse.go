// Package number reads numbers as people type and save them, and writes them for people.
package number

import (
	"fmt"
	"strings"

	"github.com/knapview/knapview/problem"
)

// Parse reads one number with a decimal point or comma.
func Parse(text string) (problem.Decimal, error) {
	text = strings.Join(strings.Fields(text), "")
	if whole, fraction, found := strings.Cut(text, ","); found {
		if len(fraction) == 3 && whole != "0" {
			return problem.Decimal{}, fmt.Errorf("%s is ambiguous; write %s or %s.%s", text, whole+fraction, whole, fraction)
		}
		text = whole + "." + fraction
	}
	return problem.ParseDecimal(text)
}
