package model

import (
	"slices"

	"pitchline/catalog"
	"pitchline/model/internal/parts"
	"pitchline/model/text"
)

// Rule names a check.
type Rule string

// The rules.
const (
	RuleConstruction    Rule = "construction"
	RuleMinTeeth        Rule = "min-teeth"
	RuleMinIdler        Rule = "min-idler"
	RuleGeometry        Rule = "geometry"
	RuleBeltLength      Rule = "belt-length"
	RuleToothShear      Rule = "tooth-shear"
	RuleStartTorque     Rule = "start-torque"
	RuleCordLoad        Rule = "cord-load"
	RuleMaxPower        Rule = "max-power"
	RuleMaxSpeed        Rule = "max-speed"
	RuleTemperature     Rule = "temperature"
	RuleMesh            Rule = "mesh"
	RuleClearance       Rule = "clearance"
	RuleBeltSpeed       Rule = "belt-speed"
	RuleWidth           Rule = "width"
	RuleCenterDistance  Rule = "center-distance"
	RuleWidthRatio      Rule = "width-ratio"
	RuleJoined          Rule = "joined"
	RuleAdjustment      Rule = "adjustment"
	RuleIncompleteLoad  Rule = "incomplete-load"
	RuleStroke          Rule = "stroke"
	RuleAssumedBelt     Rule = "assumed-belt"
	RuleNoLoad          Rule = "no-load"
	RuleStartUp         Rule = "start-up"
	RuleSag             Rule = "sag"
	RuleTakeOff         Rule = "take-off"
	RuleFallingLoad     Rule = "falling-load"
	RuleSheet           Rule = "sheet"
	RuleBore            Rule = "bore"
	RuleSpecialPart     Rule = "special-part"
	RuleTension         Rule = "tension"
	RulePeakTorque      Rule = "peak-torque"
	RuleServiceFactor   Rule = "service-factor"
	RuleRimSpeed        Rule = "rim-speed"
	RuleServoPeak       Rule = "servo-peak"
	RuleServoRMS        Rule = "servo-rms"
	RuleServoSpeed      Rule = "servo-speed"
	RuleInertiaRatio    Rule = "inertia-ratio"
	RuleUnlikelyInertia Rule = "unlikely-inertia"
	RuleGearRatio       Rule = "gear-ratio"
	RuleStiffness       Rule = "stiffness"
	RuleShaftLoad       Rule = "shaft-load"
	RuleCleats          Rule = "cleats"
	RuleShortLife       Rule = "short-life"
	RuleAssumedMotor    Rule = "assumed-motor"
	RuleMotorPulley     Rule = "motor-pulley"
)

// rule is one check with all that belongs to it.
type rule struct {
	id    Rule
	title text.Phrase
	// checkInputs is the part that needs no pulleys, width or length, which the search runs once for
	// each belt. check is the rest. Either may be nil.
	checkInputs func(*Design, *catalog.Belt, *findings)
	check       func(*Result, *findings)
	// margin gives the value and the limit of a rule that holds; nil when it does not apply.
	margin func(*Result) text.Text
	// remedies are in order of preference. Fallbacks are tried in turn, until a fix brings no
	// warning. Concessions give up a part of the job, and are tried only while every fix breaks a rule.
	remedies, fallbacks, concessions []remedy
}

// ruleTable is filled in init because remedies evaluate designs, which runs the rules.
var ruleTable []rule

