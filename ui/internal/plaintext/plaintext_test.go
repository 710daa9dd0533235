package plaintext

import (
	"slices"
	"testing"
)

func TestControlCodesCannotReachATerminal(t *testing.T) {
	if got := Line("a\x1b[2J\r\nb\u009b\u202ec\xff"); got != "a?[2J b?c\ufffd" {
		t.Errorf("%q", got)
	}
}

func TestASCIIKeepsTheSense(t *testing.T) {
	if got := ASCII("Übersetzung größer, velocità è più, Škoda"); got != "Uebersetzung groesser, velocita' e' piu', Skoda" {
		t.Errorf("%q", got)
	}
	if got := ASCII("Müller: 2 × β, 80 °C, 日"); got != "Mueller: 2 x beta, 80 C, ?" {
		t.Errorf("%q", got)
	}
}

func TestWrapCountsCellsAndLosesNothing(t *testing.T) {
	if got := Wrap("one two 日本語日本語 x", 7); !slices.Equal(got, []string{"one two", "日本語", "日本語", "x"}) {
		t.Errorf("%q", got)
	}
}
