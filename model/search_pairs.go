package model

import (
	"iter"
	"math"

	"pitchline/model/internal/formula"
)

// pairGroup is a driver with a run of driven pulleys. One of several has none smaller than the
// driver, so that its first pair is the smallest and has the most wrap.
type pairGroup struct{ z1, z2, lastZ2 int }

// groups gives the pairs of pulleys that suit the ratio.
func (s *beltSearch) groups() iter.Seq[pairGroup] {
	job := s.job
	most := job.mostTeeth()
	if job.MaxDiameter.Known {
		most = min(most, floorCount(job.MaxDiameter.Value*math.Pi/s.belt.Pitch))
	}
	within := func(only int, from, to float64) (int, int) {
		first, last := max(s.leastTeeth, ceilCount(min(from, mostTeeth+1))), floorCount(min(to, float64(most)))
		if only > 0 {
			return max(first, only), min(last, only)
		}
		return first, last
	}
	ratio, leeway := job.ratio(), job.RatioTolerance.Or(usualTolerance)/100
	if !s.drive.hasRatio() {
		leeway = 0
	}
	return func(yield func(pairGroup) bool) {
		for z1, last := within(job.Design.Z1, 0, mostTeeth); z1 <= last && s.ctx.Err() == nil; z1++ {
			exact := ratio * float64(z1)
			z2, lastZ2 := within(job.Design.Z2, exact*(1-leeway), exact*(1+leeway))
			for ; z2 < z1 && z2 <= lastZ2; z2++ {
				if !yield(pairGroup{z1, z2, z2}) {
					return
				}
			}
			if z2 <= lastZ2 && !yield(pairGroup{z1, z2, lastZ2}) {
				return
			}
		}
	}
}

// pairs gives one by one those that are not plainly hopeless.
func (s *beltSearch) pairs() iter.Seq[*pairBounds] {
	return func(yield func(*pairBounds) bool) {
		var p pairBounds
		for group := range s.groups() {
			for z2 := group.z2; z2 <= group.lastZ2; z2++ {
				if usable := p.set(s, pairGroup{group.z1, z2, z2}); usable && !yield(&p) {
					return
				}
			}
		}
	}
}

// driverLoad is what follows from the driver and the size of the smaller pulley.
type driverLoad struct {
	driver, smaller      int
	strength, atStart    float64
	force, design, start float64
	factor               float64
	drivers              shelf // of this size
	driverShaft          shaft
	speed, powerLimit    float64 // of the belt; as a force
	isUsable, warns      bool    // whatever the width and the length
}

func (s *beltSearch) loadOn(z1, smaller int) *driverLoad {
	l, belt, d, t := &s.driver, s.belt, &s.job.Design, &s.turning
	if l.driver == z1 && l.smaller == smaller {
		return l
	}
	diameter := belt.PitchDiameter(z1)
	speed, rpm := formula.BeltSpeed(z1, belt.Pitch, t.rpm.Value), t.rpm.Value*float64(z1)/float64(smaller)
	l.force, l.start = forceFrom(t.power, t.torque, speed, diameter).Value, forceFrom(Number{}, t.startTorque, speed, diameter).Value/d.belts()
	if s.drive.movesMass() { // the belt's and the wheels' own mass only add to this force
		speed, rpm, l.force = d.speed().Value, formula.PulleyRPM(z1, belt.Pitch, d.speed().Value), d.payloadForce()
	}
	l.driver, l.smaller, l.speed = z1, smaller, speed
	l.factor = d.serviceFactor(z1, smaller, d.Idler.Diameter > 0 && d.Idler.Side == Back)
	l.design = l.force * l.factor
	if l.drivers = s.shelf.between(z1, z1); len(l.drivers) > 0 {
		l.driverShaft = shaftFor(s.shafts[driverWheel], l.design*d.belts(), diameter)
	}
	l.powerLimit = powerLimit(belt, Known(speed)).Or(math.Inf(1))
	l.warns = exceeds(speed, speedGuide(belt)) || s.alwaysWarns
	l.strength, _ = s.rating.strength(rpm, smaller)
	l.atStart = l.strength
	if l.start > 0 && !s.drive.movesMass() {
		l.atStart, _ = s.rating.strength(0, smaller)
	}
	tooFast := exceeds(rpm, belt.MaxRPM()) || exceeds(speed, published(belt.Limits.BeltSpeed).Or(speed))
	l.isUsable = !tooFast && l.design <= l.powerLimit*slack && !s.shafts[driverWheel].Exceeds(formula.LargestShaft(diameter))
	return l
}
