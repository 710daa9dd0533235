package marking

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// family is a group of profiles whose sizes are written alike.
type family int

const (
	trapezoid family = iota // T and AT, whose width stands before the profile
	round                   // HTD, STD and GT, whose length does
	japanese                // written S5M, whose width may be in tenths of a mm
	inch
)

// Profile is a tooth form and a pitch.
type Profile struct {
	Name  string // the same for each way of writing it: 2GT for GT2 and 2MR
	Pitch float64
	// Spelling is the maker's own where it tells two ranges on the same pulleys apart: 5MR or 5MGT.
	Spelling string
	// Generation is a word such as GT3, where it stands beside the profile and names a range.
	Generation string

	family   family
	at       int  // its place among the tokens
	isMetric bool // an inch profile under a name that goes with sizes in mm
}

// IsMakersOwn reports whether the profile was written in a way that only one maker has.
func (p Profile) IsMakersOwn() bool { return p.isMetric }

var (
	roundPitches = []float64{2, 3, 5, 8, 14, 20}
	inchPitches  = map[string]float64{"MXL": 2.032, "XL": 5.08, "L": 9.525, "H": 12.7, "XH": 22.225, "XXH": 31.75}
)

func figure(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }

// TakeProfile finds the profile, strikes it, and gives the tokens that are left. The surest ways
// of writing one are tried first, since 5M may also be a roll's length, 20T a count of teeth and L a length.
func TakeProfile(l Tokens) (Profile, Tokens, bool) {
	l = withLengthApart(slices.Clone(l))
	for _, read := range [...]func(Tokens, int) (Profile, int){
		spelledGT, lettered, prefixedRound, bareGT, inchLetters, mulcoM, bareRound, bareHTD, inchLetter, looseT,
	} {
		for i := range l {
			if p, count := read(l, i); count > 0 {
				p.at = i
				l.blank(i, i+count)
				p.takeFamilyWords(l)
				return p, l, true
			}
		}
	}
	return Profile{}, l, false
}

// TakeNamed is TakeProfile for a name that follows none of the trade's ways.
func TakeNamed(l Tokens, name string, pitch float64) (Profile, Tokens, bool) {
	from, to, found := l.find(PhraseOf(name))
	if !found {
		return Profile{}, l, false
	}
	l = slices.Clone(l)
	l.blank(from, to)
	return Profile{Name: name, Pitch: pitch, at: from}, l, true
}

// takeFamilyWords strikes what repeats the profile, and notes a generation.
func (p *Profile) takeFamilyWords(l Tokens) {
	isGT, isSTD := strings.HasSuffix(p.Name, "GT"), strings.HasPrefix(p.Name, "S")
	for i, t := range l {
		switch {
		case isGT && t.is("GT") && l.at(i+1).isOneOf(2, 3, 4) && (l.at(i+1).sign == 0 || l.at(i+2).meaning() != millimetres):
			p.Generation = "GT" + l[i+1].Text
			l.blank(i, i+2)
		case isGT && t.is("GT"), isSTD && t.is("STD", "STS", "STPD"), !isGT && !isSTD && p.family == round && t.is("HTD"),
			p.family == inch && t.is(p.Name) && !l.at(i-1).is("IN", "MM") && l.at(i+1).sign != '=':
			l.blank(i, i+1)
		}
	}
}

// withLengthApart splits 4505M9 into 450 5M 9.
func withLengthApart(l Tokens) Tokens {
	for i, t := range l {
		if next := l.at(i + 1); !t.isNumber() || !next.is("M", "MGT", "GT") || next.sign != 0 || l.at(i-1).is("S") && t.sign == 0 {
			continue
		}
		for _, pitch := range []float64{14, 8, 5, 3, 2} {
			digits, ends := strings.CutSuffix(t.Text, figure(pitch))
			if count := (Token{Text: digits}).value() / pitch; ends && count >= leastTeeth && count == math.Trunc(count) {
				return slices.Replace(l, i, i+1, Token{digits, t.sign}, Token{figure(pitch), ' '})
			}
		}
	}
	return l
}

func gt(pitch float64) Profile {
	if pitch >= 8 {
		return Profile{Name: figure(pitch) + "MGT", Pitch: pitch, family: round}
	}
	return Profile{Name: figure(pitch) + "GT", Pitch: pitch, family: round}
}

