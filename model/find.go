package model

import (
	"cmp"
	"context"
	"math"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"pitchline/catalog"
	"pitchline/model/internal/limit"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/search"
	"pitchline/model/internal/tension"
	"pitchline/model/text"
	"pitchline/model/units"
)

// Find gives the best drive of each belt that can do the job without breaking a rule, in the
// job's order. Each is an ordinary result of Evaluate. The error is an *InputError or the context's.
func Find(ctx context.Context, cat *catalog.Catalog, job Job) ([]*Result, error) {
	searches, err := job.searches(ctx, cat)
	best := ofEach(searches, func(s beltSearch) []search.Drive[*Result] { return s.Best(1) })
	for i := range best { // the list goes by the safety that it shows
		best[i].Score.Safety = best[i].Result.Safety.Value
	}
	slices.SortStableFunc(best, func(a, b search.Drive[*Result]) int { return a.Score.Compare(&b.Score, job.Sort) })
	results := make([]*Result, len(best))
	for i := range best {
		results[i] = best[i].Result
	}
	return results, cmp.Or(err, ctx.Err())
}

// ofEach shares the belts out among the cores, and keeps their order.
func ofEach[Belt, T any](belts []Belt, run func(Belt) []T) []T {
	ofBelt := make([][]T, len(belts))
	var taken atomic.Int32
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(belts)) {
		workers.Go(func() {
			for i := int(taken.Add(1)) - 1; i < len(belts); i = int(taken.Add(1)) - 1 {
				ofBelt[i] = run(belts[i])
			}
		})
	}
	workers.Wait()
	return slices.Concat(ofBelt...)
}

// FindAll passes on every drive that does the job, belt by belt and unsorted, until yield
// returns false. It keeps none of them.
func FindAll(ctx context.Context, cat *catalog.Catalog, job Job, yield func(*Result) bool) error {
	searches, err := job.searches(ctx, cat)
	for _, s := range searches {
		if finished := s.All(yield); !finished {
			break
		}
	}
	return cmp.Or(err, ctx.Err())
}

// MostDrives tells, without evaluating any, how many drives FindAll can give at most.
func MostDrives(ctx context.Context, cat *catalog.Catalog, job Job) (most int) {
	searches, _ := job.searches(ctx, cat) // an unusable job has no drives
	for _, s := range searches {
		most += s.Most()
	}
	return most
}

// Alternatives gives up to most drives of one belt, its best first. Each
// differs from those before it in something that matters.
func Alternatives(ctx context.Context, cat *catalog.Catalog, job Job, belt string, most int) ([]*Result, error) {
	if m, _ := job.Design.marking(cat); !slices.ContainsFunc(m.Belts, func(b *catalog.Belt) bool { return b.ID == belt }) {
		job.Design.Belt = belt
	}
	searches, err := job.searches(ctx, cat)
	if len(searches) == 0 || most < 1 {
		return nil, err
	}
	s := searches[max(slices.IndexFunc(searches, func(s beltSearch) bool { return s.belt.ID == belt }), 0)]
	return s.Alternatives(most), ctx.Err()
}

// WhyFirst says what puts the first of a job's drives first.
func WhyFirst(job Job, first *Result) text.Text {
	if job.Sort != Recommended {
		return [...]text.Phrase{
			BySize: "First is the smallest drive.", ByWidth: "First is the narrowest belt.",
			BySafety: "First is the greatest safety.", ByRatio: "First is the closest ratio.",
		}[job.Sort]
	}
	drive, k := job.scored(first), first.Design.kind()
	drive.Score.Warns = first.Verdict() == Warn // even of what all drives share, which the ranking leaves out
	return text.New("First is the smallest with {merits}.", text.And(drive.Score.Merits(k.hasCarriage(), k.hasRatio(), first.Safety.Known)...))
}

type beltSearch struct {
	*search.Search[*Result]
	belt *catalog.Belt
}

// searches sets up a search for each belt that the job's conditions leave in. That reads its tables and pulleys, so all cores help.
func (j Job) searches(ctx context.Context, cat *catalog.Catalog) ([]beltSearch, error) {
	m, err := j.belts(cat)
	if err != nil {
		return nil, err
	}
	if j.Design.Belt != "" {
		if _, err := j.Design.spelledOut(m, m.Belts[0]); err != nil {
			return nil, err
		}
	}
	return ofEach(m.Belts, func(belt *catalog.Belt) []beltSearch {
		design, err := j.Design.spelledOut(m, belt)
		if err != nil {
			return nil // the length is not in this belt's pitch
		}
		onBelt := j.withBelt(design, belt)
		task, isPossible := onBelt.task(cat, belt)
		if !isPossible {
			return nil
		}
		evaluate := func(c search.Candidate) search.Drive[*Result] { return onBelt.evaluate(cat, belt, c) }
		return []beltSearch{{search.New(ctx, task, evaluate), belt}}
	}), nil
}

