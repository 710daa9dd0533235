package report

import (
	"cmp"
	"strings"

	"pitchline/model"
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

const noLoad = "no load"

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
func ShortVerdict(r *model.Result) string {
	if OutcomeOf(r) == Unloaded {
		return noLoad
	}
	return LevelWord(r.Verdict())
}

// StoredVerdict is the verdict that is kept with an enquiry.
func StoredVerdict(r *model.Result) string {
	switch outcome := OutcomeOf(r); {
	case outcome == Unloaded:
		return noLoad
	case outcome == Warned && !r.LoadChecked():
		return r.Verdict().String() + ", " + noLoad
	}
	return r.Verdict().String()
}

// Verdict sums a result up.
func Verdict(r *model.Result) string {
	broken := LevelWord(r.Verdict()) + " " + Plural(rulesAt(r, r.Verdict()), "rule")
	switch outcome := OutcomeOf(r); {
	case outcome == Passed:
		return "PASS"
	case outcome == Unloaded && r.Capacity.Known:
		return noLoad + ", could carry " + Capacity(r)
	case outcome == Unloaded:
		return noLoad
	case outcome == Warned && !r.LoadChecked():
		return broken + ", " + noLoad
	}
	return broken
}

// Headline is the verdict with the belt to order.
func Headline(r *model.Result) string {
	return Verdict(r) + ": " + cmp.Or(r.OrderCode(), BeltName(r.Belt)+", no orderable belt")
}

// Assumptions says what the verdict takes for granted in the belt's favour, or is "".
func Assumptions(r *model.Result) string {
	var assumed []string
	for _, assumption := range r.Assumptions() {
		assumed = append(assumed, assumption.In(r.Design.Units))
	}
	if assumed == nil {
		return ""
	}
	return "Assumes " + strings.Join(assumed, ", ") + "."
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
