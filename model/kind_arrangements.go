package model

import (
	"cmp"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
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
	return arrange.Pair(belt, d.pairPlan())
}

func arrangeAxis(d *Design, belt *catalog.Belt, _ float64) (*arrange.Arrangement, error) {
	plan := d.pairPlan()
	if belt.Construction == catalog.OpenEnd {
		plan.ClampTeeth = arrange.ClampTeeth(d.Cord)
	}
	return arrange.Pair(belt, plan)
}

func arrangeOmega(d *Design, belt *catalog.Belt, width float64) (*arrange.Arrangement, error) {
	return arrange.Omega(belt, arrange.OmegaPlan{
		Teeth: d.Z1, IdlerDiameter: d.Omega.Value, BeltWidth: width, Apart: d.center().Value, BeltTeeth: d.BeltTeeth, ClampTeeth: arrange.ClampTeeth(d.Cord),
	})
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
