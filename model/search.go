package model

import (
	"cmp"
	"context"
	"iter"
	"math"
	"slices"

	"pitchline/catalog"
)

// Find gives the best drive of each belt that can do the job without breaking a rule, in the
// job's order. Each is an ordinary result of Evaluate. The error is an *InputError or the context's.
func Find(ctx context.Context, cat *catalog.Catalog, job Job) ([]*Result, error) {
	searches, err := job.searches(ctx, cat)
	var best []ranked
	for _, s := range searches {
		best = append(best, s.best(1)...)
	}
	slices.SortStableFunc(best, func(a, b ranked) int { return a.rank.compare(b.rank) })
	return resultsOf(best), cmp.Or(err, ctx.Err())
}

// Alternatives gives one belt's best drive for each of its best pairs of pulleys, up to most of them.
func Alternatives(ctx context.Context, cat *catalog.Catalog, job Job, belt string, most int) ([]*Result, error) {
	if m, _ := job.Design.marking(cat); !slices.ContainsFunc(m.Belts, func(b *catalog.Belt) bool { return b.ID == belt }) {
		job.Design.Belt = belt
	}
	searches, err := job.searches(ctx, cat)
	if len(searches) == 0 || most < 1 {
		return nil, err
	}
	at := slices.IndexFunc(searches, func(s *beltSearch) bool { return s.belt.ID == belt })
	return resultsOf(searches[max(at, 0)].best(most)), ctx.Err()
}

// FindAll passes on every drive that does the job, belt by belt and unsorted, until yield
// returns false. It keeps none of them.
func FindAll(ctx context.Context, cat *catalog.Catalog, job Job, yield func(*Result) bool) error {
	searches, err := job.searches(ctx, cat)
	for _, s := range searches {
		for p := range s.pairs() {
			if !s.everyDrive(p, yield) {
				return ctx.Err()
			}
		}
	}
	return cmp.Or(err, ctx.Err())
}

// rank orders drives: lower is better, and the first entry counts most.
type rank [3]float64

// compare is slices.Compare without its care for NaN, which a search would spend a tenth of its time on.
func (a rank) compare(b rank) int {
	for i := range a {
		if a[i] < b[i] {
			return -1
		} else if a[i] > b[i] {
			return 1
		}
	}
	return 0
}

// larger raises a bound on the size by a factor.
func (a rank) larger(factor float64) rank { return rank{a[0], a[1], math.Floor((a[2] - 1) * factor)} }

// merits are what a drive is ranked by, or the best that a group of drives could have.
type merits struct {
	size, width, safety, ratioError float64
	warns                           bool
}

func (m merits) rank(order Order) rank {
	// Rounding lets equal drives tie although their figures were reached by different arithmetic.
	level := func(value float64) float64 { return math.Round(value * 1e6) }
	warns := 0.0
	if m.warns {
		warns = 1
	}
	first := [...]float64{BySize: 0, ByWidth: m.width, BySafety: -m.safety, ByRatio: m.ratioError}[order]
	return rank{level(first), warns, level(m.size)}
}

type ranked struct {
	rank   rank
	result *Result
}

func (j *Job) rankOf(r *Result) ranked {
	m := merits{r.size().Value, r.Width.MM, r.Safety.Value, j.ratioError(r.Design.Z1, cmp.Or(r.Design.Z2, r.Design.Z1)), r.Verdict() == Warn}
	return ranked{m.rank(j.Sort), r}
}

// compare settles a tie by the smaller pulleys, then the shorter and the narrower belt.
func (a ranked) compare(b ranked) int {
	x, y := a.result, b.result
	return cmp.Or(a.rank.compare(b.rank), x.Design.Z1-y.Design.Z1, x.Design.Z2-y.Design.Z2,
		cmp.Compare(x.Center.Value, y.Center.Value), cmp.Compare(x.Width.MM, y.Width.MM))
}

func resultsOf(drives []ranked) []*Result {
	results := make([]*Result, len(drives))
	for i, drive := range drives {
		results[i] = drive.result
	}
	return results
}

// beltSearch looks for one belt's drives. It is a branch and bound: groups of drives are passed
// over only when even their best conceivable member cannot win, and Evaluate has the last word.
type beltSearch struct {
	ctx         context.Context
	catalog     *catalog.Catalog
	job         *Job
	belt        *catalog.Belt
	widths      []catalog.Width
	low, high   float64 // centre distance
	leastTeeth  int
	alwaysWarns bool // whatever the pulleys, the width and the length
	drive       drive

	most  int
	found []ranked // the best so far, at most one for each pair of pulleys
}

// searches sets up a search for each belt that the job's conditions leave in.
func (j Job) searches(ctx context.Context, cat *catalog.Catalog) ([]*beltSearch, error) {
	m, err := j.belts(cat)
	if err != nil {
		return nil, err
	}
	var searches []*beltSearch
	for _, belt := range m.Belts {
		onBelt := j
		onBelt.Design, err = j.Design.spelledOut(m, belt)
		if err != nil && j.Design.Belt != "" {
			return nil, err
		}
		if err != nil {
			continue // the length is not in this belt's pitch
		}
		if s := onBelt.search(ctx, cat, belt); s != nil {
			searches = append(searches, s)
		}
	}
	return searches, nil
}

