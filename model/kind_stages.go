package model

import (
	"cmp"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/load"
)

// arrangement is a way in which a belt runs, and the step from a design to the first stage.
type arrangement struct {
	arrange                 func(d *Design, belt *catalog.Belt, width float64) (*arrange.Arrangement, error)
	takesLoop, takesOpenEnd bool
	hasTypedWheels          bool // they are the design's Wheels
	widthMovesWheels        bool
}

var (
	pulleyLoop   = arrangement{arrange: arrangeLoop, takesLoop: true}
	carriageLoop = arrangement{arrange: arrangeAxis, takesLoop: true, takesOpenEnd: true}
	typedWheels  = arrangement{arrange: arrangeLayout, takesLoop: true, hasTypedWheels: true}
	omegaLoop    = arrangement{arrange: arrangeOmega, takesOpenEnd: true, widthMovesWheels: true}
)

func (a *arrangement) takes(construction catalog.Construction) bool {
	if construction == catalog.OpenEnd {
		return a.takesOpenEnd
	}
	return a.takesLoop
}

// pairPlan has a second pulley like the driver where none is given.
func (d *Design) pairPlan() arrange.PairPlan {
	return arrange.PairPlan{Z1: d.Z1, Z2: cmp.Or(d.Z2, d.Z1), Idler: d.Idler, Center: d.center(), BeltTeeth: d.BeltTeeth}
}

func arrangeLoop(d *Design, belt *catalog.Belt, _ float64) (*arrange.Arrangement, error) {
	plan := d.pairPlan()
	plan.HasBed = d.Kind == Conveyor
	a, err := arrange.Pair(belt, plan)
	if err != nil || !d.CleatPitch.Known || d.BeltTeeth > 0 {
		return a, err
	}
	if plan.BeltTeeth = lengthForCleats(belt, a.BeltTeeth, d.CleatPitch.Value, d.Idler.Diameter > 0); plan.BeltTeeth == 0 {
		return a, nil
	}
	return arrange.Pair(belt, plan)
}

func arrangeAxis(d *Design, belt *catalog.Belt, _ float64) (*arrange.Arrangement, error) {
	plan := d.pairPlan()
	plan.Center, plan.Holding = d.centerOn(belt), d.holding(belt)
	if d.centerFollowsStroke() {
		plan.Stroke = d.stroke().Value
	}
	return arrange.Pair(belt, plan)
}

func (d *Design) holding(belt *catalog.Belt) arrange.Holding {
	return arrange.Holding{
		ClampTeeth: arrange.ClampTeeth(d.Cord), IsCut: belt.Construction == catalog.OpenEnd || d.isOmega(),
		Carriage: d.Carriage.Value, HasCounterweight: d.Counterweight.Value > 0,
	}
}

func (d *Design) omegaPlan(belt *catalog.Belt) arrange.OmegaPlan {
	return arrange.OmegaPlan{Teeth: d.Z1, IdlerDiameter: d.Omega.Value, BeltTeeth: d.BeltTeeth, Holding: d.holding(belt)}
}

// deadLength is the part of an axis's centres that its carriage cannot use.
func (d *Design) deadLength(belt *catalog.Belt) float64 {
	if d.isOmega() {
		return new(d.omegaPlan(belt)).DeadLength(belt)
	}
	return (&arrange.PairPlan{Holding: d.holding(belt)}).DeadLength(belt)
}

func arrangeOmega(d *Design, belt *catalog.Belt, width float64) (*arrange.Arrangement, error) {
	plan := d.omegaPlan(belt)
	plan.BeltWidth, plan.Apart = width, d.centerOn(belt).Value
	return arrange.Omega(belt, plan)
}

func arrangeLayout(d *Design, belt *catalog.Belt, _ float64) (*arrange.Arrangement, error) {
	places := make([]arrange.Place, len(d.Wheels))
	for i := range places {
		w := &d.Wheels[i]
		places[i] = arrange.Place{Center: w.center(), Teeth: w.Teeth, Diameter: w.Diameter.Value, Side: w.Side, Slide: w.Slide}
	}
	return arrange.Layout(belt, places, d.BeltTeeth), nil
}

func checkDriver(d *Design) error {
	if d.Z1 == 0 {
		return refuse(KeyZ1, "is missing; give the teeth of the driving pulley")
	}
	return nil
}

func checkDriven(d *Design) error {
	if d.Z2 == 0 {
		return refuse(KeyZ2, "is missing; give the teeth of the driven pulley")
	}
	return nil
}

func checkPair(d *Design) error {
	switch {
	case !d.center().Known && d.BeltTeeth == 0:
		return refuse(KeyCenter, "is missing; give a centre distance in mm, or belt_teeth")
	case d.Idler.Side != Inside && d.Idler.Side != Back:
		return refuse(KeyIdler, "the side must be inside or back")
	}
	return nil
}

