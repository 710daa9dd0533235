package batch

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/typed"
	"pitchline/ui/internal/wording"
)

// sameThing pairs the inputs that say one thing in two ways.
var sameThing = map[model.Key]model.Key{
	model.KeyPower: model.KeyTorque, model.KeyTorque: model.KeyPower,
	model.KeyLength: model.KeyBeltTeeth, model.KeyBeltTeeth: model.KeyLength,
}

// rate needs nothing of any other row.
func (e *entry) rate(belts *catalog.Catalog, file dialect) {
	e.problem = cmp.Or(e.err, e.problem, e.header.problem)
	if e.problem == nil {
		e.problem = e.readDesign(belts, file)
	}
	if e.problem == nil {
		e.result, e.problem = model.Evaluate(belts, e.design)
		e.problem = e.header.withColumnHint(e.problem, &e.design)
	}
	if e.problem != nil {
		e.problem = onLine(e.line, e.problem)
		return
	}
	e.doubt(belts, file)
	e.outcome = wording.OutcomeOf(e.result)
}

// isBlank says that a cell leaves its input out.
func isBlank(cell string) bool { return cell == "" || cell == "-" }

func (e *entry) readDesign(belts *catalog.Catalog, file dialect) error {
	h := e.header
	if kind := e.cell(h.kind); !isBlank(kind) {
		if err := e.design.Set(model.KeyKind, typed.InAnyLanguage(model.InputFor(model.KeyKind), kind), units.Metric); err != nil {
			return err
		}
	}
	meanings := h.meanings[e.design.Kind]
	settings := make([]model.Setting, 0, len(h.kept))
	for i := range e.cells {
		switch {
		case isBlank(e.cell(i)):
			continue
		case i >= len(meanings) && e.sheet != nil:
			return text.Error("has a cell in column {column}, which has no header", text.Count(i+1))
		case i >= len(meanings):
			return text.Error("has {cells} cells but the header has {titles}; put quotes round a cell that holds {separator}", text.Terms{
				"cells": text.Count(len(e.cells)), "titles": text.Count(len(meanings)),
				"separator": text.Verbatim(strconv.QuoteRune(rune(file.separator))),
			})
		case meanings[i].input == nil || e.yields(i) || e.isWholeMotor(i):
			continue
		}
		in := meanings[i].input
		if e.stored(i).IsDate {
			return model.NewInputError(in.Key, text.New("this cell is a date, {date}; format it as a number and type the figure again",
				text.Verbatim(e.cell(i))))
		}
		value, err := file.mark.resolve(withUnit(typed.InAnyLanguage(in, e.cell(i)), meanings[i].unit), in, e.isNumber(i))
		if err != nil {
			return err
		}
		if at := slices.IndexFunc(settings, func(s model.Setting) bool { return s.Key == in.Key }); at >= 0 && settings[at].Value != value {
			first := slices.IndexFunc(meanings, func(m meaning) bool { return m.input == in })
			if h.columns[first].title == h.columns[i].title { // --column cannot tell them apart
				return bothGive(&h.columns[first], &h.columns[i], in)
			}
			return text.Error("columns {first} and {second} both give {input}; choose one with --column {mapping}", text.Terms{
				"first": quoted(h.columns[first].title), "second": quoted(h.columns[i].title), "input": text.Verbatim(in.Key),
				"mapping": quoted(h.columns[first].title + "=" + string(in.Key)),
			})
		}
		settings = append(settings, model.Setting{Key: in.Key, Value: value})
	}
	if err := e.design.Apply(settings); err != nil {
		return err
	}
	e.readTentative(file)
	return cmp.Or(e.readDiameters(belts, file), e.unreadLoad())
}

// readAs is the input that a cell gave, or nil.
func (e *entry) readAs(i int) *model.Input[model.Design] {
	c, in := &e.header.columns[i], e.header.meanings[e.design.Kind][i].input
	switch {
	case slices.Contains(e.read, i):
		return cmp.Or(e.tentativeAt(i).input, c.diameterOf.input)
	case in == nil || isBlank(e.cell(i)) || e.yields(i) || e.isWholeMotor(i):
		return nil
	}
	return in
}

// withColumnHint points to --column when an input is missed that no column is known to give.
func (h *header) withColumnHint(problem error, d *model.Design) error {
	input, isOfInput := errors.AsType[*model.InputError](problem)
	if !isOfInput || !slices.Contains([]model.Key{model.KeyZ1, model.KeyZ2, model.KeyCenter, model.KeyRPM}, input.Key) ||
		slices.ContainsFunc(h.meanings[d.Kind], func(m meaning) bool { return m.is(input.Key) }) {
		return problem
	}
	return text.Error(`{cause}. If a column holds it, say so with --column "Header={input}"`, text.Terms{
		"cause": text.Of(problem), "input": text.Verbatim(input.Key),
	})
}

// yields reports whether a synonym gives way to a column that says the same under its own name: Nm beside power.
func (e *entry) yields(i int) bool {
	if e.header.columns[i].input != nil {
		return false
	}
	rival := sameThing[e.header.meanings[e.design.Kind][i].input.Key]
	at := slices.IndexFunc(e.header.columns, func(c column) bool { return c.is(rival) })
	return !isBlank(e.cell(at))
}

func withUnit(cell, unit string) string {
	if strings.HasPrefix(cell, "'-") || strings.HasPrefix(cell, "'+") {
		cell = cell[1:] // an earlier run kept "-5 °C" from opening as a formula
	}
	if last := cell[len(cell)-1]; unit != "" && (isDigit(last) || strings.ContainsAny(cell, "½¼¾⅛⅜⅝⅞") && last >= 0x80 || last == '.' || last == ',') {
		return cell + " " + unit
	}
	return cell
}
