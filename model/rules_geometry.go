package model

import (
	"math"

	"pitchline/model/internal/identify"
	"pitchline/model/internal/limit"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"

	"pitchline/catalog"
	"pitchline/model/units"
)

// beltLabel names the belt in a message, with its cord where that changes the limits.
func (r *Result) beltLabel() text.Text {
	if !r.Cord.Cord.IsSpecial() {
		return text.Verbatim(r.Belt.Profile)
	}
	return text.New("{profile} with {cord} cords", text.Terms{"profile": text.Verbatim(r.Belt.Profile), "cord": cordTitle(r.Cord.Cord)})
}

func checkConstruction(d *Design, belt *catalog.Belt, f *findings) {
	switch isTaken := d.kind().takes(belt.Construction); {
	case !isTaken && belt.Construction == catalog.OpenEnd:
		f.add(Fail, KeyBelt, text.New("{belt} is an open-end belt and cannot form a loop; it is made for linear axes.", text.Verbatim(belt.Name())))
	case !isTaken:
		f.add(Fail, KeyBelt, text.New("{belt} is a closed loop; an omega drive needs an open-end belt.", text.Verbatim(belt.Name())))
	case !d.Suits(belt):
		f.add(Fail, KeyBelt, text.New("{belt} is rated for power between shafts only; an axis or a conveyor needs a published cord load.",
			text.Verbatim(belt.Name())))
	}
}

func checkToothedBack(r *Result, f *findings) {
	for i := range r.Wheels {
		if wheel := &r.Wheels[i]; wheel.Teeth > 0 && wheel.Side == Back && !r.Belt.DoubleSided {
			f.add(Fail, WheelKey(i, KeySide), text.New("{wheel} has teeth but runs on the smooth back of {belt}; that needs a double-sided belt.", text.Terms{
				"wheel": wheel.Title(), "belt": text.Verbatim(r.Belt.Name()),
			}), i)
		}
	}
}

// bySide chooses the phrase for a side.
func bySide(side Side, inside, back text.Phrase) text.Phrase {
	return [...]text.Phrase{Inside: inside, Back: back}[side]
}

func constructionMargin(r *Result) text.Text {
	return map[catalog.Construction]text.Phrase{catalog.Endless: "endless belt", catalog.Joined: "joined belt",
		catalog.OpenEnd: "open-end belt"}[r.Belt.Construction]
}

// leastTeethOf is MinTeeth, or for a toothed wheel that takes no load the sheet's least idler if that is more.
func (r *Result) leastTeethOf(wheel int) int {
	if r.load.Shares[wheel].Passed == 0 {
		return max(r.MinTeeth(), r.Cord.MinIdlerTeeth)
	}
	return r.MinTeeth()
}

func checkMinTeeth(r *Result, f *findings) {
	for i := range r.Wheels {
		wheel, least := &r.Wheels[i], r.leastTeethOf(i)
		if wheel.Teeth == 0 || wheel.Teeth >= least {
			continue
		}
		message, belt := text.Phrase("{wheel} has {teeth} teeth; {belt} needs at least {least}."), r.beltLabel()
		switch {
		case least == r.Cord.MinTeeth:
		case least > r.MinTeeth():
			message = "{wheel} has {teeth} teeth; on a wheel that only turns it round {belt} needs at least {least}."
		case least > limit.MinTeeth(r.Cord, r.arrangement.BendsBackward()):
			belt = text.New("{belt} at {width} wide", text.Terms{"belt": belt, "width": widthShown(r.Belt, r.Width.MM)})
		default:
			message = "{wheel} has {teeth} teeth; with an idler on the back {belt} needs at least {least}."
		}
		f.add(Fail, wheel.Field, text.New(message, text.Terms{
			"wheel": wheel.Title(), "teeth": text.Count(wheel.Teeth), "belt": belt, "least": withMinimumsOrigin(r.Belt, text.Count(least)),
		}), i)
	}
}

