package model

import (
	"cmp"
	"slices"

	"pitchline/model/internal/limit"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"
)

// Fix is a change that has been evaluated and clears a finding's rule.
type Fix struct {
	Label  text.Text
	Set    []Setting // the inputs that change
	Design Design    // the design with the change made
	Breaks []Rule    // that held before and fail after
	Warns  []Rule    // that warn after, and did not before

	failures       int
	specialPulleys int
}

// A remedy offers ever larger changes of one sort, until try says that it has seen enough.
type remedy func(r *Result, try attempt)

// An attempt evaluates a changed design, and reports whether to go on.
type attempt func(changed Design, label text.Text) bool

// harm orders fixes by the rules that they break, then by the warnings that they bring.
func harm(a, b Fix) int { return cmp.Or(len(a.Breaks)-len(b.Breaks), len(a.Warns)-len(b.Warns)) }

func (f Fix) breaksNothing() bool { return len(f.Breaks) == 0 }
func (f Fix) isClean() bool       { return len(f.Breaks)+len(f.Warns) == 0 }

// Fixes gives ways to clear a finding, best first: those that break no other rule, then those
// that bring no warning, then those that leave the fewest failures, then those with stock pulleys.
func (r *Result) Fixes(finding Finding) []Fix {
	index := slices.IndexFunc(ruleTable, func(rule rule) bool { return rule.id == finding.Rule })
	if index < 0 || finding.Level < Warn {
		return nil
	}
	var fixes []Fix
	collect := func(remedy remedy) {
		fix, found := r.bestOf(remedy, finding)
		if found && !slices.ContainsFunc(fixes, func(f Fix) bool { return slices.Equal(f.Set, fix.Set) }) {
			fixes = append(fixes, fix)
		}
	}
	for _, remedy := range ruleTable[index].remedies {
		collect(remedy)
	}
	for _, remedy := range ruleTable[index].fallbacks {
		if !slices.ContainsFunc(fixes, Fix.isClean) {
			collect(remedy)
		}
	}
	for _, remedy := range ruleTable[index].concessions {
		if !slices.ContainsFunc(fixes, Fix.breaksNothing) {
			collect(remedy)
		}
	}
	slices.SortStableFunc(fixes, func(a, b Fix) int { return cmp.Or(harm(a, b), a.failures-b.failures, r.stockLost(a)-r.stockLost(b)) })
	return fixes
}

// bestOf takes a remedy's smallest change that clears the rule. If that one does harm, or
// takes pulleys that are made to order, it looks a little further.
func (r *Result) bestOf(remedy remedy, finding Finding) (best Fix, found bool) {
	patience := 8
	remedy(r, func(changed Design, label text.Text) bool {
		if fix, clears := r.tryFix(changed, label, finding); clears {
			if !found || harm(fix, best) < 0 || harm(fix, best) == 0 && r.isWorthItsStock(fix, best) {
				best, found = fix, true
			}
		}
		if found {
			patience--
		}
		return !found || patience > 0 && (!best.isClean() || best.specialPulleys > 0 && r.resizes(best))
	})
	if found {
		best.Set = cmp.Or(r.written, &r.Design).changesTo(best.Design)
	}
	return best, found
}

func (r *Result) stockLost(fix Fix) int { return max(fix.specialPulleys-r.SpecialPulleys(), 0) }

// resizes reports whether a fix takes other pulleys for the same belt, of a profile that has some in stock.
func (r *Result) resizes(fix Fix) bool {
	return fix.Design.Belt == r.Design.Belt && !slices.Equal(fix.Design.teeth(), r.Design.teeth()) && len(r.catalog.StockPulleys(r.Belt)) > 0
}

// isWorthItsStock lets pulleys be up to a third larger or smaller for being on the shelf (our choice).
func (r *Result) isWorthItsStock(fix, smaller Fix) bool {
	if fix.specialPulleys >= smaller.specialPulleys || fix.failures > smaller.failures || !r.resizes(fix) {
		return false
	}
	a, b := slices.Min(fix.Design.teeth()), slices.Min(smaller.Design.teeth())
	return 3*max(a, b) <= 4*min(a, b)
}

func (r *Result) tryFix(changed Design, label text.Text, finding Finding) (Fix, bool) {
	after, err := Evaluate(r.catalog, changed)
	if err != nil || after.worst(finding.Rule) >= finding.Level {
		return Fix{}, false
	}
	// A rule that is silent because it can no longer be worked out is not cleared.
	lostRating := r.Capacity.Known && !after.Capacity.Known || r.PathLength.Known && !after.PathLength.Known ||
		finding.Rule == RuleCordLoad && !after.tension.CordCapacity.Known && !after.teeth.Hold()
	weakensFurther := finding.Level == Warn && number.Exceeds(r.ServiceFactor, r.Safety.Value) && number.Exceeds(r.Safety.Value, after.Safety.Value)
	if lostRating || weakensFurther || finding.Rule == RuleTemperature && after.Belt != r.Belt &&
		limit.RestsOnOurTemperatures(after.Belt, changed.Temperature) {
		return Fix{}, false
	}
	fix := Fix{Label: label, Design: changed, specialPulleys: after.SpecialPulleys()}
	// What the user had typed stays typed, at its new value.
	if r.Design.Width.Known && !changed.Width.Known {
		fix.Design.Width = Known(after.Width.MM)
	}
	if !changed.Width.Known && (r.Design.Width.Known || after.Belt != r.Belt) {
		fix.Label = text.New("{change}, {width} wide", text.Terms{"change": fix.Label, "width": widthShown(after.Belt, after.Width.MM)})
	}
	canBeTyped := after.BeltTeeth > 0 && after.BeltLength.Value <= 2*mostApartMM
	if r.Design.BeltTeeth > 0 && changed.BeltTeeth == 0 && canBeTyped {
		fix.Design.BeltTeeth = after.BeltTeeth
		if !r.Design.Center.Known && changed.Idler.Diameter == 0 || after.arrangement.IsCut { // the belt sets them
			fix.Design.Center = Number{}
		}
		if after.BeltTeeth != r.BeltTeeth {
			fix.Label = text.New("{change} with a {length} belt", text.Terms{"change": fix.Label, "length": show.MM(after.BeltLength.Value)})
		}
	}
	for _, left := range after.Findings {
		isNew := r.worst(left.Rule) != left.Level
		if left.Level == Fail {
			fix.failures++
		}
		switch {
		case left.Level == Fail && isNew && !slices.Contains(fix.Breaks, left.Rule):
			fix.Breaks = append(fix.Breaks, left.Rule)
		case left.Level == Warn && isNew && !slices.Contains(fix.Warns, left.Rule):
			fix.Warns = append(fix.Warns, left.Rule)
		}
	}
	return fix, true
}
