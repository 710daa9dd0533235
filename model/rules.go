package model

import (
	"slices"

	"pitchline/model/units"
)

// Rule names a check.
type Rule string

// The rules.
const (
	RuleConstruction   Rule = "construction"
	RuleMinTeeth       Rule = "min-teeth"
	RuleMinIdler       Rule = "min-idler"
	RuleGeometry       Rule = "geometry"
	RuleBeltLength     Rule = "belt-length"
	RuleToothShear     Rule = "tooth-shear"
	RuleStartTorque    Rule = "start-torque"
	RuleCordLoad       Rule = "cord-load"
	RuleMaxPower       Rule = "max-power"
	RuleMaxSpeed       Rule = "max-speed"
	RuleTemperature    Rule = "temperature"
	RuleMesh           Rule = "mesh"
	RuleClearance      Rule = "clearance"
	RuleBeltSpeed      Rule = "belt-speed"
	RuleWidth          Rule = "width"
	RuleCenterDistance Rule = "center-distance"
	RuleTakeOff        Rule = "take-off"
	RuleFallingLoad    Rule = "falling-load"
	RuleSheet          Rule = "sheet"
)

// rule is one check with all that belongs to it.
type rule struct {
	id    Rule
	title string
	check func(*Result)
	// margin gives the value and the limit of a rule that holds; nil when it does not apply.
	margin func(*Result) units.Text
	// remedies are in order of preference. Fallbacks are tried in turn, until a fix is clean.
	remedies, fallbacks []remedy
}

// ruleTable is filled in init because remedies evaluate designs, which runs the rules.
var ruleTable []rule

func init() {
	stronger := []remedy{widerBelt, moreTeeth, otherCord, moreBelts}
	ruleTable = []rule{
		{RuleConstruction, "construction", checkConstruction, constructionMargin, []remedy{otherBelt, flatOnBack, wheelOnOtherSide}, nil},
		{RuleMinTeeth, "pulley size", checkMinTeeth, minTeethMargin, []remedy{moreTeeth, enoughTeeth, idlerOnOtherSide, otherCord}, []remedy{withoutIdler, otherBelt}},
		{RuleMinIdler, "idler size", checkMinIdler, minIdlerMargin, []remedy{largerIdler, idlerOnOtherSide, otherCord}, []remedy{wheelOnOtherSide, withoutIdler, withoutWheel}},
		{RuleGeometry, "belt path", checkGeometry, geometryMargin,
			[]remedy{longerBelt, fittedBelt, idlerOnOtherSide, widerCenters, longerAxis, anyBelt, reorderWheel, wheelOnOtherSide, moveWheel},
			[]remedy{turnTensioner, withoutIdler, withoutWheel, otherBelt}},
		{RuleBeltLength, "length", checkBeltLength, beltLengthMargin, []remedy{longerBelt, shorterBelt, addTensioner, anyBelt}, []remedy{otherBelt}},
		{RuleToothShear, "tooth shear", checkToothShear, toothShearMargin, stronger, []remedy{otherBelt, lessLoad}},
		{RuleStartTorque, "start-up", checkStartTorque, startTorqueMargin, stronger, []remedy{otherBelt, softerStart}},
		{RuleCordLoad, "cord load", checkCordLoad, cordLoadMargin, stronger, []remedy{otherBelt, lessLoad, softerStart}},
		{RuleMaxPower, "power", checkMaxPower, maxPowerMargin, []remedy{otherBelt, moreBelts}, []remedy{lessLoad}},
		{RuleMaxSpeed, "speed", checkMaxSpeed, maxSpeedMargin, []remedy{otherBelt, slowerPulleys}, []remedy{slower}},
		{RuleTemperature, "temperature", checkTemperature, temperatureMargin, []remedy{otherBelt}, []remedy{milderTemperature}},
		{RuleMesh, "mesh", checkMesh, meshMargin, []remedy{moreTeeth, widerCenters, idlerOnOtherSide}, nil},
		{RuleClearance, "clearance", checkClearance, clearanceMargin, []remedy{widerCenters, moveWheel}, []remedy{withoutIdler, withoutWheel}},
		{RuleBeltSpeed, "belt speed", checkBeltSpeed, beltSpeedMargin, []remedy{fewerTeeth}, []remedy{slower}},
		{RuleWidth, "width", checkWidth, widthMargin, []remedy{widerBelt, narrowerBelt}, nil},
		{RuleCenterDistance, "centres", checkCenterDistance, nil, []remedy{trueCenters, otherBelt}, nil},
		{RuleTakeOff, "take-off", checkTakeOff, nil, nil, nil},
		{RuleFallingLoad, "falling load", checkFallingLoad, nil, nil, nil},
		{RuleSheet, "sheet", checkSheetNotes, nil, nil, nil},
	}
}

func (r *Result) judge() {
	for i := range ruleTable {
		first := len(r.Findings)
		ruleTable[i].check(r)
		for j := first; j < len(r.Findings); j++ {
			r.Findings[j].Rule = ruleTable[i].id
		}
	}
	slices.SortStableFunc(r.Findings, func(a, b Finding) int { return int(b.Level - a.Level) })
}

// flag records a finding of the rule being checked.
func (r *Result) flag(level Level, field Key, message units.Text, wheels ...int) {
	r.Findings = append(r.Findings, Finding{Level: level, Field: field, Wheels: wheels, Message: message})
}

// Check is a rule that holds, with its value and its limit.
type Check struct {
	Rule   Rule
	Title  string
	Margin units.Text
}

// Passed lists the rules that were checked and hold. The others are in Findings, or do not apply.
func (r *Result) Passed() []Check {
	var passed []Check
	for _, rule := range ruleTable {
		if rule.margin == nil || r.worst(rule.id) != Pass {
			continue
		}
		if margin := rule.margin(r); margin != nil {
			passed = append(passed, Check{rule.id, rule.title, margin})
		}
	}
	return passed
}