func minTeethMargin(r *Result) text.Text {
	smallest := r.arrangement.SmallestPulley()
	return text.New("{teeth} teeth, at least {least}", text.Terms{
		"teeth": text.Count(r.Wheels[smallest].Teeth), "least": withMinimumsOrigin(r.Belt, text.Count(r.leastTeethOf(smallest))),
	})
}

// LongLivedTeeth is the least size from which a pulley no longer shortens the belt's life at this speed. It is zero for a
// pulley that does not, and where no size would help.
func (r *Result) LongLivedTeeth(wheel int) int {
	if !r.isShortLived(wheel) {
		return 0
	}
	return r.teeth.LongLivedTeeth(r.Wheels[wheel].Teeth, r.Wheels[wheel].RPM.Value, r.Design.Kind.MovesMass())
}

func (r *Result) isShortLived(i int) bool {
	wheel := &r.Wheels[i]
	return r.isSpeedRated(i) && wheel.RPM.Known && wheel.Teeth >= r.MinTeeth() && r.teeth.Scheme.IsShortLived(wheel.RPM.Value, wheel.Teeth)
}

func checkShortLife(r *Result, f *findings) {
	for i := range r.Wheels {
		if !r.isShortLived(i) {
			continue
		}
		wheel := &r.Wheels[i]
		terms := text.Terms{"wheel": wheel.Title(), "teeth": text.Count(wheel.Teeth), "speed": units.RPM.Of(wheel.RPM.Value)}
		message := text.Phrase("{wheel} has {teeth} teeth; at {speed} the maker's table marks that for a reduced life.")
		if least := r.LongLivedTeeth(i); least > 0 {
			terms["least"], message = text.Count(least), "{wheel} has {teeth} teeth; at {speed} the maker's table marks fewer than {least} for a reduced life."
		}
		f.add(Warn, wheel.Field, text.New(message, terms), i)
	}
}

func checkMinIdler(r *Result, f *findings) {
	for i := range r.Wheels {
		wheel := &r.Wheels[i]
		if wheel.Teeth > 0 || !limit.IdlerTooSmall(r.Cord, Idler{Side: wheel.Side, Diameter: wheel.Diameter}) {
			continue
		}
		has, needs := units.Apart(show.MM(wheel.Diameter), show.MM(r.MinIdler(wheel.Side)))
		if r.arrangement.IsOmega { // one input sizes both
			f.add(Fail, KeyOmega, text.New("The omega idlers are {diameter}; on the back, {belt} needs at least {least}.", text.Terms{
				"diameter": has, "belt": r.beltLabel(), "least": withMinimumsOrigin(r.Belt, needs),
			}), 1, 2)
			return
		}
		message := bySide(wheel.Side, "{wheel} is {diameter}; inside, {belt} needs at least {least}.",
			"{wheel} is {diameter}; on the back, {belt} needs at least {least}.")
		f.add(Fail, wheel.Field, text.New(message, text.Terms{
			"wheel": wheel.Title(), "diameter": has, "belt": r.beltLabel(), "least": withMinimumsOrigin(r.Belt, needs),
		}), i)
	}
}

func minIdlerMargin(r *Result) (margin text.Text) {
	closest := math.Inf(1)
	for _, wheel := range r.Wheels {
		if least := r.MinIdler(wheel.Side); wheel.Teeth == 0 && wheel.Diameter/least < closest {
			closest, margin = wheel.Diameter/least, text.New("{diameter}, at least {least}", text.Terms{
				"diameter": show.ExactMM(wheel.Diameter), "least": withMinimumsOrigin(r.Belt, show.MM(least)),
			})
		}
	}
	return margin
}

func checkGeometry(r *Result, f *findings) {
	for _, fault := range r.arrangement.Faults {
		f.add(Fail, faultField(fault), fault.Message, fault.Wheels...)
	}
}