func init() {
	type remedies = []remedy
	stronger, another := remedies{widerBelt, moreTeeth, otherCord, moreBelts}, remedies{otherBelt}
	lessTorque := remedies{otherGear, fewerTeeth, slowerMotor}
	ruleTable = []rule{
		{id: RuleConstruction, title: "construction", checkInputs: checkConstruction, check: checkToothedBack, margin: constructionMargin,
			remedies: remedies{otherBelt, flatOnBack, wheelOnOtherSide}},
		{id: RuleMinTeeth, title: "pulley size", check: checkMinTeeth, margin: minTeethMargin,
			remedies: remedies{moreTeeth, enoughTeeth, idlerOnOtherSide, otherCord}, fallbacks: remedies{withoutIdler, otherBelt}},
		{id: RuleMinIdler, title: "idler size", check: checkMinIdler, margin: minIdlerMargin,
			remedies: remedies{largerIdler, idlerOnOtherSide, toothedIdler, otherCord}, fallbacks: remedies{wheelOnOtherSide, withoutIdler, withoutWheel}},
		{id: RuleGeometry, title: "belt path", check: checkGeometry, margin: geometryMargin,
			remedies:  remedies{longerBelt, fittedBelt, idlerOnOtherSide, widerCenters, longerAxis, anyBelt, reorderWheel, wheelOnOtherSide, moveWheel},
			fallbacks: remedies{turnTensioner, withoutIdler, withoutWheel, otherBelt}},
		{id: RuleBeltLength, title: "length", check: checkBeltLength, margin: beltLengthMargin,
			remedies: remedies{longerBelt, shorterBelt, addTensioner, anyBelt, narrowerBelt}, fallbacks: another},
		{id: RuleToothShear, title: "tooth shear", check: checkToothShear, margin: toothShearMargin,
			remedies: stronger, fallbacks: another, concessions: remedies{lessLoad}},
		{id: RuleStartTorque, title: "start-up", check: checkStartTorque, margin: startTorqueMargin,
			remedies: stronger, fallbacks: another, concessions: remedies{softerStart}},
		{id: RulePeakTorque, title: "peak torque", check: checkPeakTorque, margin: peakTorqueMargin,
			remedies: stronger, fallbacks: another, concessions: remedies{lowerPeak}},
		{id: RuleCordLoad, title: "cord load", check: checkCordLoad, margin: cordLoadMargin,
			remedies: stronger, fallbacks: another, concessions: remedies{withoutTension, lessLoad, softerStart, lowerPeak}},
		{id: RuleMaxPower, title: "power", check: checkMaxPower, margin: maxPowerMargin,
			remedies: remedies{otherBelt, moreBelts}, concessions: remedies{lessLoad}},
		{id: RuleMaxSpeed, title: "speed", check: checkMaxSpeed, margin: maxSpeedMargin,
			remedies: remedies{otherBelt, slowerPulleys, largerRatedPulleys}, concessions: remedies{slower}},
		{id: RuleTemperature, title: "temperature", checkInputs: checkTemperature, margin: temperatureMargin,
			remedies: another, concessions: remedies{milderTemperature}},
		{id: RuleBore, title: "bore", check: checkBore, margin: boreMargin, remedies: remedies{stockPulleys, moreTeeth}, fallbacks: another},
		{id: RuleTension, title: "tension", check: checkTension, margin: tensionMargin, remedies: remedies{withoutTension}},
		{id: RuleStiffness, title: "stiffness", checkInputs: checkSpringRate, check: checkStiffness, margin: stiffnessMargin,
			remedies: remedies{widerBelt, moreTeeth, moreBelts}, fallbacks: another, concessions: remedies{slowerCycle}},
		{id: RuleShaftLoad, title: "shaft load", check: checkShaftLoad, margin: shaftLoadMargin,
			remedies: remedies{withoutTension, moreTeeth, narrowerBelt}, concessions: remedies{slowerCycle, lowerPeak}},
		{id: RuleCleats, title: "cleats", checkInputs: checkCleatsOnBelt, check: checkCleats, margin: cleatsMargin,
			remedies: remedies{moreTeeth, anyBelt, idlerOnOtherSide}, fallbacks: remedies{withoutIdler, otherBelt}},
		{id: RuleUnlikelyInertia, checkInputs: checkInertias},
		{id: RuleServoPeak, title: "motor's peak", check: checkServoPeak, margin: servoPeakMargin, remedies: lessTorque, concessions: remedies{slowerCycle}},
		{id: RuleServoRMS, title: "motor's heat", check: checkServoRMS, margin: servoRMSMargin,
			remedies: lessTorque, concessions: remedies{longerDwell, slowerCycle}},
		{id: RuleServoSpeed, title: "motor's speed", check: checkServoSpeed, margin: servoSpeedMargin,
			remedies: remedies{otherGear, moreTeeth}, concessions: remedies{slowerCycle}},
		{id: RuleInertiaRatio, title: "inertia ratio", check: checkInertiaRatio, margin: inertiaRatioMargin,
			remedies: remedies{otherGear, fewerTeeth}, concessions: remedies{largerRotor}},
		{id: RuleGearRatio, check: checkGearRatio},
		{id: RuleIncompleteLoad, checkInputs: checkIncompleteLoad},
		{id: RuleShortLife, title: "belt life", check: checkShortLife, remedies: remedies{moreTeeth, longLivedTeeth}, fallbacks: another},
		{id: RuleAssumedMotor, check: checkAssumedMotor, remedies: remedies{motorAt(parts.NEMAHz), motorAt(parts.IECHz)}},
		{id: RuleMotorPulley, title: "motor pulley", check: checkMotorPulley, margin: motorPulleyMargin, remedies: remedies{largerMotorPulley}},
		{id: RuleMesh, title: "mesh", check: checkMesh, margin: meshMargin, remedies: remedies{moreWrap, moreTeeth, widerCenters, idlerOnOtherSide}},
		{id: RuleClearance, title: "clearance", check: checkClearance, margin: clearanceMargin,
			remedies: remedies{widerCenters, moveWheel}, fallbacks: remedies{withoutIdler, withoutWheel}},
		{id: RuleBeltSpeed, title: "belt speed", check: checkBeltSpeed, margin: beltSpeedMargin,
			remedies: remedies{fewerTeeth}, concessions: remedies{slower}},
		{id: RuleRimSpeed, check: checkRimSpeed, remedies: remedies{fewerTeeth}, concessions: remedies{slowerRim}},
		{id: RuleServiceFactor, check: checkServiceFactor, remedies: remedies{leastServiceFactor}},
		{id: RuleAdjustment, check: checkAdjustment, remedies: remedies{addTensioner, moreSlack}, fallbacks: remedies{turnTensioner}},
		{id: RuleJoined, checkInputs: checkJoined, check: checkWeldLength, remedies: remedies{otherBelt, longerJoinedBelt}},
		{id: RuleStroke, title: "stroke", checkInputs: checkMove, check: checkStroke, margin: strokeMargin,
			remedies: remedies{byMoveTime, reachableSpeed, longerStroke}, fallbacks: remedies{longerBelt,
				longerOtherBelt}, concessions: remedies{shorterStroke}},
		{id: RuleWidth, title: "width", check: checkWidth, margin: widthMargin, remedies: remedies{widerBelt, narrowerBelt}},
		{id: RuleCenterDistance, check: checkCenterDistance, remedies: remedies{trueCenters, otherBelt}},
		{id: RuleNoLoad, check: checkNoLoad},
		{id: RuleAssumedBelt, check: checkAssumedBelt},
		{id: RuleFallingLoad, checkInputs: checkFallingLoad},
		{id: RuleStartUp, check: checkStartUp},
		{id: RuleWidthRatio, check: checkWidthRatio, remedies: remedies{narrowerBelt, moreTeeth}, fallbacks: another},
		{id: RuleTakeOff, check: checkTakeOff},
		{id: RuleSag, check: checkSag},
		{id: RuleSheet, checkInputs: checkSheetDoubts, check: checkSheetNotes},
		{id: RuleSpecialPart, check: checkSpecialParts},
	}
}

