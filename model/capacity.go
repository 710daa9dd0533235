package model

import (
	"math"

	"pitchline/catalog"
	"pitchline/model/internal/formula"
)

// rate works out everything that depends on the belt's width.
func (r *Result) rate() {
	d := &r.Design
	r.StartForce = r.forceOf(&r.Wheels[driverWheel], Number{}, d.turning().startTorque).times(1 / d.belts())
	d.drive().load(r)
	r.ServiceFactor = d.serviceFactor(r.Wheels[driverWheel].Teeth, r.smallestLoaded(), r.hasBackIdler())
	r.rateTeeth()
	r.rateCapacity()
	r.tension()
}

func (r *Result) rateTeeth() {
	rating, least := r.rating(), math.Inf(1)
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
		atRest, _ := rating.strength(0, wheel.Teeth)
		strength, inTable := rating.strength(wheel.RPM.Value, wheel.Teeth)
		wheel.ToothForce = Number{rating.toothForce(strength, wheel.TeethInMesh.Value, r.Width.MM, r.ratedLength()), inTable && wheel.RPM.Known}
		wheel.Safety = quotient(wheel.ToothForce, wheel.Force)
		wheel.startForce = Known(rating.toothForce(atRest, wheel.TeethInMesh.Value, r.Width.MM, r.ratedLength()))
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
	if hasCordLoad(r.Belt) {
		cords = Known(r.cordCapacity())
	}
	return rated.ToothForce.times(1 / rated.share), cords, powerLimit(r.Belt, r.BeltSpeed)
}

// standstillCapacity is the working force that teeth and cords carry at rest.
func (r *Result) standstillCapacity() Number {
	limit := r.startLimit()
	if _, cords, _ := r.capacities(); cords.Known {
		limit.Value = min(limit.Value, cords.Value)
	}
	return limit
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
	if cords.Known && cords.Value < r.Capacity.Value {
		r.Capacity, r.LimitedBy = cords, ByCords
	}
	if power.Known && power.Value < r.Capacity.Value {
		r.Capacity, r.LimitedBy = power, ByPower
	}
	r.Safety = quotient(r.Capacity, r.Force)
}

// sheetRating is the maker's own formula at the rated pulley, in kW and Nm.
func (r *Result) sheetRating() (power, torque Number) {
	if !r.rated().ToothForce.Known {
		return power, torque
	}
	return r.rating().sheetRating(r)
}

func (r *Result) ratingFromForce() (power, torque Number) {
	wheel := r.rated()
	return r.PowerOf(wheel.ToothForce), Known(formula.Torque(wheel.ToothForce.Value, wheel.PitchDiameter))
}

// allowable is the load that the cords allow.
func (r *Result) allowable() Number { return Number{r.Width.Allowable, hasCordLoad(r.Belt)} }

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
	return teeth, quotient(r.CordForce, r.allowable()), quotient(r.DesignForce(), byPower)
}

func (r *Result) shears(wheel *WheelResult) bool {
	return wheel.share > 0 && wheel.ToothForce.Known && exceeds(r.DesignForce().Value*wheel.share, wheel.ToothForce.Value)
}

func (r *Result) shearsAtStart(wheel *WheelResult) bool {
	return wheel.share > 0 && wheel.startForce.Known && exceeds(r.StartForce.Value, wheel.startForce.Value)
}
