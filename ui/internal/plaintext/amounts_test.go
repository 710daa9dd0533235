package plaintext

import (
	"strings"
	"testing"
)

func TestANumberStaysWithItsUnit(t *testing.T) {
	for line, want := range map[string]string{
		"tune to 248 Hz.":        "tune to|248 Hz.",
		"it is (1.7 mm) wide":    "it is|(1.7 mm)|wide",
		"takes 12.5 lbf*in":      "takes|12.5 lbf*in",
		"from z 100 to 200":      "from z 100|to 200",
		"a 0123456789abcdef end": "a|0123456789a|bcdef end",
		"flanges Ø 66 mm":        "flanges|Ø 66 mm",
		"":                       "",
	} {
		if got := strings.Join(WrapAmounts(line, func(s string) bool { return Width(s) <= 11 }), "|"); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
		if got := strings.Join(Wrap(line, 11), "|"); got != want {
			t.Errorf("in cells: got %q, want %q", got, want)
		}
	}
}
