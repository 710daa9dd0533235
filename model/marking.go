package model

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
	"pitchline/model/units"
)

func (d *Design) marking(cat *catalog.Catalog) (catalog.Marking, error) {
	if d.Belt == "" {
		return catalog.Marking{}, refuse(KeyBelt, `is missing; give a belt such as isync-at5 or "16 T5/455"; "pitchline catalog list" shows them all`)
	}
	m, err := cat.Read(d.Belt)
	switch {
	case err == nil:
		return m, nil
	case m.Reading.Profile == "":
		return m, blame(KeyBelt, err)
	}
	return m, NewInputError(KeyBelt, inUnits(d.Units, text.Join(". ", text.Of(err), text.Join(" ", readAs(m.Reading), addTheBelt))))
}

const addTheBelt text.Phrase = `A missing belt can be added from its data sheet: by "add a belt" in the designer, or with --catalog.`

// readAs says what a marking gave.
func readAs(r catalog.Reading) text.Text {
	parts := []text.Text{text.Verbatim(r.Profile)}
	add := func(isGiven bool, part text.Text) {
		if isGiven {
			parts = append(parts, part)
		}
	}
	add(r.Maker != "", text.Verbatim(r.Maker))
	add(r.Width > 0, text.New("{width} wide", show.ExactMM(r.Width)))
	add(r.Length > 0 && r.OtherLength == 0, text.New("{length} long", show.ExactMM(r.Length)))
	add(r.OtherLength > 0, text.New("{length} or {other_length} long", text.Terms{"length": show.ExactMM(r.Length), "other_length": show.ExactMM(r.OtherLength)}))
	add(r.OpenEnd, text.Phrase("open-end belt"))
	return text.New("Read as {reading}.", text.Join(", ", parts...))
}

// readings are a marking itself, and that with its other length if it has two.
func readings(m catalog.Marking) []catalog.Marking {
	if m.OtherLength == 0 {
		return []catalog.Marking{m}
	}
	other := m
	other.Length, other.OtherLength = m.OtherLength, m.Length
	return []catalog.Marking{m, other}
}

// isSpelledOut reports whether the design names its belt in the plain way that a Result has it.
func (d *Design) isSpelledOut(m catalog.Marking) bool {
	return d.Belt == m.Name && !d.Length.Known && d.widthCode == 0
}

// spelledOut moves what a marking says into the design's own inputs, and turns a length into teeth.
func (d Design) spelledOut(m catalog.Marking, belt *catalog.Belt) (Design, error) {
	contradicts := func(key Key, typed, marked text.Text) error {
		return NewInputError(key, inUnits(d.Units, text.New("{typed} contradicts the belt's marking, which says {marked}; leave one out", text.Terms{
			"typed": typed, "marked": marked,
		})))
	}
	if d.hasWidthCode() && belt.InchSizes {
		d.Width = Known(units.Length.Metric(d.widthCode/100, units.Imperial))
	}
	if m.Width > 0 {
		const sameWidth = 0.15 // mm
		if d.Width.Known && number.Exceeds(math.Abs(d.Width.Value-m.Width), sameWidth) {
			return d, contradicts(KeyWidth, show.ExactMM(d.Width.Value), show.ExactMM(m.Width))
		}
		d.Width = Known(m.Width)
	}
	if m.NamesCord {
		if d.Cord != catalog.Steel && d.Cord != m.Cord {
			return d, contradicts(KeyCord, cordTitle(d.Cord), cordTitle(m.Cord))
		}
		d.Cord = m.Cord
	}
	typedKey := KeyBeltTeeth
	if d.Length.Known {
		teeth, err := teethIn(belt, d.Length.Value, KeyLength, d.Units)
		if err != nil {
			return d, err
		}
		if d.BeltTeeth > 0 && d.BeltTeeth != teeth {
			return d, NewInputError(KeyLength, inUnits(d.Units, text.New("{length} is {teeth} teeth, but belt_teeth is {belt_teeth}; leave one out", text.Terms{
				"length": show.ExactMM(d.Length.Value), "teeth": text.Count(teeth), "belt_teeth": text.Count(d.BeltTeeth),
			})))
		}
		d.BeltTeeth, typedKey = teeth, KeyLength
	}
	if m.Length > 0 {
		teeth, err := teethIn(belt, m.Length, KeyBelt, d.Units)
		if err != nil {
			return d, err
		}
		if d.BeltTeeth > 0 && d.BeltTeeth != teeth {
			return d, contradicts(typedKey, show.ExactMM(float64(d.BeltTeeth)*belt.Pitch), show.ExactMM(float64(teeth)*belt.Pitch))
		}
		d.BeltTeeth = teeth
	}
	d.Belt, d.Length, d.widthCode = m.Name, Number{}, 0
	return d, nil
}

