package cli

import (
	"path/filepath"
	"testing"
)

const gantry = "--kind linear --belt elatech-m-std8 --width 30 --z1 30 --center 3000 --mass 80 --speed 2 --accel 5 --friction 0.05"

func TestCheckRatesALinearAxis(t *testing.T) {
	run(t, "check "+gantry).want(t, exitOK, "500 rpm", "2055 N", "448 N", "747 N/mm")
	run(t, "check --json "+gantry).want(t, exitOK, `"stiffness_n_mm":746.7`, `"position_error_mm":0.599`, `"natural_frequency_hz":15.37`, `"z2":30`)
	run(t, "check "+gantry+" --z1 24 --omega 100").want(t, exitFails, "min-teeth", "min-idler")
}

func TestWheelsCanBeGivenAndChangedByFlags(t *testing.T) {
	const layout = "check --kind layout --belt elaflex-at10 --rpm 1450"
	wheels := []string{"--wheel", "x=6.1e-15 y=0 teeth=20", "--wheel", "x=400, y=0, teeth=30, power=750 W", "--wheel", "x=150 y=300 teeth=40"}
	run(t, layout+" --json", wheels...).want(t, exitFails, `"path_length_mm":1427.2`, `"set":{"wheel.3.slide":`)
	run(t, layout, append(wheels, "--wheel.3.slide", "90")...).want(t, exitOK, "1430 mm", "Tensioner travel")
	run(t, layout, append(wheels, "--wheel.3.teth=20")...).want(t, exitUnusable, "wheel.3.teth", `"teeth"`)
	run(t, layout+" --wheel 25").want(t, exitUnusable, "wheel: cannot read")
}

func TestFindAndBatchTakeAxesAndConveyors(t *testing.T) {
	run(t, "find --kind linear --mass 40 --speed 0.8 --accel 1.5 --center 2000").want(t, exitOK, "elatech-m-std5")
	run(t, "find --kind conveyor --mass 120 --speed 0.5 --belts 2 --center 2500").want(t, exitOK, "elatech-v-std8")
	run(t, "find --kind layout --center 200").want(t, exitUnusable, "kind")

	list, rated := filepath.Join(t.TempDir(), "list.csv"), filepath.Join(t.TempDir(), "rated.csv")
	writeFile(t, list, "Kind,Belt,z1,z2,Center,Speed [rpm],Power,Mass [kg],Speed [m/min],Accel,Friction\n"+
		"linear,elatech-m-std8,30,,3000,,,80,120,5,0.05\nconveyor,elatech-v-std8,30,,2500,,,120,30,,steel\n,isync-at5,20,40,200,1450,1,,,,\n")
	run(t, "batch", list).want(t, exitOK, "motor_rpm", ",500,", ",827.4735,") // (120 kg + 2.5 m × 0.2 kg/m) × 9.81 × 0.7
	run(t, "batch", list, "-o", rated).want(t, exitOK)
	run(t, "batch", rated).want(t, exitOK)
}
