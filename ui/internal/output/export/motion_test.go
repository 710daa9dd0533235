package export

import (
	"slices"
	"testing"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/wording"
)

func TestAListOfMovesIsPrintedAsTyped(t *testing.T) {
	var d model.Design
	for pair := range slices.Chunk([]string{
		"kind", "conveyor", "belt", "elatech-v-at20", "z1", "25", "center", "2000", "mass", "30", "cleat_pitch", "250", "cleat_thickness", "5",
		"gear_ratio", "10", "servo_torque", "2.4", "servo_peak", "7.1", "servo_rpm", "3000", "servo_inertia", "1.5kg.cm2",
		"move.1.distance", "250", "move.1.time", "0.8", "move.1.dwell", "1", "move.2.distance", "500", "move.2.time", "1.2", "move.2.mass", "20",
	}, 2) {
		if err := d.Apply([]model.Setting{{Key: model.Key(pair[0]), Value: pair[1]}}); err != nil {
			t.Fatal(err)
		}
	}
	r, err := model.Evaluate(catalog.Builtin(), d)
	if err != nil {
		t.Fatal(err)
	}
	rows := wording.SayRows(text.Printer{}, wording.MoveRows(&d))
	if len(rows) != 4 || !slices.Equal(rows[0], []string{"No.", "Distance", "Time", "Dwell", "Mass"}) || rows[2][4] != "-" || rows[3][1] != "500" {
		t.Errorf("%q", rows)
	}
	format, _ := Named("pdf")
	_, err = format.Render(r, nil)
	if err != nil || format.Warning(r) != nil {
		t.Error(err, text.Printer{}.Say(format.Warning(r)))
	}
}
