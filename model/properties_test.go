package model

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"pitchline/catalog"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/units"
)

func drawBelt(t *rapid.T) *catalog.Belt {
	return rapid.SampledFrom(catalog.Builtin().Belts()).Draw(t, "belt")
}

func drawWhole(t *rapid.T, name string, least, most int) Number {
	return Known(float64(rapid.IntRange(least, most).Draw(t, name)))
}

// drawDrive gives a two-pulley drive that can be rated, though it may break any rule.
func drawDrive(t *rapid.T) Design {
	belt := drawBelt(t)
	cord := rapid.SampledFrom(belt.Cords).Draw(t, "cord")
	d := Design{
		Belt: belt.ID, Cord: cord.Cord, Width: Known(rapid.SampledFrom(cord.Widths).Draw(t, "width").MM),
		Z1: rapid.IntRange(8, 60).Draw(t, "z1"), Z2: rapid.IntRange(8, 120).Draw(t, "z2"),
		Center: drawWhole(t, "center", 40, 900), RPM: drawWhole(t, "rpm", 10, 7000),
		Torque: drawWhole(t, "torque", 1, 400).Times(belt.Pitch / 40), Duty: Duty(rapid.IntRange(0, 3).Draw(t, "duty")),
	}
	if rapid.Bool().Draw(t, "has idler") {
		d.Idler = Idler{Side: Side(rapid.IntRange(0, 1).Draw(t, "side")), Diameter: drawWhole(t, "idler", 10, 150).Value}
	}
	if rapid.Bool().Draw(t, "has belt") {
		d.BeltTeeth = rapid.IntRange(30, 300).Draw(t, "belt teeth")
	}
	if rapid.Bool().Draw(t, "has start") {
		d.StartTorque = d.Torque.Times(2)
	}
	return d
}

func TestLengthAndCentreDistanceInvertEachOther(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		zk := rapid.IntRange(8, 100).Draw(t, "zk")
		zg := zk + rapid.IntRange(0, 400).Draw(t, "more")
		d := Design{Belt: "elatech-v-std8", Z1: zg, Z2: zk, BeltTeeth: 2*zg + rapid.IntRange(0, 3000).Draw(t, "teeth")}
		a := rated(t, d).Center.Value
		beta := 2 * math.Acos(8*float64(zg-zk)/(2*math.Pi*a))
		length := 2*a*math.Sin(beta/2) + 4*(float64(zg+zk)+(1-beta/math.Pi)*float64(zg-zk))
		wantNear(t, "length", Known(length), float64(8*d.BeltTeeth), 1e-6)
		back := rated(t, Design{Belt: d.Belt, Z1: zg, Z2: zk, Center: Known(a)})
		wantNear(t, "teeth", Known(float64(back.BeltTeeth)), float64(d.BeltTeeth), 0)
	})
}

func TestAWiderBeltNeverCarriesLess(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d := drawDrive(t)
		narrow := rated(t, d)
		// Only listed widths: one between two has the narrower one's cords, and more mass to swing round.
		d.Width = Known(max(d.Width.Value, rapid.SampledFrom(narrow.Cord.Widths).Draw(t, "wider").MM))
		if wide := rated(t, d); wide.Capacity.Known != narrow.Capacity.Known || wide.Capacity.Value < narrow.Capacity.Value {
			t.Fatalf("%v then %v", narrow.Capacity, wide.Capacity)
		}
	})
}

func TestNoDrivePassesBelowItsServiceFactor(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := rated(t, drawDrive(t))
		if r.Verdict() != Fail && (!r.Safety.Known || r.Safety.Value < r.ServiceFactor-1e-6 || math.Abs(r.PathLength.Value-r.BeltLength.Value) > 1e-6) {
			t.Fatalf("safety %v, path %v, belt %v", r.Safety, r.PathLength, r.BeltLength)
		}
	})
}

// wantFiniteWords fails on NaN or infinity anywhere in what a face could print.
func wantFiniteWords(t failer, r *Result) {
	var words []string
	for _, figure := range Figures() {
		words = append(append(words, figure.Show(r, units.Imperial)), figure.Working(r)...)
	}
	for _, finding := range r.Findings {
		words = append(words, finding.Message.In(units.Metric))
		for _, fix := range r.Fixes(finding) {
			words = append(words, fix.Label.In(units.Metric))
		}
	}
	for _, check := range r.Passed() {
		words = append(words, check.Margin.In(units.Metric))
	}
	for _, segment := range r.Track() {
		words = append(words, show.MM(lengthOf(segment)).In(units.Metric))
	}
	for _, text := range words {
		if strings.Contains(text, "NaN") || strings.Contains(text, "Inf") || strings.Contains(text, "%s") {
			t.Errorf("%v: %s", r.Design.Settings(), text)
		}
	}
}

