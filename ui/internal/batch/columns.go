package batch

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/agnivade/levenshtein"

	"pitchline/model"
	"pitchline/model/units"
)

// column is what a title says. One without an input passes through.
type column struct {
	title string
	input *model.Input[model.Design]
	unit  string
	loose bool // the unit stood without brackets, as in width_mm; a plain title wins over it
}

var (
	bracketed  = regexp.MustCompile(`(?s)^(.*?)\s*[\[(]\s*(.*?)\s*[\])]$`)
	lastWord   = regexp.MustCompile(`(?s)^(.*?)(?:\s+in\s+|\s*/\s*|[\s_]+)([^\s_]+)$`)
	spellings  = strings.NewReplacer("centre", "center", "startup", "start", "acceleration", "accel", "distance", "")
	ratedInput = slices.DeleteFunc(model.Inputs(), func(in *model.Input[model.Design]) bool { return in.Form == model.ProseForm })
)

// bare reduces a title or a key to its letters and digits.
func bare(name string) string {
	return spellings.Replace(strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name))
}

func takesUnit(in *model.Input[model.Design], unit string) bool {
	_, err := units.Parse("1 "+unit, in.Quantity, units.Metric)
	return err == nil && in.Quantity != units.Plain && in.Form != model.ChoiceForm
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

func columnOf(title string) column {
	name := strings.TrimSpace(title)
	if parts := bracketed.FindStringSubmatch(name); parts != nil {
		unit := strings.Trim(parts[2], "-– ")
		return column{title: title, input: inputNamed(parts[1], unit), unit: unit}
	}
	if input := inputNamed(name, ""); input != nil {
		return column{title: title, input: input}
	}
	if parts := lastWord.FindStringSubmatch(name); parts != nil {
		if input := inputNamed(parts[1], parts[2]); input != nil && takesUnit(input, parts[2]) {
			return column{title, input, parts[2], true}
		}
	}
	return column{title: title}
}

func columnsOf(titles []string) (columns []column, inputs int) {
	for _, title := range titles {
		c := columnOf(title)
		if title == string(model.FigureForce) && slices.Contains(titles, "verdict") {
			c.input = nil // the working force of an earlier run, and no outside force
		}
		if columns = append(columns, c); c.input != nil {
			inputs++
		}
	}
	return columns, inputs
}

// settle refuses a header that could be misread.
func settle(columns []column) error {
	for i := range columns {
		c := &columns[i]
		if c.input == nil {
			continue
		}
		if c.unit != "" && c.input.Quantity != units.Plain && c.input.Form != model.ChoiceForm {
			if _, err := units.Parse("1 "+c.unit, c.input.Quantity, units.Metric); err != nil {
				return fmt.Errorf("column %q: %w", c.title, err)
			}
		} else {
			c.unit = "" // a remark, as in "Belt (id)"
		}
		for j := range columns[:i] {
			switch other := &columns[j]; {
			case other.input != c.input || c.input == nil:
			case other.loose == c.loose:
				return fmt.Errorf("columns %q and %q both give %s; rename or remove one", other.title, c.title, c.input.Key)
			case c.loose:
				c.input = nil
			default:
				other.input = nil
			}
		}
	}
	if !has(columns, model.InputFor(model.KeyBelt)) {
		return fmt.Errorf("no column is named %q; name the columns as the inputs, such as belt, z1, z2, center, rpm, power", model.KeyBelt)
	}
	return nil
}

func has(columns []column, in *model.Input[model.Design]) bool {
	return slices.ContainsFunc(columns, func(c column) bool { return c.input == in })
}

// nearMisses points out a column that looks like an input but is not read, as a load that is
// passed over would let a drive pass.
func nearMisses(columns []column) (warnings []string) {
	for _, c := range columns {
		name, _, _ := strings.Cut(strings.ReplaceAll(c.title, "(", "["), "[")
		if name = bare(name); c.input != nil || len(name) > 40 || len(name) < 3 {
			continue
		}
		for _, in := range ratedInput {
			key := bare(string(in.Key))
			isLoad := in.Key == model.KeyPower || in.Key == model.KeyTorque
			near := len(key) > 3 && levenshtein.ComputeDistance(name, key) <= 1+len(key)/5 && name[0] == key[0]
			if !has(columns, in) && (near || isLoad && strings.Contains(name, key) && !has(columns, model.InputFor(model.KeyPower))) {
				warnings = append(warnings, fmt.Sprintf("column %q is not an input and is only passed through; did you mean %q?", c.title, in.Key))
				break
			}
		}
	}
	return warnings
}
