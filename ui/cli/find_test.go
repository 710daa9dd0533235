package cli

import (
	"fmt"
	"strings"
	"testing"
)

const threeToOne = "--power 2.2 --rpm 1450 --service-factor 1.4"

type foundJSON struct {
	Results []struct {
		resultJSON
		Z1, Z2    int
		BeltTeeth int `json:"belt_teeth"`
	}
	Advice struct{ Field string }
}

func TestFindPrintsWhatCheckPrints(t *testing.T) {
	printed := run(t, "find --ratio 3 --center 200..260 --sort width --json "+threeToOne).want(t, exitOK).out
	found := decode[foundJSON](t, printed).Results
	if len(found) < 15 {
		t.Fatalf("%d belts", len(found))
	}
	for _, r := range found {
		checked := run(t, fmt.Sprintf("check --json --belt %s --width %g --z1 %d --z2 %d --belt-teeth %d %s",
			r.Belt, r.Width, r.Z1, r.Z2, r.BeltTeeth, threeToOne))
		if !strings.Contains(printed, strings.TrimSpace(checked.want(t, exitOK).out)) {
			t.Errorf("%s differs", r.Belt)
		}
	}
}

func TestFindAllListsMoreThanTheBest(t *testing.T) {
	const job = "find --belt isync-at10 --ratio 3 --center 200..260 " + threeToOne
	run(t, job).want(t, exitOK, "isync-at10", "Safety")
	if all := decode[foundJSON](t, run(t, job+" --all --json").want(t, exitOK).out).Results; len(all) < 2 {
		t.Error(all)
	}
}

func TestFindSaysWhyNothingFits(t *testing.T) {
	const job = "find --ratio 3 --center 20..30 " + threeToOne
	run(t, job).want(t, exitFails, "centres up to")
	if found := decode[foundJSON](t, run(t, job+" --json --all").want(t, exitFails).out); found.Results == nil || found.Advice.Field != "center" {
		t.Error(found)
	}
	run(t, "find --center 200 "+threeToOne).want(t, exitUnusable, "ratio")
}

func TestFindAllAnnouncesAVeryLongList(t *testing.T) {
	const job = "find --all --belt elaflex-t10 --width 50 --ratio 2 --center 400..2500 --max-teeth 80 --rpm 1450 --power 1"
	if printed := run(t, job).want(t, exitOK); !strings.Contains(printed.err, "drives are coming") {
		t.Error(printed.err)
	}
	if printed := run(t, job+" --z1 20").want(t, exitOK); strings.Contains(printed.err, "drives are coming") {
		t.Error(printed.err)
	}
}

func TestFindRecommendsUnlessAnotherOrderIsAskedFor(t *testing.T) {
	const job = "find --motor 2.2kW/4 --machine pump --ratio 3 --center 200..260"
	printed := run(t, job).want(t, exitOK, "Ratio", "Stock")
	if first := strings.Split(printed.out, "\n")[1]; !strings.HasSuffix(first, "3.00 all") ||
		!strings.Contains(printed.err, "First is the smallest with no warning, stock parts") {
		t.Error(first, printed.err)
	}
	if bySize := run(t, job+" --sort size").want(t, exitOK); !strings.Contains(bySize.err, "First is the smallest drive.") {
		t.Error(bySize.err)
	}
	if stock := run(t, job+" --stock only").want(t, exitOK).out; strings.Contains(stock, "/3") || strings.Contains(stock, "none") {
		t.Error(stock)
	}
}
