package model

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"pitchline/catalog"
	"pitchline/model/internal/search"
	"pitchline/model/units"
)

func jobOf(t failer, inputs string) (job Job) {
	t.Helper()
	if err := job.Apply(settingsOf(inputs)); err != nil {
		t.Fatal(err)
	}
	return job
}

func found(t failer, job Job) []*Result {
	t.Helper()
	results, err := Find(context.Background(), catalog.Builtin(), job)
	if err != nil {
		t.Fatal(err)
	}
	return results
}

// bruteForce evaluates every pair, length and width of one belt. It shares no pruning with the search.
func bruteForce(job Job, belt *catalog.Belt, visit func(*Result)) {
	cord := belt.Cord(job.Design.Cord)
	if cord == nil || belt.Construction == catalog.OpenEnd {
		return
	}
	low, high, most := job.CenterLow.Value, job.CenterHigh.Value, job.MaxTeeth
	if most == 0 {
		most = 120
	}
	d := job.Design
	d.Belt = belt.ID
	everyWidth := func() {
		for _, width := range cord.Widths {
			d.Width = Known(width.MM)
			r, err := Evaluate(catalog.Builtin(), d)
			if err != nil || !r.Center.Known || r.Center.Value < low-1e-7 || r.Center.Value > high+1e-7 || failsAtAnyWidth(r) {
				return
			}
			if r.Verdict() != Fail && width.MM <= job.MaxWidth.Or(1e9) && (job.Supply == AnyParts || r.SpecialParts() == 0) {
				visit(r)
			}
		}
	}
	for d.Z1 = cord.MinTeeth; d.Z1 <= most; d.Z1++ {
		for d.Z2 = cord.MinTeeth; d.Z2 <= most; d.Z2++ {
			off := math.Abs(float64(d.Z2)/float64(d.Z1)-job.Ratio.Value) / job.Ratio.Value * 100
			if off > job.RatioTolerance.Or(2)+1e-9 || belt.PitchDiameter(max(d.Z1, d.Z2)) > job.MaxDiameter.Or(1e9) {
				continue
			}
			if sum := belt.PitchDiameter(d.Z1) + belt.PitchDiameter(d.Z2); !job.CenterLow.Known {
				beside := belt.PitchDiameter(d.Z2) / 2
				if motor := d.MotorInUse(); motor != nil {
					beside += motor.ShaftHeight
				}
				low, high = max(sum/2+15, beside), max(2*sum, 1.25*beside)
			}
			if d.Idler.Diameter > 0 {
				for center := low; center <= high; center++ {
					d.Center = Known(center)
					everyWidth()
				}
				continue
			}
			for d.BeltTeeth = int(2*low/belt.Pitch) + (d.Z1+d.Z2)/2; d.BeltTeeth <= int(2*high/belt.Pitch)+max(d.Z1, d.Z2)+1; d.BeltTeeth++ {
				if belt.Lengths.Has(d.BeltTeeth) {
					everyWidth()
				}
			}
		}
	}
}

func failsAtAnyWidth(r *Result) bool {
	return slices.ContainsFunc(r.Findings, func(f Finding) bool {
		return f.Level == Fail && slices.Contains([]Rule{RuleMinTeeth, RuleMinIdler, RuleMaxSpeed, RuleTemperature, RuleGeometry}, f.Rule)
	})
}

func nameOfDrive(r *Result) string {
	return fmt.Sprintf("%s %g mm %d/%d belt %d at %.3f", r.Belt.ID, r.Width.MM, r.Design.Z1, r.Design.Z2, r.BeltTeeth, r.Center.Value)
}

// bestByBruteForce names the best drive of each belt, and counts all the drives.
func bestByBruteForce(job Job) (names []string, all int) {
	for _, belt := range catalog.Builtin().Belts() {
		var best search.Drive[*Result]
		bruteForce(job, belt, func(r *Result) {
			all++
			if drive := job.scored(r); best.Result == nil || drive.Compare(&best, job.Sort) < 0 {
				best = drive
			}
		})
		if best.Result != nil {
			names = append(names, nameOfDrive(best.Result))
		}
	}
	slices.Sort(names)
	return names, all
}

