package marking

import (
	"slices"
	"strings"
)

const mmPerInch = 25.4

// number is one of a marking, with what the words round it say.
type number struct {
	Token
	from, to int     // its tokens, with the unit
	unit     meaning // or none
	role     meaning // width, length, pitch, toothCount or id; or none
}

// mm is its value, where that is no code.
func (n number) mm() float64 {
	scale, hasUnit := map[meaning]float64{centimetres: 10, metres: 1000, inches: mmPerInch, feet: 12 * mmPerInch}[n.unit]
	if !hasUnit {
		return n.value()
	}
	return rounded(n.value() * scale)
}

// isBare reports whether it is a whole number with no unit, and so may be a code.
func (n number) isBare() bool { return n.unit == "" && !strings.Contains(n.Text, ".") }

func (n number) hasLeadingZero() bool { return n.isBare() && strings.HasPrefix(n.Text, "0") }

var roles = map[meaning]meaning{
	wide: width, long: length, teeth: toothCount, pieces: id, width: width, length: length, pitch: pitch, toothCount: toothCount, id: id,
}

// numbersIn lists the numbers, and strikes their units.
func numbersIn(l Tokens) (numbers []number) {
	for i, t := range l {
		if !t.isNumber() {
			continue
		}
		n := number{Token: t, from: i, to: i + 1}
		unit := l.at(i + 1)
		isRange := unit.is("M") && unit.sign != 0 && (unit.sign != ' ' || t.value() > longestRoll) // as in 25 AT5/2000-M
		if says := unit.meaning(); slices.Contains([]meaning{millimetres, centimetres, metres, inches, feet}, says) && !isRange {
			n.unit, n.to = says, i+2
			l.blank(i+1, i+2)
		}
		const longestSize = 5 // digits
		isCount := i == 0 && n.isBare() && unit.is("X") && (!l.at(2).isNumber() || unit.sign == 0 && l.at(2).sign != 0) && t.value() <= 5
		if isCount || n.isBare() && len(t.Text) > longestSize {
			n.role = id
		}
		numbers = append(numbers, n)
	}
	giveRoles(l, numbers)
	return numbers
}

const longestRoll = 200 // m

// giveRoles goes from the end, so that in "15 width 500 length" each word finds the number before it.
func giveRoles(l Tokens, numbers []number) {
	free := func(touches func(number) bool) *number {
		if at := slices.IndexFunc(numbers, touches); at >= 0 && numbers[at].role == "" {
			return &numbers[at]
		}
		return nil
	}
	for i := len(l) - 1; i >= 0; i-- {
		says, first, last := l[i].meaning(), i, i
		if roles[says] == "" || says == pitch && l.at(i+1).meaning() == length {
			continue
		}
		for l.at(first-1).is("DI", "OF") || says == length && l.at(first-1).is("PITCH", "OUTER", "OUTSIDE", "BELT") || says == width && l.at(first-1).is("BELT") {
			first--
		}
		if l.at(last + 1).is("OF") {
			last++
		}
		before := free(func(n number) bool {
			return n.to == first && l[first].sign != ',' && (roles[says] != toothCount || n.unit == "")
		})
		after := free(func(n number) bool { return n.from == last+1 && n.sign != ',' })
		isNoun := roles[says] == says || after != nil && (after.sign == ':' || after.sign == '=')
		isTooWide := says == width && before != nil && after != nil && after.mm() > before.mm() && before.unit != ""
		switch {
		case says == pitch && after != nil && after.mm() > largestPitch:
			if before != nil {
				before.role = pitch
			}
		case after != nil && (before == nil || isNoun && !isTooWide):
			after.role = roles[says]
		case before != nil && says != id:
			before.role = roles[says]
		}
	}
}

const largestPitch = 32
