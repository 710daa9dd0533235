package model

import (
	"cmp"
	"math"
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/motion"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
	"pitchline/model/units"
)

// checkTorque fails over a motor's torque, and warns over the share of it that should be used.
func checkTorque(f *findings, field Key, needs, has Number, over, near text.Phrase) {
	if !has.Known || !needs.Exceeds(motion.MostUse*has.Value) {
		return
	}
	level, message := Warn, near
	if needs.Exceeds(has.Value) {
		level, message = Fail, over
	}
	torque, most := units.Apart(units.Torque.Of(needs.Value), units.Torque.Of(has.Value))
	f.add(level, field, text.New(message, text.Terms{"torque": torque, "limit": most}))
}

func checkServoPeak(r *Result, f *findings) {
	motor, demand := r.Design.servo(), r.demand
	if demand == nil || !motor.Strongest().Known {
		return
	}
	checkTorque(f, KeyServoPeak, Known(demand.Peak()), motor.Peak, "The cycle needs a peak of {torque}; the motor gives {limit}.",
		"The cycle needs a peak of {torque}, over 80 % of the motor's {limit}.")
	if motor.Curve != nil {
		checkAgainstCurve(motor, demand, f)
	}
	if r.canOverpullBelt() {
		strongest := motor.Strongest().Value
		terms := text.Terms{
			"peak": units.Torque.Of(strongest), "limit": units.Torque.Of(torqueLimit(r).Value).Down(),
			"peak_torque": units.Torque.Of(strongest * demand.train.Ratio / demand.train.Efficiency),
		}
		message := text.Phrase("In a crash the motor's {peak} would overload the belt. Limit its torque to {limit}, or size the belt for a peak torque of {peak_torque}.")
		if number.Exceeds(demand.Peak(), torqueLimit(r).Value) { // such a limit would stall the cycle
			message = "In a crash the motor's {peak} would overload the belt, which stands {limit}, less than the cycle needs. Size it for a peak torque of {peak_torque}."
		}
		f.add(Note, KeyPeakTorque, text.New(message, terms))
	}
}

// canOverpullBelt allows for a peak torque that was typed as the note rounds it.
func (r *Result) canOverpullBelt() bool {
	strongest := r.Design.servo().Strongest()
	if !strongest.Known {
		return false
	}
	limit := torqueLimit(r)
	return limit.Known && strongest.Exceeds(1.005*limit.Value)
}

func checkAgainstCurve(motor *motion.Motor, demand *servoDemand, f *findings) {
	const largeStepper, mostReserve = 8, 20 // Nm, and times the need: past both, the curve may be in Ncm [ours]
	phase, has := motor.Tightest(&demand.Cycle)
	needs := math.Abs(phase.Torque)
	torque, most := units.Apart(units.Torque.Of(needs), units.Torque.Of(has))
	terms := text.Terms{"torque": torque, "limit": most, "speed": units.RPM.Of(phase.TopRPM())}
	switch {
	case number.Exceeds(needs, has):
		f.add(Fail, KeyServoCurve, text.New("At {speed} the cycle needs {torque}; the motor's curve gives {limit}.", terms))
	case number.Exceeds(motion.LeastReserve*needs, has):
		f.add(Warn, KeyServoCurve, text.New("At {speed} the cycle needs {torque}; the curve's {limit} is less than 1.5 times that.", terms))
	case has > largeStepper && has > mostReserve*needs:
		f.add(Warn, KeyServoCurve, text.New("At {speed} the cycle needs only {torque}, and the curve gives {limit}. Check its unit: 1 Ncm is 0.01 Nm.", terms))
	}
}

func servoPeakMargin(r *Result) text.Text {
	motor := r.Design.servo()
	if demand := r.demand; demand != nil && motor.Curve != nil {
		phase, has := motor.Tightest(&demand.Cycle)
		return atMost(units.Torque, Known(math.Abs(phase.Torque)), Known(min(has, motor.Peak.Or(has))))
	}
	return atMost(units.Torque, servoPeak(r), motor.Peak)
}

func checkServoRMS(r *Result, f *findings) {
	if rated := r.Design.ServoTorque; rated.Known {
		checkTorque(f, KeyServoTorque, servoRMS(r), rated, "The cycle needs {torque} RMS; the motor is rated for {limit}.",
			"The cycle needs {torque} RMS, over 80 % of the motor's rated {limit}.")
	}
}