func TestNoInputGivesNaNOrAPanic(t *testing.T) {
	extremes := []float64{math.NaN(), math.Inf(1), -1, 0, 1e-300, 1e-6, 0.1, 1, 2, 3, 90, 1000, 1e4, 1e5, 1e6, 1e9, 1e300}
	numeric := slices.DeleteFunc(Inputs(), func(in *Input[Design]) bool { return in.store == nil })
	rapid.Check(t, func(t *rapid.T) {
		d := drawDrive(t)
		for range 3 {
			input := rapid.SampledFrom(numeric).Draw(t, "input")
			before := d
			input.store(&d, number.If(true, rapid.SampledFrom(extremes).Draw(t, "value")))
			r, err := Evaluate(catalog.Builtin(), d)
			if err != nil {
				d = before
				continue
			}
			wantFiniteWords(t, r)
		}
	})
}

func wantFixesThatClear(t failer, r *Result) {
	for _, finding := range r.Findings {
		fixes := r.Fixes(finding)
		if !slices.IsSortedFunc(fixes, func(a, b Fix) int { return cmp.Or(len(a.Breaks)-len(b.Breaks), len(a.Warns)-len(b.Warns)) }) {
			t.Errorf("%s: a harmful fix comes first", finding.Rule)
		}
		for _, fix := range fixes {
			d := r.Design
			if err := d.Apply(fix.Set); err != nil || !d.Equal(fix.Design) {
				t.Fatal(fix.Set, err)
			}
			after := rated(t, d)
			if after.worst(finding.Rule) >= finding.Level {
				t.Errorf("%v: %v leaves %s", r.Design.Settings(), fix.Set, finding.Rule)
			}
			for _, rule := range rulesAt(after, Warn) {
				if r.worst(rule) != Warn && !slices.Contains(fix.Warns, rule) {
					t.Errorf("%v: %v brings the warning %s without saying so", r.Design.Settings(), fix.Set, rule)
				}
			}
			if made := after.Belt.Construction; made != r.Belt.Construction && !strings.Contains(fix.Label.In(units.Metric), string(made)) {
				t.Errorf("%q does not say that the belt is %s", fix.Label.In(units.Metric), made)
			}
			for _, rule := range rulesAt(after, Fail) {
				if r.worst(rule) != Fail && !slices.Contains(fix.Breaks, rule) {
					t.Errorf("%v: %v breaks %s without saying so", r.Design.Settings(), fix.Set, rule)
				}
			}
		}
	}
}

func TestEveryFixClearsItsRule(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) { wantFixesThatClear(t, rated(t, drawDrive(t))) })
}

func TestTheUsualFixesAreOffered(t *testing.T) {
	for _, c := range []struct {
		inputs string
		rule   Rule
		want   []string
	}{
		{brokenAT5, RuleMinTeeth, []string{"use 20 and 60 teeth (same ratio)", "move the idler inside"}},
		{brokenAT5, RuleMinIdler, []string{"use a 60 mm idler", "move the idler inside"}},
		{"belt=elaflex-at10 width=75 z1=25 z2=25 center=625 rpm=800 power=10 start_torque=300", RuleStartTorque, []string{"use a 100 mm wide belt"}},
		{"belt=elatech-m-std8 cord=stainless z1=22 z2=22 center=700", RuleMinTeeth, []string{"use steel cords", "use 24 and 24 teeth (same ratio)"}},
		{"belt=elatech-m-std8 z1=22 z2=22 center=700", RuleConstruction, []string{"use the endless belt iSync T10, 10 mm wide"}},
		{"belt=elaflex-t10 z1=20 z2=20 belt_teeth=89", RuleBeltLength, []string{"use the 900 mm belt at 350 mm centres"}},
	} {
		r := resultOf(t, c.inputs)
		var labels []string
		for _, fix := range r.Fixes(Finding{Rule: c.rule, Level: Fail}) {
			labels = append(labels, fix.Label.In(units.Metric))
		}
		for _, want := range c.want {
			if !slices.Contains(labels, want) {
				t.Errorf("%s: %q is not among %q", c.inputs, want, labels)
			}
		}
	}
}

// The nearest belt to these centres lies just beyond 100 m, where it cannot be typed.
func TestAFixAtTheLongestCentresCanStillBeEvaluated(t *testing.T) {
	wantFixesThatClear(t, resultOf(t, "kind=conveyor belt=elatech-v-std8 z1=30 z2=1 center=100000 belt_teeth=200 idler=back:60"))
}
