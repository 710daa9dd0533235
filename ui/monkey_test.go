package ui

import (
	"maps"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"pgregory.net/rapid"

	"pitchline/ui/internal/storage/store"
)

// startingPoints are the designs that the screens are tried on.
var startingPoints = []string{
	"", brokenAT5, gantry + " omega=100", ring(4), ring(8), "belt=elaflex-at20 z1=12 z2=90 center=90 rpm=7000 torque=9000 name=日本語\x1b[2J",
}

func TestNoKeySequenceOrWindowSizePanicsOrOverflows(t *testing.T) {
	keys := slices.Sorted(maps.Keys(namedKeys))
	keys = append(keys, strings.Fields("Enter Enter Down Down Down Right Space l l l + T Tab 0 1 25 999 1e9 - , 日 [ O")...)
	for char := '!'; char <= '~'; char++ {
		keys = append(keys, string(char))
	}
	confined := store.Confined(t.TempDir(), 5) // random keys must not name a path
	rapid.Check(t, func(t *rapid.T) {
		ascii := rapid.Bool().Draw(t, "ascii")
		d := start(t, rapid.SampledFrom(startingPoints).Draw(t, "design"), func(o *Options) { o.Terminal.ASCII, o.Store = ascii, confined })
		for range 120 {
			// A hash spreads the choices, as rapid favours small numbers.
			switch choice := int(rapid.Uint32().Draw(t, "action") * 2654435761 >> 8); choice % 20 {
			case 0:
				d.resizeTo(1+choice/20%150, 1+choice/3000%50)
			case 1:
				d.resizeTo(80, 24)
			case 2:
				d.send(tea.MouseMsg{X: choice / 20 % 80, Y: choice / 1600 % 24, Button: tea.MouseButtonLeft, Action: tea.MouseAction(choice / 7 % 3)})
			case 3, 4, 5, 6, 7, 8:
				d.keys([]string{"Enter", "Down", "Down", "Right", "Left", "Esc"}[choice/20%6])
			default:
				d.keys(keys[choice/20%len(keys)])
			}
			d.fits()
		}
	})
}