func servoRMSMargin(r *Result) text.Text {
	return atMost(units.Torque, servoRMS(r), r.Design.ServoTorque)
}

func checkServoSpeed(r *Result, f *findings) {
	top := r.Design.servo().TopRPM()
	if !top.Known || !servoSpeed(r).Exceeds(top.Value) {
		return
	}
	field, message := KeyServoRPM, text.Phrase("The motor must turn at {speed}; its top speed is {limit}.")
	if top != r.Design.ServoRPM {
		field, message = KeyServoCurve, "The motor must turn at {speed}; its curve ends at {limit}."
	}
	speed, most := units.Apart(units.RPM.Of(servoSpeed(r).Value), units.RPM.Of(top.Value))
	f.add(Fail, field, text.New(message, text.Terms{"speed": speed, "limit": most}))
}

func servoSpeedMargin(r *Result) text.Text {
	return atMost(units.RPM, servoSpeed(r), r.Design.servo().TopRPM())
}

func checkInertiaRatio(r *Result, f *findings) {
	if r.Design.ServoInertia.Known && inertiaRatio(r).Exceeds(motion.MostInertiaRatio) {
		ratio, _ := units.Apart(show.Plain(inertiaRatio(r).Value), show.Plain(motion.MostInertiaRatio))
		f.add(Warn, KeyGearRatio, text.New("The load has {ratio} times the rotor's inertia; over {limit} (our guide) the motor is hard to tune.",
			text.Terms{"ratio": ratio, "limit": text.Count(motion.MostInertiaRatio)}))
	}
}

func inertiaRatioMargin(r *Result) text.Text {
	return atMost(units.Plain, inertiaRatio(r), Known(motion.MostInertiaRatio))
}

// checkInertias doubts one that is far from what such a motor has, as kg·cm² and kg·m² differ by 10,000.
func checkInertias(d *Design, _ *catalog.Belt, f *findings) {
	if !d.ServoInertia.Known && !d.GearInertia.Known {
		return
	}
	const leeway, peakOverRated = 50, 3
	least, most := motion.UsualInertia(0.01)/leeway, motion.UsualInertia(500) // of any servo
	if torque := cmp.Or(d.ServoTorque, d.ServoPeak.Times(1.0/peakOverRated), d.servo().Strongest()); torque.Known {
		least, most = motion.UsualInertia(torque.Value)/leeway, motion.UsualInertia(torque.Value)*leeway
	}
	doubt := func(key Key, inertia Number, isUnlikely bool) {
		if inertia.Known && isUnlikely {
			f.add(Warn, key, text.New("An inertia of {inertia} is unlikely for such a motor (our guide). Check its unit: 1 kg·cm² is 0.0001 kg·m².",
				units.Inertia.Of(inertia.Value)))
		}
	}
	doubt(KeyServoInertia, d.ServoInertia, d.ServoInertia.Value < least || d.ServoInertia.Value > most)
	doubt(KeyGearInertia, d.GearInertia, d.GearInertia.Value > most)
}

// checkGearRatio names the usual ratio that suits a motor best, where another is given and misses a guide.
func checkGearRatio(r *Result, f *findings) {
	d := &r.Design
	if !d.HasServo() {
		return
	}
	demand := r.demand
	if demand == nil {
		f.add(Warn, d.speedField(), text.Phrase("The motor cannot be checked without a load and its speed or move. Give them."))
		return
	}
	if strain, _ := d.servo().Strain(&demand.Cycle, demand.loadInertia); number.Exceeds(strain, 1) {
		f.add(Note, KeyGearRatio, text.Func(func(p text.Printer) string { // worked out only when it is read
			return p.Say(text.New("Of the usual gear ratios, {ratio}:1 suits this motor best.", show.Num(r.gearsBestFirst()[0])))
		}))
	}
}

// usualRatios are those that planetary gears are commonly sold in [ours].
var usualRatios = []float64{1, 3, 4, 5, 7, 8, 10, 12, 15, 16, 20, 25, 32, 40, 50, 64, 70, 100}

func (d Design) withGear(ratio float64) Design {
	if d.GearRatio = Known(ratio); ratio == 1 {
		d.GearRatio, d.GearEfficiency, d.GearInertia = Number{}, Number{}, Number{}
	}
	return d
}

