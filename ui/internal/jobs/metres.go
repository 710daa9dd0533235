package jobs

import (
	"strconv"
	"strings"
	"unicode"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
)

const (
	mmPerMetre = 1000
	leastShare = 0.01 // of MostMetres
)

// InMetres reports whether the answer is typed and shown in metres. Imperial lengths stay in inches.
func (q Question) InMetres(system units.System) bool {
	return q.MostMetres > 0 && system == units.Metric
}

// WithUnit gives a bare answer the unit that it was asked in, where that is not the input's own.
// One that does not suit the machine is refused until it has a unit.
func (q Question) WithUnit(typed string, system units.System) (string, error) {
	typed = strings.TrimSpace(typed)
	hasUnit := strings.ContainsFunc(typed, unicode.IsLetter) || strings.ContainsAny(typed, `"'″′`)
	if q.MostMetres == 0 || hasUnit || typed == "" {
		return typed, nil
	}
	meant := typed
	if q.InMetres(system) {
		meant += " m"
	}
	mm, _ := units.Parse(meant, units.Length, system) // what is no length, the input itself refuses
	switch {
	case q.InMetres(system) && mm > q.MostMetres*mmPerMetre:
		return "", model.NewInputError(q.Key, text.New("is asked in metres; add the unit: {value} mm or {value} m", text.Verbatim(typed)))
	case mm > 0 && mm < leastShare*q.MostMetres*mmPerMetre:
		return "", model.NewInputError(q.Key, text.New("seems too small; add the unit: {value} m or {value} in", text.Verbatim(typed)))
	}
	return meant, nil
}

// Metres shows a length in metres, to a tenth of a millimetre.
func Metres(mm float64) text.Text {
	digits := strings.TrimRight(strconv.FormatFloat(mm/mmPerMetre, 'f', 4, 64), "0")
	return text.Join(" ", text.Number(strings.TrimSuffix(digits, ".")), text.Verbatim("m"))
}

// Unit is the one that a bare answer is read in.
func (q Question) Unit(system units.System) text.Text {
	if q.InMetres(system) {
		return text.Verbatim("m")
	}
	return text.Unit(Input(q.Key).Quantity)
}

// ExampleValue is the example as a metric value. It is unknown if the example is a word.
func (q Question) ExampleValue() model.Number {
	if q.Example == "" {
		return model.Number{}
	}
	typed, _ := q.WithUnit(q.Example, units.Metric)
	if value, err := units.Parse(typed, Input(q.Key).Quantity, units.Metric); err == nil {
		return model.Known(value)
	}
	return model.Number{}
}
