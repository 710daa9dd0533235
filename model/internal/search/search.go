package search

import (
	"cmp"
	"context"
	"iter"
	"slices"

	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/rating"
)

// Candidate is a drive to evaluate. It has either a Center or BeltTeeth.
type Candidate struct {
	Z1, Z2    int
	Width     float64
	Center    number.Number
	BeltTeeth int
}

// Drive is a Candidate that has been evaluated, with the caller's result R.
type Drive[R any] struct {
	Result R
	Score  Score
	Fails  bool
	// HasPath is false where no belt goes round the wheels. The figures below are those of the path.
	HasPath        bool
	Z1, Z2         int
	BeltTeeth      int
	Mesh           int // whole teeth, on the smaller pulley
	Center, Height float64
}

// Compare settles a tie by the smaller pulleys, then the shorter and the narrower belt.
func (a *Drive[R]) Compare(b *Drive[R], by Sort) int {
	return cmp.Or(a.Score.Compare(&b.Score, by), a.Z1-b.Z1, a.Z2-b.Z2, cmp.Compare(a.Center, b.Center), cmp.Compare(a.Score.Width, b.Score.Width))
}

// Search looks for one belt's drives. It is for one goroutine.
type Search[R any] struct {
	ctx      context.Context
	pair     pairBounds // of the group in hand
	evaluate func(Candidate) Drive[R]

	most  int
	found []ranked[R] // the best so far, at most one for each pair of pulleys
}

type ranked[R any] struct {
	Drive[R]
	rank rank
}

// New sets up a search. It gives up early once the context is done.
func New[R any](ctx context.Context, task Task, evaluate func(Candidate) Drive[R]) *Search[R] {
	s := &Search[R]{ctx: ctx, evaluate: evaluate}
	s.pair = pairBounds{Task: task, scheme: rating.SchemeOf(task.Belt, 0, task.Contact), tables: tablesOf(&task), hasRatio: task.Contact == load.AtPulleys}
	return s
}

// node is a part of the search that is not opened yet, with the best rank that it could hold.
type node struct {
	bound rank
	pairGroup
	centers centerRun // zero for all of them
}

// Best gives the best drive of each of the best pairs of pulleys, up to most.
func (s *Search[R]) Best(most int) []Drive[R] {
	s.most, s.found = most, nil
	nodes := make([]node, 0, 64)
	for group := range s.pair.groups() {
		nodes = s.appendNode(nodes, group)
	}
	if s.pair.holdsCenters() {
		s.openBestFirst(nodes)
	} else {
		s.openInOrder(nodes)
	}
	drives := make([]Drive[R], len(s.found))
	for i := range s.found {
		drives[i] = s.found[i].Drive
	}
	return drives
}

func (s *Search[R]) appendNode(nodes []node, group pairGroup) []node {
	p := &s.pair
	if usable := p.set(group); !usable {
		return nodes
	}
	if bound, possible := p.boundBetween(p.low, p.high); possible && s.couldWin(bound, group) {
		return append(nodes, node{bound: bound, pairGroup: group})
	}
	return nodes
}

// openInOrder opens the nodes from the best bound down, until none can win.
func (s *Search[R]) openInOrder(nodes []node) {
	if len(nodes) == 0 || s.ctx.Err() != nil {
		return
	}
	byBound := func(a, b node) int { return a.bound.compare(b.bound) }
	first := slices.MinFunc(nodes, byBound) // it alone rules out most others, which then need no sorting
	s.open(first.pairGroup)
	nodes = slices.DeleteFunc(nodes, func(next node) bool { return next == first || !s.couldWin(next.bound, next.pairGroup) })
	slices.SortFunc(nodes, byBound)
	for _, next := range nodes {
		if !s.couldWin(next.bound, pairGroup{}) || s.ctx.Err() != nil {
			return
		}
		s.open(next.pairGroup)
	}
}

func (s *Search[R]) open(group pairGroup) {
	if group.isOnePair() {
		s.pair.set(group)
		s.tryPair(s.keeper(group))
		return
	}
	nodes := make([]node, 0, group.lastZ2-group.z2+1)
	for z2 := group.z2; z2 <= group.lastZ2; z2++ {
		nodes = s.appendNode(nodes, pairGroup{group.z1, z2, z2})
	}
	s.openInOrder(nodes)
}

