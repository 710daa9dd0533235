package wording

import (
	"slices"

	"pitchline/model"
	"pitchline/model/text"
)

// Outcome is how a result is shown. Unlike the verdict, it tells a drive that has been shown to
// carry its load from one that has no load to carry.
type Outcome int

// The outcomes.
const (
	Passed Outcome = iota
	Unloaded
	Warned
	Failed
)

const (
	noLoad       text.Phrase = "no load"
	storedNoLoad string      = "no load" // part of a file format, and never translated
)

// OutcomeOf classes a result.
func OutcomeOf(r *model.Result) Outcome {
	switch {
	case r.Verdict() == model.Fail:
		return Failed
	case r.Verdict() == model.Warn:
		return Warned
	case !r.LoadChecked():
		return Unloaded
	}
	return Passed
}

// ShortVerdict is the verdict for a row of a list.
func ShortVerdict(r *model.Result) text.Text {
	if OutcomeOf(r) == Unloaded {
		return noLoad
	}
	return LevelWord(r.Verdict())
}

// StoredVerdict is the verdict that is kept with an enquiry.
func StoredVerdict(r *model.Result) string {
	switch outcome := OutcomeOf(r); {
	case outcome == Unloaded:
		return storedNoLoad
	case outcome == Warned && !r.LoadChecked():
		return r.Verdict().String() + ", " + storedNoLoad
	}
	return r.Verdict().String()
}

// Verdict sums a result up.
func Verdict(r *model.Result) text.Text {
	rules, level := rulesAt(r, r.Verdict()), LevelWord(r.Verdict())
	switch outcome := OutcomeOf(r); {
	case outcome == Passed:
		return text.New("PASS")
	case outcome == Unloaded && r.Capacity.Known:
		return text.New("no load, could carry {capacity}", Capacity(r))
	case outcome == Unloaded:
		return noLoad
	case outcome == Warned && !r.LoadChecked():
		return text.Plural(rules, "{level} {count} rule, no load", "{level} {count} rules, no load", level)
	}
	return text.Plural(rules, "{level} {count} rule", "{level} {count} rules", level)
}

// Headline is the verdict with the belt to order.
func Headline(r *model.Result) text.Text {
	if order := r.OrderText(); order != nil {
		return text.Join(": ", Verdict(r), order)
	}
	return text.New("{verdict}: {belt}, no orderable belt", text.Terms{"verdict": Verdict(r), "belt": BeltName(r.Belt)})
}

// Assumptions says what the verdict takes for granted in the belt's favour, or is nil.
func Assumptions(r *model.Result) text.Text {
	assumed := r.Assumptions()
	if len(assumed) == 0 {
		return nil
	}
	return text.New("Assumes {assumptions}.", text.Join(", ", assumed...))
}

// rulesAt counts a rule once, however many wheels break it.
func rulesAt(r *model.Result, level model.Level) (rules int) {
	for i, finding := range r.Findings {
		if finding.Level == level && endsRule(r, i) {
			rules++
		}
	}
	return rules
}

// endsRule reports whether a finding is the last of its rule and level.
func endsRule(r *model.Result, i int) bool {
	return i+1 == len(r.Findings) || r.Findings[i+1].Rule != r.Findings[i].Rule || r.Findings[i+1].Level != r.Findings[i].Level
}

// IsOfStrength holds for the rules that a capacity, a safety or a load bar already shows.
func IsOfStrength(rule model.Rule) bool {
	return slices.Contains([]model.Rule{model.RuleToothShear, model.RuleStartTorque, model.RulePeakTorque, model.RuleCordLoad, model.RuleMaxPower}, rule)
}