// gearsBestFirst puts those first that the motor can drive at all, and then those that strain it least.
func (r *Result) gearsBestFirst() []float64 {
	const failing = 1e6
	strains := map[float64]float64{}
	for _, ratio := range usualRatios {
		d := r.Design.withGear(ratio)
		demand := d.throughGear(r.demand.moves, r.demand.train.Radius, r.BeltSpeed.Value)
		strain, fails := d.servo().Strain(&demand.Cycle, demand.loadInertia)
		if strains[ratio] = strain; fails {
			strains[ratio] += failing
		}
	}
	return slices.SortedStableFunc(slices.Values(usualRatios), func(a, b float64) int { return cmp.Compare(strains[a], strains[b]) })
}

func otherGear(r *Result, try attempt) {
	for _, ratio := range r.gearsBestFirst() {
		var label text.Text = text.New("use a gear of {ratio}:1", show.Num(ratio))
		if ratio == 1 {
			label = text.Phrase("drive without a gear")
		}
		if !try(r.Design.withGear(ratio), label) {
			return
		}
	}
}

// slowerMotor takes larger pulleys. They ease a motor only if its torque falls with its speed, or goes mostly into its own rotor.
func slowerMotor(r *Result, try attempt) {
	if r.Design.ServoCurve != nil || inertiaRatio(r).Or(1) < 1 {
		moreTeeth(r, try)
	}
}

// slowerCycle stretches every move alike.
func slowerCycle(r *Result, try attempt) {
	for _, factor := range []float64{1.1, 1.2, 1.3, 1.5, 1.75, 2, 2.5, 3, 4} {
		d := r.Design
		if !d.hasCycle() || d.Speed.Known || d.Accel.Known {
			return
		}
		longer := func(time *Number) { time.Value = math.Round(time.Value*factor*1e6) / 1e6 }
		d.Moves = slices.Clone(d.Moves)
		longer(&d.MoveTime)
		longer(&d.RampTime)
		for i := range d.Moves {
			longer(&d.Moves[i].Time)
			longer(&d.Moves[i].RampTime)
		}
		if !try(d, text.New("take {percent} % longer for each move", text.Count(math.Round(100*(factor-1))))) {
			return
		}
	}
}

func longerDwell(r *Result, try attempt) {
	for _, share := range []float64{0.1, 0.25, 0.5, 1, 2} {
		d := r.Design
		if !d.hasMove() {
			return
		}
		d.Dwell = Known(number.Hundredths(d.Dwell.Value + share*d.MoveTime.Value))
		if !try(d, text.New("rest {time} after each move", units.Time.Of(d.Dwell.Value))) {
			return
		}
	}
}

func largerRotor(r *Result, try attempt) {
	d := r.Design
	d.ServoInertia = Known(number.RoundDown(1.01 * loadInertia(r).Value / motion.MostInertiaRatio))
	try(d, text.New("use a motor whose rotor has at least {inertia}", units.Inertia.Of(d.ServoInertia.Value)))
}

// assumedOfServo lists what the verdict takes for granted of gear and motor.
func (r *Result) assumedOfServo(assume func(holds bool, what text.Phrase)) {
	d, motor := &r.Design, r.Design.servo()
	assume(d.hasGear() && !d.GearEfficiency.Known, "a gear of 90 % efficiency")
	assume(d.requiresStiffness() && r.IsStiffnessEstimated(), "an estimated stiffness")
	assume(r.needsCalibration(), "a control that is calibrated for the belt's pitch")
	isResisted := d.Torque.Known || d.Power.Known || d.Force.Known || d.Motor.Power > 0 || slices.ContainsFunc(d.Moves, func(m Move) bool { return m.Torque.Known })
	assume(d.Kind == PowerDrive && d.hasCycle() && !isResisted, "no torque from friction or gravity")
	if !motor.IsGiven() {
		return
	}
	assume(r.canOverpullBelt(), "no crash or emergency stop")
	assume(!motor.Inertia.Known, "no rotor inertia")
	assume(d.hasGear() && !d.GearInertia.Known, "no gear inertia")
	assume(!motor.Strongest().Known || !motor.Rated.Known && motor.Curve == nil, "a motor that has the torque")
	assume(!motor.TopRPM().Known, "a motor that has the speed")
}