// findings gathers what the checks find.
type findings struct {
	rule Rule // being checked
	list []Finding
}

func (f *findings) add(level Level, field Key, message text.Text, wheels ...int) {
	if f.list == nil {
		f.list = make([]Finding, 0, 4) // which is enough for most drives
	}
	f.list = append(f.list, Finding{f.rule, level, field, wheels, message})
}

// judge runs every rule, and gives the failures first.
func judge(r *Result) []Finding {
	var f findings
	for i := range ruleTable {
		rule := &ruleTable[i]
		f.rule = rule.id
		if rule.checkInputs != nil {
			rule.checkInputs(&r.Design, r.Belt, &f)
		}
		if rule.check != nil {
			rule.check(r, &f)
		}
	}
	slices.SortStableFunc(f.list, func(a, b Finding) int { return int(b.Level - a.Level) })
	return f.list
}

// judgeInputs is the level that every drive of a belt reaches in a design, whatever its size.
func judgeInputs(d *Design, belt *catalog.Belt) (worst Level) {
	var f findings
	for i := range ruleTable {
		if check := ruleTable[i].checkInputs; check != nil {
			check(d, belt, &f)
		}
	}
	for _, finding := range f.list {
		worst = max(worst, finding.Level)
	}
	return worst
}

// Check is a rule that holds, with its value and its limit.
type Check struct {
	Rule Rule
	// Deprecated: use Heading, which can be translated.
	Title  string
	Margin text.Text
}

// Heading names the check for a reader.
func (c Check) Heading() text.Text { return text.Phrase(c.Title) }

// Heading names the finding's rule in a few words.
func (f Finding) Heading() text.Text {
	if at := slices.IndexFunc(ruleTable, func(r rule) bool { return r.id == f.Rule && r.title != "" }); at >= 0 {
		return ruleTable[at].title
	}
	return text.Verbatim(f.Rule)
}

// Passed lists the rules that were checked and hold. The others are in Findings, or do not apply.
func (r *Result) Passed() []Check {
	var passed []Check
	for _, rule := range ruleTable {
		if rule.margin == nil || r.worst(rule.id) != Pass {
			continue
		}
		if margin := rule.margin(r); margin != nil {
			passed = append(passed, Check{rule.id, string(rule.title), margin})
		}
	}
	return passed
}
