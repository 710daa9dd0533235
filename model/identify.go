package model

import (
	"cmp"
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/text"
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

	isMakeAssumed bool    // the marking names no make
	offBy         float64 // mm from the length that the clues give
	// Against a marking that names other belts: whether it is one, and is not shown to be as strong.
	isOtherMake, isWeaker bool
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

// OrderCode is "" without a size that is made.
func (m Match) OrderCode() string {
	switch {
	case m.Result != nil:
		return m.Result.OrderCode()
	case m.HasSize() && m.isMadeWith(m.Design.BeltTeeth):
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
	Present       *Match
	IsMakeAssumed bool       // Present is the strongest of several
	Unused        units.Text // clues that could not be used, and what they lack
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

// Identify lists every belt that fits the clues, within a tape measure's error. A catalog that is
// limited to one maker lists only that maker's, but knows the others' markings.
func Identify(cat *catalog.Catalog, clues Clues) (Identification, error) {
	s := sieve{catalog: cat.Whole(), wanted: cat, clues: clues}
	if err := s.prepare(); err != nil {
		return Identification{}, err
	}
	for _, belt := range s.catalog.Belts() {
		s.try(belt)
	}
	s.dropNeedlessWidths()
	slices.SortStableFunc(s.matches, likelier)
	slices.SortStableFunc(s.nearest, likelier)

	found := Identification{Matches: s.ofMaker(s.matches), Unused: s.unused()}
	found.Present, found.IsMakeAssumed = present(s.catalog, s.inHand())
	found.markWeaker(s.catalog)
	if len(found.Matches) == 0 {
		found.Why, found.Nearest = s.why(), worthNaming(s.ofMaker(s.nearest))
	}
	return found, nil
}

// worthNaming drops lengths that are far off, unless all are.
func worthNaming(nearest []Match) []Match {
	const most = 12
	isFar := func(m Match) bool { return m.offBy > mostLengthShift*m.Length().Value }
	if near := slices.DeleteFunc(slices.Clone(nearest), isFar); len(near) > 0 {
		nearest = near
	}
	return nearest[:min(len(nearest), most)]
}

// markWeaker keeps a plain belt from passing for the stronger version that the marking names.
func (id *Identification) markWeaker(cat *catalog.Catalog) {
	if id.Present == nil || !id.Present.IsNamed {
		return
	}
	bench := benchFor(cat, *id.Present)
	marked := bench.strength(*id.Present)
	for i, m := range id.Matches {
		id.Matches[i].isWeaker = Replacement{Share: bench.strength(m).shareOf(marked)}.IsWeaker()
		id.Matches[i].isMakeAssumed = id.IsMakeAssumed
	}
}

// sieve holds an identification while the belts are tried.
type sieve struct {
	catalog          *catalog.Catalog
	clues            Clues
	marking          catalog.Marking
	wanted           *catalog.Catalog // the maker's belts
	matches, nearest []Match
	unlisted         []Match // named by the marking, in a length that their sheets lack
	furthest         hurdle
	otherMake        string // the start of the marking, which the catalog does not know
}

func (s *sieve) prepare() (err error) {
	if err := s.clues.check(); err != nil {
		return err
	}
	if s.wanted, err = ofOneMaker(s.wanted, s.clues.Maker); err != nil {
		return err
	}
	if d := &s.clues.Design; d.Belt != "" {
		if s.marking, err = s.readMarking(); s.marking.NamesCord {
			d.Cord = s.marking.Cord
		}
	}
	return err
}

func (s *sieve) unused() units.Text {
	var unused []units.Text
	d := &s.clues.Design
	if s.otherMake != "" {
		unused = append(unused, say("{name} is not in the catalog, so the old belt's strength is not known: these only have its profile and size.", text.Quoted(s.otherMake, mostQuoted)))
	}
	if d.Center.Known && !s.clues.placesPulleys() {
		unused = append(unused, word("The centres are not used until the teeth of both pulleys are given."))
	}
	hasLoad := d.turning().power.Known || d.Torque.Known || d.StartTorque.Known || d.Mass.Known || d.Force.Known
	isRated := func(m Match) bool { return m.Result != nil }
	if (hasLoad || d.RPM.Known) && len(s.matches) > 0 && !slices.ContainsFunc(s.matches, isRated) {
		unused = append(unused, word("No capacity is given and no load is checked until the belt's size and the teeth of both pulleys are known."))
	}
	if unused == nil {
		return nil
	}
	return text.Join(" ", unused...)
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
	isNamed := slices.Contains(s.marking.Belts, belt)
	for _, d.Width = range widths {
		s.reach(ofLength)
		s.tryLengths(Match{Belt: belt, Design: d, IsNamed: isNamed, IsOnRequest: !listed, isOtherMake: !isNamed && s.marking.Belts != nil}, teeth)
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
		} else if m.IsNamed && s.marking.Length > 0 {
			s.unlisted = append(s.unlisted, at(count))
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

// inHand lists what the old belt may be. Its marking is believed even where the sheet lacks that
// length, or the replacements would be held against another make.
func (s *sieve) inHand() []Match {
	if s.marking.Belts == nil {
		return s.matches
	}
	if named := slices.DeleteFunc(slices.Clone(s.matches), func(m Match) bool { return !m.IsNamed }); len(named) > 0 {
		return named
	}
	return s.unlisted
}

func present(cat *catalog.Catalog, matches []Match) (_ *Match, isOneOfSeveral bool) {
	differs := func(m Match) bool {
		first := matches[0]
		return !m.HasSize() || !m.Belt.SharesPulleys(first.Belt) || m.Design.Width != first.Design.Width || m.Design.BeltTeeth != first.Design.BeltTeeth
	}
	if len(matches) == 0 || slices.ContainsFunc(matches, differs) {
		return nil, false
	}
	bench := benchFor(cat, matches[0])
	strongest := slices.MaxFunc(matches, func(a, b Match) int {
		// Unless its marking says so, a belt is not taken to have teeth on its back.
		if a.Belt.DoubleSided != b.Belt.DoubleSided {
			return likelier(b, a)
		}
		return cmp.Compare(bench.strength(a).running.Value, bench.strength(b).running.Value)
	})
	return &strongest, len(matches) > 1
}
