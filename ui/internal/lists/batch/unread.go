package batch

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/agnivade/levenshtein"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
)

var (
	loads      = []model.Key{model.KeyPower, model.KeyTorque, model.KeyMass, model.KeyForce}
	loadInCell = regexp.MustCompile(`(?i)^\d[\d.,/ ]*(?:k?W|b?hp|PS|CV|[mk]?N[ ·.]?c?m|kg|kN|lbs?|lbf)\b`)
)

func isLoadUnit(unit string) bool {
	return measures(unit, units.Power, units.Torque, units.Mass, units.Force)
}

func isNear(name, key string) bool {
	return len(name) >= 3 && len(name) <= 40 && len(key) > 3 && name[0] == key[0] && levenshtein.ComputeDistance(name, key) <= 1+len(key)/5
}

func looksLikeLoad(c *column) bool {
	name, unit := nameAndUnit(c.title)
	word := folded(name)
	if isLoadUnit(unit) || slices.ContainsFunc(c.synonyms, func(m meaning) bool { return slices.Contains(loads, m.input.Key) }) {
		return true
	}
	if isAnyUnit(unit) {
		return false // "Load height [mm]"
	}
	parts := strings.FieldsFunc(c.title, func(r rune) bool { return !unicode.IsLetter(r) })
	return slices.Contains([]string{"p", "t", "t1", "n", "last"}, word) || // too doubtful to be read
		slices.ContainsFunc(parts, func(part string) bool { return (len(part) > 1 || part == "W") && isLoadUnit(part) }) ||
		slices.ContainsFunc(builtinGlossary().LoadWords, func(load string) bool { return strings.Contains(word, load) }) ||
		isNear(word, string(model.KeyPower)) || isNear(word, string(model.KeyTorque))
}

// unreadLoad keeps a row from passing as unloaded while its load stands in a column that is not read.
func (h *header) unreadLoad(row record, d *model.Design) error {
	if d.Power.Known || d.Torque.Known || d.Motor.Power > 0 || d.Mass.Value > 0 || d.Force.Value > 0 {
		return nil
	}
	for _, i := range h.kept {
		c, cell := &h.columns[i], row.cell(i)
		if h.meanings[d.Kind][i].input != nil || c.byHand || c.tentative.is(model.KeyTension) || !strings.ContainsAny(cell, "123456789½¼¾") {
			continue
		}
		if c.loadLike || loadInCell.MatchString(cell) || c.mayBeMotor(cell, d.Kind) {
			title := strings.Join(strings.Fields(c.title), " ")
			return text.Error(
				"has no load, but column {title} looks like one and is not read for kind {kind}; say what it is with --column {mapping}, or pass it through with --column {passing}", text.Terms{
					"title": quoted(title), "kind": text.Verbatim(d.Kind.String()), "mapping": quoted(title + "=" + string(likelyLoad(c, d.Kind))),
					"passing": quoted(title + "=none"),
				})
		}
	}
	return nil
}

func likelyLoad(c *column, kind model.Kind) model.Key {
	_, unit := nameAndUnit(c.title)
	for _, key := range loads {
		if takesUnit(model.InputFor(key), unit) || c.likeliest().is(key) {
			return key
		}
	}
	if kind.MovesMass() {
		return model.KeyMass
	}
	if c.tentative.is(model.KeyMotor) {
		return model.KeyMotor
	}
	return model.KeyPower
}

// nearMisses points out a column that looks like an input but is not read.
func (h *header) nearMisses() (warnings []error) {
	isRead := func(in *model.Input[model.Design]) bool {
		return slices.ContainsFunc(h.columns, func(c column) bool { return c.likeliest().input == in })
	}
	for _, c := range h.columns {
		if c.isKnown() || c.tentative.input != nil || c.isResult || c.byHand {
			continue
		}
		if warning := nearMiss(c.title, isRead); warning != nil {
			warnings = append(warnings, warning)
		}
	}
	return warnings
}

func nearMiss(title string, isRead func(*model.Input[model.Design]) bool) error {
	mayGive := func(in *model.Input[model.Design]) error {
		if in == nil || isRead(in) {
			return nil
		}
		return text.Error("column {title} is only passed through; if it gives {input}, use --column {mapping}", text.Terms{
			"title": quoted(title), "input": text.Verbatim(in.Key), "mapping": quoted(strings.TrimSpace(title) + "=" + string(in.Key)),
		})
	}
	if warning := mayGive(listedFor(title, func(s synonyms) []string { return s.Doubtful })); warning != nil {
		return warning
	}
	name, _ := nameAndUnit(title)
	word, withoutUnit := bare(name), columnOf(name)
	for _, in := range ratedInput {
		key := bare(string(in.Key))
		isLoad := (in.Key == model.KeyPower || in.Key == model.KeyTorque) && strings.Contains(word, key) && !isRead(model.InputFor(model.KeyPower))
		if !isRead(in) && (isNear(word, key) || isLoad || len(word) > 2 && withoutUnit.likeliest().input == in) {
			return text.Error(`column {title} is not an input and is only passed through; did you mean "{input}"?`, text.Terms{
				"title": quoted(title), "input": text.Verbatim(in.Key),
			})
		}
	}
	return mayGive(misspeltFor(title))
}

// withColumnHint points to --column when an input is missed that no column is known to give.
func (h *header) withColumnHint(problem error, d *model.Design) error {
	input, isOfInput := errors.AsType[*model.InputError](problem)
	if !isOfInput || !slices.Contains([]model.Key{model.KeyZ1, model.KeyZ2, model.KeyCenter, model.KeyRPM}, input.Key) ||
		slices.ContainsFunc(h.meanings[d.Kind], func(m meaning) bool { return m.is(input.Key) }) {
		return problem
	}
	return text.Error(`{cause}. If a column holds it, say so with --column "Header={input}"`, text.Terms{
		"cause": text.Of(problem), "input": text.Verbatim(input.Key),
	})
}
