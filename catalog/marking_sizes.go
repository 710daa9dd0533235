package catalog

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"pitchline/assets/language"
	"pitchline/catalog/internal/tokens"
)

// sizeTag is what the words after a number say of it.
type sizeTag int

const (
	untagged sizeTag = iota
	inMM
	wide
	teeth
)

var sizeTags = map[tokens.Token]sizeTag{"MM": inMM, "WIDE": wide, "TEETH": teeth}

// size is a number of a marking.
type size struct {
	number tokens.Token
	at     int
	tag    sizeTag
}

func (s size) hasLeadingZero() bool {
	return strings.HasPrefix(string(s.number), "0") && !strings.Contains(string(s.number), ".")
}

// takeSizes lists the numbers, and strikes the words that belong to them.
func takeSizes(rest tokens.List) (sizes []size) {
	for at, token := range rest {
		switch tag := sizeTags[token]; {
		case token.IsNumber():
			sizes = append(sizes, size{number: token, at: at})
		case tag != untagged && sizes != nil:
			sizes[len(sizes)-1].tag, rest[at] = tag, ""
		case token == "X": // as in 16 T5 x 455
			rest[at] = ""
		}
	}
	return sizes
}

func (m *Marking) readSizes(text string, found naming) error {
	m.inchCodes = m.hasInchCodes(found)
	var open []size
	var byTeeth float64
	for _, s := range found.sizes {
		switch {
		case s.number.Value() <= 0 || s.number.Value() > largestFigure:
			return language.Error("in {marking}, {number} is no size").With(language.Terms{"marking": quoted(text), "number": fmt.Sprintf("%.20s", s.number)})
		case s.tag == wide && m.Width == 0:
			m.Width = s.number.Value()
		case s.tag == teeth && byTeeth == 0:
			byTeeth = s.number.Value() * m.Belts[0].Pitch
		default:
			open = append(open, s)
		}
	}
	switch {
	case len(open) > 2 || len(open) == 2 && m.Width > 0:
		return language.Error("in {marking}, there are more numbers than a width and a length", quoted(text))
	case len(open) == 2:
		width, length := m.tellApart(open[0], open[1])
		m.Width, m.Length = m.asWidth(width), m.asLength(length)
	case len(open) == 1 && m.Width == 0 && m.isWidth(open[0], found.profileAt):
		m.Width = m.asWidth(open[0])
	case len(open) == 1:
		m.Length = m.asLength(open[0])
	}
	if byTeeth > 0 && m.Length > 0 && math.Abs(byTeeth-m.Length) > m.Belts[0].Pitch/2 {
		return language.Error("in {marking}, the teeth and the length disagree", quoted(text))
	}
	if byTeeth > 0 {
		m.Length = byTeeth
	}
	return nil
}

// hasInchCodes also knows the trade's "80 MXL 025" for an inch profile that its maker sells in mm.
func (m *Marking) hasInchCodes(found naming) bool {
	if slices.ContainsFunc(m.Belts, func(b *Belt) bool { return b.InchSizes }) {
		return true
	}
	belt := m.Belts[0]
	widths := belt.Cords[0].Widths
	return inchPitches[tokens.Token(belt.Profile)] > 0 && !found.isShort && slices.ContainsFunc(found.sizes, func(s size) bool {
		return s.hasLeadingZero() || s.tag == untagged && s.at < found.profileAt && s.number.Value() > widths[len(widths)-1].MM
	})
}

// isInchCode reports whether a number is in tenths or hundredths of an inch.
func (m *Marking) isInchCode(s size) bool {
	return s.tag == untagged && !strings.Contains(string(s.number), ".") && m.inchCodes
}

func (m *Marking) asWidth(s size) float64 {
	if m.isInchCode(s) {
		return math.Round(s.number.Value()*mmPerInch*1e4) / 1e6
	}
	return s.number.Value()
}

func (m *Marking) asLength(s size) float64 {
	if m.isInchCode(s) {
		return s.number.Value() * mmPerInch / 10
	}
	return s.number.Value()
}

// tellApart takes the larger number for the length. An inch code may be wider than long in its
// digits, as in 124 L 200, and has its length first.
func (m *Marking) tellApart(first, second size) (width, length size) {
	lengthIsFirst := first.number.Value() > second.number.Value()
	if m.isInchCode(first) && m.isInchCode(second) {
		lengthIsFirst = !first.hasLeadingZero()
	}
	if lengthIsFirst {
		return second, first
	}
	return first, second
}

// isWidth judges a number that stands alone.
func (m *Marking) isWidth(s size, profileAt int) bool {
	if m.isInchCode(s) && (s.hasLeadingZero() || s.at < profileAt) {
		return s.hasLeadingZero()
	}
	isListed, isMade, widest := false, false, 0.0
	for _, belt := range m.Belts {
		for _, cord := range belt.Cords {
			_, listed, _ := cord.At(m.asWidth(s))
			isListed, widest = isListed || listed, max(widest, cord.Widths[len(cord.Widths)-1].MM)
		}
		count, whole := belt.TeethIn(m.asLength(s))
		isMade = isMade || whole && len(belt.Lengths.Stock) > 0 && belt.Lengths.Has(count)
	}
	if isListed && isMade {
		return s.at < profileAt != m.isInchCode(s) // as in 16 T5/455 and 240 XL 037
	}
	return isListed || !isMade && !m.isInchCode(s) && s.number.Value() <= widest
}
