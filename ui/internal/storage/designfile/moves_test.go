package designfile

import (
	"strings"
	"testing"

	"pitchline/model"
)

const twoMoves = "kind = 'linear'\nmax_stretch = 0.3\n\n# out\n[[move]]\ndistance = '3 m'\ntime = 2 # loaded\n\n[[move]]\ndistance = -3000\ntime = 1\n"

func TestMovesSurviveAFileAndACode(t *testing.T) {
	d, err := Parse("servo_curve = '0:0.45 900:0.2'\nservo_inertia = '54 g.cm2'\n" + twoMoves + "[[move]]\n")
	if err != nil || len(d.Moves) != 3 || d.Moves[0].Distance != model.Known(3000) || d.Moves[2] != (model.Move{}) {
		t.Fatal(err, d.Moves)
	}
	if got, err := Parse(string(TOML(d))); err != nil || !got.Equal(d) {
		t.Error(err, string(TOML(d)))
	}
	if got, err := ParseCode(Code(d)); err != nil || !got.Equal(d) {
		t.Error(err, got.Settings())
	}
	if len(codeKeys) > spelledKey {
		t.Error("a tag cannot index", len(codeKeys), "keys")
	}
}

func TestABadMoveIsNamedWithItsLine(t *testing.T) {
	if _, err := Parse(twoMoves + "dwell = -1\n"); err == nil || !strings.Contains(err.Error(), "line 12: move.2.dwell") {
		t.Error(err)
	}
	if doubts := Doubts("[[move]]\ndistance = 1.200\n"); len(doubts) != 1 {
		t.Error(doubts)
	}
}

func TestUpdateChangesOnlyTheMoveThatChanged(t *testing.T) {
	const inline = "kind = 'linear'\nmove = [{ distance = 5, time = 1 }] # short\n"
	for _, c := range [][3]string{
		{twoMoves, "time = 2", "time = 3"},
		{twoMoves, "# loaded\n", "# loaded\n\n[[move]]\ndistance = 7\ntime = 8\n"},
		{twoMoves, "[[move]]\ndistance = -3000\ntime = 1\n", ""},
		{inline, "1 }", "1 }, { distance = -5, time = 2 }"},
	} {
		want := strings.Replace(c[0], c[1], c[2], 1)
		d, err := Parse(want)
		if got := string(Update(c[0], d)); err != nil || got != want {
			t.Errorf("%v\n got %q\nwant %q", err, got, want)
		}
	}
}
