package model

import (
	"cmp"
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/units"
)

// Match is a belt in one size.
type Match struct {
	Belt *catalog.Belt
	// Design is that of the clues, with this belt. It has no width or length where they give none.
	Design Design
	// Result is nil unless the size and the pulleys are known.
	Result      *Result
	IsNamed     bool // the marking means this belt; others have only its profile
	IsOnRequest bool // its sheet does not list this width

	offBy float64 // mm from the length that the clues give
}

// MatchOf is the belt of a drive.
func MatchOf(r *Result) Match {
	d := r.Design
	d.Belt, d.Width, d.BeltTeeth = r.Belt.ID, Known(r.Width.MM), r.BeltTeeth
	return Match{Belt: r.Belt, Design: d, Result: r, IsNamed: true, IsOnRequest: !r.listedWidth}
}

// HasSize reports whether both width and length are known.
func (m Match) HasSize() bool { return m.Design.Width.Known && m.Design.BeltTeeth > 0 }

// Length is the pitch length in mm.
func (m Match) Length() Number { return published(m.Design.BeltTeeth).times(m.Belt.Pitch) }

// OrderCode is "" without a size.
func (m Match) OrderCode() string {
	switch {
	case m.Result != nil:
		return m.Result.OrderCode()
	case m.HasSize():
		return m.Belt.OrderCode(m.cord().Cord, m.Design.Width.Value, m.Design.BeltTeeth)
	}
	return ""
}

func (m Match) cord() *catalog.CordData { return m.Belt.Cord(m.Design.Cord) }

// Identification is what clues lead to.
type Identification struct {
	Matches []Match // the likeliest first
	// With no match, Why gives the reason, and Nearest the lengths that are made either side of the one sought.
	Why     units.Text
	Nearest []Match
	// Present is the belt to replace, of whichever maker, once the clues leave one profile and size.
	// Where they leave several makes it is the strongest, so that no replacement seems better than it is.
	Present *Match
	Unused  units.Text // a clue that could not be used, and what it lacks
}

// hurdle is a test that a belt must pass to match. The furthest that any belt gets says why none does.
type hurdle int

const (
	ofProfile hurdle = iota
	ofPitch
	ofDiameter
	ofAgreement
	ofWidth
	ofLength
	ofMaker
)

var whyNone = [...]word{
	ofProfile:   "No belt in the catalog is made with this cord, or for this kind of drive.",
	ofPitch:     "No belt fits this pitch.",
	ofDiameter:  "No pulley fits this diameter. Measure over the teeth, not the flanges, and count them again.",
	ofAgreement: "The marking, teeth, length, pitch and centres that are given do not agree on any belt. Check them, or leave one out.",
	ofWidth:     "No belt that fits otherwise is made in this width.",
	ofLength:    "No belt that fits otherwise is made in this length.",
	ofMaker:     "This maker has no belt that fits.",
}

// Identify lists every belt that fits the clues, within a tape measure's error.
func Identify(cat *catalog.Catalog, clues Clues) (Identification, error) {
	s := sieve{catalog: cat, clues: clues}
	if err := s.prepare(); err != nil {
		return Identification{}, err
	}
	for _, belt := range cat.Belts() {
		s.try(belt)
	}
	s.dropNeedlessWidths()
	slices.SortStableFunc(s.matches, likelier)
	slices.SortStableFunc(s.nearest, likelier)

	found := Identification{Matches: s.ofMaker(s.matches), Present: present(cat, s.matches)}
	if clues.Design.Center.Known && !clues.placesPulleys() {
		found.Unused = word("The centres are not used until the teeth of both pulleys are given.")
	}
	if len(found.Matches) == 0 {
		const mostNearest = 12
		found.Why, found.Nearest = whyNone[s.furthest], s.ofMaker(s.nearest)
		found.Nearest = found.Nearest[:min(len(found.Nearest), mostNearest)]
	}
	return found, nil
}

