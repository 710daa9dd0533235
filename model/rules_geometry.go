package model

import (
	"math"

	"pitchline/model/text"

	"pitchline/catalog"
	"pitchline/model/units"
)

// beltLabel names the belt in a message, with its cord where that changes the limits.
func (r *Result) beltLabel() units.Text {
	if !r.Cord.Cord.IsSpecial() {
		return verbatim(r.Belt.Profile)
	}
	return say("{profile} with {cord} cords", verbatim(r.Belt.Profile), cordTitle(r.Cord.Cord))
}

func checkConstruction(r *Result) {
	if !r.drive().suits(r.Belt.Construction) {
		r.flag(Fail, KeyBelt, say(r.drive().unsuited(), verbatim(r.Belt.Name())))
	} else if !r.Design.Suits(r.Belt) {
		r.flag(Fail, KeyBelt, say("{belt} is rated for power between shafts only; an axis or a conveyor needs a published cord load.", verbatim(r.Belt.Name())))
	}
	for i := range r.Wheels {
		if wheel := &r.Wheels[i]; wheel.Teeth > 0 && wheel.Side == Back && !r.Belt.DoubleSided {
			r.flag(Fail, WheelKey(i, KeySide), say("{wheel} has teeth but runs on the smooth back of {belt}; that needs a double-sided belt.", r.subject(i), verbatim(r.Belt.Name())), i)
		}
	}
}

func constructionMargin(r *Result) units.Text {
	return map[catalog.Construction]word{catalog.Endless: "endless belt", catalog.Joined: "joined belt", catalog.OpenEnd: "open-end belt"}[r.Belt.Construction]
}

func checkMinTeeth(r *Result) {
	least := r.MinTeeth()
	message := word("{wheel} has {teeth} teeth; {belt} needs at least {least}.")
	if least > r.Cord.MinTeeth {
		message = "{wheel} has {teeth} teeth; with a wheel on its back {belt} needs at least {least}."
	}
	for i := range r.Wheels {
		if wheel := &r.Wheels[i]; wheel.Teeth > 0 && wheel.Teeth < least {
			r.flag(Fail, wheel.Field, say(message, r.subject(i), count(wheel.Teeth), r.beltLabel(), count(least)), i)
		}
	}
}

func (r *Result) smallestPulley() *WheelResult {
	smallest := &r.Wheels[driverWheel]
	for i := range r.Wheels {
		if wheel := &r.Wheels[i]; wheel.Teeth > 0 && wheel.Teeth < smallest.Teeth {
			smallest = wheel
		}
	}
	return smallest
}

func minTeethMargin(r *Result) units.Text {
	return say("{teeth} teeth, at least {least}", count(r.smallestPulley().Teeth), count(r.MinTeeth()))
}

func (r *Result) idlerTooSmall(wheel *WheelResult) bool {
	return wheel.Teeth == 0 && exceeds(r.MinIdler(wheel.Side), wheel.Diameter)
}

func checkMinIdler(r *Result) { r.drive().checkIdlers(r) }

func (r *Result) checkEachIdler() {
	for i := range r.Wheels {
		if wheel := &r.Wheels[i]; r.idlerTooSmall(wheel) {
			has, needs := units.Apart(mm(wheel.Diameter), mm(r.MinIdler(wheel.Side)))
			message := wheel.Side.either("{wheel} is {diameter}; inside, {belt} needs at least {least}.", "{wheel} is {diameter}; on the back, {belt} needs at least {least}.")
			r.flag(Fail, wheel.Field, say(message, r.subject(i), has, r.beltLabel(), needs), i)
		}
	}
}

func minIdlerMargin(r *Result) (margin units.Text) {
	closest := math.Inf(1)
	for _, wheel := range r.Wheels {
		if least := r.MinIdler(wheel.Side); wheel.Teeth == 0 && wheel.Diameter/least < closest {
			closest, margin = wheel.Diameter/least, say("{diameter}, at least {least}", typedMM(wheel.Diameter), mm(least))
		}
	}
	return margin
}

func checkGeometry(r *Result) { r.Findings = append(r.Findings, r.faults...) }

func geometryMargin(*Result) units.Text { return word("clear of itself and on every wheel") }

func checkBeltLength(r *Result) {
	if r.missesBelt() {
		others := r.lengthsAround(r.PathLength.Value / r.Belt.Pitch)
		if r.Design.BeltTeeth > 0 {
			others = say("the belt typed is {length}", mm(r.BeltLength.Value))
		}
		r.flag(Fail, KeyBeltTeeth, say("The path is {path_length} long and no wheel slides to fit a belt within 0.05 %; {other_lengths}.", mm(r.PathLength.Value).Finer(1), others))
	} else if r.BeltTeeth > 0 && !r.Belt.Lengths.Has(r.BeltTeeth) {
		r.flag(Fail, r.lengthField(), say("{belt} is not made in {length} ({teeth} teeth); {other_lengths}.",
			verbatim(r.Belt.Name()), mm(r.BeltLength.Value), count(r.BeltTeeth), r.lengthsAround(float64(r.BeltTeeth))))
	} else if limit := r.Belt.Lengths.LimitAt(r.Cord, r.Width.MM); r.BeltTeeth > 0 && !limit.Allows(r.BeltTeeth) {
		r.flag(Fail, KeyWidth, say("At {width} wide, {belt} is made only from {shortest} to {longest}.",
			r.widthNamed(r.Width.MM), verbatim(r.Belt.Name()), mm(r.lengthOf(limit.MinTeeth)), mm(r.lengthOf(limit.MaxTeeth))))
	}
}

