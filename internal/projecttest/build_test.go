package projecttest

import (
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/knapview/knapview/internal/problemtest"
)

// programFolder lasts for all the tests, so that knap is linked once.
var programFolder string

func TestMain(m *testing.M) {
	var err error
	if programFolder, err = os.MkdirTemp("", "knap"); err != nil {
		log.Fatal(err)
	}
	m.Run()
	if err := os.RemoveAll(programFolder); err != nil {
		log.Fatal(err)
	}
}

// builtKnap returns the path of knap, built as for a release.
func builtKnap(t *testing.T) string {
	t.Helper()
	build := exec.Command("go", "build", "-o", programFolder, "./cmd/knap")
	build.Dir, build.Env = problemtest.ModuleRoot(t), append(os.Environ(), "CGO_ENABLED=0")
	if printed, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, printed)
	}
	return filepath.Join(programFolder, "knap")
}