// taker says which bounds are still worth an evaluation, and takes the drives that do the job.
type taker[R any] struct {
	wants func(bound rank) bool
	take  func(Drive[R])
}

func (s *Search[R]) keeper(group pairGroup) taker[R] {
	return taker[R]{func(bound rank) bool { return s.couldWin(bound, group) }, s.keep}
}

// foundOn is the place of a pair's best drive so far, or −1.
func (s *Search[R]) foundOn(z1, z2 int) int {
	for i := range s.found {
		if s.found[i].Z1 == z1 && s.found[i].Z2 == z2 {
			return i
		}
	}
	return -1
}

func (s *Search[R]) keep(drive Drive[R]) {
	by := s.pair.Sort
	if rival := s.foundOn(drive.Z1, drive.Z2); rival >= 0 {
		if drive.Compare(&s.found[rival].Drive, by) >= 0 {
			return
		}
		s.found = slices.Delete(s.found, rival, rival+1)
	}
	at := len(s.found)
	for at > 0 && drive.Compare(&s.found[at-1].Drive, by) < 0 {
		at--
	}
	s.found = slices.Insert(s.found, at, ranked[R]{drive, drive.Score.rank(by)})
	s.found = s.found[:min(len(s.found), s.most)]
}

// couldWin reports whether a drive of a group that ranks so would be kept. The zero group stands for any.
func (s *Search[R]) couldWin(bound rank, group pairGroup) bool {
	if len(s.found) == s.most && s.found[s.most-1].rank.isBefore(bound) {
		return false
	}
	rival := s.foundOn(group.z1, group.z2)
	return rival < 0 || !group.isOnePair() || !s.found[rival].rank.isBefore(bound)
}

// pairs sets the bounds to each pair in turn that is not plainly hopeless.
func (s *Search[R]) pairs() iter.Seq[*pairBounds] {
	return func(yield func(*pairBounds) bool) {
		for group := range s.pair.groups() {
			if !group.isOnePair() && !s.mayServe(group) {
				continue
			}
			for z2 := group.z2; z2 <= group.lastZ2; z2++ {
				if usable := s.pair.set(pairGroup{group.z1, z2, z2}); s.ctx.Err() != nil || usable && !yield(&s.pair) {
					return
				}
			}
		}
	}
}

func (s *Search[R]) mayServe(group pairGroup) bool {
	if usable := s.pair.set(group); !usable {
		return false
	}
	_, possible := s.pair.boundBetween(s.pair.low, s.pair.high)
	return possible
}

// Any gives one drive, without looking for a better one.
func (s *Search[R]) Any() (result R, found bool) {
	first := taker[R]{func(rank) bool { return !found }, func(drive Drive[R]) { result, found = drive.Result, true }}
	for p := range s.pairs() {
		if _, possible := p.boundBetween(p.low, p.high); possible {
			s.tryPair(first)
		}
		if found {
			break
		}
	}
	return result, found
}

// Alternatives gives up to most drives, the best first. Each differs from those before it in something that matters.
func (s *Search[R]) Alternatives(most int) (results []R) {
	const pairsConsidered = 150
	drives, asked := s.Best(pairsConsidered), s.pair.Sort
	for _, by := range []Sort{BySize, ByWidth, BySafety, ByRatio} {
		s.pair.Sort = by
		drives = append(drives, s.Best(1)...)
	}
	s.pair.Sort = asked
	slices.SortStableFunc(drives, func(a, b Drive[R]) int { return a.Compare(&b, asked) })
	var kept []Drive[R]
	for _, drive := range drives {
		if len(kept) < most && !slices.ContainsFunc(kept, drive.isLike) {
			kept, results = append(kept, drive), append(results, drive.Result)
		}
	}
	return results
}

// isLike holds pulleys within a fifth of each other's size for the same [ours], unless this drive
// has another width than the earlier one, or gains stock parts or the ratio.
func (a *Drive[R]) isLike(earlier Drive[R]) bool {
	this, other := &a.Score, &earlier.Score
	switch {
	case this.Width != other.Width:
		return false
	case a.Z1 == earlier.Z1 && a.Z2 == earlier.Z2:
		return true
	}
	gains := this.SpecialParts < other.SpecialParts || this.meetsRatio() && !other.meetsRatio()
	return !gains && 5*max(a.Z1, earlier.Z1) < 6*min(a.Z1, earlier.Z1)
}