func teethIn(belt *catalog.Belt, length float64, key Key, system units.System) (int, error) {
	teeth, whole := belt.TeethIn(length)
	if whole && float64(teeth) <= beltTeethBounds.most {
		return teeth, nil
	}
	shorter := max(math.Floor(length/belt.Pitch), 1) * belt.Pitch
	return 0, NewInputError(key, inUnits(system, text.New(
		"a length of {length} is no whole number of {profile} teeth; the nearest are {shorter} and {longer}", text.Terms{
			"length": show.ExactMM(length), "profile": text.Verbatim(belt.Profile), "shorter": show.ExactMM(shorter),
			"longer": show.ExactMM(shorter + belt.Pitch),
		})))
}

// weakestOf rates each belt that a marking may mean. A belt that is not made in that size, or for
// that use, is not the one meant unless none is.
func weakestOf(cat *catalog.Catalog, design Design, m catalog.Marking) (*Result, error) {
	var results []*Result
	var firstErr error
	for _, belt := range m.Belts {
		for _, reading := range readings(m) {
			r := &Result{Design: design, catalog: cat}
			err := r.evaluateOn(reading, belt)
			if err == nil {
				results = append(results, r)
			}
			firstErr = cmp.Or(firstErr, err)
		}
	}
	if results == nil {
		return nil, firstErr
	}
	hasTwoLengths := slices.ContainsFunc(results, func(r *Result) bool { return r.Design.BeltTeeth != results[0].Design.BeltTeeth })
	least := slices.MinFunc(results, func(a, b *Result) int { return a.misfit() - b.misfit() }).misfit()
	results = slices.DeleteFunc(results, func(r *Result) bool { return r.misfit() > least })
	if results[0].worst(RuleCenterDistance) == Warn { // none reaches the centres, so those that come nearest are meant
		off := func(r *Result) float64 { return math.Abs(r.Center.Value/design.Center.Value - 1) }
		nearest := off(slices.MinFunc(results, func(a, b *Result) int { return cmp.Compare(off(a), off(b)) }))
		results = slices.DeleteFunc(results, func(r *Result) bool { return off(r) > nearest+frameLeeway })
	}
	weakest := slices.MinFunc(results, weaker)
	for _, r := range results {
		if r.Belt != weakest.Belt && !slices.Contains(weakest.alsoMeant, r.Belt) {
			weakest.alsoMeant = append(weakest.alsoMeant, r.Belt)
		}
	}
	weakest.isAssumed, weakest.hasTwoLengths = len(m.Belts) > 1, hasTwoLengths
	weakest.Findings = judge(weakest)
	return weakest, nil
}

// misfit is high for a belt that the user can hardly have in hand.
func (r *Result) misfit() int {
	return number.Weighed(!r.Design.Suits(r.Belt), r.Design.strainsJoint(r.Belt), r.worst(RuleBeltLength) != Pass, !r.isListedWidth,
		r.worst(RuleCenterDistance) == Warn || r.worst(RuleStroke) == Fail || !r.PathLength.Known)
}

