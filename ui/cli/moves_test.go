package cli

import (
	"path/filepath"
	"testing"
)

func TestMovesAreGivenAndChangedByFlags(t *testing.T) {
	path := filepath.Join(t.TempDir(), "axis.toml")
	run(t, "export --kind linear --belt elatech-m-std8 --z1 30 --mass 20 -o", path, "--move", "distance=3m time=2 mass=45", "--move", "distance=-3m time=3").
		want(t, exitOK)
	run(t, "check --json", path).want(t, exitOK, `"cycle_time_s":5`)
	run(t, "check --json --move.2.time 4.5", path).want(t, exitOK, `"cycle_time_s":6.5`)
	run(t, "check --json", path, "--move", "distance=1m time=2").want(t, exitOK, `"cycle_time_s":7`)
}
