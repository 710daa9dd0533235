package model

import (
	"math"

	"pitchline/catalog"
	"pitchline/model/internal/formula"
)

// rate works out everything that depends on the belt's width.
func (r *Result) rate() {
	d := &r.Design
	r.StartForce = r.forceOf(&r.Wheels[driverWheel], Number{}, d.StartTorque).times(1 / d.belts())
	d.drive().load(r)
	r.ServiceFactor = d.ServiceFactor.Or(formula.ServiceFactor(d.Duty.factor(), r.speedUp()))
	r.rateTeeth()
	r.rateCapacity()
	r.tension()
}

func (r *Result) rateTeeth() {
	atRest, _ := r.Belt.ToothStrength(0)
	least := math.Inf(1)
	for i := range r.Wheels {
		wheel := &r.Wheels[i]
		if wheel.share > 0 {
			wheel.Force = r.Force.times(wheel.share)
		} else if r.drive().hasRatio() && wheel.Teeth > 0 {
			wheel.Force = r.Force
		}
		if !wheel.TeethInMesh.Known {
			continue
		}
		strength, inTable := r.Belt.ToothStrength(wheel.RPM.Value)
		wheel.ToothForce = Number{formula.ToothForce(strength, wheel.TeethInMesh.Value, r.Width.MM), inTable && wheel.RPM.Known}
		wheel.Safety = quotient(wheel.ToothForce, wheel.Force)
		wheel.startForce = Known(formula.ToothForce(atRest, wheel.TeethInMesh.Value, r.Width.MM))
		if r.Design.Kind.MovesMass() { // an emergency stop brings the peak torque at top speed
			wheel.startForce = wheel.ToothForce
		}
		// A pulley beyond the table counts as the weakest, so that no capacity is claimed.
		if carries := wheel.ToothForce.Or(-1) / wheel.share; wheel.share > 0 && exceeds(least, carries) {
			r.Rated, least = i, carries
		}
	}
}

func quotient(above, below Number) Number {
	if !above.Known || !below.Known || below.Value == 0 {
		return Number{}
	}
	return Known(above.Value / below.Value)
}

// capacities gives the working force at which each limit is reached.
func (r *Result) capacities() (teeth, cords, power Number) {
	rated := &r.Wheels[r.Rated]
	return rated.ToothForce.times(1 / rated.share), Known(r.tensionRule().CordCapacity(r.Width.Allowable, r.Width.Weight, r.BeltSpeed.Value)),
		powerLimit(r.Belt, r.BeltSpeed)
}

// powerLimit is the force at which a belt carries the most power that its sheet allows.
func powerLimit(belt *catalog.Belt, speed Number) Number {
	if belt.Limits.Power == 0 || speed.Or(0) == 0 {
		return Number{}
	}
	return Known(formula.ForceFromPower(belt.Limits.Power, speed.Value))
}

func (r *Result) rateCapacity() {
	teeth, cords, power := r.capacities()
	if !teeth.Known {
		return
	}
	r.Capacity, r.LimitedBy = teeth, ByTeeth
	if cords.Value < r.Capacity.Value {
		r.Capacity, r.LimitedBy = cords, ByCords
	}
	if power.Known && power.Value < r.Capacity.Value {
		r.Capacity, r.LimitedBy = power, ByPower
	}
	r.Safety = quotient(r.Capacity, r.Force)
}

// sheetRating is the maker's own formula at the rated pulley, in kW and Nm. Where two columns
// are printed each figure comes from its own, so that both match a calculation by hand.
func (r *Result) sheetRating() (power, torque Number) {
	wheel := &r.Wheels[r.Rated]
	if !wheel.ToothForce.Known {
		return power, torque
	}
	if r.Belt.Rating.Form != catalog.TorqueAndPower {
		return r.PowerOf(wheel.ToothForce), Known(formula.Torque(wheel.ToothForce.Value, wheel.PitchDiameter))
	}
	row, _ := r.Belt.Rating.At(wheel.RPM.Value)
	mesh := wheel.TeethInMesh.Value
	return Known(formula.RatedPower(row.Power, mesh, wheel.Teeth, r.Width.MM)), Known(formula.RatedTorque(row.Torque, mesh, wheel.Teeth, r.Width.MM))
}

// Use gives the share of each limit that the load takes up; above 1 the limit is broken.
// Teeth covers running and start-up.
func (r *Result) Use() (teeth, cords, power Number) {
	byTeeth, _, byPower := r.capacities()
	teeth = quotient(r.DesignForce(), byTeeth)
	for i := range r.Wheels {
		if start := quotient(r.StartForce, r.Wheels[i].startForce); r.Wheels[i].share > 0 && start.Value > teeth.Value {
			teeth = start
		}
	}
	return teeth, r.CordForce.times(1 / r.Width.Allowable), quotient(r.DesignForce(), byPower)
}

func (r *Result) shears(wheel *WheelResult) bool {
	return wheel.share > 0 && wheel.ToothForce.Known && exceeds(r.DesignForce().Value*wheel.share, wheel.ToothForce.Value)
}

func (r *Result) shearsAtStart(wheel *WheelResult) bool {
	return wheel.share > 0 && wheel.startForce.Known && exceeds(r.StartForce.Value, wheel.startForce.Value)
}
