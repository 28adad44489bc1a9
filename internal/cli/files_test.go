package cli

import (
	"encoding/csv"
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/knapview/knapview/internal/problemtest"
	"github.com/knapview/knapview/solvers"
)

const projectsTable = "name,value,cost,requires\nroad,1,4,\nport,9,3,road\nrail,5,6,road;port\n"

func TestASavedSolutionVerifiesAndServesAsAStart(t *testing.T) {
	instance := tempFile(t, "projects.csv", projectsTable)
	for _, name := range []string{"chosen.json", "chosen.csv"} {
		solution := filepath.Join(t.TempDir(), name)
		mustKnap(t, "solve", instance, "--capacity", "8", "-o", solution)
		if got := mustKnap(t, "verify", instance, solution, "--capacity", "8", "--json"); got != `{"feasible":true,"value":10,"load":[7]}`+"\n" {
			t.Errorf("%s gives %s", name, got)
		}
		wantFailure(t, exitFailure, "is infeasible: cost comes to 7, over its capacity of 6", "verify", instance, solution, "--capacity", "6")
		var result solvers.Result
		out := mustKnap(t, "solve", instance, "--capacity", "100%", "--solver", "greedy", "--start", solution, "--json")
		if err := json.Unmarshal([]byte(out), &result); err != nil || result.Trace[0].Value.String() != "10" {
			t.Errorf("from %s the run is %s", name, out)
		}
	}
	wantFailure(t, exitFailure, "port is chosen without its prerequisite road", "verify", instance, tempFile(t, "port.json", "[1]"), "--capacity", "8")
	wantFailure(t, exitUsage, "would replace the instance", "solve", instance, "-o", instance)
	wantFailure(t, exitUsage, "must end in one of .json", "solve", instance, "-o", "chosen.pdf")
}

func TestConvertReducesAndInventsNoCapacityForWeights(t *testing.T) {
	instance, target := tempFile(t, "projects.csv", projectsTable), filepath.Join(t.TempDir(), "out.dot")
	wantFailure(t, exitFailure, "pass --capacity", "convert", instance, "-o", target)
	wantFailure(t, exitUsage, "must end in one of", "convert", instance, "-o", "out.png")
	wantFailure(t, exitUsage, "is not a number", "convert", instance, "--capacity", "lots", "-o", target)
	mustKnap(t, "convert", instance, "--capacity", "8", "--reduce", "-o", target)
	if text, err := os.ReadFile(target); err != nil || !strings.HasSuffix(string(text), "];\n  0 -> 1;\n  1 -> 2;\n}\n") {
		t.Errorf("got %s, %v", text, err)
	}
	mustKnap(t, "convert", tempFile(t, "bare.gv", "digraph{a->b}"), "-o", target)
}

func TestAFileOfSeveralInstancesSaysHowMany(t *testing.T) {
	wantFailure(t, exitFailure, "holds 2 instances; choose one with --index 0 to 1", "solve", tempFile(t, "two.gv", "digraph{a} digraph{b}"))
}

// Every row has to open to an instance whose value and bound enclose the
// published value. KNAP_THOROUGH=1 gives the solver the time to reach the optima.
func TestPublicFilesOpenToTheirPublishedValues(t *testing.T) {
	text, err := os.ReadFile(problemtest.DataPath(t, "expected.csv"))
	if err != nil {
		t.Fatal(err)
	}
	rows, err := csv.NewReader(strings.NewReader(string(text))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range rows[1:] {
		t.Run(row[0]+" "+row[1], func(t *testing.T) {
			toOptimum := problemtest.Thorough(t) && row[3] == "optimal"
			limit := map[bool]string{false: "10ms", true: "20s"}[toOptimum]
			args := append([]string{"solve", problemtest.DataPath(t, row[0]), "--json", "--threads", "1", "--time-limit", limit}, strings.Fields(row[1])...)
			var result solvers.Result
			if err := json.Unmarshal([]byte(mustKnap(t, args...)), &result); err != nil {
				t.Fatal(err)
			}
			published, _ := strconv.ParseFloat(row[2], 64)
			_, decimals, rounded := strings.Cut(row[2], ".")
			slack := 0.0
			if rounded {
				slack = math.Pow10(-len(decimals)) / 2
			}
			value := result.Value.Float64()
			if value > published+slack || result.Bound != nil && result.Bound.Float64() < published-slack || toOptimum && value < published-slack {
				t.Errorf("the value is %s and the bound %v, but %s is %s", result.Value, result.Bound, row[3], row[2])
			}
		})
	}
}
