package model

import (
	"cmp"
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/identify"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
)

// Identification is what clues lead to.
type Identification struct {
	Reading catalog.Reading // of the marking; it is given even with an error
	Matches []Match         // the likeliest first
	// With no match, Why gives the reason, and Nearest the lengths that are made either side of the one sought.
	Why     text.Text
	Nearest []Match
	// Present is the belt to replace, of whichever maker, once the clues leave one profile and size.
	// Where they leave several makes it is the strongest, so that no replacement seems better than it is.
	Present       *Match
	IsMakeAssumed bool      // Present is the strongest of several
	Unused        text.Text // clues that could not be used, and what they lack
}

// Identify lists every belt that fits the clues, within a tape measure's error. A catalog that is
// limited to one maker lists only that maker's, but knows the others' markings.
func Identify(cat *catalog.Catalog, clues Clues) (id Identification, err error) {
	if err := clues.check(); err != nil {
		return id, err
	}
	wanted, err := ofOneMaker(cat, clues.Maker)
	if err != nil {
		return id, err
	}
	cat = cat.Whole()
	var marking catalog.Marking
	if clues.Design.Belt != "" {
		marking, err = clues.Design.marking(cat)
	}
	if id.Reading = marking.Reading; err != nil {
		return id, err
	}
	if marking.NamesCord {
		clues.Design.Cord = marking.Cord
	}
	measured := clues.measurements(marking)
	found := identify.Among(slices.DeleteFunc(cat.Belts(), func(belt *catalog.Belt) bool {
		_, canServe := clues.Design.servedBy(belt)
		isTooShortToWeld := belt.Construction == catalog.Joined && marking.Length > 0 && max(marking.Length, marking.OtherLength) < shortestJoined
		return !canServe || isTooShortToWeld && slices.ContainsFunc(marking.Belts, isEndless)
	}), measured)
	matches := func(sizes []identify.Size) (all []Match) {
		for _, size := range sizes {
			d, _ := clues.Design.servedBy(size.Belt)
			m := matchOf(cat, d, size)
			m.isOtherMake = !m.IsNamed && marking.Belts != nil
			all = append(all, m)
		}
		return all
	}
	all := matches(found.Matches)
	id.Unused = clues.unused(&marking, all)
	id.Matches = slices.DeleteFunc(all, func(m Match) bool { return !wanted.Has(m.Belt.ID) })
	if inHand := found.InHand(measured); identify.AreOneSize(inHand) {
		id.Present, id.IsMakeAssumed = strongest(cat, matches(inHand)), len(inHand) > 1
		id.markWeaker(cat)
	}
	if len(id.Matches) == 0 {
		nearest := slices.DeleteFunc(found.Nearest, func(s identify.Size) bool { return !wanted.Has(s.Belt.ID) })
		id.Why, id.Nearest = clues.whyNone(cat, marking, found.Furthest), matches(identify.WorthNaming(nearest))
	}
	return id, nil
}

// ReadAs says what was read of the marking, or is nil.
func (id Identification) ReadAs() text.Text {
	if id.Reading.Profile == "" {
		return nil
	}
	return readAs(id.Reading)
}

// strongest picks among belts of one size. Unless its marking says so, a belt is not taken to have teeth on its back.
func strongest(cat *catalog.Catalog, matches []Match) *Match {
	bench := benchFor(cat, matches[0])
	return new(slices.MaxFunc(matches, func(a, b Match) int {
		if a.Belt.DoubleSided != b.Belt.DoubleSided {
			return number.Weighed(b.IsOnRequest, b.Belt.DoubleSided) - number.Weighed(a.IsOnRequest, a.Belt.DoubleSided)
		}
		return cmp.Compare(bench.strength(a).running.Value, bench.strength(b).running.Value)
	}))
}

