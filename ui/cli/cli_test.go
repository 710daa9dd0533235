package cli

import (
	"context"
	"encoding/json"
	"math"
	"strings"
	"testing"
)

// outcome is what a command printed and how it ended.
type outcome struct {
	out, err string
	code     int
}

// runIn runs a command with a home of its own.
func runIn(home string, args ...string) outcome {
	var out, err strings.Builder
	env := map[string]string{"HOME": home, "XDG_CONFIG_HOME": home + "/config", "XDG_STATE_HOME": home + "/state", "XDG_DATA_HOME": home + "/data"}
	s := &session{in: strings.NewReader(""), out: &out, err: &err, getenv: func(name string) string { return env[name] }}
	code := s.run(context.Background(), args)
	return outcome{out.String(), err.String(), code}
}

func run(t testing.TB, command string, more ...string) outcome {
	return runIn(t.TempDir(), append(strings.Fields(command), more...)...)
}

func (o outcome) want(t testing.TB, code int, texts ...string) outcome {
	t.Helper()
	if o.code != code {
		t.Fatalf("exit %d, want %d\n%s%s", o.code, code, o.out, o.err)
	}
	printed := o.out + o.err
	if code == exitUnusable {
		printed = o.err
	}
	for _, text := range texts {
		if !strings.Contains(printed, text) {
			t.Errorf("%q is not in\n%s", text, printed)
		}
	}
	return o
}

func decode[T any](t testing.TB, text string) (value T) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatalf("%v in %s", err, text)
	}
	return value
}

// resultJSON is the part of a result that the tests look at.
type resultJSON struct {
	Verdict, Belt string
	Width         float64  `json:"width_mm"`
	Length        float64  `json:"belt_length_mm"`
	Center        *float64 `json:"center_mm"`
	Safety        *float64
	Findings      []struct {
		Rule, Level, Field string
		Fixes              []struct{ Set map[string]json.RawMessage }
	}
}

const brokenAT5 = " --belt isync-at5 --width 32 --z1 18 --z2 54 --center 200 --idler back:40 --rpm 1450 --power 1.1 --duty light"

func TestCheckPicksWidthAndLength(t *testing.T) {
	o := run(t, "check --belt elaflex-at10 --z1 25 --z2 25 --center 625 --rpm 800 --power 10 --start-torque 300 --json").want(t, exitOK)
	if r := decode[resultJSON](t, o.out); r.Width != 100 || r.Length != 1500 || r.Verdict != "pass" || math.Abs(*r.Safety-2.1477) > 1e-3 {
		t.Errorf("%+v", r)
	}
}

func TestJSONKeepsItsPromisedKeys(t *testing.T) {
	got := decode[map[string]json.RawMessage](t, run(t, "check --json"+brokenAT5).out)
	for _, key := range strings.Fields(`verdict kind belt cord width_mm z1 z2 belt_teeth belt_length_mm center_mm wrap_deg teeth_in_mesh
		rated_power_kw rated_torque_nm belt_speed_m_s tooth_force_n cord_allowable_n capacity_force_n limited_by force_n service_factor
		safety pretension_n cord_force_n shaft_load_n span_frequency_hz order_code path_length_mm wheels findings`) {
		if value := string(got[key]); value == "" || value == "null" {
			t.Errorf("%s is %q", key, value)
		}
	}
}

func TestAFixFromTheJSONCanBePassedBackAsFlags(t *testing.T) {
	for _, finding := range decode[resultJSON](t, run(t, "check --json"+brokenAT5).want(t, exitFails).out).Findings {
		for _, fix := range finding.Fixes {
			var flags []string
			for key, value := range fix.Set {
				flags = append(flags, "--"+key, strings.Trim(string(value), `"`))
			}
			if after := run(t, "check --json"+brokenAT5, flags...); after.code == exitUnusable || strings.Contains(after.out, `"rule":"`+finding.Rule) {
				t.Errorf("%v leaves %s: %s", flags, finding.Rule, after.err)
			}
		}
	}
}

func TestWhatCannotBeWorkedOutIsNull(t *testing.T) {
	o := run(t, "check --belt isync-t5 --z1 20 --z2 30 --belt-teeth 36 --rpm 1000 --power 1 --json").want(t, exitFails)
	if r := decode[resultJSON](t, o.out); r.Center != nil || r.Safety != nil {
		t.Errorf("%+v", r)
	}
}

func TestTheReadableReport(t *testing.T) {
	run(t, "check"+brokenAT5).want(t, exitFails, "FAIL 2 rules", "Fix: use 20 and 60 teeth", "924 N, limited by teeth", "U 600 AT5 / 32")
	run(t, "check --units imperial"+brokenAT5).want(t, exitFails, "208 lbf")
	if o := run(t, "check --ascii"+brokenAT5); strings.ContainsFunc(o.out, func(r rune) bool { return r > 126 }) {
		t.Error(o.out)
	}
}

func TestUnusableInputExitsWithTheFieldAndTheCause(t *testing.T) {
	for flags, want := range map[string]string{
		"--rpm 1,450": `rpm: "1,450" could mean 1450 or 1.45`, "--z1 20.5": "z1: 20.5 is not a whole number",
		"--start-torque lots": "start_torque (--start-torque)", "--belt isync-at6": "did you mean isync-at5",
		"--torque 3": "not both", "--widht 3": "unknown flag", "--width=": "width: is empty",
	} {
		if o := run(t, "check"+brokenAT5+" "+flags).want(t, exitUnusable, want); o.out != "" {
			t.Errorf("%s printed %q", flags, o.out)
		}
	}
	run(t, "check").want(t, exitUnusable, "belt: is missing")
}

func TestWithoutATerminalTheDesignerPointsToCheck(t *testing.T) {
	run(t, "").want(t, exitUnusable, "needs a terminal", "pitchline check")
}

// The first release printed these columns, and scripts read them.
func TestAPipedCatalogListHasALineForEachBeltAndNoOther(t *testing.T) {
	lines := strings.Split(strings.TrimSpace(run(t, "catalog list").want(t, exitOK).out), "\n")
	words := func(line string) string { return strings.Join(strings.Fields(line), " ") }
	if len(lines) != 1+95 || words(lines[0]) != "Id Maker Belt Pitch Widths mm Made" || words(lines[1]) != "isync-t2.5 ELATECH iSync T2.5 2.5 4-32 endless" {
		t.Errorf("%d lines, from %q", len(lines), lines[:2])
	}
}

func TestCatalogHelpAndVersion(t *testing.T) {
	belts := decode[[]struct{ ID string }](t, run(t, "catalog list --json").want(t, exitOK).out)
	if len(belts) != 95 {
		t.Fatal(belts)
	}
	for _, belt := range belts {
		run(t, "catalog show "+strings.ToUpper(belt.ID)).want(t, exitOK, belt.ID, "Least teeth", "How far checked", "rpm")
	}
	run(t, "catalog show isync-xl").want(t, exitOK, "508.6", "ELA-flex SD T5")
	run(t, "catalog show nothing").want(t, exitUnusable, "no belt")
	run(t, "--version").want(t, exitOK, "95 belts", "commit")
	run(t, "--help").want(t, exitOK, "Examples:", "--start-torque")
}
