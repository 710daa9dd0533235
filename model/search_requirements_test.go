package model

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"pitchline/catalog"
	"pitchline/model/internal/search"
)

// everyAxis evaluates every pulley and width of a belt on an axis or a conveyor, at the centres that the job gives.
func everyAxis(job Job, belt *catalog.Belt, visit func(*Result)) {
	d := job.Design
	d.Belt, d.Center = belt.ID, job.CenterLow
	for d.Z1 = 1; d.Z1 <= job.MaxTeeth && belt.Cord(d.Cord) != nil; d.Z1++ {
		for _, width := range belt.Cord(d.Cord).Widths {
			d.Width = Known(width.MM)
			r, err := Evaluate(catalog.Builtin(), d)
			if err == nil && r.Verdict() != Fail && math.Abs(r.Center.Value/job.CenterLow.Value-1) <= centerLeeway+1e-9 {
				visit(r)
			}
		}
	}
}

func TestASearchWithRequirementsAgreesWithBruteForce(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		pick := func(name string, choices ...string) string { return rapid.SampledFrom(choices).Draw(t, name) + " " }
		job := jobOf(t, "max_teeth=34 "+pick("drive",
			"kind=linear center=1500 mass=20 stroke=1m move_time=1 dwell=0.3", "kind=linear center=600 mass=1 stroke=300 move_time=0.4 incline=90",
			"kind=linear center=1500 mass=20 stroke=600 move_time=1 omega=130", "kind=conveyor center=1000 mass=15 stroke=200 move_time=0.6 belts=2",
			"kind=conveyor center=1000 mass=15 stroke=200 move_time=0.6 incline=-40 friction=0.1 cleat_pitch=100 cleat_thickness=5",
			"kind=conveyor center=1500 mass=15 stroke=200 move_time=0.6 cleat_pitch=254 cleat_thickness=4",
			"ratio=2 center=110..130 load_inertia=0.05 angle=90 move_time=0.5", "ratio=1.3 center=150..152 load_inertia=0.02 angle=45 move_time=0.3 torque=1 idler=back:60",
			"ratio=1.5 center=150..175 rpm=1000 torque=2")+
			pick("requirement", "", "max_stretch=0.02", "max_stretch=0.3", "min_frequency=40", "min_frequency=150", "max_shaft_load=150", "max_shaft_load=500")+
			pick("motor", "", "servo_torque=1.3 servo_peak=4 servo_rpm=3000 servo_inertia=0.7kg.cm2 gear_ratio=3", "servo_curve=0:3;600:1.5;1500:0.5")+
			pick("sort", "", "sort=recommended", "sort=recommended", "sort=safety", "sort=width"))
		if job.Design.Kind.MovesMass() && rapid.Bool().Draw(t, "listed") {
			job.Design = job.Design.WithMovesListed()
			job.Design.Moves[0].Time, job.Design.Moves[0].Force = Known(3), Known(120)
		}
		every := bruteForce
		if job.Design.Kind.MovesMass() {
			every = everyAxis
		}
		var want, got []string
		var belts []*catalog.Belt
		for all, i := catalog.Builtin().Belts(), rapid.IntRange(0, 5).Draw(t, "first of every sixth belt"); i < len(all); i += 6 {
			belts = append(belts, all[i])
		}
		for _, belt := range belts {
			var best search.Drive[*Result]
			every(job, belt, func(r *Result) {
				if drive := job.scored(r); best.Result == nil || drive.Compare(&best, job.Sort) < 0 {
					best = drive
				}
			})
			if best.Result != nil {
				want = append(want, nameOfDrive(best.Result))
			}
		}
		for _, r := range found(t, job) {
			if slices.Contains(belts, r.Belt) {
				got = append(got, nameOfDrive(r))
			}
		}
		slices.Sort(want)
		if slices.Sort(got); !slices.Equal(got, want) {
			t.Fatalf("search:\n%s\nbrute force:\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
		}
	})
}

func BenchmarkFindWithRequirements(b *testing.B) {
	const gantry, servo = "kind=linear mass=45 stroke=3m move_time=2 friction=0.02 ", " gear_ratio=3 servo_torque=2.4 servo_peak=7.1 servo_rpm=3000 servo_inertia=1.5kg.cm2"
	for name, inputs := range map[string]string{
		"gantry": gantry + "max_stretch=0.3", "servo": gantry + "max_stretch=0.3" + servo, "none": gantry + "max_stretch=0.001",
		"table":  "ratio=4 load_inertia=0.5 angle=90 move_time=0.6 min_frequency=30",
		"shaft":  "ratio=2 center=150..400 rpm=3000 torque=2.4 max_shaft_load=150",
		"cleats": "kind=conveyor center=2000 mass=20 stroke=200 move_time=0.6 cleat_pitch=200 cleat_thickness=8",
	} {
		job := jobOf(b, "sort=recommended "+inputs)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				found(b, job)
			}
		})
	}
}
