package search

import (
	"context"
	"flag"
	"os"
	"testing"

	"pgregory.net/rapid"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/limit"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/parts"
	"pitchline/model/internal/rating"
	"pitchline/model/internal/tension"
)

func TestMain(m *testing.M) {
	// Property tests are seeded; -rapid.seed on the command line still wins.
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "3000", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// evaluate runs the stages on a candidate, with the rules that the bounds know of. It has no stock pulleys.
func evaluate(task *Task, c Candidate) Drive[Candidate] {
	a, _ := arrange.Pair(task.Belt, arrange.PairPlan{Z1: c.Z1, Z2: c.Z2, Idler: task.Idler, Center: c.Center, BeltTeeth: c.BeltTeeth})
	if !a.PathLength.Known {
		return Drive[Candidate]{Fails: true}
	}
	width, _, _ := task.Cord.At(c.Width)
	l := task.Demand.On(a, width)
	teeth, set, running := rating.Rate(a, &l, c.Width), tension.Set(a, &l, width, number.Number{}), &l.Cases[load.Running]
	capacity, _ := rating.Capacity{Teeth: teeth.Capacity, Cords: set.CordCapacity, Power: rating.PowerLimit(task.Belt, running.BeltSpeed.Value)}.Least()
	gap, _, _ := a.TightestGap()
	low, high := a.Bounds()
	mesh, safety := number.FloorCount(a.Wheels[teeth.Weakest].Mesh.Value), capacity.Value/running.Force.Value
	isMade := task.Belt.Lengths.Has(a.BeltTeeth) && task.Belt.Lengths.LimitAt(task.Cord, c.Width).Allows(a.BeltTeeth)
	return Drive[Candidate]{
		Result: c, Fails: !isMade || number.Exceeds(running.Factor, safety), HasPath: true,
		Z1: c.Z1, Z2: c.Z2, BeltTeeth: a.BeltTeeth, Mesh: mesh, Center: a.Center.Value, Height: high.Y - low.Y,
		Score: Score{
			Size: a.Size(c.Width).Value, Width: c.Width, Safety: safety, RatioError: RatioError(c.Z1, c.Z2, task.Ratio),
			SpecialParts: 2 + weigh(!parts.IsStockLength(task.Belt, a.BeltTeeth), 1), LacksReserve: number.Exceeds(1.1*running.Factor, safety),
			Warns: mesh < limit.LeastMesh || limit.TooClose(task.Belt, gap) || limit.FarTooWide(c.Width, teeth.Pulley.PitchDiameter) ||
				a.IdlerSlack.Known && number.Exceeds(limit.LeastSlack(task.Belt, a.BeltLength.Value), a.IdlerSlack.Value),
		},
	}
}

// drawTask is for one pair of pulleys.
func drawTask(t *rapid.T) Task {
	belt := rapid.SampledFrom(catalog.Builtin().Belts()).Filter(func(b *catalog.Belt) bool {
		return b.Construction != catalog.OpenEnd && b.Tension.Share == 0 // the stand-in evaluation knows one table and no shading
	}).Draw(t, "belt")
	least := max(belt.Cords[0].MinTeeth, 12)
	z1, low := rapid.IntRange(least, 60).Draw(t, "z1"), float64(rapid.IntRange(15, 500).Draw(t, "low"))
	z2 := rapid.IntRange(least, 4*z1).Draw(t, "z2")
	return Task{
		Belt: belt, Cord: &belt.Cords[0], Widths: belt.Cords[0].Widths, Z1: z1, Z2: z2, MostTeeth: 240, Ratio: float64(z2) / float64(z1), RatioTolerance: 1,
		Low: low, High: low + float64(rapid.IntRange(0, 60).Draw(t, "range")), Belts: 1,
		Demand: &load.Turning{Effort: load.Effort{Torque: number.Known(0.5)}, RPM: number.Known(500), Service: load.Service{Duty: 1}},
		Sort:   rapid.SampledFrom([]Sort{BySize, BySafety, Recommended}).Draw(t, "sort"),
	}
}

// A made-up rule fails some lengths and warns of others. The bounds know nothing of it.
func TestARuleThatTheBoundsDoNotKnowNeverLosesTheBestDrive(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		task, fails, warns := drawTask(t), rapid.IntRange(2, 4).Draw(t, "fails"), rapid.IntRange(2, 5).Draw(t, "warns")
		task.High *= 1.5
		judge := func(c Candidate) Drive[Candidate] {
			drive := evaluate(&task, c)
			drive.Fails, drive.Score.Warns = drive.Fails || c.BeltTeeth%fails == 0, drive.Score.Warns || c.BeltTeeth%warns != 1
			return drive
		}
		var want []Drive[Candidate]
		for teeth := int(2*task.Low/task.Belt.Pitch) + 1; teeth <= int(2*task.High/task.Belt.Pitch)+task.Z1+task.Z2; teeth++ {
			for i := 0; i < len(task.Widths) && task.Belt.Lengths.Has(teeth); i++ {
				drive := judge(Candidate{Z1: task.Z1, Z2: task.Z2, Width: task.Widths[i].MM, BeltTeeth: teeth})
				isInRange := !number.Exceeds(task.Low, drive.Center) && !number.Exceeds(drive.Center, task.High)
				if !drive.Fails && isInRange && (want == nil || drive.Compare(&want[0], task.Sort) < 0) {
					want = []Drive[Candidate]{drive}
				}
			}
		}
		if got := New(context.Background(), task, judge).Best(1); len(got) != len(want) || want != nil && got[0] != want[0] {
			t.Fatalf("got  %+v\nwant %+v", got, want)
		}
	})
}

// The bounds for a run of centres must hold for each one of them.
func TestNoDriveWithAnIdlerBeatsItsBound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		task := drawTask(t)
		task.Idler = arrange.Idler{Side: arrange.Side(rapid.IntRange(0, 1).Draw(t, "side")), Diameter: float64(rapid.IntRange(15, 200).Draw(t, "idler"))}
		s := New(context.Background(), task, func(c Candidate) Drive[Candidate] { return evaluate(&task, c) })
		for p := range s.pairs() {
			whole, possible := p.boundBetween(task.Low, task.High)
			for center := task.Low; center <= task.High; center += 3 {
				drive, does := s.try(&task.Widths[0], number.Known(center), 0)
				one, alsoPossible := p.boundBetween(center, center)
				if got := drive.Score.rank(task.Sort); does && (!possible || !alsoPossible || got.isBefore(whole) || got.isBefore(one)) {
					t.Fatalf("%+v ranks %v, its bounds %v and %v", drive, got, whole, one)
				}
			}
		}
	})
}
