package ui

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/storage/store"
)

var update = flag.Bool("update", false, "rewrite the golden screens")

// stop is a screen of the tour, and the way to it.
type stop struct {
	name, design, keys string
	setUp              func(*Options)
}

const (
	conveyor = "kind=conveyor belt=elatech-v-std8 z1=30 center=4000 mass=60 speed=0.5 belts=2"
	unloaded = "belt=isync-t5 z1=20 z2=40 center=150 rpm=900"
)

func tour() []stop {
	stand := asKiosk(func(store.Enquiry) error { return nil })
	visitor := func(o *Options) { o.SSH, o.Store = "ssh host", nil }
	stops := []stop{
		{"first screen", "", "", nil}, {"kinds", "", "Enter", nil}, {"makers", "", toMakers, nil}, {"wheels' table", ring(4), "l E", nil}, {"ranges", "",
			toMakers + "Enter", nil}, {"profiles", "", toMakers + "Enter Enter", nil}, {"widths", "", toMakers + "Enter Enter Enter", nil},
		{"pulleys", "", toMakers + "Enter Enter Enter Enter", nil}, {"load", "", toMakers + "Enter Enter Enter Enter Enter", nil},
		{"end of the walk", "", toMakers + "Enter Enter Enter Enter Enter Enter", nil},
		{"half a value", brokenAT5, "Down Down 20.5", nil}, {"belts", brokenAT5, "Enter", nil}, {"width list", brokenAT5, "Down Enter", nil},
		{"motors", "", toMakers + "Enter Enter Enter Enter Enter Space", nil}, {"machines", "", toMakers + "Enter Enter Enter Enter Enter Down Space", nil},
		{"fixes", brokenAT5, "f", nil}, {"fixed", brokenAT5, "f Enter", nil}, {"inches", brokenAT5, "i", nil},
		{"results", threeToOne, "/ Tab", nil}, {"alternatives", threeToOne, "/ Tab Right", nil},
		{"four pins", threeToOne, "/ Tab p Down p Down p Down p c", nil}, {"no pins", brokenAT5, "c", nil},
		{"editor", ring(4), "l", nil}, {"wheel's form", ring(4), "l Enter", nil}, {"new wheel", ring(4), "l +", nil}, {"editor's help", ring(4), "l ?", nil},
		{"moves", gantry, toMoves, nil}, {"half a move", gantry, toMoves + " + Right 0", nil},
		{"measured", soundAT10, "m 20 Enter", nil}, {"open", brokenAT5, "o", nil}, {"open by name", brokenAT5, "o Enter", nil},
		{"lift's card", lift + " tension=500", "m 20", nil}, {"manual's tension", soundAT10, "m T", nil}, {"card's file", soundAT10, "m X", nil},
		{"notes", brokenAT5, "n", nil}, {"save", brokenAT5, "s", nil}, {"save as", brokenAT5, "S", nil},
		{"formats", brokenAT5, "x", nil}, {"export", brokenAT5, "x Enter", nil}, {"export over SSH", brokenAT5, "x Enter", visitor},
		{"parts", brokenAT5, "P", nil}, {"share code", brokenAT5, "k", nil}, {"help", brokenAT5, "?", nil},
		{"commands", brokenAT5, ":", nil}, {"no command", brokenAT5, ": 99", nil}, {"no figure", brokenAT5, "e 777", nil},
		{"identify", "", "R", nil}, {"half a marking", "", "R 16T", nil}, {"all clues", "", "R Up", nil},
		{"tooth shapes", "", "R Down 90 Down 452 Down 15 Enter", nil},
		{"no belt fits", "", "R 16T5/456 Enter", nil}, {"pulleys' teeth", "", "R 16T5/455 Enter Enter", nil},
		{"belt's replacements", "", "R 16T5/455 Enter R", nil},
		{"any belt", "", "M", nil}, {"any belt measured", "", "M 184 Enter 6 Enter 2.5 Enter Enter 23..36 Enter 90 Enter", nil},
		{"motor's frequency", "", "/ Enter 15hp Enter", nil},
		{"no such belt", "", toMakers + "Z", nil}, {"belts to start from", "", toAdding, nil}, {"new sheet", "", toAdding + "5MGT Enter", nil},
		{"sheet's checks", "", toAdding + "5MGT Enter Tab", nil}, {"empty table", "", toAdding + "Enter " + toWidths + "Enter Ctrl+U", nil},
		{"welcome", "", "", stand}, {"enquiry", "", "Space n", stand}, {"staff", "", "Ctrl+X", stand},
		{"next visitor", "", "Space N", stand}, {"stand's QR code", "", "Space o End Enter k", stand}, {"consent", "", "Space n 1 Up Enter", stand},
	}
	for i, answers := range []string{
		"2.2 Enter 700 Enter 400 Enter pump", "40 Enter 1.2 Enter 2", "100 Enter 1.5 Enter 3 Enter 0", "25 Enter 2 Enter 1.5", "60 Enter 3 Enter 0.5",
	} {
		name, choice := fmt.Sprint("job ", i+1), "/"+strings.Repeat(" Down", i)
		stops = append(stops, stop{name, "", choice, nil}, stop{name + " asked", "", choice + " Enter", nil},
			stop{name + " answered", "", choice + " Enter " + answers + " Enter Tab", nil})
	}
	stops = append(stops, stop{"more of a job", threeToOne, "/ End Enter End", nil},
		stop{"door's belts", "", "/ Down Enter 40 Enter 1.2 Enter 2 Enter Down", nil},
		stop{"door's ending", "", "/ Down Enter 40 Enter 1.2 Enter 2 Enter", nil})
	for _, design := range [][2]string{{"broken", brokenAT5}, {"unloaded", unloaded}, {"axis", gantry}, {"conveyor", conveyor}, {"layout", ring(4)}} {
		for _, tool := range [][2]string{
			{"workbench", ""}, {"last fields", "End"}, {"find", "/"}, {"explain", "e"}, {"checks", "F"}, {"chart", "g"}, {"grid", "t"},
			{"fitter", "m"}, {"tables", "v"}, {"sheet", "d"}, {"other ranges", "a"}, {"replacements", "R"}, {"QR code", "k Tab"},
		} {
			stops = append(stops, stop{design[0] + " " + tool[0], design[1], tool[1], nil})
		}
	}
	return stops
}

