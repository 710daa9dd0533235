package fields

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/form"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/wording"
)

func (m maker) driver(f *form.Field) {
	f.Value, f.Note, f.Clear = wording.ToothCount(m.d.Z1), LeastTeeth(m.r, 0), nil
	if m.r.Wheels[0].Stock != nil && !isTooSmall(m.r, 0) {
		f.Note = nil // the room is for its mark of stock
	}
	Stock(m.Env, f, 0)
}

func (m maker) driven(f *form.Field) {
	teeth := m.r.DrivenTeeth()
	if ratio := model.FigureFor(model.FigureRatio).Shown(m.r); ratio != nil {
		f.Note = text.Join(":", ratio, text.Count(1))
	}
	if teeth > 0 && isTooSmall(m.r, 1) {
		f.Note = LeastTeeth(m.r, 1)
	}
	f.Value, f.IsDerived = wording.ToothCount(teeth), m.d.Z2 == 0
	m.stepFrom(f, model.Known(float64(teeth)))
	note := f.Note
	Stock(m.Env, f, 1)
	f.Note = cmp.Or(note, f.Note) // there is no room for both
}

func (m maker) center(f *form.Field) {
	switch {
	case m.r.SnapsToBelt():
		f.Help = text.New("centre distance; the arrows go from one orderable belt to the next")
	case m.d.Omega.Known:
		f.Help = text.New("distance between the clamps at the belt's ends")
	default:
		f.Help = text.New("centre distance, held as typed")
	}
	if wording.CenterShift(m.r) != nil {
		f.Note = text.New("gives {centres}", units.Length.Of(m.r.Center.Value))
	}
	m.derive(f, m.r.Center)
	if m.r.SnapsToBelt() {
		f.Step = m.stepBelts
	}
}

// stepBelts goes to the centres of a longer or a shorter belt.
func (m maker) stepBelts(by int) error {
	d := *m.d
	for at, left := m.r, max(by, -by); at != nil && left > 0; at, left = m.Doc.Rate(d), left-1 {
		shorter, next := at.Neighbours()
		if by < 0 {
			next = shorter
		}
		if next.Teeth == 0 {
			m.Say(text.New("No further belt in this direction can be ordered and fits these pulleys."))
			break
		}
		d.Center, d.BeltTeeth = model.Known(math.Round(next.Center*100)/100), 0
	}
	return m.Doc.Replace(d)
}

// idler lets the user type the diameter alone, and flip the side with a key.
func (m maker) idler(f *form.Field) {
	idler, set := m.d.Idler, f.Set
	f.Help = text.New("diameter of the flat idler; Del removes it")
	f.Set = func(typed string) error {
		if typed != "" && !unicode.IsLetter([]rune(typed)[0]) {
			typed = idler.Side.String() + ":" + typed
		}
		return set(typed)
	}
	put := func(idler model.Idler) error {
		d := *m.d
		d.Idler = idler
		return m.Doc.Replace(d)
	}
	if idler.Diameter == 0 {
		f.Flip = func() error { return put(model.Idler{Diameter: m.r.MinIdler(idler.Side)}) }
		f.Step = func(int) error { return f.Flip() }
		return
	}
	f.Note = LeastIdler(m.r, idler.Side)
	f.Flip = func() error { return put(model.Idler{Side: idler.Side.Other(), Diameter: idler.Diameter}) }
	f.Step = func(by int) error {
		return set(idler.Side.String() + ":" + form.Stepped(units.Length, model.Known(idler.Diameter), by, m.d.Units))
	}
}

// sideAndSize makes two fields of the idler's. With no idler there is no size.
func (m maker) sideAndSize(size form.Field) []form.Field {
	side, idler := size, m.d.Idler
	side.Help, side.Note, side.Level = text.New("←→ puts a flat idler inside the belt, or on its back"), nil, model.Pass
	side.Step = func(by int) error {
		places := []model.Idler{{}, {Side: model.Inside}, {Side: model.Back}}
		at := 0
		if idler.Diameter > 0 {
			at = 1 + slices.Index(places[1:], model.Idler{Side: idler.Side})
		}
		d := *m.d
		if at = keys.Cycle(at, by, len(places)); at > 0 {
			places[at].Diameter = cmp.Or(idler.Diameter, m.r.MinIdler(places[at].Side))
		}
		d.Idler = places[at]
		return m.Doc.Replace(d)
	}
	if idler.Diameter == 0 {
		side.Level = size.Level
		return []form.Field{side}
	}
	side.Value, size.Label, size.Value = idler.Side.Title(), text.New("Idler Ø"), units.Length.Of(idler.Diameter)
	return []form.Field{side, size}
}

func (m maker) omega(f *form.Field) {
	f.Help = text.New("diameter of the two idlers of an omega drive; Del goes back to two pulleys")
	if m.d.Omega.Known {
		f.Note = LeastIdler(m.r, model.Back)
		return
	}
	f.Step = func(int) error { return f.Set(units.Length.Exact(m.r.MinIdler(model.Back)) + " mm") }
}

// wheels stands for all the wheels of a layout, and leads to their editor.
func (m maker) wheels() form.Field {
	return form.Field{
		Key: model.KeyWheel, Label: text.New("Wheels"), Value: text.Plural(len(m.d.Wheels), "{count} wheel", "{count} wheels"), Note: text.New("l edits"),
		Help: text.New("press l to add, move and change the wheels on the drawing"), Open: m.Opener(screen.Layout), Opens: "edit",
		Level: levelOfList(m.r, model.KeyWheel),
	}
}

// levelOfList is that of the worst finding on any wheel, or on any move.
func levelOfList(r *model.Result, list model.Key) (level model.Level) {
	for _, finding := range r.Findings {
		if finding.Field == list || strings.HasPrefix(string(finding.Field), string(list)+".") {
			level = max(level, finding.Level)
		}
	}
	return level
}
