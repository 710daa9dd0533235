package marking

import (
	"math"
	"slices"
	"strings"

	"pitchline/assets/language"
)

// Size is what a marking gives beside its profile. A figure that it does not give is zero.
type Size struct {
	Width float64
	// Lengths has one, or two where both can be meant.
	Lengths []float64
	Roll    float64 // the length of a roll, which is not that of a belt in a drive
	OpenEnd bool
	// ProfileLeads says that the length follows the profile, by which two ranges may differ.
	ProfileLeads bool
}

// leastTeeth is fewer than any belt has (our choice). A smaller number is a width.
const leastTeeth = 18

// widestRoll is the most that a user's own sheet is taken to list, in mm.
const widestRoll = 400

func rounded(mm float64) float64 { return math.Round(mm*1e6) / 1e6 }

// canBeWidth is generous: no belt is over 40 pitches or 200 mm wide (our choice).
func (p Profile) canBeWidth(mm float64) bool { return mm <= min(40*p.Pitch, 200) }

// canBeLength allows for a length that is rounded by so many mm.
func (p Profile) canBeLength(mm, leeway float64) bool {
	count := math.Round(mm / p.Pitch)
	return count >= leastTeeth && math.Abs(mm-count*p.Pitch) <= leeway
}

// SizeIn reads the numbers among the tokens that TakeProfile left, once any names are struck.
// With an error it gives what it could read.
func (p Profile) SizeIn(l Tokens) (s Size, problem *language.Problem) {
	l = slices.Clone(l)
	numbers := numbersIn(l)
	says := func(what meaning) bool {
		return slices.ContainsFunc(l, func(t Token) bool { return t.meaning() == what })
	}
	s.OpenEnd = says(openEnd) || l.has("M") || l.Spells("LONGLENGTH") || !says(closed) && says(metres)
	var widths, lengths, open []number
	var byTeeth float64
	for _, n := range numbers {
		switch n = p.ungrouped(n); {
		case n.role == id:
		case n.value() <= 0 || n.mm() > 1e6:
			return s, language.Error("{number} is no size", n.Text[:min(len(n.Text), 20)])
		case n.role == pitch && math.Abs(n.mm()/p.Pitch-1) > 0.03 && (n.unit != "" || math.Abs(n.value()*mmPerInch/p.Pitch-1) > 0.03):
			return s, language.Error("the pitch and the profile disagree")
		case n.role == pitch:
		case byTeeth == 0 && (n.role == toothCount || p.Name == "MXL" && n.to == p.at && l.at(n.from-1).is("B")): // B172MXL has 172 teeth
			byTeeth = rounded(n.value() * p.Pitch)
		case (n.unit == metres || n.unit == feet) && !says(closed):
			s.Roll, s.OpenEnd = n.mm(), true
		case n.role == width, l.at(n.from-1).is("L") && p.canBeWidth(n.mm()) && n.mm() < leastTeeth*p.Pitch: // L for larghezza
			widths = append(widths, n)
		case n.role == length:
			lengths = append(lengths, n)
		default:
			open = append(open, n)
		}
	}
	widths, lengths = p.sortOut(p.withoutStrays(open, widths, lengths, byTeeth), widths, lengths, byTeeth > 0 || s.Roll > 0)
	if len(widths) > 1 || len(lengths) > 1 {
		return s, language.Error("there are more numbers than a width and a length")
	}
	s.Width, s.Lengths = p.read(widths, lengths)
	if !p.canBeWidth(s.Width) && s.Width > widestRoll {
		return Size{}, language.Error("{number} mm is too much for a width", figure(s.Width))
	}
	s.ProfileLeads = len(lengths) > 0 && lengths[0].from > p.at
	if byTeeth > 0 {
		if s.Lengths != nil && !slices.ContainsFunc(s.Lengths, func(mm float64) bool { return math.Abs(byTeeth-mm) <= p.Pitch/2 }) {
			return s, language.Error("the teeth and the length disagree")
		}
		s.Lengths = []float64{byTeeth}
	}
	return s, nil
}

// ungrouped reads 1.250 as a length of 1250 mm, as no metric width has three decimals. An inch belt's may: 9.525.
func (p Profile) ungrouped(n number) number {
	thousands, rest, _ := strings.Cut(n.Text, ".")
	isMM, mayBeLength := n.unit == "" || n.unit == millimetres, n.role == "" || n.role == length
	if p.family != inch && isMM && mayBeLength && len(rest) == 3 && len(thousands) <= 2 && n.value() >= 1 {
		n.Text = thousands + rest
	}
	return n
}

// withoutStrays drops a number that only says a size again, and a shop's number that stands well before the profile.
func (p Profile) withoutStrays(open, widths, lengths []number, byTeeth float64) []number {
	count := len(open) + len(widths) + len(lengths)
	known := slices.Concat(widths, lengths)
	open = slices.DeleteFunc(open, func(n number) bool {
		isPitch := n.unit != "" && math.Abs(n.mm()/p.Pitch-1) < 0.01 && (count > 2 || n.unit == inches && p.Pitch < 6)
		isRepeated := n.unit != "" && slices.ContainsFunc(known, func(k number) bool { return k.unit != "" && math.Abs(k.mm()/n.mm()-1) < 0.01 })
		isCodeAgain := p.family == inch && n.isBare() && count > 2 && (byTeeth > 0 && math.Abs(n.value()*2.54-byTeeth) < 1.3 || slices.ContainsFunc(known,
			func(k number) bool {
				return math.Abs(n.value()*2.54-k.mm()) < 1.3 || math.Abs(n.value()*0.254-k.mm()) < 0.2
			}))
		if isPitch || isRepeated || isCodeAgain {
			count--
			return true
		}
		known = append(known, n)
		return false
	})
	if len(open) > 0 && open[0].to < p.at && open[0].isBare() {
		hasNoWidth := len(open) == 2 && p.family == trapezoid && !p.canBeWidth(min(open[0].mm(), open[1].mm()))
		if count > 2 && open[0].from == 0 && len(open) > 1 && open[1].from > 1 || hasNoWidth {
			return open[1:]
		}
	}
	return open
}