func (s stop) reach(t *testing.T, changes ...func(*Options)) *driver {
	t.Helper()
	changes = append(changes, func(o *Options) { o.Store = store.Confined(t.TempDir(), 5) })
	if s.setUp != nil {
		changes = append(changes, s.setUp)
	}
	return start(t, s.design, changes...).keys(s.keys)
}

func TestTheTourSeesEveryTool(t *testing.T) {
	seen := map[screen.Tool]bool{}
	for _, s := range tour() {
		for _, open := range s.reach(t).screens {
			seen[open.tool] = true
		}
	}
	for tool := range screen.Wheels + 1 {
		if !seen[tool] {
			t.Errorf("tool %d is not on the tour", tool)
		}
	}
}

func TestViewingChangesNothing(t *testing.T) {
	for _, s := range sampleIfShort(tour()) {
		viewed, unseen := s.reach(t), s.reach(t)
		viewed.width, viewed.height = 45, 13 // without the message, so only View learns of it
		viewed.View()
		viewed.width, viewed.height = 80, 24
		if viewed.View() != unseen.View() {
			t.Errorf("%s:\n%s\n%s", s.name, viewed.screen(), unseen.screen())
		}
	}
}

// The golden screens guard the looks. Their figures are checked in package model.
func TestTheMainScreensLookAsTheyDid(t *testing.T) {
	golden := []string{"first screen", "broken workbench", "axis workbench", "results", "four pins", "editor", "broken explain", "measured", "help"}
	var got strings.Builder
	for _, s := range tour() {
		if slices.Contains(golden, s.name) {
			fmt.Fprintf(&got, "# %s\n%s\n\n", s.name, s.reach(t).screen())
		}
	}
	path := filepath.Join("testdata", "screens.txt")
	if *update {
		writeFile(t, path, got.String())
	}
	if want, _ := os.ReadFile(path); got.String() != strings.ReplaceAll(string(want), "\r\n", "\n") {
		t.Errorf("the screens differ from %s; if that is meant, run with -update\n%s", path, &got)
	}
}
