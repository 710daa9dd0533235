package cli

import "testing"

func TestFactorsAndTemperaturesUnderOtherNamesAreRead(t *testing.T) {
	list := t.TempDir() + "/list.csv"
	for title, cell := range map[string]string{"Safety factor": "3", "Stoßfaktor": "3", "Load type": "heavy", "Umgebung °C": "130"} {
		writeFile(t, list, "belt;z1;z2;rpm;power;"+title+"\nU 455 T5 / 16;20;40;1450;0,37;"+cell+"\n")
		run(t, "batch", list).want(t, exitFails)
	}
}

func TestAnInputThatNoColumnGivesPointsToTheColumnFlag(t *testing.T) {
	list := t.TempDir() + "/list.csv"
	writeFile(t, list, "belt;small;large;center;rpm\nisync-t5;20;40;150;1450\n")
	run(t, "batch", list).want(t, exitUnusable, `--column "Header=z1"`)
}
