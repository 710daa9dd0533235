package batch

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"pitchline/model"
	"pitchline/model/units"
)

// meaning is an input, and the unit of a bare number.
type meaning struct {
	input *model.Input[model.Design]
	unit  string
}

// column is what a title says. One without an input or a synonym passes through.
type column struct {
	title      string
	meaning              // by the input's own name, or by hand
	synonyms   []meaning // what else the title may stand for
	tentative  meaning   // what a cell gives if it plainly is that input
	prose      model.Key // the name, the customer or the notes, by hand
	loose      bool      // the unit stood without brackets, as in width_mm; a plain title wins over it
	byHand     bool
	isResult   bool // of an earlier run
	isHidden   bool
	diameterOf meaning // the pulley whose diameter it gives

	// What a column may give where it is not read.
	suspects  []suspect
	isQuiet   bool // its title plainly is of something else
	isUnknown bool // nothing shows what it is
}

const longestTitle = 200

var (
	bracketed  = regexp.MustCompile(`(?s)^(.*?)\s*[\[(]\s*(.*?)\s*[\])]$`)
	lastWord   = regexp.MustCompile(`(?s)^(.*?)(?:\s+in\s+|\s*/\s*|[\s_]+)([^\s_]+)$`)
	spellings  = strings.NewReplacer("centredistance", "center", "centerdistance", "center", "centre", "center", "startup", "start", "acceleration", "accel")
	ratedInput = slices.DeleteFunc(model.Inputs(), func(in *model.Input[model.Design]) bool { return in.Form == model.ProseForm || isTentative(in) })
)

// bare takes the spaces and the punctuation out of a title or a key. Any other sign, such as % or Ø, has a meaning.
func bare(name string) string {
	return spellings.Replace(strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) || strings.ContainsRune("_-–.,:/*·()[]", r) {
			return -1
		}
		return unicode.ToLower(r)
	}, name))
}

func hasUnits(in *model.Input[model.Design]) bool {
	return in.Quantity != units.Plain && in.Form != model.ChoiceForm
}

func measures(unit string, quantities ...units.Quantity) bool {
	if unit == "" || unicode.IsDigit(rune(unit[0])) && !strings.HasPrefix(unit, "1/") {
		return false
	}
	return slices.ContainsFunc(quantities, func(q units.Quantity) bool {
		_, err := units.Parse("1 "+unit, q, units.Metric)
		return err == nil
	})
}

func takesUnit(in *model.Input[model.Design], unit string) bool {
	return hasUnits(in) && measures(unit, in.Quantity)
}

// isRemark holds for what may stand in brackets and changes nothing: "kW (motor)", "Friction (μ)". A belt's cell speaks for itself.
func isRemark(in *model.Input[model.Design], remark string) bool {
	isOfInput := func(m meaning) bool { return m.input == in }
	return remark == "" || in.Key == model.KeyBelt || slices.Contains(builtinGlossary().Remarks, folded(remark)) ||
		slices.ContainsFunc(synonymsOf(remark, ""), isOfInput) ||
		in.Form == model.ChoiceForm && len(choicesIn(in, remark)) > 1
}

func isAnyUnit(text string) bool {
	return slices.ContainsFunc(ratedInput, func(in *model.Input[model.Design]) bool { return takesUnit(in, text) })
}

// inputNamed also knows an input by its label, if the unit leaves no doubt: "Speed [rpm]".
func inputNamed(name, unit string) (byKey *model.Input[model.Design]) {
	name = bare(name)
	for _, in := range ratedInput {
		if bare(string(in.Key)) == name {
			byKey = in
		}
		if unit != "" && (byKey == in || bare(in.Label) == name) && takesUnit(in, unit) {
			return in
		}
	}
	return byKey
}

// nameAndUnit splits "Power [W]".
func nameAndUnit(title string) (name, unit string) {
	name = strings.TrimSpace(title)
	if parts := bracketed.FindStringSubmatch(name); parts != nil {
		return parts[1], strings.TrimPrefix(strings.Trim(parts[2], "-– "), "in ")
	}
	return name, ""
}

// looseUnits gives the ways to take a unit off the end of "power in W" or "Drehzahl U/min".
func looseUnits(title string) (splits [][2]string) {
	if parts := lastWord.FindStringSubmatch(title); parts != nil {
		splits = append(splits, [2]string{parts[1], parts[2]})
	}
	if name := strings.TrimRight(title, `"″#`); name != title {
		splits = append(splits, [2]string{name, strings.TrimSuffix(title[len(name):], "#")})
	}
	if space := strings.LastIndexAny(title, " \n"); space > 0 {
		splits = append(splits, [2]string{strings.TrimSuffix(title[:space], " in"), title[space+1:]})
	}
	return splits
}

func namedColumn(title string) column {
	c := column{title: title}
	if len(title) > longestTitle || strings.TrimSpace(title) == "" {
		return c
	}
	name, unit := nameAndUnit(title)
	c.meaning, c.synonyms = meaning{inputNamed(name, unit), unit}, synonymsOf(name, unit)
	if c.is(model.KeyLength) && unit != "" && !takesUnit(c.input, unit) || c.input != nil && !hasUnits(c.input) && !isRemark(c.input, unit) {
		c.input = nil // as in "Length (old)" and "friction [%]"
	}
	if c.isKnown() || unit != "" {
		return c
	}
	for _, split := range looseUnits(name) {
		name, unit := split[0], split[1]
		if in := inputNamed(name, unit); in != nil && (takesUnit(in, unit) || unit == "" && in.Quantity == units.Count) {
			c.meaning, c.loose = meaning{in, unit}, true
			return c
		}
		c.synonyms = slices.DeleteFunc(synonymsOf(name, unit), func(m meaning) bool { return m.unit != unit || unit == "" && m.input.Quantity != units.Count })
		if len(c.synonyms) > 0 {
			return c
		}
	}
	return c
}

func (m meaning) is(key model.Key) bool { return m.input != nil && m.input.Key == key }
func (c *column) isKnown() bool         { return c.input != nil || len(c.synonyms) > 0 }

// likeliest is the column's meaning before the row's kind is known.
func (c *column) likeliest() meaning {
	if c.input == nil && len(c.synonyms) > 0 {
		return c.synonyms[0]
	}
	return c.meaning
}

func has(columns []column, in *model.Input[model.Design]) bool {
	return slices.ContainsFunc(columns, func(c column) bool { return c.input == in })
}
