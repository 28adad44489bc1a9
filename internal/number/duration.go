package number

import (
	"fmt"
	"strings"
	"time"
)

// ParseDuration reads a length of time such as "500ms", "1,5 s" or "2 min". A bare number is seconds.
func ParseDuration(text string) (time.Duration, error) {
	compact := strings.ToLower(strings.Join(strings.Fields(text), ""))
	amount := strings.TrimRight(compact, "abcdefghijklmnopqrstuvwxyzµ")
	unit := strings.NewReplacer("min", "m", "sec", "s").Replace(compact[len(amount):])
	if unit == "" {
		unit = "s"
	}
	if value, err := Parse(amount); err == nil {
		amount = value.String()
	}
	duration, err := time.ParseDuration(amount + unit)
	if err != nil || duration < 0 {
		return 0, fmt.Errorf("%q is not a length of time such as 500ms, 10s or 2m", text)
	}
	return duration, nil
}