func htd(pitch float64) Profile {
	return Profile{Name: figure(pitch) + "M", Pitch: pitch, family: round}
}

// Each of these reads a profile that starts at one token, and gives the number of its tokens, or zero.

// spelledGT is 2GT, 3MR, 8MGT, or 3 mm GT.
func spelledGT(l Tokens, i int) (Profile, int) {
	p, next := gt(l[i].value()), l.at(i+1)
	isGeneration := l.at(i+2).sign == 0 && l.at(i+2).isOneOf(2, 3) && next.sign != 0 // as in "2 GT2", two belts
	switch {
	case !l[i].isOneOf(roundPitches...):
	case next.is("MR", "MGT"):
		p.Spelling = l[i].Text + next.Text
		return p, 2
	case next.is("GT") && !isGeneration:
		return p, 2
	case next.is("MM") && l.at(i+2).is("GT") && p.Pitch < 8:
		return p, 2
	}
	return p, 0
}

// lettered is AT10, T2.5 or RPP8, and T3/8" for an inch profile.
func lettered(l Tokens, i int) (Profile, int) {
	number := l.at(i + 1)
	p := Profile{Name: l[i].Text + figure(number.value()), Pitch: number.value()}
	isTeeth := l[i].sign == 0 && l.at(i-1).isNumber() && number.sign != 0 // as in 90T 5 mm
	switch {
	case l[i].is("T") && l.at(i+2).is("IN"):
		for name, pitch := range inchPitches {
			if math.Abs(pitch-number.value()*mmPerInch) < 0.01 {
				return Profile{Name: name, Pitch: pitch, family: inch}, 3
			}
		}
	case l[i].is("T") && number.isOneOf(2, 2.5, 5, 10, 20) && !isTeeth && (number.sign == 0 || l.at(i+2).meaning() != millimetres),
		l[i].is("AT", "DT", "DAT", "ATP", "ATL", "ATN", "ATK", "ATS", "BAT", "SFAT", "TK") && number.value() >= 2 && number.value() <= 32:
		return p, 2
	case l[i].is("RPP") && number.isOneOf(roundPitches...):
		if p.family = round; l.at(i + 2).is("M") {
			return p, 3
		}
		return p, 2
	}
	return p, 0
}

// prefixedRound is S5M, STD 8M, HTD 5M, HTD M5 or P5M.
func prefixedRound(l Tokens, i int) (Profile, int) {
	number := l.at(i + 1)
	if l[i].is("HTD") && number.is("M") && l.at(i+2).isOneOf(roundPitches...) {
		return htd(l[i+2].value()), 3
	}
	p, hasM := htd(number.value()), l.at(i+2).is("M")
	switch {
	case l[i].is("S", "P", "DS") && hasM && number.isOneOf(2, 3, 4.5, 5, 8, 14):
		p.Name, p.family = l[i].Text+p.Name, japanese
		return p, 3
	case !number.isOneOf(roundPitches...):
	case l[i].is("STD", "STS") && hasM:
		p.Name = "S" + p.Name
		return p, 3
	case l[i].is("STD"):
		p.Name = "S" + p.Name
		return p, 2
	case l[i].is("HTD") && hasM:
		return p, 3
	}
	return p, 0
}

// bareGT is GT2 or GT3. Its figure is the pitch only if none is given: GT2 3 mm has a pitch of 3 mm.
func bareGT(l Tokens, i int) (Profile, int) {
	number := l.at(i + 1)
	if !l[i].is("GT") || !number.isOneOf(2, 3, 4, 5) {
		return Profile{}, 0
	}
	hasLength := slices.ContainsFunc(l, func(t Token) bool { return t.value() >= 100 })
	for j, t := range l {
		unit, after := l.at(j+1), l.at(j+2)
		isCalledPitch := unit.is("MM") && (after.meaning() == pitch && l.at(j+3).meaning() != length || l.at(j-1).meaning() == pitch)
		follows := j == i+2 && unit.is("MM") && t.value() <= 5 && after.meaning() != wide && after.meaning() != width
		if j != i+1 && t.isOneOf(2, 3, 5, 8, 14) && (isCalledPitch || follows || unit.is("M") && unit.sign == 0 && hasLength && t.value() > 2) {
			p := gt(t.value())
			if l.blank(j, j+2); t.value() != number.value() {
				p.Generation = "GT" + number.Text
			}
			return p, 2
		}
	}
	if number.value() == 4 {
		return Profile{}, 0
	}
	return gt(number.value()), 2
}