// sortOut adds the numbers that no word explains to the widths and the lengths.
func (p Profile) sortOut(open, widths, lengths []number, hasLength bool) (_, _ []number) {
	switch {
	case len(open) == 2 && p.leadsWithWidth(open[0], open[1]):
		return append(widths, open[0]), append(lengths, open[1])
	case len(open) >= 2:
		return append(widths, open[1:]...), append(lengths, open[0])
	case len(open) == 0:
		return widths, lengths
	case widths == nil && (lengths != nil || p.isWidth(open[0], hasLength)):
		return open, lengths
	}
	return widths, append(lengths, open[0])
}

// leadsWithWidth takes the larger number for the length, unless one is a code: 124 L 200, 250 S5M 225.
func (p Profile) leadsWithWidth(first, second number) bool {
	switch {
	case p.family == inch && !p.isMetric && first.hasLeadingZero():
		return true
	case p.family == inch && !p.isMetric && first.isBare() && first.from < p.at && p.canBeLength(first.value()*2.54, 1.3) &&
		(p.isWidthCode(second, true) || second.unit != ""):
		return false
	case p.isInTenths(first) && first.from < p.at && p.canBeLength(second.mm(), 0.5):
		return true
	}
	return first.mm() < second.mm()
}

// isInTenths reports whether a number is a width as the Japanese makers write it: 100 for 10 mm.
func (p Profile) isInTenths(n number) bool {
	return p.family == japanese && n.isBare() && n.role == "" && math.Mod(n.value(), 10) == 0 && n.value() >= 12*p.Pitch && n.value() <= 90*p.Pitch
}

// widthCodes are the usual widths in hundredths of an inch, as they are written without a leading zero.
var widthCodes = map[string][]float64{
	"MXL": {12, 13, 18, 19, 25}, "XL": {25, 31, 37, 38, 50, 75, 100}, "L": {37, 38, 50, 75, 100, 150, 200, 300, 400},
	"H": {50, 75, 100, 150, 200, 300, 400, 500, 600}, "XH": {100, 150, 200, 300, 400, 500, 600}, "XXH": {200, 300, 400, 500, 600},
}

// isWidthCode takes two digits for mm, unless they follow a length in tenths of an inch.
func (p Profile) isWidthCode(n number, followsCode bool) bool {
	isUsual := n.isOneOf(widthCodes[p.Name]...) && (len(n.Text) == 3 || followsCode)
	return p.family == inch && !p.isMetric && n.isBare() && (n.hasLeadingZero() || isUsual && n.role == "")
}

// isWidth judges a number that stands alone.
func (p Profile) isWidth(n number, hasLength bool) bool {
	switch {
	case p.isWidthCode(n, false) && (n.hasLeadingZero() || n.from > p.at):
		return true
	case p.family == inch && !p.isMetric && n.isBare():
		return p.canBeWidth(n.mm()) && p.lengthsOf(n, false, false) == nil
	case !p.canBeWidth(n.mm()):
		return false
	}
	isBeforeT := p.family == trapezoid && n.from < p.at && n.mm() <= min(20*p.Pitch, 150)
	return hasLength && n.mm() < leastTeeth*p.Pitch*2 || isBeforeT || !p.canBeLength(n.mm(), 1) || n.mm() < 20*p.Pitch
}

// read turns codes into mm.
func (p Profile) read(widths, lengths []number) (width float64, all []float64) {
	hasCode := false
	for _, n := range widths {
		width, hasCode = n.mm(), p.isWidthCode(n, len(lengths) > 0 && lengths[0].isBare() && lengths[0].from < p.at)
		if hasCode {
			width = rounded(n.value() * mmPerInch / 100)
		} else if p.isInTenths(n) && len(lengths) > 0 {
			width /= 10
		}
	}
	for _, n := range lengths {
		if all = []float64{n.mm()}; p.family != inch || p.isMetric || !n.isBare() {
			continue
		}
		if all = p.lengthsOf(n, hasCode, width > 0 && !hasCode); all == nil { // whoever is told of it should see the usual reading
			all = []float64{rounded(n.value() * mmPerInch / 10)}
		}
	}
	return width, all
}

// lengthsOf gives the readings of an inch belt's bare length that are whole teeth: tenths of an inch, for MXL also hundredths, or mm.
func (p Profile) lengthsOf(n number, hasWidthCode, hasWidthInMM bool) (lengths []float64) {
	if tenths := rounded(n.value() * mmPerInch / 10); p.canBeLength(tenths, min(1.3, 0.15*p.Pitch)) {
		lengths = append(lengths, tenths)
	}
	if hundredths := rounded(n.value() * mmPerInch / 100); p.Name == "MXL" && p.canBeLength(hundredths, 0.13) {
		lengths = append(lengths, hundredths)
	}
	isWholeInMM := p.canBeLength(n.value(), 0.5) || p.canBeLength(n.value()+0.5, 0.5) && hasWidthInMM // some lists cut the decimals off
	switch {
	case !isWholeInMM || lengths != nil && (hasWidthCode || n.from < p.at):
		return lengths
	case hasWidthInMM || lengths == nil:
		return []float64{n.value()}
	}
	return []float64{lengths[0], n.value()}
}
