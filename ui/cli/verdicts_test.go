package cli

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const unloadedT5 = " --belt isync-t5 --width 16 --z1 20 --z2 20 --belt-teeth 84 --rpm 1000"

// The sheet gives 1.745 W/cm: 1.745 × 10 × 20 × 1.6 is 558 W.
func TestADriveWithNoLoadIsNeverCalledAPass(t *testing.T) {
	for _, command := range []string{"check", "export --format svg -o -", "export --format dxf -o -"} {
		if o := run(t, command+unloadedT5).want(t, exitOK, "no load, could carry 0.558 kW"); strings.Contains(o.out, "PASS") {
			t.Errorf("%s says PASS", command)
		}
	}
	run(t, "check --json"+unloadedT5).want(t, exitOK, `"verdict":"pass"`, `"load_checked":false`, `"rule":"no-load"`)
	run(t, "check --json --power 0.1"+unloadedT5).want(t, exitOK, `"load_checked":true`)
	if o := run(t, "find --rpm 1000 --ratio 2 --center 200..300 --belt isync-t5").want(t, exitOK, "no load"); strings.Contains(o.out, " ok") {
		t.Error(o.out)
	}
}

func TestWhatAVerdictAssumesStandsBesideIt(t *testing.T) {
	const assumed = "Assumes steady duty, no start-up torque, no peak torque, room temperature."
	run(t, "check --power 0.1"+unloadedT5).want(t, exitOK, "PASS: U 420 T5 / 16\n  "+assumed)
	run(t, "find --power 1 --rpm 1000 --ratio 2 --center 200..300").want(t, exitOK, assumed)
	run(t, "find --kind linear --mass 50 --speed 1 --friction 0.1 --center 2000").want(t, exitOK, "WARN incomplete-load", "No acceleration is given")
}

func TestBatchEndsWithACountOfEachOutcome(t *testing.T) {
	list := filepath.Join(t.TempDir(), "list.csv")
	writeFile(t, list, "belt,width,z1,z2,center,rpm,power\n"+
		"isync-t5,16,20,40,150,1000,0.1\nisync-t5,20,20,40,150,1000,0.1\nisync-t5,16,20,40,150,1000,9\n"+
		"isync-t5,16,20,40,150,1000,\nisync-t5,16,20,40,150,,\nisync-t5,16,many,40,150,1000,1\n")
	if o := run(t, "batch", list); !strings.HasSuffix(o.err, "6 rows: 1 passed, 1 warned, 1 failed, 2 unloaded, 1 unreadable\n") {
		t.Error(o.err)
	}
}

func TestASheetWithUnlikelyFiguresIsNamedAndStillLoads(t *testing.T) {
	example, err := os.ReadFile("../../docs/breco-t20.toml")
	must(t, err)
	sheet := filepath.Join(t.TempDir(), "own.toml")
	writeFile(t, sheet, strings.NewReplacer("0.87e6, 1.13e6, 1.75e6, 2.63e6, 3.5e6, 5.0e6", "0.87, 1.13, 1.75, 2.63, 3.5, 5.0").Replace(string(example)))
	run(t, "catalog check", sheet).want(t, exitOK, "line 20: cord.steel.spring_rate: 0.87 N at 25 mm wide is unlikely", "power of ten")
	run(t, "check --kind linear --belt breco-t20 --z1 20 --center 4000 --mass 200 --speed 1 --accel 2 --catalog", sheet).want(t, exitOK, "WARN sheet")
}

func TestATypedBoreKeepsItsLastDigit(t *testing.T) {
	run(t, "check --belt isync-at10 --z1 40 --z2 40 --center 12in --shaft1 1.625in --units imperial").want(t, exitOK, "bore 1.625 in")
}
