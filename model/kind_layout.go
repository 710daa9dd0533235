package model

import (
	"cmp"
	"math"
	"slices"

	"pitchline/model/text"

	"pitchline/catalog"
	"pitchline/model/internal/beltpath"
	"pitchline/model/internal/formula"
	"pitchline/model/units"
)

// layoutDrive is any number of wheels at typed coordinates.
type layoutDrive struct {
	turningLoad
	closedLoop
}

func (layoutDrive) name() word                         { return "layout" }
func (layoutDrive) title() word                        { return "Multi-pulley layout" }
func (layoutDrive) plainName() word                    { return "Several shafts" }
func (layoutDrive) purpose() word                      { return "One belt runs round pulleys and idlers that you place." }
func (layoutDrive) construction() catalog.Construction { return catalog.Endless }
func (layoutDrive) hasRatio() bool                     { return false }
func (layoutDrive) hasCarriage() bool                  { return false }
func (layoutDrive) usualFriction() float64             { return 0 }
func (layoutDrive) jobInputs() []Key                   { return nil }

func (layoutDrive) inputs() []Key {
	return []Key{KeyRPM, KeyPower, KeyTorque, KeyMotor, KeyMachine, KeyHours}
}

func (layoutDrive) hasTypedWheels() bool             { return true }
func (layoutDrive) flatIdlers(*Design) []WheelResult { return nil } // it is not searched for

func errStrayWheels(kind Kind) error {
	return refuse(KeyWheel, "does not apply to kind {kind}; leave the wheels out, or use kind {other_kind}", verbatim(kind.String()), verbatim(Layout.String()))
}

func (layoutDrive) arrange(r *Result) error {
	d, t := &r.Design, r.Design.turning()
	if err := cmp.Or(d.checkWheels(), checkTurningLoad(t.rpm, t.power, t.torque)); err != nil {
		return err
	}
	r.Wheels = make([]WheelResult, len(d.Wheels))
	for i, w := range d.Wheels {
		if err := checkTurningLoad(t.rpm, w.Power, w.Torque); err != nil {
			return err
		}
		name := wheelName{numberedWheel, i + 1}
		if w.Teeth > 0 {
			r.Wheels[i] = r.pulley(name, WheelKey(i, KeyTeeth), w.Teeth, w.Side)
		} else {
			r.Wheels[i] = r.flatIdler(name, WheelKey(i, KeyDiameter), w.Diameter.Value, w.Side)
		}
		r.Wheels[i].Center = w.center()
	}
	if t.rpm.Known {
		r.turnAt(t.rpm.Value)
	}
	if d.BeltTeeth > 0 {
		r.setBelt(d.BeltTeeth)
	}
	r.routeBelt()
	return nil
}

// Tensioner is the index of a layout's sliding wheel, or −1.
func (d *Design) Tensioner() int {
	return slices.IndexFunc(d.Wheels, func(w Wheel) bool { return w.Slide.Known })
}

// route is the belt taken one way round the wheels.
type route struct {
	path   *beltpath.Path
	faults []beltpath.Fault
	travel float64 // that the tensioner needed to reach the belt
}

// trouble is low for the route that the user most likely meant. A missed wheel counts least, as
// the rest of such a path is in order.
func (rt route) trouble() (sum int) {
	for _, fault := range rt.faults {
		if sum += 3; fault.Kind == beltpath.Missed {
			sum--
		}
	}
	return sum
}

// routeBelt takes the way round that gives a possible belt. Of two it takes the one that the
// tensioner tightens, and else the shorter.
func (r *Result) routeBelt() {
	best, other := r.route(beltpath.Anticlockwise), r.route(beltpath.Clockwise)
	switch {
	case other.trouble() != best.trouble():
		if other.trouble() < best.trouble() {
			best, other = other, best
		}
	case best.faults == nil && r.tightens(best.path) != r.tightens(other.path):
		if r.tightens(other.path) {
			best = other
		}
	case exceeds(best.path.Length, other.path.Length):
		best, other = other, best
	}
	tensioner := r.Design.Tensioner()
	if best.faults == nil && tensioner >= 0 {
		r.slideTensioner(best, tensioner)
		return
	}
	isExplained := best.faults == nil || r.namesItsCause(best)
	if tensioner >= 0 {
		best.path.Wheels[tensioner].Center = r.Wheels[tensioner].Center
		other.path.Wheels[tensioner].Center = r.Wheels[tensioner].Center
	}
	if !isExplained && r.blameOneWheel(best, other) {
		return
	}
	r.adoptIfPossible(best.path, best.faults, func(wheel int) Key { return WheelKey(wheel, KeyX) })
	if r.PathLength.Known && r.BeltTeeth == 0 {
		r.setBelt(r.nearestLength(r.PathLength.Value))
	}
}