// unused names the clues that could not be used, or is nil.
func (c *Clues) unused(m *catalog.Marking, matches []Match) text.Text {
	var unused []text.Text
	d := &c.Design
	if lack := lackOfEndless(m); lack != nil {
		unused = append(unused, lack)
	}
	if m.OtherMake != "" {
		unused = append(unused, text.New("{name} is not in the catalog, so the old belt's strength is not known: these only have its profile and size.",
			text.Quoted(m.OtherMake, show.MostQuoted)))
	}
	if d.Center.Known && !c.placesPulleys() {
		unused = append(unused, text.Phrase("The centres are not used until the teeth of both pulleys are given."))
	}
	hasLoad := d.turning().IsGiven() || d.StartTorque.Known || d.PeakTorque.Known || d.Mass.Known || d.Force.Known
	isRated := func(m Match) bool { return m.Result != nil }
	if (hasLoad || d.RPM.Known) && len(matches) > 0 && !slices.ContainsFunc(matches, isRated) {
		unused = append(unused, text.Phrase("No capacity is given and no load is checked until the belt's size and the teeth of both pulleys are known."))
	}
	if unused == nil {
		return nil
	}
	return text.Join(" ", unused...)
}

// whyNone names the clue that contradicts the marking, where one plainly does.
func (c *Clues) whyNone(cat *catalog.Catalog, marked catalog.Marking, furthest identify.Test) text.Text {
	d := &c.Design
	switch {
	case marked.Width > 0 && d.Width.Known && furthest == identify.OfWidth && number.Exceeds(math.Abs(d.Width.Value-marked.Width), identify.WidthError):
		return text.New("The marking says {marked} wide, and {measured} is measured. Check both, or leave one out.", text.Terms{
			"marked": show.ExactMM(marked.Width), "measured": show.ExactMM(d.Width.Value),
		})
	case marked.Length > 0 && d.Center.Known && furthest == identify.OfAgreement:
		r, err := Evaluate(cat, Design{Belt: marked.Belts[0].ID, Length: Known(marked.Length), Z1: d.Z1, Z2: d.Z2})
		if err == nil && r.Center.Known && d.Idler.Diameter == 0 &&
			number.Exceeds(math.Abs(r.Center.Value-d.Center.Value), identify.LengthError*r.Center.Value) {
			return text.New(
				"On these pulleys the marked belt has centres of {centres}, and {measured} is measured. Check them and the teeth, or leave the centres out.", text.Terms{
					"centres": show.MM(r.Center.Value), "measured": show.ExactMM(d.Center.Value),
				})
		}
	}
	return furthest.WhyNone()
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

// servedBy lets an open-end belt match clues that say nothing against an axis.
func (d Design) servedBy(belt *catalog.Belt) (Design, bool) {
	if d.Suits(belt) {
		return d, true
	}
	mayBeAxis := d.Kind == PowerDrive && !d.turning().RPM.Known && d.Idler.Diameter == 0 && (d.Z1 == d.Z2 || d.Z2 == 0)
	axis := d.OfKind(LinearAxis)
	axis.Center = d.Center
	return axis, mayBeAxis && axis.Suits(belt)
}

// Next lists what to measure to come nearer to one belt.
func (id Identification) Next() []Measurement {
	if len(id.Matches) == 0 {
		return nil
	}
	next, teeth := id.Matches[0].Lacks(), map[float64]int{} // by pitch
	for _, m := range id.Matches {
		if other, seen := teeth[m.Belt.Pitch]; seen && other != m.Design.BeltTeeth {
			return append(next, Measurement{KeyBeltTeeth, text.Phrase("Several lengths fit. Count the belt's teeth to be sure.")})
		}
		teeth[m.Belt.Pitch] = m.Design.BeltTeeth
	}
	return next
}

// Fold is a match that stands for its neighbours too, where a belt is made in any length.
type Fold struct {
	Match                          // the likeliest
	Lengths, LeastTeeth, MostTeeth int
}

// Folded gives the matches with such neighbours as one. Stock lengths stay apart, and so do different verdicts.
func (id Identification) Folded() (folds []Fold) {
	isUnlisted := func(m Match) bool { return m.Belt.Lengths.HasRange() && !m.Belt.Lengths.IsStock(m.Design.BeltTeeth) }
	for _, m := range id.Matches {
		teeth := m.Design.BeltTeeth
		at := slices.IndexFunc(folds, func(f Fold) bool {
			return f.Belt == m.Belt && f.Design.Width == m.Design.Width && isUnlisted(m) && f.Level() == m.Level()
		})
		if at < 0 {
			folds = append(folds, Fold{m, 1, teeth, teeth})
			continue
		}
		f := &folds[at]
		f.Lengths, f.LeastTeeth, f.MostTeeth = f.Lengths+1, min(f.LeastTeeth, teeth), max(f.MostTeeth, teeth)
	}
	return folds
}