// lengthField is the input that decides the belt's length.
func (r *Result) lengthField() Key {
	if r.Design.BeltTeeth == 0 && r.Design.center().Known {
		return KeyCenter
	}
	return KeyBeltTeeth
}

func (r *Result) lengthsAround(teeth float64) units.Text {
	shorter, hasShorter := r.Belt.Lengths.AtMost(floorCount(teeth))
	longer, hasLonger := r.Belt.Lengths.AtLeast(ceilCount(teeth))
	switch {
	case !hasShorter:
		return say("the shortest is {length}", mm(r.lengthOf(longer)))
	case !hasLonger:
		return say("the longest is {length}", mm(r.lengthOf(shorter)))
	}
	return say("the nearest are {shorter} and {longer}", mm(r.lengthOf(shorter)), mm(r.lengthOf(longer)))
}

func beltLengthMargin(r *Result) units.Text {
	if r.BeltTeeth == 0 {
		return nil
	}
	return say("{length} ({teeth} teeth) can be ordered", mm(r.BeltLength.Value), count(r.BeltTeeth))
}

// leastMesh is our guide: with fewer teeth in mesh a belt jumps easily.
const leastMesh = 6

func checkMesh(r *Result) {
	for i := range r.Wheels {
		if wheel := &r.Wheels[i]; wheel.share > 0 && wheel.Mesh.Known && floorCount(wheel.Mesh.Value) < leastMesh {
			r.flag(Warn, wheel.Field, say("{wheel} has only {teeth} teeth in mesh; under {least} (our guide) the belt may jump.",
				r.subject(i), plain(wheel.Mesh.Value).Down(), count(leastMesh)), i)
		}
	}
}

func meshMargin(r *Result) units.Text {
	if mesh := r.Wheels[r.Rated].Mesh; mesh.Known {
		return say("{teeth} teeth, at least {least} (ours)", plain(mesh.Value).Down(), count(leastMesh))
	}
	return nil
}

// leastClearance is our guide for the room that two flanges take: twice the belt's thickness.
func leastClearance(belt *catalog.Belt) float64 { return 2 * belt.Section.Thickness }

// tightestGap finds the two pitch circles that are closest without meeting.
func (r *Result) tightestGap() (gap float64, a, b int) {
	gap = math.Inf(1)
	for i := range min(len(r.Wheels), len(r.path.Wheels)) {
		for j := range i {
			if between := r.path.Clearance(r.onPath(i), r.onPath(j)); between > rounding && between < gap {
				gap, a, b = between, j, i
			}
		}
	}
	return gap, a, b
}

func (r *Result) fieldThatMoves(wheel int) Key {
	if field := r.Wheels[wheel].Field; field != KeyZ2 {
		return field
	}
	return KeyCenter
}

func checkClearance(r *Result) {
	gap, a, b := r.tightestGap()
	if !exceeds(leastClearance(r.Belt), gap) {
		r.checkFlanges()
		return
	}
	has, needs := units.Apart(mm(gap), mm(leastClearance(r.Belt)))
	r.flag(Warn, r.fieldThatMoves(b), say("{wheel} and {other_wheel} are {gap} apart; under {least} (our guide) flanges may touch.", r.subject(a), r.object(b), has, needs), a, b)
}

func clearanceMargin(r *Result) units.Text {
	if gap, _, _ := r.tightestGap(); r.PathLength.Known {
		return say("{gap}, at least {least} (ours)", mm(gap), mm(leastClearance(r.Belt)))
	}
	return nil
}

// A typed centre distance is a wish, but one missed by more than this share must not pass unseen.
const centerWishShare = 0.1

func checkCenterDistance(r *Result) {
	if wish := r.Design.Center; wish.Known && r.Center.Known && exceeds(math.Abs(r.Center.Value-wish.Value), centerWishShare*wish.Value) {
		r.flag(Warn, KeyCenter, say("The belt gives centres of {centres}, more than 10 % (our guide) from the {wish} asked for.", mm(r.Center.Value), typedMM(wish.Value)))
	} else if wish.Known && r.Center.Known && r.Design.BeltTeeth > 0 && exceeds(math.Abs(r.Center.Value-wish.Value), 2*lengthError*wish.Value) {
		r.flag(Note, KeyCenter, say("The belt's length counts: it needs centres of {centres}, not the {wish} typed.", mm(r.Center.Value), typedMM(wish.Value)))
	}
}

func checkWidth(r *Result) {
	if !r.listedWidth {
		r.flag(Warn, KeyWidth, text.Join(" ", say(r.rating().unlistedWidth(), r.widthNamed(r.Width.MM)), widthCodeHint(r.Belt, r.Cord, r.Width.MM)))
	}
}

func widthMargin(r *Result) units.Text {
	return say("{width} is a listed width", r.widthNamed(r.Width.MM))
}