func (r *Result) route(turn beltpath.Turn) route {
	path := r.pathRound(len(r.Wheels), turn)
	typed := route{path: path, faults: path.Faults(rubDistanceOf(r.Belt))}
	tensioner := r.Design.Tensioner()
	if typed.faults == nil || tensioner < 0 || len(r.Wheels) < 3 {
		return typed
	}
	// A tensioner may be typed where it is drawn back, clear of the belt.
	slide := direction(r.Design.Wheels[tensioner].Slide.Value)
	gap, toward, ok := path.Gap(tensioner)
	if !ok || gap <= 0 || toward.Dot(slide) < 0.01 {
		return typed
	}
	reached := route{path: r.pathRound(len(r.Wheels), turn), travel: gap/toward.Dot(slide) + 1e-6}
	reached.path.Wheels[tensioner].Center = r.Wheels[tensioner].Center.Plus(reached.travel, slide)
	if reached.faults = reached.path.Faults(rubDistanceOf(r.Belt)); reached.trouble() < typed.trouble() {
		return reached
	}
	return typed
}

// nearestLength gives the teeth of the orderable belt that comes nearest to a length.
func (r *Result) nearestLength(length float64) int {
	exact := length / r.Belt.Pitch
	shorter, hasShorter := r.Belt.Lengths.AtMost(floorCount(exact))
	longer, hasLonger := r.Belt.Lengths.AtLeast(ceilCount(exact))
	if !hasLonger || hasShorter && exact-float64(shorter) < float64(longer)-exact {
		return shorter
	}
	return longer
}

// tightens reports whether there is a tensioner whose sliding does not shorten a traced path.
func (r *Result) tightens(path *beltpath.Path) bool {
	at := r.Design.Tensioner()
	return at >= 0 && path.Pull(at).Dot(direction(r.Design.Wheels[at].Slide.Value)) < rounding
}

// slideTensioner moves it on to the first orderable belt, or either way to a typed one.
func (r *Result) slideTensioner(rt route, wheel int) {
	path, slide := rt.path, direction(r.Design.Wheels[wheel].Slide.Value)
	start, length := path.Wheels[wheel].Center, path.Length
	tightens := r.tightens(path)
	if r.BeltTeeth == 0 {
		r.setBelt(r.nextLength(length, tightens))
	}
	way := 1.0
	if tightens != (r.BeltLength.Value >= length) {
		way = -1
	}
	moved, fits := path.Fit(wheel, Point{}.Plus(way, slide), r.BeltLength.Value)
	faults := path.Faults(rubDistanceOf(r.Belt))
	if fits && faults == nil {
		r.Travel = Known(rt.travel + way*moved)
		r.adopt(path)
		return
	}
	r.place(path)
	why, wheels := say("Along {angle} it cannot change the path by the {length} needed.",
		units.Angle.Of(r.Design.Wheels[wheel].Slide.Value), mm(math.Abs(r.BeltLength.Value-length))), []int(nil)
	if fits {
		wheels, why = r.describe(faults[0])
	}
	path.Wheels[wheel].Center = start
	path.Trace()
	r.place(path)
	r.fault(WheelKey(wheel, KeySlide), text.Join(" ", say("{wheel} cannot slide to fit the {length} belt.", r.subject(wheel), mm(r.BeltLength.Value)), why), append([]int{wheel}, wheels...)...)
}

// nextLength gives the teeth of the first orderable belt that a growing or a shrinking path meets.
// Where none is made it is the belt that would be needed.
func (r *Result) nextLength(length float64, growing bool) int {
	const typingLeeway = 0.05 // mm: a solved position, typed to two decimals, still takes its belt
	needed := floorCount((length + typingLeeway) / r.Belt.Pitch)
	teeth, made := r.Belt.Lengths.AtMost(needed)
	if growing {
		needed = ceilCount((length - typingLeeway) / r.Belt.Pitch)
		teeth, made = r.Belt.Lengths.AtLeast(needed)
	}
	if !made {
		return max(needed, 1)
	}
	return teeth
}

