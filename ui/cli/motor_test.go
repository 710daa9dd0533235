package cli

import (
	"path/filepath"
	"strings"
	"testing"
)

func TestAStoredMotorKeepsItsFrequencyOrItsDoubt(t *testing.T) {
	for motor, want := range map[string][]string{"15hp/4": {`"assumed-motor"`, "15hp/4/60Hz"}, "15hp/4/60Hz": {`"motor-pulley"`, "use 40 and 80 teeth"}} {
		export, path := "export --belt omega-8m-hp --width 50 --z1 36 --z2 72 --center 600 --machine fan --motor "+motor, filepath.Join(t.TempDir(), "fan.toml")
		run(t, export+" -o", path).want(t, exitOK)
		run(t, "check --json", path).want(t, exitOK, want...)
		run(t, "check --json", run(t, export+" --format code -o -").out).want(t, exitOK, want...)
	}
}

func TestFindSaysThatAMotorInHPIsTakenFor50Hz(t *testing.T) {
	got := run(t, "find --motor 15hp/4 --machine fan --out-rpm 1150 --center 20in..26in").want(t, exitOK, "WARN assumed-motor")
	if !strings.Contains(got.err, "1466 rpm") {
		t.Error(got.err)
	}
}
