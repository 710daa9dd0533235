package model

import (
	"strings"
	"testing"

	"pitchline/model/units"
)

// Two 30-tooth AT10 pulleys and 130 teeth of belt give spans of exactly 500 mm.
const evenPair = "belt=elaflex-at10 width=25 z1=30 z2=30 belt_teeth=130 "

func TestTuningNeedsNoLoad(t *testing.T) {
	r := resultOf(t, evenPair)
	mass, allowable := r.Width.Weight, r.Width.Allowable
	tuning, tension := r.Measured(50)
	wantNear(t, "tension at 50 Hz", tension, 4*mass*0.5*0.5*50*50, 1e-9)
	if tuning != InTune || r.Pretension.Known {
		t.Errorf("tuning %v, pretension %v", tuning, r.Pretension)
	}
	// At rest 12 teeth carry 12 × 2.5 cm × the sheet's first row; k is 1/2.
	atRest, _ := r.Belt.ToothStrength(0)
	most := min(12*25*atRest, allowable) / 2
	push := ((1000*mass+most)/2 + 250*allowable/2048*500/1300) / 16
	wantFigures(t, r, map[FigureKey]float64{FigureLeastTension: 1000 * mass, FigureMostTension: most, FigureDeflection: 500.0 / 64,
		FigureDeflectionForce: push, FigureMisalignment: 1})
	for hz, want := range map[float64]Tuning{31: TooSlack, 32: InTune, 200: TooTight} { // √1000/(2 × 0.5) = 31.6 Hz
		if got, _ := r.Measured(hz); got != want {
			t.Errorf("%v Hz: got %v, want %v", hz, got, want)
		}
	}
}

func TestAManualsTensionStandsForThePretension(t *testing.T) {
	// 3 kW at 5 m/s is 600 N, which needs 300 N and Fc.
	const loaded = evenPair + "rpm=1000 power=3 "
	r := resultOf(t, loaded+"tension=800")
	wantRules(t, r, Warn)
	wantFigures(t, r, map[FigureKey]float64{FigurePretension: 800, FigureShaftLoad: 1600, "cord_force_n": 1100, FigureLeastTension: 722,
		FigureMostTension: 882})
	wantRules(t, resultOf(t, loaded+"tension=290"), Warn, RuleTension)
	wantRules(t, resultOf(t, loaded+"tension=2000"), Warn, RuleTension)
	wantRules(t, resultOf(t, evenPair+"tension=20"), Warn, RuleTension)
	wantRules(t, resultOf(t, evenPair+"tension=50kN"), Fail, RuleCordLoad)
	wantRules(t, resultOf(t, "belt=omega-5m width=15 z1=26 z2=26 belt_teeth=120 tension=2000"), Fail, RuleTension)

	nearlyAll := designOf(t, loaded)
	nearlyAll.Tension = Known(r.Width.Allowable - 100)
	r = rated(t, nearlyAll)
	wantRules(t, r, Fail, RuleCordLoad)
	wantNear(t, "capacity", r.Capacity, 200, 1e-6)
}

func TestASearchLeavesTheManualsTensionBehind(t *testing.T) {
	if job := JobOf(resultOf(t, evenPair+"tension=800")); job.Design.Tension.Known {
		t.Error("the job keeps the tension")
	}
}

func TestAnAxisIsTunedInANamedPlace(t *testing.T) {
	before := resultOf(t, "kind=linear belt=elatech-m-std8 z1=24 center=2000 incline=90").BeforeTuning().In(units.Metric)
	if !strings.Contains(before, "driver's end") || !strings.Contains(before, "Prop the load") {
		t.Error(before)
	}
}

func TestAConveyorIsPluckedOnItsReturnRun(t *testing.T) {
	for _, idler := range []string{"", " belt_teeth=154 idler=inside:60"} {
		r := resultOf(t, "kind=conveyor belt=elaflex-t10 z1=30 center=600 mass=50 speed=0.5"+idler)
		if span := r.TuningSpan(); span.Start.Y+span.End.Y <= 0 || r.Spans[0].Start.Y >= 0 { // the goods lie on the side of negative y
			t.Errorf("%q: plucked from %v to %v", idler, span.Start, span.End)
		}
	}
}