// withBelt is the job for one belt, with the length that its teeth stand for.
func (j Job) withBelt(d Design, belt *catalog.Belt) *Job {
	if d.BeltTeeth > 0 {
		d.Length = Known(float64(d.BeltTeeth) * belt.Pitch)
	}
	j.Design, j.Design.Belt = d, belt.ID
	return &j
}

func (j *Job) centerFollowsStroke() bool { return !j.CenterLow.Known && j.Design.centerFollowsStroke() }

// task reports false for a belt that the job's conditions rule out.
func (j *Job) task(cat *catalog.Catalog, belt *catalog.Belt) (_ search.Task, possible bool) {
	d := &j.Design
	cord, level := belt.Cord(d.Cord), judgeInputs(d, belt)
	if cord == nil || level == Fail || limit.IdlerTooSmall(cord, d.flatIdler()) {
		return search.Task{}, false
	}
	task := search.Task{
		Belt: belt, Cord: cord, Widths: j.widths(cord), Stock: cat.StockPulleys(belt), Hub: d.Hub,
		Z1: d.Z1, Z2: d.Z2, BeltTeeth: d.BeltTeeth, LeastTeeth: d.leastTeeth(cord), MostTeeth: j.mostTeeth(),
		Ratio: j.ratio(), Idler: d.Idler, IsOmega: d.isOmega(), UsualCenters: !j.CenterLow.Known && !d.Length.Known && !d.stroke().Known,
		TurnsInMoves: d.kind().hasRatio() && d.hasCycle(),
		Demand:       d.kind().demand(d), Contact: d.kind().contact, Belts: d.belts(), Shafts: [2]Number{d.shaft(driverWheel), d.shaft(drivenWheel)},
		Requirements: d.requirements(belt), Sort: j.Sort, StockOnly: j.Supply == StockOnly, LeastService: d.leastService(), Base: d.baseScore(belt),
	}
	if d.hasCleats() {
		task.LeastTeeth = max(task.LeastTeeth, d.leastTeethForCleats(belt))
	}
	if j.MaxDiameter.Known {
		task.MostTeeth = min(task.MostTeeth, number.FloorCount(j.MaxDiameter.Value*math.Pi/belt.Pitch))
	}
	if motor := d.MotorInUse(); motor != nil {
		task.MotorRadius, task.MotorPulley = motor.ShaftHeight, d.leastMotorPulley()
	}
	task.Low, task.High = j.centerRange()
	switch {
	case j.centerFollowsStroke():
		largest := *d
		largest.Z1 = task.MostTeeth
		task.Low, task.High = d.center().Value*(1-centerLeeway), min(largest.centerOn(belt).Value*(1+centerLeeway), mostApartMM)
		task.Lengths = []float64{d.center().Value}
	case d.kind().hasRatio():
		task.RatioTolerance = j.RatioTolerance.Or(usualTolerance)
	case j.CenterHigh.Known:
		task.Lengths = []float64{(task.Low + task.High) / 2, task.High, task.Low}
	default:
		task.Lengths = []float64{j.CenterLow.Value}
	}
	task.Base.Warns = level == Warn || d.travelNeeded().Exceeds(task.High)
	return task, len(task.Widths) > 0 && !d.stroke().Exceeds(task.High)
}

func (j *Job) evaluate(cat *catalog.Catalog, belt *catalog.Belt, c search.Candidate) search.Drive[*Result] {
	d := j.Design
	d.Width, d.Z1, d.Z2, d.BeltTeeth, d.Length = Known(c.Width), c.Z1, c.Z2, c.BeltTeeth, Number{}
	if j.centerFollowsStroke() {
		c.Center = d.centerOn(belt)
	}
	d.Center = c.Center
	if !d.kind().hasRatio() {
		d.Z2 = 0 // it follows the driver
	}
	r, err := Evaluate(cat, d)
	if err != nil { // it is beyond the limits of the inputs
		return search.Drive[*Result]{Fails: true}
	}
	return j.scored(r)
}