func checkClamps(d *Design) error {
	if !d.center().Known && d.BeltTeeth == 0 {
		return refuse(KeyCenter, "is missing; give the distance between the clamps in mm, or belt_teeth")
	}
	return nil
}

// sizeField is the input that sizes a wheel.
func sizeField(i int, wheel *arrange.Wheel) Key {
	switch {
	case wheel.Name.Role != arrange.LayoutWheel:
		return [...]Key{arrange.DrivingPulley: KeyZ1, arrange.DrivenPulley: KeyZ2, arrange.SoleIdler: KeyIdler, arrange.OmegaIdler: KeyOmega}[wheel.Name.Role]
	case wheel.Teeth > 0:
		return WheelKey(i, KeyTeeth)
	}
	return WheelKey(i, KeyDiameter)
}

// faultField is the input to look at first for an impossible path.
func faultField(fault arrange.Fault) Key {
	switch fault.Cause {
	case arrange.BadPosition:
		return WheelKey(fault.Wheels[0], KeyX)
	case arrange.BadSlide:
		return WheelKey(fault.Wheels[0], KeySlide)
	default:
		return [...]Key{arrange.BadCenter: KeyCenter, arrange.BadBeltLength: KeyBeltTeeth, arrange.BadIdler: KeyIdler}[fault.Cause]
	}
}

// loading is a sort of load, and the step from a design to the second stage.
type loading struct {
	contact load.Contact
	demand  func(*Design) load.Demand
}

var (
	turningLoad  = loading{load.AtPulleys, func(d *Design) load.Demand { return new(d.turning()) }}
	sharedLoad   = loading{load.AtPulleys, func(d *Design) load.Demand { return d.shared() }}
	carriageLoad = loading{load.AtCarriage, func(d *Design) load.Demand { return &load.Carriage{Moving: *d.moving()} }}
	goodsLoad    = loading{load.OnBed, func(d *Design) load.Demand { return &load.Goods{Moving: *d.moving(), IsPushed: d.DriveEnd != AtHead} }}
)

func (d *Design) shared() *load.Shared {
	shared := &load.Shared{Turning: d.turning(), Efforts: make([]load.Effort, len(d.Wheels))}
	for i := range d.Wheels {
		shared.Efforts[i] = d.Wheels[i].effort()
	}
	return shared
}

func checkTurning(d *Design) error {
	t := d.turning()
	if t.Moves != nil && t.RPM.Value == 0 {
		t.RPM = Known(1) // any speed will do here; the moves bring theirs
	}
	err := cmp.Or(checkEffort(t.Effort, t.RPM), checkEffort(load.Effort{Torque: d.PeakTorque}, t.RPM))
	for i := range d.Wheels {
		err = cmp.Or(err, checkEffort(d.Wheels[i].effort(), t.RPM))
	}
	return err
}

func checkEffort(effort load.Effort, rpm Number) error {
	switch {
	case effort.Power.Known && effort.Torque.Known:
		return errRivals(KeyPower, KeyTorque)
	case effort.IsGiven() && !rpm.Known:
		return refuse(KeyRPM, "is missing; give the driver's speed, which a load is rated at")
	case effort.Power.Known && rpm.Value == 0:
		return refuse(KeyRPM, "0 rpm cannot carry a power; give a speed above 0, or a torque in place of the power")
	}
	return nil
}

func checkMoving(d *Design) error {
	switch {
	case d.speed().Exceeds(speedBounds.most) || d.accel().Exceeds(accelBounds.most):
		return refuse(KeyMoveTime, "is far too short for this stroke; give it in seconds")
	case d.isOmega() && d.Counterweight.Value > 0:
		return refuse(KeyCounterweight, "cannot hang on an omega drive's belt, which stands still; leave out one of the two")
	case d.HeldMass.Value > d.heaviest():
		return refuse(KeyHeldMass, "is the part of the mass that is held back, so it cannot be more than the mass")
	}
	return nil
}

// loadField is the input that the load is given by.
func (d *Design) loadField() Key {
	switch {
	case d.Kind == PowerDrive && d.LoadInertia.Known && d.hasCycle():
		return KeyLoadInertia
	case d.Kind.MovesMass() && d.Mass.Value == 0:
		return KeyForce
	case d.Kind.MovesMass():
		return KeyMass
	case d.Torque.Known:
		return KeyTorque
	}
	return KeyPower
}

// speedField is the input that the speed is given by.
func (d *Design) speedField() Key {
	if d.Kind.MovesMass() {
		return KeySpeed
	}
	return KeyRPM
}

// lengthField is the input that decides the belt's length.
func (d *Design) lengthField() Key {
	if d.BeltTeeth == 0 && d.center().Known {
		return KeyCenter
	}
	return KeyBeltTeeth
}