// sieve holds an identification while the belts are tried.
type sieve struct {
	catalog          *catalog.Catalog
	clues            Clues
	marking          catalog.Marking
	wanted           *catalog.Catalog // the maker's belts
	matches, nearest []Match
	furthest         hurdle
}

func (s *sieve) prepare() (err error) {
	if err := s.clues.check(); err != nil {
		return err
	}
	if s.wanted, err = ofOneMaker(s.catalog, s.clues.Maker); err != nil {
		return err
	}
	if d := &s.clues.Design; d.Belt != "" {
		if s.marking, err = d.marking(s.catalog); s.marking.NamesCord {
			d.Cord = s.marking.Cord
		}
	}
	return err
}

func ofOneMaker(cat *catalog.Catalog, maker string) (*catalog.Catalog, error) {
	if maker == "" {
		return cat, nil
	}
	belts, err := cat.OfMaker(maker)
	if err != nil {
		return nil, blame(KeyMaker, err)
	}
	return belts, nil
}

func (s *sieve) ofMaker(matches []Match) []Match {
	return slices.DeleteFunc(slices.Clone(matches), func(m Match) bool { return !s.wanted.Has(m.Belt.ID) })
}

func (s *sieve) reach(h hurdle) { s.furthest = max(s.furthest, h) }

func (s *sieve) hasMarkedProfile(belt *catalog.Belt) bool {
	named := s.marking.Belts
	return named == nil || belt.SharesPulleys(named[0]) && belt.DoubleSided == named[0].DoubleSided
}

func (s *sieve) try(belt *catalog.Belt) {
	d, canServe := s.clues.Design.servedBy(belt)
	cord := belt.Cord(d.Cord)
	if !canServe || cord == nil || !s.hasMarkedProfile(belt) {
		return
	}
	if s.reach(ofPitch); !s.clues.fitsPitch(belt) {
		return
	}
	s.reach(ofDiameter)
	z1, fits := s.clues.driverOf(belt)
	if !fits {
		return
	}
	s.reach(ofAgreement)
	teeth := s.clues.teethOf(belt, s.marking, z1)
	if teeth.isEmpty() || teeth.least*belt.Pitch > 2*mostApartMM {
		return
	}
	s.reach(ofWidth)
	widths, listed := s.clues.widthsOf(belt, cord, s.marking)
	d.Belt, d.Z1, d.Length, d.BeltTeeth, d.widthCode = belt.ID, z1, Number{}, 0, 0
	for _, d.Width = range widths {
		s.reach(ofLength)
		s.tryLengths(Match{Belt: belt, Design: d, IsNamed: slices.Contains(s.marking.Belts, belt), IsOnRequest: !listed}, teeth)
	}
}

// servedBy lets an open-end belt match clues that say nothing against an axis.
func (d Design) servedBy(belt *catalog.Belt) (Design, bool) {
	if d.Suits(belt) {
		return d, true
	}
	mayBeAxis := d.Kind == PowerDrive && !d.turning().rpm.Known && d.Idler.Diameter == 0 && (d.Z1 == d.Z2 || d.Z2 == 0)
	axis := d.OfKind(LinearAxis)
	axis.Center = d.Center
	return axis, mayBeAxis && axis.Suits(belt)
}

func (s *sieve) tryLengths(m Match, teeth teethRange) {
	if !teeth.known {
		s.reach(ofMaker)
		s.matches = append(s.matches, m)
		return
	}
	at := func(count int) Match {
		sized := m.withTeeth(s.catalog, count)
		sized.offBy = math.Abs(float64(count)-teeth.middle()) * m.Belt.Pitch
		return sized
	}
	before := len(s.matches)
	for count := max(ceilCount(teeth.least), 1); count <= floorCount(teeth.most); count++ {
		if m.isMadeWith(count) {
			s.reach(ofMaker)
			s.matches = append(s.matches, at(count))
		}
	}
	if len(s.matches) == before {
		for _, count := range m.lengthsAround(teeth.middle()) {
			s.nearest = append(s.nearest, at(count))
		}
	}
}

