package ui

import (
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

func TestAPointThatMayMarkThousandsIsRefusedAtTheField(t *testing.T) {
	start(t, gantry).goTo("Mass").keys("1.200 Enter").shows("could mean 1200 or", "STALE").keys("Backspace Backspace Enter").shows("1.2 kg")
}

func TestTheBeltFieldTakesAMarkingAndTheLengthFieldMillimetres(t *testing.T) {
	d := start(t, "belt=isync-at5 width=32 z1=20 z2=40 center=150 rpm=1450 power=0.2")
	d.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("U 455 T5 / 16"), Paste: true})
	d.keys("Enter").shows("U 455 T5 / 16").goTo("Width").keys("Right").shows("U 455 T5 / 25")
	d.goTo("Belt length").keys("460 Enter").shows("U 460 T5 / 25", "92 teeth").keys("Left").shows("U 455 T5 / 25").keys("90t Enter").shows("U 450 T5")
}