func drawJob(t *rapid.T) Job {
	pick := func(name string, choices ...string) string { return rapid.SampledFrom(choices).Draw(t, name) + " " }
	low := rapid.SampledFrom([]int{30, 45, 70, 110, 160, 240, 330, 420, 600, 690}).Draw(t, "low") + rapid.IntRange(0, 20).Draw(t, "shift")
	idler := pick("idler", "", "", "", "", "", "idler=back:60", "idler=inside:50", "idler=back:130", "idler=inside:140", "idler=back:20")
	width := rapid.SampledFrom([]int{40, 15, 4}).Draw(t, "width")
	if idler != " " {
		width /= 5
	}
	centers, teeth := fmt.Sprintf("center=%d..%d ", low, low+width), pick("teeth", "max_teeth=44", "max_teeth=30")
	if idler == " " && width == 4 && low < 100 {
		centers, teeth = "", "max_teeth=30 "
	}
	return jobOf(t, idler+centers+
		pick("load", "power=0.75", "power=0.04", "power=4", "power=22", "torque=0.6", "torque=15", "torque=200", "")+
		pick("rpm", "rpm=1450", "rpm=30", "rpm=3100", "rpm=6400", "rpm=12000")+pick("ratio", "ratio=2", "ratio=1", "ratio=3.3", "ratio=0.37", "ratio=1.13")+
		teeth+pick("sort", "", "sort=width", "sort=safety", "sort=ratio", "sort=recommended", "sort=recommended", "sort=recommended stock=only")+
		pick("condition", "", "duty=heavy", "start_torque=25", "temperature=100", "temperature=-20", "service_factor=1.2", "shaft1=14",
			"machine=pump shaft2=24", "motor=0.75kW",
			"hub=taper", "hub=plain shaft1=38", "shaft1=38 shaft2=41", "hub=taper start_torque=150",
			"peak_torque=20", "motor=0.75kW machine=pump", "motor=0.75kW starts=frequent", "motor=1hp", "motor=2hp/4/60Hz")+
		pick("limit", "", "max_width=20", "max_diameter=70", "ratio_tolerance=4", "ratio_tolerance=0"))
}

func TestSearchAgreesWithBruteForce(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		job := drawJob(t)
		want, all := bestByBruteForce(job)
		var got []string
		for _, r := range found(t, job) {
			got = append(got, nameOfDrive(r))
		}
		if slices.Sort(got); !slices.Equal(got, want) {
			t.Fatalf("search:\n%s\nbrute force:\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
		}
		if most := MostDrives(context.Background(), catalog.Builtin(), job); most < all {
			t.Fatalf("%d drives, but at most %d were announced", all, most)
		}
		if err := FindAll(context.Background(), catalog.Builtin(), job, func(*Result) bool { all--; return true }); err != nil || all != 0 {
			t.Fatalf("FindAll is %d drives short: %v", all, err)
		}
	})
}

const threeToOne = "power=2.2 rpm=1450 ratio=3 center=200..260 service_factor=1.4 "

func TestTheNarrowestBeltsForAThreeToOneDrive(t *testing.T) {
	results := found(t, jobOf(t, threeToOne+"sort=width"))
	widths := map[string]float64{}
	for i, r := range results {
		if widths[r.Belt.ID] = r.Width.MM; i > 0 && r.Width.MM < results[i-1].Width.MM {
			t.Errorf("%s is out of order", r.Belt.ID)
		}
	}
	for id, want := range map[string]float64{"isync-t10": 10, "isync-at10": 16, "isync-at5": 25, "isync-t5": 32, "elaflex-t5": 50, "elatech-v-std8": 20} {
		if widths[id] != want {
			t.Errorf("%s at %g mm, want %g", id, widths[id], want)
		}
	}
}

func TestBothBeltsThatFitASlotAreFound(t *testing.T) {
	var centers []Number
	anyLength := *resultOf(t, "belt=isync-t5 z1=14 z2=44 center=110").Belt
	anyLength.ID, anyLength.Lengths = "any-length", catalog.Lengths{}
	cat, _ := catalog.Builtin().With(&anyLength)
	job := jobOf(t, "belt=any-length width=25 z1=14 z2=44 rpm=100 center=108..113")
	if err := FindAll(t.Context(), cat, job, func(r *Result) bool { centers = append(centers, r.Center); return true }); err != nil || len(centers) != 2 {
		t.Fatal(centers, err)
	}
	wantNear(t, "74 teeth", centers[0], 109.897, 0.0005)
	wantNear(t, "75 teeth", centers[1], 112.456, 0.0005)
}