// inchLetters is MXL, XL, XH or XXH, or one of them with teeth on both faces.
func inchLetters(l Tokens, i int) (Profile, int) {
	if pitch := inchPitches[strings.TrimPrefix(l[i].Text, "D")]; pitch > 0 && len(l[i].Text) > 1 && !l[i].is("DL") {
		return Profile{Name: l[i].Text, Pitch: pitch, family: inch}, 1
	}
	return Profile{}, 0
}

// mulcoM is MXL as the makers of moulded belts write it: 6 M / 182.
func mulcoM(l Tokens, i int) (Profile, int) {
	before := l.at(i - 1)
	isRound := before.isOneOf(roundPitches...) && (l[i].sign == 0 || l.has("HTD") || !l.at(i-2).isWord())
	if l[i].is("M") && before.isNumber() && !isRound && l.at(i+1).isNumber() && l.at(i+1).sign == '/' {
		return Profile{Name: "MXL", Pitch: inchPitches["MXL"], family: inch, isMetric: true}, 1
	}
	return Profile{}, 0
}

// bareRound is 8M.
func bareRound(l Tokens, i int) (Profile, int) {
	isRoll := l.has("HTD") && slices.ContainsFunc(l[min(i+2, len(l)):], func(t Token) bool { return t.is("HTD") }) && l.hasPitchAfterHTD()
	if l[i].isOneOf(roundPitches...) && l.at(i+1).is("M") && !isRoll && !l.hasSureInchLetter() {
		return htd(l[i].value()), 2
	}
	return Profile{}, 0
}

func (l Tokens) hasPitchAfterHTD() bool {
	at := slices.IndexFunc(l, func(t Token) bool { return t.is("HTD") })
	return l.at(at + 1).isOneOf(roundPitches...)
}

// hasSureInchLetter finds L 050, beside which 5 m is a roll.
func (l Tokens) hasSureInchLetter() bool {
	for i, t := range l {
		if t.is("L", "H") && len(l.at(i+1).Text) == 3 && l.at(i+1).isOneOf(50, 75, 100, 150, 200) && !l.has("HTD") && l.at(i+1).sign != '=' {
			return true
		}
	}
	return false
}

// bareHTD is HTD5 or HTD 5 mm, and HTD with a pitch given elsewhere.
func bareHTD(l Tokens, i int) (Profile, int) {
	if !l[i].is("HTD") {
		return Profile{}, 0
	}
	for j, t := range l {
		unit := l.at(j + 1)
		isCalledPitch := unit.is("MM") && l.at(j+2).meaning() == pitch || l.at(j-1).meaning() == pitch
		if t.isOneOf(roundPitches...) && (isCalledPitch || j == i+1 && l.at(j+2).meaning() != wide || j == i-2 && unit.is("MM") && t.value() <= 5) {
			if l.blank(j, j+1); unit.is("MM") {
				l.blank(j+1, j+2)
			}
			return htd(t.value()), 1
		}
	}
	return Profile{}, 0
}

// inchLetter is L or H. An L after a unit or before an equals sign is a length.
func inchLetter(l Tokens, i int) (Profile, int) {
	isLength := l.at(i-1).is("IN", "MM") && l[i].sign != ',' && !l.at(i+1).isNumber() && !l.at(i+1).is("PITCH", "SERIES", "TIMING", "BELT") ||
		l.at(i+1).sign == '=' || l.at(i+1).sign == ':'
	if l[i].is("L", "H") && !isLength {
		return Profile{Name: l[i].Text, Pitch: inchPitches[l[i].Text], family: inch}, 1
	}
	return Profile{}, 0
}

// looseT is 16T 5/455 or T 5 mm, where nothing else is a profile.
func looseT(l Tokens, i int) (Profile, int) {
	isTeeth := l[i].sign == 0 && l.at(i+2).meaning() == millimetres
	if number := l.at(i + 1); l[i].is("T") && number.isOneOf(2, 2.5, 5, 10, 20) && !isTeeth {
		if l.at(i + 2).is("MM") {
			return Profile{Name: "T" + figure(number.value()), Pitch: number.value()}, 3
		}
		return Profile{Name: "T" + figure(number.value()), Pitch: number.value()}, 2
	}
	return Profile{}, 0
}
