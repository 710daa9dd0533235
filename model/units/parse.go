package units

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"pitchline/assets/language"
)

const longestValue = 100

var (
	typography = strings.NewReplacer(
		"\u00a0", " ", "\u202f", " ", "\u2009", " ", "\t", " ", "−", "-", "–", "-", "’", "'", "″", `"`, "”", `"`, "“", `"`, "º", "°",
		"½", " 1/2", "¼", " 1/4", "¾", " 3/4", "⅛", " 1/8", "⅜", " 3/8", "⅝", " 5/8", "⅞", " 7/8", " 1/min", " rpm",
	)
	unitJoiners   = strings.NewReplacer(" ", "", "·", "", "⋅", "", "*", "", "-", "", ".", "", "^", "")
	longSpellings = strings.NewReplacer("/second", "/s", "/sec", "/s", "/sek", "/s", "/minute", "/min", "inch/", "in/")

	fraction = regexp.MustCompile(`^(?:(\d+)[ -]+)?(\d+)/(\d+)`)
	decimal  = regexp.MustCompile(`^(?:\d{1,3}(?:[ ']\d{3})+\b[\d.,]*|[\d.,]+)(?:[eE][-+]?\d+)?`)
	// The same groups with the unit set close, as in "1 450rpm".
	groupedBeforeUnit = regexp.MustCompile(`^(\d{1,3}(?:[ ']\d{3})+)[a-df-zA-DF-Z]`)
	thousands         = regexp.MustCompile(`^[1-9]\d{0,2}(?:(?:,\d{3})+(?:\.\d*)?|(?:\.\d{3})+(?:,\d*)?)$`)
)

// Parse reads a number with or without a unit and gives its metric value. A bare number is in
// the system's unit. It takes a decimal point or comma, spaced thousands, and fractions of inches,
// horsepower and ratios. It refuses a number that has two readings.
func Parse(text string, q Quantity, system System) (float64, error) {
	text = strings.TrimSpace(text)
	if whole, err := strconv.ParseUint(text, 10, 32); err == nil {
		return q.Metric(float64(whole), system), nil
	}
	if value, isUsual := q.parseUsual(text, system); isUsual {
		return value, nil
	}
	if len(text) > longestValue {
		return 0, language.Error("{typed}… is too long for a number", fmt.Sprintf("%.20q", text))
	}
	if _, after, _ := strings.Cut(text, "\t"); leadingNumber(strings.TrimSpace(after)) != "" {
		return 0, q.notANumber(text) // two cells, and no thousands
	}
	rest := strings.TrimSpace(typography.Replace(text))
	if rest == "" {
		return 0, language.Error("is empty; give a number")
	}
	sign := 1.0
	if rest[0] == '-' {
		sign = -1
	}
	if rest[0] == '-' || rest[0] == '+' {
		rest = strings.TrimSpace(rest[1:])
	}
	digits := leadingNumber(rest)
	if digits == "" {
		return 0, q.notANumber(text)
	}
	u, known := q.findUnit(rest[len(digits):], system)
	if !known {
		return 0, q.unknownUnit(strings.TrimSpace(rest[len(digits):]))
	}
	if strings.Contains(digits, "/") && q != Plain && u.symbol != "in" && u.symbol != "hp" {
		return 0, language.Error("{typed} is not one number; fractions are for inches, horsepower and ratios, as in 1/2in", strconv.Quote(text))
	}
	if strings.HasPrefix(strings.TrimSpace(rest[len(digits):]), "MN") {
		return 0, language.Error("{typed} could mean milli or mega; write mNm or kNm", strconv.Quote(text))
	}
	// Speeds, watts and counts run into thousands and seldom have three decimals.
	value, err := readNumber(digits, q == RPM || q == Count || u.symbol == "W")
	if err != nil {
		return 0, err
	}
	if value = u.metric(sign * value); math.IsInf(value, 0) || math.IsNaN(value) {
		return 0, language.Error("{typed} is not a finite number", strconv.Quote(text))
	}
	if value == 0 {
		return 0, nil // never −0
	}
	return value, nil
}