func geometryMargin(*Result) text.Text { return text.Phrase("clear of itself and on every wheel") }

func checkBeltLength(r *Result, f *findings) {
	isOffPath := r.PathLength.Known && number.Exceeds(math.Abs(r.PathLength.Value-r.BeltLength.Value), limit.LengthLeeway*r.BeltLength.Value)
	if r.arrangement.IsLayout() && isOffPath {
		others := lengthsAround(r.Belt, r.PathLength.Value/r.Belt.Pitch)
		if r.Design.BeltTeeth > 0 {
			others = text.New("the belt typed is {length}", show.MM(r.BeltLength.Value))
		}
		f.add(Fail, KeyBeltTeeth, text.New("The path is {path_length} long and no wheel slides to fit a belt within 0.05 %; {other_lengths}.", text.Terms{
			"path_length": show.MM(r.PathLength.Value).Finer(1), "other_lengths": others,
		}))
	} else if r.isAnyMakersLength() {
		f.add(Warn, KeyBeltTeeth, text.New("No sheet lists {profile} in {length} ({teeth} teeth), but another maker may. It is rated as {belt}; {other_lengths}.", text.Terms{
			"profile": text.Verbatim(r.Belt.Profile), "length": show.MM(r.BeltLength.Value), "teeth": text.Count(r.BeltTeeth),
			"belt": text.Verbatim(r.Belt.Name()), "other_lengths": lengthsAround(r.Belt, float64(r.BeltTeeth)),
		}))
	} else if r.BeltTeeth > 0 && !r.Belt.Lengths.Has(r.BeltTeeth) {
		f.add(Fail, r.Design.lengthField(), text.New("{belt} is not made in {length} ({teeth} teeth); {other_lengths}.", text.Terms{
			"belt": text.Verbatim(r.Belt.Name()), "length": show.MM(r.BeltLength.Value), "teeth": text.Count(r.BeltTeeth),
			"other_lengths": lengthsAround(r.Belt, float64(r.BeltTeeth)),
		}))
	} else if made := r.Belt.Lengths.LimitAt(r.Cord, r.Width.MM); r.BeltTeeth > 0 && !made.Allows(r.BeltTeeth) {
		terms := text.Terms{
			"width": widthShown(r.Belt, r.Width.MM), "belt": text.Verbatim(r.Belt.Name()), "longest": show.MM(r.arrangement.LengthOf(made.MaxTeeth)),
		}
		message := text.Phrase("At {width} wide, {belt} is made only up to {longest}.")
		if made.MinTeeth > 0 {
			message, terms["shortest"] = "At {width} wide, {belt} is made only from {shortest} to {longest}.", show.MM(r.arrangement.LengthOf(made.MinTeeth))
		}
		f.add(Fail, KeyWidth, text.New(message, terms))
	}
}

// lengthsAround names the belts that are made either side of so many teeth.
func lengthsAround(belt *catalog.Belt, teeth float64) text.Text {
	shorter, hasShorter := belt.Lengths.AtMost(number.FloorCount(teeth))
	longer, hasLonger := belt.Lengths.AtLeast(number.CeilCount(teeth))
	below, above := show.MM(float64(shorter)*belt.Pitch), show.MM(float64(longer)*belt.Pitch)
	switch {
	case !hasShorter:
		return text.New("the shortest is {length}", above)
	case !hasLonger:
		return text.New("the longest is {length}", below)
	}
	return text.New("the nearest are {shorter} and {longer}", text.Terms{"shorter": below, "longer": above})
}

func beltLengthMargin(r *Result) text.Text {
	if r.BeltTeeth == 0 {
		return nil
	}
	return text.New("{length} ({teeth} teeth) can be ordered", text.Terms{"length": show.MM(r.BeltLength.Value), "teeth": text.Count(r.BeltTeeth)})
}