func (m Match) isMadeWith(teeth int) bool {
	lengths := &m.Belt.Lengths
	if width := m.Design.Width; width.Known {
		if limit := lengths.LimitAt(m.cord(), width.Value); limit != nil && !limit.Allows(teeth) {
			return false
		}
	}
	return lengths.Has(teeth)
}

// lengthsAround gives the next shorter and the next longer belt that is made, in teeth.
func (m Match) lengthsAround(teeth float64) (counts []int) {
	if shorter, exists := m.Belt.Lengths.AtMost(ceilCount(teeth) - 1); exists && m.isMadeWith(shorter) {
		counts = append(counts, shorter)
	}
	if longer, exists := m.Belt.Lengths.AtLeast(floorCount(teeth) + 1); exists && m.isMadeWith(longer) {
		counts = append(counts, longer)
	}
	return counts
}

// withTeeth gives the belt in that length, rated if enough is known. The centres follow from it.
func (m Match) withTeeth(cat *catalog.Catalog, teeth int) Match {
	d := &m.Design
	if d.BeltTeeth, m.Result = teeth, nil; d.Idler.Diameter == 0 {
		d.Center = Number{}
	}
	if d.Width.Known {
		m.Result, _ = Evaluate(cat, *d) // the inputs are checked, so an error says only that a pulley is not known
	}
	return m
}

// dropNeedlessWidths keeps a measured width that no sheet lists only for a profile with no listed one near it.
func (s *sieve) dropNeedlessWidths() {
	if s.marking.Width > 0 {
		return
	}
	var listed []*catalog.Belt
	for _, m := range s.matches {
		if !m.IsOnRequest && !slices.Contains(listed, m.Belt) {
			listed = append(listed, m.Belt)
		}
	}
	s.matches = slices.DeleteFunc(s.matches, func(m Match) bool { return m.IsOnRequest && slices.ContainsFunc(listed, m.Belt.SharesPulleys) })
}

// likelier puts first what the marking names, then plain endless belts from stock, then the nearest in length.
func likelier(a, b Match) int {
	doubt := func(m Match) (score int) {
		for _, sign := range [...]bool{
			!m.IsNamed, m.IsOnRequest, m.Belt.Construction != m.Design.Kind.Construction() || m.Belt.Construction == catalog.OpenEnd,
			m.Belt.DoubleSided, m.Design.BeltTeeth > 0 && !m.Belt.Lengths.IsStock(m.Design.BeltTeeth),
		} {
			score *= 2
			if sign {
				score++
			}
		}
		return score
	}
	return cmp.Or(doubt(a)-doubt(b), cmp.Compare(hundredths(a.offBy), hundredths(b.offBy)))
}

func present(cat *catalog.Catalog, matches []Match) *Match {
	if len(matches) > 0 && matches[0].IsNamed {
		matches = slices.DeleteFunc(slices.Clone(matches), func(m Match) bool { return !m.IsNamed })
	}
	differs := func(m Match) bool {
		first := matches[0]
		return !m.HasSize() || !m.Belt.SharesPulleys(first.Belt) || m.Design.Width != first.Design.Width || m.Design.BeltTeeth != first.Design.BeltTeeth
	}
	if len(matches) == 0 || slices.ContainsFunc(matches, differs) {
		return nil
	}
	bench := benchFor(cat, matches[0])
	strongest := slices.MaxFunc(matches, func(a, b Match) int {
		// Unless its marking says so, a belt is not taken to have teeth on its back.
		if a.Belt.DoubleSided != b.Belt.DoubleSided {
			return likelier(b, a)
		}
		return cmp.Compare(bench.strength(a).running.Value, bench.strength(b).running.Value)
	})
	return &strongest
}