// layoutForces gives the force typed for the driver, and the sum that the other wheels take off.
func (r *Result) layoutForces() (put, taken float64) {
	t := r.Design.turning()
	for i, w := range r.Design.Wheels {
		if force := r.forceOf(&r.Wheels[i], w.Power, w.Torque).Value; i == driverWheel {
			put = max(force, r.forceOf(&r.Wheels[i], t.power, t.torque).Value)
		} else {
			taken += force
		}
	}
	return put, taken
}

// load has the driver carry the sum. Force that is put in and that no wheel is said to
// take off could leave at any pulley without a load of its own, or where each has one, at any
// pulley. Each of those is rated for all of it (our choice).
func (layoutDrive) load(r *Result) {
	put, taken := r.layoutForces()
	r.Force, r.restShare = published(max(put, taken)), 0
	if !r.Force.Known {
		r.restShare = 1
	} else if put > taken*(1+sameLoad) {
		r.restShare = 1 - taken/put
	}
	r.Wheels[driverWheel].share = 1
	driven := r.Design.Wheels[1:]
	allLoaded := !slices.ContainsFunc(driven, func(w Wheel) bool { return w.Teeth > 0 && !w.isLoaded() })
	for i, w := range driven {
		wheel := &r.Wheels[1+i]
		wheel.ownShare = quotient(r.forceOf(wheel, w.Power, w.Torque), r.Force).Value
		wheel.takesRest = r.restShare > 0 && w.Teeth > 0 && (allLoaded || !w.isLoaded())
		wheel.share = wheel.ownShare
		if wheel.takesRest {
			wheel.share += r.restShare
		}
	}
}

// sameLoad lets a rounded total pass for the sum of its parts.
const sameLoad = 0.005

func checkTakeOff(r *Result) {
	if r.Design.Kind != Layout {
		return
	}
	switch put, taken := r.layoutForces(); {
	case put > 0 && taken > put*(1+sameLoad):
		r.flag(Note, r.loadField(), say("The wheels take off {taken}, more than the {put} typed for the driver, which is rated for their sum.", newtons(taken), newtons(put)))
	case put > 0 && len(r.Design.teeth()) == 1:
		r.flag(Warn, r.loadField(), word("Only the driver has teeth, so no wheel can take the load off. Whether a flat wheel slips is not checked."))
	case put > taken*(1+sameLoad) && (taken > 0 || !r.Design.hasTwoPulleys()):
		r.flag(Note, r.loadField(), say("No wheel is said to take off {force} of the load, so each pulley that could is rated for it.", newtons(put-taken)))
	}
}

// lengthLeeway is how far, as a share, a path without a tensioner may be from its belt (our choice).
const lengthLeeway = 0.0005

// missesBelt reports whether a layout's path is not as long as its belt.
func (r *Result) missesBelt() bool {
	return r.Design.Kind == Layout && r.PathLength.Known && exceeds(math.Abs(r.PathLength.Value-r.BeltLength.Value), lengthLeeway*r.BeltLength.Value)
}

func (layoutDrive) explainLoad(r *Result) (lines []units.Text) {
	for i, w := range r.Design.Wheels {
		if w.isLoaded() {
			lines = append(lines, say("{wheel}: {working}", r.subject(i), r.forceWorking(&r.Wheels[i], w.Power, w.Torque)))
		}
	}
	if t := r.Design.turning(); t.power.Known || t.torque.Known {
		lines = append(lines, say("Typed for the driver: {working}", r.forceWorking(&r.Wheels[driverWheel], t.power, t.torque)))
	}
	return append(lines, say("The driver carries the sum taken off, or its own load if that is more: Fu = {force} N", num(r.Force.Value)))
}

func (layoutDrive) tension(d *Design, beltTeeth int) tensionRule {
	if d.hasTwoPulleys() {
		return twoPulleyTension(beltTeeth)
	}
	return tensionRule{formula.Tensioning{Preload: 1, Rise: 1}, "k is 1 with more than two pulleys [Mulco]", "Fv + Fp [Mulco]"}
}

func (layoutDrive) setup(r *Result) []units.Text {
	switch at := r.Design.Tensioner(); {
	case at < 0:
		return []units.Text{word("the wheels at their coordinates; none of them slides")}
	case r.Travel.Known:
		return []units.Text{say("{wheel}, the tensioner, at x {x}, y {y}, after {travel} of travel",
			r.object(at), mm(r.Wheels[at].Center.X), mm(r.Wheels[at].Center.Y), mm(r.Travel.Value))}
	}
	return nil
}
