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
	"pitchline/model/internal/beltpath"
)

// Find gives the best drive of each belt that can do the job without breaking a rule, in the
// job's order. Each is an ordinary result of Evaluate. The error is an *InputError or the context's.
func Find(ctx context.Context, cat *catalog.Catalog, job Job) ([]*Result, error) {
	searches, err := job.searches(ctx, cat)
	best := bestOfEach(searches)
	slices.SortStableFunc(best, func(a, b ranked) int { return a.rank.compare(b.rank) })
	return resultsOf(best), cmp.Or(err, ctx.Err())
}

// bestOfEach shares the belts out among the cores.
func bestOfEach(searches []*beltSearch) []ranked {
	ofBelt := make([][]ranked, len(searches))
	var taken atomic.Int32
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(searches)) {
		workers.Go(func() {
			for i := int(taken.Add(1)) - 1; i < len(searches); i = int(taken.Add(1)) - 1 {
				ofBelt[i] = searches[i].best(1)
			}
		})
	}
	workers.Wait()
	return slices.Concat(ofBelt...)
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
	ctx           context.Context
	catalog       *catalog.Catalog
	job           *Job
	belt          *catalog.Belt
	widths        []catalog.Width
	low, high     float64 // centre distance, of all pairs
	leastTeeth    int
	alwaysWarns   bool // whatever the pulleys, the width and the length
	drive         drive
	rating        rating
	shelf         shelf
	turning       turning
	shafts        [2]Number
	traits        traits
	beltIsSpecial bool // at any length

	driver  driverLoad // of the last pair, as the next most often has the same
	rigPath *beltpath.Path
	most    int
	found   []ranked // the best so far, at most one for each pair of pulleys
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
	if d.Stroke.Known && !j.CenterLow.Known {
		j.CenterLow = d.center()
	}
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
	s := &beltSearch{ctx: ctx, catalog: cat, job: &j, belt: belt, widths: j.widths(cord), leastTeeth: limits.MinTeeth(), drive: d.drive(), rating: ratingOf(belt)}
	s.low, s.high = j.centerRange()
	s.shelf, s.turning, s.shafts = cat.StockPulleys(belt), d.turning(), [2]Number{d.shaft(driverWheel), d.shaft(drivenWheel)}
	s.traits = d.traitsOf(belt)
	s.beltIsSpecial = cord.Cord.IsSpecial() || belt.Construction != catalog.OpenEnd && len(belt.Lengths.Stock) == 0
	s.alwaysWarns = temperatureLevel(belt, d.Temperature) == Warn || len(belt.Doubts) > 0 || d.strainsJoint(belt) ||
		d.lacksSpeed() || d.lacksAcceleration() || exceeds(d.travelNeeded().Value, s.high) || d.outrunsStroke() || d.isLate()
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
		if m.Width == 0 && m.Length == 0 { // a profile, and not one belt's marking
			m.Belts = append(m.Belts, m.Variants...)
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

// best opens the groups of pairs in the order of their promise, until none can win.
func (s *beltSearch) best(most int) []ranked {
	s.most, s.found = most, nil
	var p pairBounds
	promises := make([]promise, 0, 64)
	for group := range s.groups() {
		promises = s.appendPromise(promises, &p, group)
	}
	if s.holdsCenters() {
		s.openBestFirst(promises, &p)
	} else {
		s.openInOrder(promises, &p)
	}
	return s.found
}

// promise is the best rank that a group could hold.
type promise struct {
	rank rank
	pairGroup
}

func (s *beltSearch) appendPromise(promises []promise, p *pairBounds, group pairGroup) []promise {
	if usable := p.set(s, group); !usable {
		return promises
	}
	if bound, possible := p.bestBetween(p.low, p.high); possible && s.couldWin(bound, group) {
		return append(promises, promise{bound, group})
	}
	return promises
}

func (s *beltSearch) openInOrder(promises []promise, p *pairBounds) {
	if len(promises) == 0 {
		return
	}
	byRank := func(a, b promise) int { return a.rank.compare(b.rank) }
	first := slices.MinFunc(promises, byRank) // it alone rules out most others, which then need no sorting
	s.open(first.pairGroup, p)
	promises = slices.DeleteFunc(promises, func(next promise) bool { return next == first || !s.couldWin(next.rank, next.pairGroup) })
	slices.SortFunc(promises, byRank)
	for _, next := range promises {
		if !s.couldWin(next.rank, next.pairGroup) || s.ctx.Err() != nil {
			return
		}
		s.open(next.pairGroup, p)
	}
}

func (s *beltSearch) open(group pairGroup, p *pairBounds) {
	if group.z2 < group.lastZ2 {
		promises := make([]promise, 0, group.lastZ2-group.z2+1)
		for z2 := group.z2; z2 <= group.lastZ2; z2++ {
			promises = s.appendPromise(promises, p, pairGroup{group.z1, z2, z2})
		}
		s.openInOrder(promises, p)
		return
	}
	p.set(s, group)
	s.candidates(p, func(bound rank) bool { return s.couldWin(bound, group) }, s.keep)
}

// foundOn is the place of a pair's best drive so far, or -1.
func (s *beltSearch) foundOn(z1, z2 int) int {
	return slices.IndexFunc(s.found, func(f ranked) bool { return f.result.Design.Z1 == z1 && f.result.z2() == z2 })
}

func (r *Result) z2() int { return cmp.Or(r.Design.Z2, r.Design.Z1) }

func (s *beltSearch) keep(r *Result) {
	drive := s.job.rankOf(r)
	if rival := s.foundOn(r.Design.Z1, r.z2()); rival >= 0 {
		if drive.compare(s.found[rival]) >= 0 {
			return
		}
		s.found = slices.Delete(s.found, rival, rival+1)
	}
	at, _ := slices.BinarySearchFunc(s.found, drive, ranked.compare)
	s.found = slices.Insert(s.found, at, drive)
	s.found = s.found[:min(len(s.found), s.most)]
}

func (s *beltSearch) couldWin(bound rank, group pairGroup) bool {
	if len(s.found) == s.most && bound.compare(s.found[s.most-1].rank) > 0 {
		return false
	}
	rival := s.foundOn(group.z1, group.z2)
	return rival < 0 || group.z2 < group.lastZ2 || bound.compare(s.found[rival].rank) <= 0
}

// anyDrive gives one drive of the belt, without looking for a better one.
func (s *beltSearch) anyDrive() (found *Result) {
	s.most = 1
	for p := range s.pairs() {
		if _, possible := p.bestBetween(p.low, p.high); !possible {
			continue
		}
		s.candidates(p, func(rank) bool { return found == nil }, func(r *Result) { found = r })
		if found != nil {
			break
		}
	}
	return found
}