// scored is a result as the search sees it.
func (j *Job) scored(r *Result) search.Drive[*Result] {
	z1, z2 := r.Design.Z1, cmp.Or(r.Design.Z2, r.Design.Z1)
	low, high := r.Bounds()
	score := j.Design.baseScore(r.Belt)
	score.Size, score.Width, score.Safety, score.RatioError = boxSize(r).Value, r.Width.MM, rankedSafety(r), search.RatioError(z1, z2, j.ratio())
	score.SpecialParts, score.Warns = r.SpecialParts(), r.Verdict() == Warn && slices.ContainsFunc(r.Findings, countsAgainst)
	score.LacksReserve = r.Safety.Known && number.Exceeds(search.WantedSafety(r.ServiceFactor, j.Design.leastService(), r.pulleys()), r.Safety.Value)
	score.IsNarrow = search.IsNarrowFor(r.Wheels[driverWheel].Stock, r.Width.MM)
	score.IsOutOfPlace = score.IsOutOfPlace || slices.ContainsFunc(r.Wheels, func(w WheelResult) bool { return search.IsPrototype(w.Stock) })
	return search.Drive[*Result]{
		Result: r, Score: score, Fails: r.Verdict() == Fail, HasPath: r.PathLength.Known,
		Z1: z1, Z2: z2, BeltTeeth: r.BeltTeeth, Mesh: number.FloorCount(r.rated().Mesh.Value), Center: r.Center.Value, Height: high.Y - low.Y,
	}
}

// countsAgainst leaves out the doubt about the motor. Every drive has that, and it would hide the warnings that tell them apart.
func countsAgainst(f Finding) bool { return f.Level == Warn && f.Rule != RuleAssumedMotor }

// baseScore is what counts against a belt for a job, at any size.
func (d *Design) baseScore(belt *catalog.Belt) search.Score {
	isInch := belt.InchSizes || belt.Pitch*2 != math.Trunc(belt.Pitch*2)
	return search.Score{
		IsLoopOnAxis: d.kind().hasCarriage() && belt.Construction != catalog.OpenEnd,
		IsOutOfPlace: belt.DoubleSided || isInch && d.Units == units.Metric,
	}
}

// leastService is light duty where nothing is said of the load, as no machine is perfectly smooth (our choice).
func (d *Design) leastService() load.Service {
	if d.hasNoMargin() {
		return load.Service{Duty: Light.factor()}
	}
	return load.Service{}
}

// rankedSafety lets drives with an idler tie whose sides are all but even (our choice: within 2 % of the
// safety). Otherwise the safest would be whichever millimetre leaves its idler least to take up.
func rankedSafety(r *Result) float64 {
	if r.LimitedBy != ByCords || !r.tension.Allowable.Known || !r.Safety.Known || len(r.Wheels) == 2 {
		return r.Safety.Value
	}
	limits, rule := r.limits(), tension.RuleFor(r.Belt, r.Width, &r.load, tension.EvenPair(r.BeltTeeth))
	limits.Cords = Known(rule.CordsCarry(r.Width.Allowable))
	if even, _ := limits.Least(); r.Capacity.Value >= 0.98*even.Value {
		return even.Value / r.Force.Value
	}
	return r.Safety.Value
}

// belts checks the job, and gives the belts that it names, or else all.
func (j *Job) belts(cat *catalog.Catalog) (m catalog.Marking, err error) {
	if j.Maker != "" {
		if cat, err = cat.OfMaker(j.Maker); err != nil {
			return m, blame(KeyMaker, err)
		}
	}
	m.Belts = cat.Belts()
	if j.Design.Belt != "" {
		if m, err = j.Design.marking(cat); err != nil {
			return m, err
		}
		if m.OtherLength > 0 {
			return m, NewInputError(KeyBelt, text.Join(" ", readAs(m.Reading), text.Phrase("Give the profile and the length apart.")))
		}
		if m.Width == 0 && m.Length == 0 { // a profile, and not one belt's marking
			m.Belts = append(m.Belts, m.Variants...)
		}
	}
	return m, j.check(m.Length > 0 || j.Design.Length.Known || j.Design.BeltTeeth > 0)
}

func (j *Job) widths(cord *catalog.CordData) []catalog.Width {
	widths := cord.Widths
	if only := j.Design.Width; only.Known {
		width, listed, _ := cord.At(only.Value)
		if !listed {
			return nil
		}
		widths = []catalog.Width{width}
	}
	for len(widths) > 0 && number.Exceeds(widths[len(widths)-1].MM, j.MaxWidth.Or(math.MaxFloat32)) {
		widths = widths[:len(widths)-1]
	}
	return widths
}