// search is nil for a belt that the job's conditions rule out.
func (j Job) search(ctx context.Context, cat *catalog.Catalog, belt *catalog.Belt) *beltSearch {
	d := &j.Design
	if d.BeltTeeth > 0 {
		d.Length = Known(float64(d.BeltTeeth) * belt.Pitch)
	}
	cord := belt.Cord(d.Cord)
	if cord == nil || !d.Suits(belt) || temperatureLevel(belt, d.Temperature) == Fail {
		return nil
	}
	limits := Result{Cord: cord, Wheels: d.drive().flatIdlers(d)}
	if slices.ContainsFunc(limits.Wheels, func(w WheelResult) bool { return limits.idlerTooSmall(&w) }) {
		return nil
	}
	s := &beltSearch{ctx: ctx, catalog: cat, job: &j, belt: belt, widths: j.widths(cord), leastTeeth: limits.MinTeeth(), drive: d.drive()}
	s.low, s.high = j.centerRange()
	s.alwaysWarns = temperatureLevel(belt, d.Temperature) == Warn || len(belt.Doubts) > 0 || d.strainsJoint(belt) ||
		d.lacksSpeed() || d.lacksAcceleration() || exceeds(d.runUpAndStop().Value, s.high)
	if len(s.widths) == 0 {
		return nil
	}
	return s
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
	}
	return m, j.Design.drive().checkJob(j, m.Length > 0 || j.Design.Length.Known || j.Design.BeltTeeth > 0)
}

func (j *Job) widths(cord *catalog.CordData) []catalog.Width {
	widths := cord.Widths
	if only := j.Design.Width; only.Known {
		width, listed, _ := cord.At(only.Value)
		if widths = nil; listed {
			widths = append(widths, width)
		}
	}
	for len(widths) > 0 && exceeds(widths[len(widths)-1].MM, j.MaxWidth.Or(math.MaxFloat32)) {
		widths = widths[:len(widths)-1]
	}
	return widths
}

// pairs gives the pairs of pulleys that suit the ratio and are not plainly hopeless.
func (s *beltSearch) pairs() iter.Seq[*pairBounds] {
	job := s.job
	most := cmp.Or(job.MaxTeeth, usualMaxTeeth)
	if job.MaxDiameter.Known {
		most = min(most, floorCount(job.MaxDiameter.Value*math.Pi/s.belt.Pitch))
	}
	within := func(only int, from, to float64) (int, int) {
		first, last := max(s.leastTeeth, ceilCount(min(from, mostTeeth+1))), floorCount(min(to, float64(most)))
		if only > 0 {
			return max(first, only), min(last, only)
		}
		return first, last
	}
	ratio, leeway := job.ratio(), job.RatioTolerance.Or(usualTolerance)/100
	if !s.drive.hasRatio() {
		leeway = 0
	}
	return func(yield func(*pairBounds) bool) {
		var p pairBounds
		for z1, last := within(job.Design.Z1, 0, mostTeeth); z1 <= last && s.ctx.Err() == nil; z1++ {
			exact := ratio * float64(z1)
			for z2, last := within(job.Design.Z2, exact*(1-leeway), exact*(1+leeway)); z2 <= last; z2++ {
				if p.set(s, z1, z2) && !yield(&p) {
					return
				}
			}
		}
	}
}

// best opens the pairs of pulleys in the order of their promise, until none can win.
func (s *beltSearch) best(most int) []ranked {
	type promise struct {
		rank   rank
		z1, z2 int32
	}
	promises := make([]promise, 0, 256)
	for p := range s.pairs() {
		if bound, possible := p.bestBetween(s.low, s.high); possible {
			promises = append(promises, promise{bound, int32(p.z1), int32(p.z2)})
		}
	}
	s.most, s.found = most, nil
	var p pairBounds
	open := func(next promise) {
		p.set(s, int(next.z1), int(next.z2))
		if best := s.bestOfPair(&p); best != nil {
			at, _ := slices.BinarySearchFunc(s.found, *best, ranked.compare)
			s.found = slices.Insert(s.found, at, *best)
			s.found = s.found[:min(len(s.found), most)]
		}
	}
	byRank := func(a, b promise) int { return a.rank.compare(b.rank) }
	if len(promises) > 0 { // the best promise alone rules out most others, which then need no sorting
		first := slices.MinFunc(promises, byRank)
		open(first)
		promises = slices.DeleteFunc(promises, func(next promise) bool { return next == first || !s.couldWin(next.rank, nil) })
	}
	slices.SortFunc(promises, byRank)
	for _, next := range promises {
		if !s.couldWin(next.rank, nil) || s.ctx.Err() != nil {
			break
		}
		open(next)
	}
	return s.found
}

func (s *beltSearch) couldWin(bound rank, ofPair *ranked) bool {
	return (ofPair == nil || bound.compare(ofPair.rank) <= 0) && (len(s.found) < s.most || bound.compare(s.found[s.most-1].rank) <= 0)
}

// anyDrive gives one drive of the belt, without looking for a better one.
func (s *beltSearch) anyDrive() (found *Result) {
	s.most = 1
	for p := range s.pairs() {
		if _, possible := p.bestBetween(s.low, s.high); !possible {
			continue
		}
		s.candidates(p, func(rank) bool { return found == nil }, func(r *Result) { found = r })
		if found != nil {
			break
		}
	}
	return found
}

func (s *beltSearch) bestOfPair(p *pairBounds) (best *ranked) {
	s.candidates(p, func(bound rank) bool { return s.couldWin(bound, best) }, func(r *Result) {
		if drive := s.job.rankOf(r); best == nil || drive.compare(*best) < 0 {
			best = &drive
		}
	})
	return best
}
