package param_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/knapview/knapview/solvers/param"
)

func specs() []param.Spec {
	return []param.Spec{
		param.Integer("starts", 10, 1, 100_000, "How often to begin again."),
		param.Number("alpha", 0.2, 0, 1, "How greedy to be."),
		param.Choice("criterion", []string{"max", "mean"}, "How to weigh a vertex."),
		param.Switch("reduce", true, "Drop redundant edges first."),
	}
}

func ExampleResolve() {
	values, _ := param.Resolve(specs(), param.Values{"alpha": "50%"})
	fmt.Println(values.Int("starts"), values.Float("alpha"), values.Bool("reduce"), values.Changed(specs()))
	_, err := param.Resolve(specs(), param.Values{"alpha": "2"})
	fmt.Println(err)
	// Output:
	// 10 0.5 true [alpha=0.5]
	// alpha must be a number from 0 to 1, not "2"
}

func TestTypedValuesComeOutInOneForm(t *testing.T) {
	for typed, want := range map[string]string{
		"starts= 5.0 ": "5", "starts=1e3": "1000", "starts=10 000": "10000",
		"alpha=0,5": "0.5", "alpha=.50": "0.5", "criterion=Mean": "mean", "reduce=off": "false", "reduce=YES": "true",
	} {
		name, text, _ := strings.Cut(typed, "=")
		if values, err := param.Resolve(specs(), param.Values{name: text}); err != nil || values[name] != want {
			t.Errorf("%s gives %q (%v), want %q", typed, values[name], err, want)
		}
	}
}

func TestWrongValuesSayWhatIsAllowed(t *testing.T) {
	for typed, want := range map[string]string{
		"starts=0": "a whole number from 1 to 100000", "starts=1.5": "a whole number", "starts=": "it is empty",
		"alpha=NaN": "a number from 0 to 1", "criterion=min": "one of max, mean", "reduce=maybe": "true or false",
		"alhpa=1": `did you mean "alpha"?`, "temperature=1": "choose from starts, alpha",
	} {
		name, text, _ := strings.Cut(typed, "=")
		if _, err := param.Resolve(specs(), param.Values{name: text}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want an error with %q", typed, err, want)
		}
	}
}