func checkMesh(r *Result, f *findings) {
	for i := range r.Wheels {
		if wheel := &r.Wheels[i]; r.load.Shares[i].IsRated && wheel.Mesh.Known && number.FloorCount(wheel.Mesh.Value) < limit.LeastMesh {
			f.add(Warn, wheel.Field, text.New("{wheel} has only {teeth} teeth in mesh; under {least} (our guide) the belt may jump.", text.Terms{
				"wheel": r.Wheels[i].Title(), "teeth": show.Plain(wheel.Mesh.Value).Down(), "least": text.Count(limit.LeastMesh),
			}), i)
		}
	}
}

func meshMargin(r *Result) text.Text {
	if mesh := r.Wheels[r.Rated].Mesh; mesh.Known {
		return text.New("{teeth} teeth, at least {least} (our guide)", text.Terms{"teeth": show.Plain(mesh.Value).Down(), "least": text.Count(limit.LeastMesh)})
	}
	return nil
}

// fieldThatMoves is the input that brings a wheel further from the others.
func fieldThatMoves(wheel *WheelResult) Key {
	if wheel.Field == KeyZ2 {
		return KeyCenter
	}
	return wheel.Field
}

func checkClearance(r *Result, f *findings) {
	gap, a, b := r.arrangement.TightestGap()
	if !limit.TooClose(r.Belt, gap) {
		checkFlanges(r, f)
		return
	}
	has, needs := units.Apart(show.MM(gap), show.MM(limit.LeastClearance(r.Belt)))
	f.add(Warn, fieldThatMoves(&r.Wheels[b]), text.New("{wheel} and {other_wheel} are {gap} apart; under {least} (our guide) flanges may touch.", text.Terms{
		"wheel": r.Wheels[a].Title(), "other_wheel": r.Wheels[b].Object(), "gap": has, "least": needs,
	}), a, b)
}

func clearanceMargin(r *Result) text.Text {
	if gap, _, _ := r.arrangement.TightestGap(); r.PathLength.Known {
		return text.New("{gap}, at least {least} (our guide)", text.Terms{"gap": show.MM(gap), "least": show.MM(limit.LeastClearance(r.Belt))})
	}
	return nil
}

// A typed centre distance is a wish, but one missed by more than this share must not pass unseen (our
// choices). The frame of an axis or a conveyor has less play than a motor on its slide.
const (
	pairLeeway  = 0.1
	frameLeeway = 0.02
)

func checkCenterDistance(r *Result, f *findings) {
	wish, leeway := r.Design.Center, pairLeeway
	if r.Design.Kind.MovesMass() {
		leeway = frameLeeway
	}
	switch off := math.Abs(r.Center.Value - wish.Value); {
	case !wish.Known || !r.Center.Known:
	case number.Exceeds(off, leeway*wish.Value):
		f.add(Warn, KeyCenter, text.New("The belt gives centres of {centres}, more than {share} (our guide) from the {wish} asked for.", text.Terms{
			"centres": show.MM(r.Center.Value), "share": units.Percent.Of(100 * leeway), "wish": show.ExactMM(wish.Value),
		}))
	case r.Design.BeltTeeth > 0 && number.Exceeds(off, 2*identify.LengthError*wish.Value):
		f.add(Note, KeyCenter, text.New("The belt's length counts: it needs centres of {centres}, not the {wish} typed.", text.Terms{
			"centres": show.MM(r.Center.Value), "wish": show.ExactMM(wish.Value),
		}))
	}
}

func checkWidth(r *Result, f *findings) {
	if !r.isListedWidth {
		f.add(Warn, KeyWidth, text.Join(" ", text.New(r.teeth.Scheme.UnlistedWidth(), widthShown(r.Belt, r.Width.MM)),
			widthCodeHint(r.Belt, r.Cord, r.Width.MM)))
	}
}

func widthMargin(r *Result) text.Text {
	return text.New("{width} is a listed width", widthShown(r.Belt, r.Width.MM))
}