// weaker puts first a belt that fails, then one that had to be wider, then one that carries less.
func weaker(a, b *Result) int {
	fails := func(r *Result) int { return min(r.Count(Fail), 1) }
	carries := func(r *Result) float64 { return r.Capacity.Or(r.teeth.LeastIn(load.Starting).Value) }
	isUnusual := func(r *Result) int { return number.Weighed(r.Belt.Construction != r.Design.Kind.Construction()) }
	return cmp.Or(fails(b)-fails(a), cmp.Compare(b.Width.MM, a.Width.MM), cmp.Compare(carries(a), carries(b)),
		cmp.Compare(a.Width.Allowable, b.Width.Allowable), isUnusual(a)-isUnusual(b))
}

func checkAssumedBelt(r *Result, f *findings) {
	m := &r.marking
	if m.OtherMake != "" {
		f.add(Warn, KeyBelt, text.New("{name} is a make or a version that the catalog lacks, so its strength is not known. It is rated as {belt}.", text.Terms{
			"name": text.Quoted(m.OtherMake, show.MostQuoted), "belt": text.Verbatim(r.Belt.Name()),
		}))
	}
	if r.hasTwoLengths {
		f.add(Warn, KeyBelt, text.New("The marking may mean {length} or {other_length}. It is rated at {rated}; count the belt's teeth to be sure.", text.Terms{
			"length": show.ExactMM(m.Length), "other_length": show.ExactMM(m.OtherLength), "rated": show.ExactMM(r.BeltLength.Value),
		}))
	}
	if lack := lackOfEndless(m); lack != nil {
		f.add(Note, KeyBelt, lack)
	}
	var others []string
	for _, belt := range r.alsoMeant {
		others = append(others, belt.ID)
	}
	switch {
	case others != nil:
		f.add(Note, KeyBelt, text.New("Several belts match, and {belt} is rated as the weakest for this drive. The others: {others}.", text.Terms{
			"belt": text.Verbatim(r.Belt.ID), "others": typedList(others),
		}))
	case r.isAssumed:
		f.add(Note, KeyBelt, text.New("No make is named, so it is rated as {belt}, the one that fits this drive.", text.Verbatim(r.Belt.ID)))
	}
}

func isEndless(b *catalog.Belt) bool { return b.Construction == catalog.Endless }

// lackOfEndless says so if a marking reads like that of an endless belt, and the catalog has none of its profile.
func lackOfEndless(m *catalog.Marking) text.Text {
	if m.Length == 0 || m.NamesMake || m.Reading.OpenEnd || slices.ContainsFunc(m.Belts, isEndless) {
		return nil
	}
	return text.Join(" ", readAs(m.Reading), text.New("The catalog has no endless belt of profile {profile}, rubber or other.", text.Verbatim(m.Reading.Profile)), addTheBelt)
}

// widthCodeHint points out that a bare width on an inch belt may have been meant as its code.
func widthCodeHint(belt *catalog.Belt, cord *catalog.CordData, width float64) text.Text {
	coded := units.Length.Metric(width/100, units.Imperial)
	if _, listed, _ := cord.At(coded); !belt.InchSizes || !listed || width != math.Trunc(width) {
		return nil
	}
	return text.New("If the code {code} is meant, that is {width}: write {inches}in.", text.Terms{
		"code": text.Verbatim(fmt.Sprintf("%03.0f", width)), "width": show.ExactMM(coded), "inches": show.Num(width / 100),
	})
}

// OverrideIn is Override for designs and settings that may name a belt by its marking. A new
// marking replaces the stored size, and a new size that of the stored marking.
func (d *Design) OverrideIn(cat *catalog.Catalog, settings []Setting) error {
	changed := *d
	if m, err := d.marking(cat); err == nil {
		if spelled, err := d.spelledOut(m, m.Belts[0]); err == nil {
			changed = spelled
		}
	}
	for _, setting := range settings {
		if setting.Key != KeyBelt {
			continue
		}
		m, _ := cat.Read(setting.Value) // Evaluate reports a belt that cannot be read
		if m.Width > 0 {
			changed.Width = Number{}
		}
		if m.Length > 0 {
			changed.YieldTo(KeyLength)
		}
		if m.NamesCord {
			changed.Cord = m.Cord
		}
	}
	err := changed.Override(settings)
	if err == nil {
		*d = changed
	}
	return err
}
