package shellwords

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

func TestAShellReadsTheSameWordsBack(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("there is no sh")
	}
	words := []string{"a.json", "", "two words", "it's", "$HOME", "`date`", "a;b", "a*b", "~", "Иван", "x\ny", "30%", "#1"}
	printed, err := exec.Command("sh", "-c", `printf '%s\0' `+Join(words)).Output()
	if err != nil {
		t.Fatal(err)
	}
	if got := strings.Split(strings.TrimSuffix(string(printed), "\x00"), "\x00"); !slices.Equal(got, words) {
		t.Errorf("the shell read %q, want %q", got, words)
	}
}
