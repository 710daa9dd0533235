package jobs

import (
	"context"
	"slices"
	"strings"
	"testing"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/units"
)

func TestEveryFileIsShortAndComplete(t *testing.T) {
	if len(All()) != 7 {
		t.Errorf("%d jobs", len(All()))
	}
	for _, m := range All() {
		start := m.Start()
		needed := slices.DeleteFunc(slices.Clone(m.Questions), func(q Question) bool { return q.Optional })
		if n := len(m.Questions); n < 3 || n > 5 || len(m.Unanswered(&start)) != len(needed) {
			t.Errorf("%s: %d questions, of which %d are open at first", m.File, n, len(m.Unanswered(&start)))
		}
		if m.Title == "" || m.Short == "" || len(m.Assumptions) == 0 {
			t.Errorf("%s lacks a title or assumptions", m.File)
		}
		seen := map[model.Key]bool{}
		for _, topic := range m.Topics() {
			if topic.Label == "" || topic.Text == "" || seen[topic.Key] {
				t.Errorf("%s: %s has no words, or stands twice", m.File, topic.Key)
			}
			seen[topic.Key] = true
		}
		if r := m.Sample(); !r.PathLength.Known || r.Design.Kind != start.Design.Kind || r.Design.Incline != start.Design.Incline {
			t.Errorf("%s: its picture would show another machine, or no belt", m.File)
		}
	}
}

func TestEveryExampleFindsADriveWithNoWarning(t *testing.T) {
	for _, m := range All() {
		job := m.Start()
		for _, q := range m.Questions {
			typed, err := q.WithUnit(q.Example, units.Metric)
			if err == nil {
				err = Input(q.Key).Set(&job, typed, units.Metric)
			}
			if err != nil {
				t.Fatalf("%s: %v", m.File, err)
			}
		}
		drives, err := model.Find(context.Background(), catalog.Builtin(), job)
		if err != nil || len(drives) == 0 || drives[0].Verdict() >= model.Warn || !drives[0].Force.Known {
			t.Errorf("%s: %d drives, %v", m.File, len(drives), err)
		}
	}
}

func TestAFaultyFileIsRefused(t *testing.T) {
	for content, cause := range map[string]string{
		"kind = 'crane'":                                                  "crane",
		"kind = 'linear'\ncolour = 1":                                     "strict mode",
		"kind = 'conveyor'\n[[question]]\nkey = 'angle'":                  "angle",
		"kind = 'linear'\n[[assumption]]\nkey = 'incline'\nvalue = '120'": "incline",
	} {
		if _, err := read("job.toml", []byte(content)); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q: %v", content, err)
		}
	}
}

func TestABareLengthIsInMetresAndOneThatLooksLikeMillimetresIsRefused(t *testing.T) {
	q := Question{Topic: Topic{Key: model.KeyStroke}, MostMetres: 10}
	for typed, want := range map[string]string{
		"1.2": "1.2 m", "1,2": "1,2 m", "10": "10 m", "1200 mm": "1200 mm", "12m": "12m", "4'": "4'", "1200": "", "120": "",
	} {
		if got, err := q.WithUnit(typed, units.Metric); got != want || (err != nil) != (want == "") {
			t.Errorf("%q is read as %q, %v", typed, got, err)
		}
	}
	if got, err := q.WithUnit("48", units.Imperial); got != "48" || err != nil {
		t.Errorf("inches are read as %q, %v", got, err)
	}
}