// parseUsual reads what most cells of a list hold, such as "1,5" or "2.25 kW", without the
// patterns that Parse needs for the rest.
func (q Quantity) parseUsual(text string, system System) (value float64, isUsual bool) {
	number, symbol, hasUnit := strings.Cut(text, " ")
	whole, decimals := number, "0"
	if mark := strings.IndexAny(number, ".,"); mark >= 0 {
		whole, decimals = number[:mark], number[mark+1:]
	}
	digits, err := strconv.ParseUint(whole+decimals, 10, 32)
	if err != nil || whole == "" || len(decimals) < 1 || len(decimals) > 2 || hasUnit && symbol != q.Symbol(system) {
		return 0, false
	}
	return q.Metric(float64(digits)/math.Pow10(len(decimals)), system), true
}

func leadingNumber(text string) string {
	if strings.Contains(text, "/") {
		if match := fraction.FindString(text); match != "" {
			return match
		}
	}
	if strings.ContainsAny(text, " '") {
		if match := groupedBeforeUnit.FindStringSubmatch(text); match != nil {
			return match[1]
		}
	}
	return decimal.FindString(text)
}

func readNumber(digits string, pointMayGroup bool) (float64, error) {
	if strings.Contains(digits, "/") {
		parts := fraction.FindStringSubmatch(digits)
		var terms [3]float64
		for i, part := range parts[1:] {
			terms[i], _ = strconv.ParseFloat("0"+part, 64) // digits only
		}
		if terms[2] == 0 {
			return 0, language.Error("{typed} divides by zero", strconv.Quote(digits))
		}
		return terms[0] + terms[1]/terms[2], nil
	}
	if looksGrouped(digits, ',') || pointMayGroup && looksGrouped(digits, '.') {
		whole, part := digits[:len(digits)-4], digits[len(digits)-3:]
		small := strings.TrimSuffix(strings.TrimRight(whole+"."+part, "0"), ".")
		if pointMayGroup && looksGrouped(small, '.') {
			small += "0"
		}
		return 0, language.Error("{typed} could mean {large} or {small}; write one of these").With(language.Terms{
			"typed": strconv.Quote(digits), "large": whole + part, "small": small,
		})
	}
	plain := strings.ReplaceAll(strings.ReplaceAll(digits, " ", ""), "'", "")
	if strings.Count(plain, ",")+strings.Count(plain, ".") > 1 && thousands.MatchString(plain) {
		first := strings.IndexAny(plain, ".,")
		plain = strings.ReplaceAll(plain, plain[first:first+1], "")
	}
	value, err := strconv.ParseFloat(strings.ReplaceAll(plain, ",", "."), 64)
	if err != nil && !errors.Is(err, strconv.ErrRange) {
		return 0, language.Error("{typed} is not a number; write it like 1450 or 1.5", strconv.Quote(digits))
	}
	return value, nil
}

// looksGrouped reports whether the mark could be a thousands separator, as in 1,450.
func looksGrouped(digits string, mark byte) bool {
	at := len(digits) - 4
	if at < 1 || at > 3 || digits[at] != mark || digits[0] == '0' {
		return false
	}
	return strings.Trim(digits[:at], "0123456789") == "" && strings.Trim(digits[at+1:], "0123456789") == ""
}

func (q Quantity) findUnit(suffix string, system System) (unit, bool) {
	if strings.TrimSpace(suffix) == "" {
		return q.unit(system), true
	}
	spelling := normaliseUnit(suffix)
	for _, u := range quantities[q] {
		if slices.Contains(u.spellings, spelling) {
			return u, true
		}
	}
	return unit{}, false
}

func normaliseUnit(text string) string {
	return longSpellings.Replace(unitJoiners.Replace(strings.ToLower(text)))
}

func (q Quantity) notANumber(typed string) error {
	if symbols := q.symbolList(); symbols != "" {
		return language.Error("{typed} is not a number; give a number, with or without {units}").With(language.Terms{
			"typed": strconv.Quote(typed), "units": symbols,
		})
	}
	return language.Error("{typed} is not a number; give a plain number", strconv.Quote(typed))
}

func (q Quantity) unknownUnit(typed string) error {
	if symbols := q.symbolList(); symbols != "" {
		return language.Error("cannot read {typed} after the number; give a number, with or without {units}").With(language.Terms{
			"typed": strconv.Quote(typed), "units": symbols,
		})
	}
	return language.Error("cannot read {typed} after the number; give a plain number", strconv.Quote(typed))
}

func (q Quantity) symbolList() string {
	var symbols []string
	for _, u := range quantities[q] {
		if u.symbol != "" {
			symbols = append(symbols, u.symbol)
		}
	}
	return strings.Join(symbols, ", ")
}
