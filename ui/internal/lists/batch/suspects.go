package batch

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/agnivade/levenshtein"

	"pitchline/model"
	"pitchline/model/text"
)

// suspect is an input that a column may give, though it is not read as that.
type suspect struct {
	meaning
	isNamed   bool // signs and numbers aside, the title is a name of the input
	leads     bool // the title starts with such a name
	isNoRival bool // it counts only where no column gives the input, as the title is vague or of the driven shaft
	evidence  int  // the letters that point to the input
}

var loads = []model.Key{model.KeyPower, model.KeyTorque, model.KeyMass, model.KeyForce}

// toldByUnit are the inputs to which a unit alone points.
var toldByUnit = append([]model.Key{model.KeyTemperature, model.KeyAccel}, loads...)

// titleWords is a title taken apart.
type titleWords struct {
	typed, folded []string
	letters       string // those of the name, folded
	bare, unit    string
}

func wordsOfTitle(c *column) titleWords {
	t := titleWords{typed: strings.FieldsFunc(c.title, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '°' })}
	t.bare = bare(c.title)
	if isAnyUnit(c.unit) {
		t.unit = c.unit
	}
	for i, word := range t.typed {
		if mayBeUnit := len(word) > 1 && word != "in" && !strings.EqualFold(word, "min") || word == "W"; t.unit == "" && mayBeUnit && isAnyUnit(word) {
			t.unit = word
		}
		t.folded = append(t.folded, folded(word))
		if word != t.unit {
			t.letters += lettersOf(t.folded[i])
		}
	}
	return t
}

func lettersOf(word string) string {
	return strings.Join(strings.FieldsFunc(word, func(r rune) bool { return !unicode.IsLetter(r) }), "")
}

// holds gives the length of the longest of some stems in the title. A short one must be a whole word.
func (t titleWords) holds(stems []string) (longest int) {
	const shortestStem = 4
	for _, stem := range stems {
		if slices.Contains(t.folded, stem) || len(stem) >= shortestStem && (strings.Contains(t.letters, stem) || strings.Contains(t.bare, stem)) {
			longest = max(longest, len(stem))
		}
	}
	return longest
}

// isSlip reports whether a word is a name with a slip of the pen, or two in a long one (ours).
func isSlip(word, name string) bool {
	const short, long = 6, 8 // a short name lies near other words, so its first letter must stand
	if min(len(word), len(name)) < 3 || len(name) < short && word[0] != name[0] || max(len(word)-len(name), len(name)-len(word)) > 2 {
		return false
	}
	distance := levenshtein.ComputeDistance(word, name)
	return distance <= 1 || distance == 2 && (len(name) >= long ||
		slices.Equal(slices.Sorted(slices.Values([]byte(word))), slices.Sorted(slices.Values([]byte(name)))))
}

// suspectsOf goes by a title's words and unit, and puts the likeliest first. A quiet title plainly is of something else.
func suspectsOf(c *column) (suspects []suspect, isQuiet bool) {
	if c.byHand || len(c.title) > longestTitle || c.diameterOf.input != nil {
		return nil, true
	}
	g, t, known := builtinGlossary(), wordsOfTitle(c), columnOf(c.title)
	sure := slices.Concat([]meaning{c.meaning, c.tentative, known.meaning, known.tentative}, c.synonyms, known.synonyms)
	isSure := slices.ContainsFunc(sure, func(m meaning) bool { return m.input != nil && !m.is(model.KeyAngle) }) // it may be the incline
	isQuiet = t.holds(g.Quiet) > 0 || isResultTitle(c.title)
	for _, s := range g.Input {
		in := model.InputFor(s.Key)
		if at := slices.IndexFunc(sure, func(m meaning) bool { return m.input == in }); at >= 0 {
			suspects = append(suspects, suspect{meaning: sure[at], isNamed: true, evidence: longestTitle})
			continue
		}
		if takes := takesUnit(in, t.unit); !isQuiet && !isSure && (t.unit == "" || takes || !hasUnits(in)) {
			found := t.pointsTo(&s)
			found.input, found.isNoRival = in, found.isNoRival || t.holds(g.Driven) > 0
			if takes {
				found.unit = t.unit
			}
			if found.evidence > 0 || takes && slices.Contains(toldByUnit, s.Key) {
				suspects = append(suspects, found)
			}
		}
	}
	slices.SortStableFunc(suspects, func(a, b suspect) int { return cmp.Compare(b.evidence, a.evidence) })
	isTension := len(suspects) > 0 && suspects[0].is(model.KeyTension) // and so no outside force
	return slices.DeleteFunc(suspects, func(s suspect) bool { return s.is(model.KeyBelt) || isTension && s.is(model.KeyForce) }), isQuiet ||
		t.holds(g.Driven) > 0
}

func (t titleWords) pointsTo(s *synonyms) suspect {
	names := slices.Concat([]string{folded(string(s.Key))}, s.Names, s.Tentative)
	isName := func(word string) bool { return slices.Contains(names, word) }
	switch {
	case len(t.typed) == 0:
		return suspect{}
	case isName(t.letters) || isName(t.folded[0]) && t.letters == lettersOf(t.folded[0]) || slices.Contains(s.Symbols, t.typed[0]) && len(t.letters) <= 1:
		return suspect{isNamed: true, evidence: len(t.letters) + 1}
	case isName(t.folded[0]) || slices.Contains(s.Symbols, t.typed[0]) || t.unit != "" && len(t.folded[0]) == 1 && slices.Contains(s.WithUnit, t.folded[0]):
		return suspect{leads: true, evidence: max(t.holds(s.Hints), 1)}
	case slices.ContainsFunc(names, func(name string) bool { return len(name) > 3 && (isSlip(t.letters, name) || isSlip(t.bare, name)) }):
		return suspect{leads: true, evidence: len(t.letters)}
	case t.holds(s.Hints) == 0 && slices.Contains(s.WithUnit, t.bare):
		return suspect{isNoRival: true, evidence: 1}
	}
	return suspect{evidence: t.holds(s.Hints)}
}

// nearMisses points out each column that looks like an input which no column gives.
func (h *header) nearMisses(kind model.Kind) (warnings []error) {
	isRead := func(key model.Key) bool {
		return slices.ContainsFunc(h.meanings[kind], func(m meaning) bool { return m.is(key) })
	}
	for _, i := range h.kept {
		c := &h.columns[i]
		suspects := slices.DeleteFunc(slices.Clone(c.suspects), func(s suspect) bool { return s.is(model.KeyAngle) })
		if c.isKnown() || c.tentative.input != nil && !c.tentative.is(model.KeyAngle) || len(suspects) == 0 {
			continue
		}
		s := suspects[0]
		if isWholeTitle := s.evidence >= len(wordsOfTitle(c).letters); isWholeTitle && s.input.AppliesTo(kind) && !s.isNoRival && !isRead(s.input.Key) &&
			!isRead(sameThing[s.input.Key]) {
			warnings = append(warnings, text.Error("column {title} is only passed through; if it gives {input}, use --column {mapping}", text.Terms{
				"title": quoted(c.title), "input": text.Verbatim(s.input.Key), "mapping": c.mapping(string(s.input.Key)),
			}))
		}
	}
	return warnings
}

// mapping is the value of a --column for this column.
func (c *column) mapping(target string) text.Text {
	return quoted(strings.Join(strings.Fields(c.title), " ") + "=" + target)
}
