package workbook

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"pitchline/model/units"
)

// numberFormat is a cell's number format. General is nil.
type numberFormat struct {
	id       int
	code     string // "" if it is built in
	date1904 bool
	sections []look
}

// look is what a section of a format adds to the meaning of a number.
type look struct {
	isDate, isDuration bool
	scale              float64 // from the stored number to the one that is shown
	prefix, unit       string
	mask               string // the zeros that pad a code, and what stands between them
	comparison         string // with bound, the section's condition, as in [>=1000]
	bound              float64
}

// readFormats gives the format of each style.
func (a archive) readFormats(x index) ([]*numberFormat, error) {
	const longestCode = 1024 // Excel takes 255 letters
	name := x.links.target("styles")
	if name == "" {
		return nil, nil
	}
	styles, err := decode[struct {
		Codes []struct {
			ID   int    `xml:"numFmtId,attr"`
			Code string `xml:"formatCode,attr"`
		} `xml:"numFmts>numFmt"`
		Cells []struct {
			ID int `xml:"numFmtId,attr"`
		} `xml:"cellXfs>xf"`
	}](a, name)
	codes := map[int]string{}
	for _, custom := range styles.Codes {
		if len(custom.Code) > longestCode {
			return nil, damaged(errOversized)
		}
		codes[custom.ID] = unescape(custom.Code)
	}
	formats, byID := make([]*numberFormat, len(styles.Cells)), map[int]*numberFormat{}
	for i, style := range styles.Cells {
		if byID[style.ID] == nil {
			byID[style.ID] = newFormat(style.ID, codes[style.ID], x.Properties.Date1904)
		}
		formats[i] = byID[style.ID]
	}
	return formats, err
}

const firstCustomFormat = 164

var formatToken = regexp.MustCompile(`(?s)"[^"]*"|\[[^\]]*\]|[\\_*].|(?i:general|e[+-])|.`)

func newFormat(id int, code string, date1904 bool) *numberFormat {
	if strings.EqualFold(code, "general") || code == "" && (id <= 0 || id >= firstCustomFormat) {
		return nil
	}
	format := &numberFormat{id: id, code: code, date1904: date1904}
	if code == "" {
		code = builtInCode(id)
	}
	tokens := append(formatToken.FindAllString(code, -1), ";")
	for len(tokens) > 0 {
		end := slices.Index(tokens, ";")
		format.sections, tokens = append(format.sections, readSection(tokens[:end])), tokens[end+1:]
	}
	return format
}

// builtInCode has the meaning of a built-in format, whose look depends on the locale (ECMA-376, 18.8.30).
func builtInCode(id int) string {
	switch {
	case id == 9, id == 10, id == 67, id == 68:
		return "0%"
	case id == 46, id == 79:
		return "[h]"
	case id >= 14 && id <= 22, id >= 27 && id <= 36, id >= 45 && id <= 47, id >= 50 && id <= 58, id >= 71 && id <= 81:
		return "d"
	}
	return "General"
}

// lookOf takes the first section whose condition holds. Those for a minus and for zero only dress the same unit.
func (f *numberFormat) lookOf(number float64) look {
	if f != nil {
		for _, s := range f.sections {
			if s.comparison == "" || number < s.bound && strings.Contains(s.comparison, "<") ||
				number > s.bound && strings.Contains(s.comparison, ">") || number == s.bound && strings.Contains(s.comparison, "=") {
				return s
			}
		}
	}
	return look{scale: 1}
}

var (
	elapsedTime = regexp.MustCompile(`(?i)^\[(h+|m+|s+)\]$`)
	condition   = regexp.MustCompile(`^\[([<>=]+) *(.*)\]$`)
)

func readSection(tokens []string) look {
	l := look{scale: 1}
	// The digits, with the text before them and the text since the last one.
	var before, digits, after string
	commas, thousands := 0, 0
	for _, token := range tokens {
		switch first := token[:1]; {
		case condition.MatchString(token):
			parts := condition.FindStringSubmatch(token)
			l.comparison = parts[1]
			l.bound, _ = finite(parts[2])
		case elapsedTime.MatchString(token):
			l.isDuration = true
		case strings.ContainsAny(first, "dmyhsDMYHS") && digits == "":
			l.isDate = true
		case strings.ContainsAny(first, "0#?") || strings.EqualFold(token, "general"):
			if digits == "" {
				before, after = after, ""
			}
			digits, after, commas = digits+after+strings.Repeat(",", commas)+token, "", 0
		case token == "," && digits != "" && after == "":
			commas++
		case token == ".":
			digits, thousands, commas = digits+token, commas, 0
		case token == "%":
			after, l.scale = after+token, l.scale*100
		default:
			after += literal(token)
		}
	}
	for range commas + thousands { // before the point or behind the last digit, a comma stands for a thousand
		l.scale /= 1000
	}
	if digits == "" {
		l.scale = 1
		return l
	}
	if len(digits) > 1 && digits[0] == '0' && !strings.ContainsAny(digits, "#?.,Ee") {
		l.mask = digits
	}
	l.prefix, l.unit = affixes(before, after)
	return l
}

// literal is the text that a token shows.
func literal(token string) string {
	switch token[0] {
	case '"':
		return strings.Trim(token, `"`)
	case '\\':
		return token[1:]
	case '[', '_', '*', '@':
		if symbol, ok := strings.CutPrefix(token, "[$"); ok { // [$PS] or [$hp-409], with a locale
			symbol, _, _ = strings.Cut(strings.TrimSuffix(symbol, "]"), "-")
			return symbol
		}
		return ""
	}
	return token
}

// affixes keeps what changes a number's meaning: a unit on either side, or the start of a name such as "Pump 3".
func affixes(before, after string) (prefix, unit string) {
	lead := strings.TrimSpace(before)
	switch {
	case strings.ContainsFunc(after, isOfUnit):
		return "", strings.TrimSpace(after)
	case isUnit(lead):
		return "", lead
	case strings.ContainsFunc(lead, isOfUnit) && !strings.HasSuffix(lead, "=") && !strings.HasSuffix(lead, ":"):
		return strings.TrimLeft(before, " "), ""
	}
	return "", ""
}

func isOfUnit(r rune) bool { return unicode.IsLetter(r) || strings.ContainsRune(`%‰°"″'⌀`, r) }

// isUnit leaves out M and M-, which are likelier to start a name.
func isUnit(word string) bool {
	if len(word) < 2 || strings.ContainsAny(word, "-.") {
		return word == "%"
	}
	return slices.ContainsFunc([]units.Quantity{units.Power, units.Torque, units.RPM, units.Length}, func(q units.Quantity) bool {
		_, err := units.Parse("1 "+word, q, units.Metric)
		return err == nil
	})
}
