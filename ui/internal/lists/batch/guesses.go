package batch

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"pitchline/assets/language"
	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/typed"
)

// guess is a value that an unread cell may stand for. Without one, the cell may stand for any.
type guess struct {
	meaning
	value string
}

var (
	amount      = regexp.MustCompile(`(?i)(\d[\d.,/]*) ?(k?W|b?hp|PS|CV|[mk]?N[ ·.]?c?m|kg|kN|lbs?|lbf|° ?[CF])\b`)
	roughNumber = regexp.MustCompile(`(?i)^(?:[-+~≈<>≤≥Ø⌀ ']|ca\b\.?|about|approx\.?|max\.?|up to|bis)*[.,]?\d`)
	otherUnit   = regexp.MustCompile(`^[\d.,/ ]+(?:k?V(?:AC|DC)?|A|Hz|bar)$`)
	forceInCell = regexp.MustCompile(`\d.*(?:N|lb|kg)`)
	code        = regexp.MustCompile(`^(?:\d{4,}|\pL+[-. ]?\d+)$`)
)

// amountsIn finds a power, a torque or a temperature by its unit, under any title. The suspect's unit holds the whole amount.
func amountsIn(cell string) (found []suspect) {
	if !hasWordAfterDigit(cell) {
		return nil
	}
	for _, parts := range amount.FindAllStringSubmatch(cell, 3) {
		for _, key := range toldByUnit {
			if in := model.InputFor(key); takesUnit(in, parts[2]) {
				found = append(found, suspect{meaning: meaning{in, parts[0]}})
			}
		}
	}
	return found
}

func isPlainNumber(cell string) bool { return strings.Trim(cell, "0123456789.,") == "" }

// hasWordAfterDigit spares most cells the regular expression.
func hasWordAfterDigit(cell string) bool {
	at := strings.IndexFunc(cell, unicode.IsDigit)
	return at >= 0 && strings.ContainsFunc(cell[at:], unicode.IsLetter)
}

// guesses are what an unread cell may mean, by its title and by its own unit.
func (e *entry) guesses(i int, file dialect) (guesses []guess) {
	c, cell, d := &e.header.columns[i], e.cell(i), &e.design
	if e.stored(i).IsDate && c.tentative.input == nil {
		return nil
	}
	for _, s := range c.suspects {
		isGiven := e.columnGiving(s.input.Key) >= 0
		if !s.input.AppliesTo(d.Kind) || isGiven && (s.isNoRival || !s.isNamed && !s.leads && !slices.Contains(severities, s.input.Key)) {
			continue
		}
		guesses = append(guesses, e.guessesFor(s, i, file)...)
	}
	if slices.ContainsFunc(c.suspects, func(s suspect) bool { return s.is(model.KeyTension) }) || c.tentative.is(model.KeyMotor) {
		return guesses
	}
	for _, s := range amountsIn(cell) {
		if s.input.AppliesTo(d.Kind) && !c.isQuiet {
			guesses = append(guesses, guess{s.meaning, s.unit})
		}
	}
	if !hasLoad(d) && c.isUnknown && isPlainNumber(cell) {
		load := model.KeyPower // any number may be the load that the row lacks
		if d.Kind.MovesMass() {
			load = model.KeyMass
		}
		guesses = append(guesses, guess{meaning: meaning{input: model.InputFor(load)}})
	}
	return guesses
}

func (e *entry) guessesFor(s suspect, i int, file dialect) (guesses []guess) {
	cell, trial := typed.InAnyLanguage(s.input, e.cell(i)), e.design
	value, err := file.mark.resolve(withUnit(cell, s.unit), s.input, e.isNumber(i))
	isReadable := err == nil && s.input.Set(&trial, value, units.Metric) == nil
	switch {
	case s.is(model.KeyTension) && !isReadable && (!s.isNamed || isLabel(s.input, withUnit(cell, s.unit))):
		return nil
	case s.is(model.KeyHours) && e.design.Machine == "":
		return nil
	case s.is(model.KeyMotor) && !powerInCell.MatchString(cell):
		if power, _, _ := strings.Cut(cell, "/"); s.isNamed && s.input.Set(&trial, power+"kW", units.Metric) == nil {
			return []guess{{meaning{input: model.InputFor(model.KeyPower)}, power}}
		}
		return nil
	case (s.is(model.KeyShaft1) || s.is(model.KeyShaft2)) && s.input.Value(&trial).Value > thickestShaft:
		return nil
	case isReadable:
		return []guess{{s.meaning, value}}
	case isLabel(s.input, withUnit(cell, s.unit)), !s.isNamed && s.input.Form == model.ChoiceForm && choicesIn(s.input, cell) == nil:
		return nil
	case s.is(model.KeyHours):
		return []guess{{s.meaning, "24"}}
	case s.is(model.KeyMachine):
		return []guess{{s.meaning, misspeltMachine(cell)}}
	case s.input.Form != model.ChoiceForm:
		return []guess{{meaning: s.meaning}}
	}
	choices := choicesIn(s.input, cell)
	if choices == nil {
		choices = s.input.Choices
	}
	for _, choice := range choices {
		guesses = append(guesses, guess{s.meaning, choice})
	}
	return guesses
}

// choicesIn finds "heavy" in "schwer (Stoß)".
func choicesIn(in *model.Input[model.Design], cell string) (found []string) {
	for word := range strings.FieldsFuncSeq(strings.ToLower(cell), func(r rune) bool { return !unicode.IsLetter(r) }) {
		if word = typed.InAnyLanguage(in, word); slices.Contains(in.Choices, word) {
			found = append(found, word)
		}
	}
	return found
}

// isLabel holds for a cell that is no attempt at an input: a name, a part's number, or a figure of something else.
func isLabel(in *model.Input[model.Design], cell string) bool {
	switch {
	case in.Key == model.KeyMachine:
		return misspeltMachine(cell) == ""
	case in.Key == model.KeyMotor:
		return !powerInCell.MatchString(cell)
	case in.Key == model.KeyTension: // plants also note it in Hz, and French ones in volts
		return !forceInCell.MatchString(cell)
	case in.Key == model.KeyStarts:
		return false // 20 may be an hour's
	case in.Key == model.KeyIdler:
		return slices.Contains([]string{"0", "no", "nein", "n"}, strings.ToLower(cell))
	case in.Form == model.ChoiceForm:
		return code.MatchString(cell)
	}
	return !roughNumber.MatchString(cell) || code.MatchString(cell) || otherUnit.MatchString(cell)
}

// misspeltMachine gives the listed machine that a cell is or nearly is, in any language. A word more makes it a label.
func misspeltMachine(cell string) (listed string) {
	if strings.ContainsFunc(cell, unicode.IsDigit) {
		return ""
	}
	name, _ := nameAndUnit(cell)
	word, words := folded(name), len(strings.Fields(name))
	for _, m := range machineNames() {
		if word == m.folded {
			return m.listed
		}
		if listed == "" && words == m.words && isSlip(word, m.folded) {
			listed = m.listed
		}
	}
	return listed
}

type machineName struct {
	folded, listed string
	words          int
}

// machineNames come from the translations, which have every word for a machine.
var machineNames = sync.OnceValue(func() (names []machineName) {
	for _, l := range language.All()[1:] {
		for _, english := range slices.Sorted(maps.Keys(l.Names)) {
			if english == model.Inside.String() || english == model.Back.String() {
				continue
			}
			for _, name := range append([]string{english}, l.Names[english]...) {
				names = append(names, machineName{folded(name), english, len(strings.Fields(name))})
			}
		}
	}
	return names
})