func TestAlternativesStartWithTheBestAndHaveOtherPulleys(t *testing.T) {
	job := jobOf(t, threeToOne)
	best := found(t, job)[0]
	others, err := Alternatives(t.Context(), catalog.Builtin(), job, best.Belt.ID, 5)
	if err != nil || len(others) != 5 || nameOfDrive(others[0]) != nameOfDrive(best) || others[1].Design.Z2 == best.Design.Z2 &&
		others[1].Design.Z1 == best.Design.Z1 {
		t.Error(others, err)
	}
}

func TestAdviceNamesTheConstraintAndItsChangeLetsADriveIn(t *testing.T) {
	for inputs, field := range map[string]Key{
		"center=20..30": KeyCenter, "max_width=5": KeyMaxWidth, "max_diameter=30": KeyMaxDiameter, "max_teeth=25": KeyMaxTeeth,
		"maker=mulco cord=aramid": KeyCord, "maker=optibelt temperature=120": KeyMaker, "cord=hpl": KeyCord, "power=900": KeyPower, "rpm=60000": KeyRPM, "ratio=3.0011 ratio_tolerance=0": KeyRatioTolerance,
		"belt=isync-at10 center=2000..2100": KeyBelt, "idler=back:10": KeyIdler, "max_width=1 max_diameter=5": "",
	} {
		job := jobOf(t, threeToOne+inputs)
		advice, err := Advise(t.Context(), catalog.Builtin(), job)
		if err != nil || advice.Field != field || len(found(t, job)) > 0 {
			t.Errorf("%s: %s, %v", inputs, advice.Message.In(units.Metric), err)
			continue
		}
		if err := job.Apply(advice.Set); field != "" && (err != nil || len(found(t, job)) == 0) {
			t.Errorf("%s: %v does not help: %v", inputs, advice.Set, err)
		}
	}
}

func TestTheAdvisedCentresAreTheLeastThatHelp(t *testing.T) {
	job := jobOf(t, threeToOne+"center=20..30")
	advice, _ := Advise(t.Context(), catalog.Builtin(), job)
	if err := job.Apply(advice.Set); err != nil {
		t.Fatal(err)
	}
	if job.CenterHigh.Value--; len(found(t, job)) > 0 {
		t.Errorf("a millimetre less than %v would do", advice.Set)
	}
}

func TestJobInputs(t *testing.T) {
	job := jobOf(t, "center=8..10in ratio=3:2")
	if low, high := job.centerRange(); low != 203.2 || high != 254 || job.Ratio.Value != 1.5 {
		t.Errorf("%+v", job)
	}
	job = jobOf(t, "center=200")
	if low, high := job.centerRange(); low != 190 || high != 210 {
		t.Error(low, high)
	}
	for _, bad := range []string{"center=260..200", "center=200..", "center=1...2", "ratio=0", "ratio=3:0", "ratio=2 out_rpm=700", "sort=price"} {
		if job.Apply(settingsOf(bad)) == nil {
			t.Errorf("%s was accepted", bad)
		}
	}
}

func TestACancelledSearchSaysSo(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Find(ctx, catalog.Builtin(), jobOf(t, threeToOne)); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
}

const benchmarkJob = "power=2.2 rpm=1450 ratio=2 ratio_tolerance=5 center=150..1500 sort=recommended "

func BenchmarkFind(b *testing.B) {
	for _, variant := range []string{"", "center=150..13650", "center=none", "sort=size", "sort=width", "sort=safety", "sort=ratio", "idler=back:120",
		"idler=inside:120", "idler=back:120 sort=size", "idler=inside:120 sort=size"} {
		b.Run(variant, func(b *testing.B) {
			job := jobOf(b, benchmarkJob+variant)
			for b.Loop() {
				found(b, job)
			}
		})
	}
}

func BenchmarkBruteForce(b *testing.B) {
	job := jobOf(b, benchmarkJob)
	for b.Loop() {
		if names, _ := bestByBruteForce(job); len(names) != len(found(b, job)) {
			b.Fatal("the search lists other belts")
		}
	}
}
