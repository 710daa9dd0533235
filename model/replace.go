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
	"pitchline/model/units"
)

// Replacement is another belt for the same pulleys.
type Replacement struct {
	Match
	// Share is its capacity over the present belt's: the lower of that running and at standstill.
	Share Number
	// CenterShift is how much further apart the shafts must be in mm. It is about half the
	// difference in length where the pulleys are not known.
	CenterShift float64
	Remarks     []text.Text // all that keeps it from being a plain swap
}

// IsWeaker is also true where the two cannot be compared.
func (r Replacement) IsWeaker() bool { return number.Exceeds(leastEqualShare, r.Share.Value) }

// leastEqualShare is our choice: a share that rounds to 100 % is equal.
const leastEqualShare = 0.995

// Replacements lists the belts, of one maker or of all, that run on the present one's pulleys:
// plain swaps first, and then the strongest. None is wider, as the pulleys may not be. The text
// says what the capacities were compared on.
func Replacements(cat *catalog.Catalog, present Match, maker string) ([]Replacement, text.Text, error) {
	wanted, err := ofOneMaker(cat, maker)
	switch {
	case err != nil:
		return nil, nil, err
	case !present.Design.Width.Known:
		return nil, nil, refuse(KeyWidth, "is missing; a replacement needs the belt's width")
	case present.Design.BeltTeeth == 0:
		return nil, nil, refuse(KeyBeltTeeth, "is missing; a replacement needs the belt's teeth or length")
	}
	cat = cat.Whole() // the present belt may be another maker's
	bench := benchFor(cat, present)
	was := bench.strength(present)
	var found []Replacement
	for _, belt := range wanted.Belts() {
		d := present.Design
		if !d.Suits(belt) {
			continue
		}
		if belt.Cord(d.Cord) == nil {
			d.Cord = belt.Cords[0].Cord
		}
		for _, size := range identify.StandIns(present.size(), belt, d.Cord) {
			if belt.Construction == catalog.Joined && float64(size.Teeth)*belt.Pitch < shortestJoined {
				continue
			}
			m := matchOf(cat, d, size)
			r := Replacement{Match: m, Share: bench.strength(m).shareOf(was), CenterShift: m.centerShiftFrom(present)}
			r.Remarks = r.remarksAgainst(present)
			found = append(found, r)
		}
	}
	slices.SortStableFunc(found, func(a, b Replacement) int {
		return cmp.Or(cmp.Compare(min(len(a.Remarks), 1), min(len(b.Remarks), 1)),
			cmp.Compare(number.Hundredths(math.Abs(a.CenterShift)), number.Hundredths(math.Abs(b.CenterShift))),
			cmp.Compare(b.Share.Value, a.Share.Value))
	})
	return found, bench.basis, nil
}

func (m Match) centerShiftFrom(present Match) float64 {
	if m.Result != nil && present.Result != nil && m.Result.SnapsToBelt() && m.Result.Center.Known && present.Result.Center.Known {
		return m.Result.Center.Value - present.Result.Center.Value
	}
	return (m.Length().Value - present.Length().Value) / 2
}

func (r Replacement) remarksAgainst(present Match) (remarks []text.Text) {
	remark := func(holds bool, what text.Text) {
		if holds {
			remarks = append(remarks, what)
		}
	}
	teeth, was, shift := r.Design.BeltTeeth, present.Design.BeltTeeth, show.MM(math.Abs(r.CenterShift))
	remark(!r.Share.Known, text.Phrase("not rated for this drive"))
	remark(r.Share.Known && r.IsWeaker(), text.Phrase("weaker"))
	remark(teeth > was, text.New("needs the shafts about {distance} further apart", shift))
	remark(teeth < was, text.New("needs the shafts about {distance} closer", shift))
	remark(number.Exceeds(present.Design.Width.Value-identify.WidthError/2, r.Design.Width.Value), text.Phrase("narrower"))
	remark(r.IsOnRequest, madeOnRequest)
	remark(r.Design.Cord != present.Design.Cord, text.New("has {cord} cords", cordTitle(r.cord().Cord)))
	remark(r.Belt.DoubleSided && !present.Belt.DoubleSided, text.Phrase("has teeth on its back too"))
	remark(r.Belt.Construction == catalog.Joined && present.Belt.Construction != catalog.Joined, text.Phrase("is welded"))
	if r.Result == nil {
		least := r.cord().MinTeeth
		remark(least > present.cord().MinTeeth, text.New("needs pulleys of at least {teeth} teeth", text.Count(least)))
		return remarks
	}
	for _, finding := range r.Result.Findings {
		isNew := present.Result == nil || present.Result.worst(finding.Rule) < finding.Level
		remark(finding.Level == Fail || finding.Level == Warn && isNew && finding.Rule != RuleWidth, finding.headed())
	}
	return remarks
}

func (f Finding) headed() text.Text {
	if f.Level == Fail {
		return text.Join(" ", text.Phrase("FAILS:"), f.Message)
	}
	return text.Join(" ", text.Phrase("Warning:"), f.Message)
}

// bench is the drive on which belts are compared: the real one, with our choices for what is not known.
type bench struct {
	catalog *catalog.Catalog
	teeth   int    // of two equal pulleys, or zero for the drive's own
	rpm     Number // if the drive has no speed
	basis   text.Text
}

const benchRPM = 1450

func benchFor(cat *catalog.Catalog, present Match) bench {
	b, d := bench{catalog: cat}, &present.Design
	if !d.Kind.MovesMass() && !d.turning().RPM.Known {
		b.rpm = Known(benchRPM)
	}
	if present.Result == nil {
		for _, belt := range cat.Belts() {
			if belt.SharesPulleys(present.Belt) {
				b.teeth = max(b.teeth, belt.Cords[0].MinTeeth)
			}
		}
		b.teeth = max(min(b.teeth, d.BeltTeeth/2), 1) // they must fit inside the belt
	}
	switch {
	case b.teeth > 0 && b.rpm.Known:
		b.basis = text.New("Compared on two pulleys of {teeth} teeth at {speed} (our choices), and at standstill.", text.Terms{
			"teeth": text.Count(b.teeth), "speed": units.RPM.Of(benchRPM),
		})
	case b.teeth > 0:
		b.basis = text.New("Compared on two pulleys of {teeth} teeth (our choice), running and at standstill.", text.Count(b.teeth))
	case b.rpm.Known:
		b.basis = text.New("Compared on these pulleys at {speed} (our choice), and at standstill.", units.RPM.Of(benchRPM))
	default:
		b.basis = text.Phrase("Compared in this drive, running and at standstill.")
	}
	return b
}

// strength is a belt's capacity in N.
type strength struct{ running, atRest Number }

func (b bench) strength(m Match) strength {
	d := m.Design
	if b.teeth > 0 {
		d.Z1, d.Z2, d.Center, d.Idler = b.teeth, b.teeth, Number{}, Idler{}
	}
	if b.rpm.Known && !d.Kind.MovesMass() {
		d.RPM = b.rpm
	}
	r, err := Evaluate(b.catalog, d)
	if err != nil {
		return strength{}
	}
	return strength{r.Capacity, r.standstillCapacity()}
}

func (s strength) shareOf(other strength) Number {
	running, atRest := number.Quotient(s.running, other.running), number.Quotient(s.atRest, other.atRest)
	return number.If(running.Known && atRest.Known, min(running.Value, atRest.Value))
}
