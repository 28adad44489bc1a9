package gui

import (
	"slices"
	"testing"

	"github.com/knapview/knapview/gui/internal/kit"
	"github.com/knapview/knapview/gui/internal/state"
)

func TestForcingAVertexSaysWhatItCosts(t *testing.T) {
	u := launch(t, tempFile(t, "village.json", village))
	u.document().SetFocus(1)
	u.WantText("profit 4, cost 3", "requires road", "with all it requires (1 vertex):\nprofit 5, cost 7")
	u.press("Force in")
	u.WantText("Value 7, optimal", "Forcing school in costs 2; the free optimum is 9.", "school: chosen")

	u.document().SetFocus(2)
	u.press("Force in")
	u.WantText("Impossible", "cost comes to 13, over its capacity of 10")
	u.press("Free")
	u.WantText("Value 9, optimal")

	u.document().SetFocus(3)
	u.press("Force out")
	u.WantText("Forcing well out costs nothing.")
}

func TestTheSelectionFollowsTheCapacity(t *testing.T) {
	u := launch(t, tempFile(t, "village.json", village))
	var slider *kit.Slider
	for _, object := range u.Visible() {
		if found, isSlider := object.(*kit.Slider); isSlider && found.Max == 200 {
			slider = found
		}
	}
	for percent := 100.0; percent <= 130; percent++ {
		slider.SetValue(percent)
	}
	u.Settle()
	u.WantText("Value 13, optimal", "13 of 13")
	if document := u.document(); len(document.Answers) != 1 || document.Unsaved() || slider.Value != 130 {
		t.Errorf("the drag left %d results and the slider at %v", len(document.Answers), slider.Value)
	}
	u.press("130%")
	u.WantText("Value 9, optimal")
}

func TestAnEarlierResultBringsItsQuestionBack(t *testing.T) {
	u := launch(t, tempFile(t, "village.json", village), "--solver", "exact")
	u.w.solving.Ask(state.Question{CapacityChange: -50, Forbid: []int{3}})
	u.Settle()
	u.WantText("Value 1, optimal")
	if caption := u.document().Caption(u.document().Shown); caption != "2. exact, 50%, 1 forced" {
		t.Errorf("the result is listed as %q", caption)
	}
	u.w.solving.Show(u.document().Answers[0])
	if document := u.document(); !document.Question.Equal(state.Question{}) || !slices.Equal(document.Instance.Capacity(), []int64{10}) {
		t.Errorf("the question is %+v", document.Question)
	}
}

func TestASelectionByHandShowsWhatItBreaks(t *testing.T) {
	u := launch(t, tempFile(t, "village.json", village), "--solver", "exact")
	u.w.solving.Toggle(1)
	u.WantText("Value 13, infeasible", "Cost comes to 13, over its capacity of 10.")
	u.w.solving.Toggle(0)
	u.WantText("Value 12, infeasible", "school is chosen without its prerequisite road")
}
