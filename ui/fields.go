package ui

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"unicode"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/units"
	"pitchline/ui/internal/output/report"
)

// inputField builds the field for any input of any target. edit applies a change to the target.
func inputField[T any](in *model.Input[T], target *T, system units.System, edit func(func(*T) error) error) field {
	f := field{key: in.Key, label: in.Label, help: in.Help, value: cmp.Or(in.Show(target, system), "-")}
	set := func(text string) error {
		if decimal, thousands, ambiguous := in.Readings(text, system); ambiguous {
			return &model.InputError{Key: in.Key, Cause: fmt.Sprintf("%q could mean %s or %s; write one of these", text, thousands, decimal)}
		}
		return edit(func(t *T) error { return in.Set(t, text, system) })
	}
	f.clear = func() error { return set("none") }
	value := in.Value(target)
	if in.Form == model.ChoiceForm {
		f.step = func(by int) error { return set(in.Choices[cycle(int(value.Value), by, len(in.Choices))]) }
		return f
	}
	f.set = set
	if in.Form == model.NumberForm {
		f.step = func(by int) error { return set(stepped(in.Quantity, value, by, system)) }
	}
	return f
}

func cycle(index, by, count int) int { return ((index+by)%count + count) % count }

// itemAfter is the item some steps on from the current one, round the ends.
func itemAfter[T comparable](items []T, current T, by int) T {
	return items[cycle(slices.Index(items, current), by, len(items))]
}

// stepped is the text of a value some round steps away, in the unit on display.
func stepped(q units.Quantity, value model.Number, by int, system units.System) string {
	shown := 0.0
	if value.Known {
		shown = q.Shown(value.Value, system)
	}
	for range max(by, -by) {
		size := 1.0
		switch {
		case q == units.Temperature, q == units.Angle:
			size = 5
		case q == units.Plain && math.Abs(shown) < 1:
			size = 0.05
		case q != units.Count && math.Abs(shown) > 1e-3:
			size = units.RoundStep(math.Abs(shown) / 30)
		}
		if by > 0 {
			shown = (math.Floor(shown/size+1e-6) + 1) * size
		} else {
			shown = (math.Ceil(shown/size-1e-6) - 1) * size
		}
	}
	return strconv.FormatFloat(shown, 'f', 8, 64)
}

// designFields gives the fields of the design's inputs that keep lets through.
func (a *app) designFields(keep func(model.Key) bool) []field {
	inputs := model.Inputs()
	fields := make([]field, 0, len(inputs)*2/3)
	for _, in := range inputs {
		if in.Key == model.KeyZ1 && a.design.Kind == model.Layout && keep(in.Key) {
			fields = append(fields, a.wheelsField()) // in place of the two pulleys
		}
		if in.Form == model.ProseForm || in.Key == model.KeyBeltTeeth || !a.design.Uses(in) || !keep(in.Key) {
			continue
		}
		f := inputField(in, &a.design, a.design.Units, func(change func(*model.Design) error) error {
			return a.edit(func(d *model.Design) error {
				if in.Key == model.KeyLength {
					d.YieldTo(in.Key) // the field stands for belt_teeth too
					return change(d)
				}
				err := change(d)
				if in.Key != model.KeyCenter || d.Center.Known {
					d.YieldTo(in.Key)
				}
				return err
			})
		})
		if refine := fieldRefinements[in.Key]; refine != nil {
			refine(a, &f)
		}
		f.level = a.levelAt(in.Key)
		fields = append(fields, f)
	}
	return fields
}

func (a *app) levelAt(key model.Key) model.Level {
	for _, finding := range a.result.Findings {
		if finding.Field == key || key == model.KeyLength && finding.Field == model.KeyBeltTeeth {
			return finding.Level
		}
	}
	return model.Pass
}

// fieldRefinements adds to a field what only the result or the catalog can tell. An input
// without an entry gets a plain field. It is filled in init, as its functions lead back to it.
var fieldRefinements map[model.Key]func(*app, *field)

func init() {
	fieldRefinements = map[model.Key]func(*app, *field){
		model.KeyBelt: (*app).beltField, model.KeyWidth: (*app).widthField, model.KeyCord: (*app).cordField,
		model.KeyKind: (*app).kindField, model.KeyOmega: (*app).omegaField, model.KeyFriction: (*app).frictionField,
		model.KeySpeed: (*app).travelSpeedField,
		model.KeyBelts: func(a *app, f *field) { a.derive(f, model.Known(1)) },
		model.KeyZ1:    (*app).driverField, model.KeyZ2: (*app).drivenField, model.KeyIdler: (*app).idlerField,
		model.KeyCenter: (*app).centerField, model.KeyLength: (*app).lengthField, model.KeyRPM: (*app).speedField,
		model.KeyPower:  func(a *app, f *field) { a.derive(f, a.result.PowerOf(a.result.Force)) },
		model.KeyTorque: func(a *app, f *field) { a.derive(f, a.result.TorqueOf(a.result.Force)) },
		model.KeyDuty: func(a *app, f *field) {
			f.note, f.derived = "factor "+units.Plain.Of(a.result.ServiceFactor).In(units.Metric), a.design.ServiceFactor.Known
		},
		model.KeyServiceFactor: func(a *app, f *field) { a.derive(f, model.Known(a.result.ServiceFactor)) },
		model.KeyTemperature:   func(a *app, f *field) { a.stepFrom(f, model.Known(20)) },
	}
}

// derive shows what an input that was left out comes to.
func (a *app) derive(f *field, value model.Number) {
	if in := model.InputFor(f.key); value.Known && !in.Value(&a.design).Known {
		f.value, f.derived = "("+in.Quantity.Of(value.Value).In(a.design.Units)+")", true
		a.stepFrom(f, value)
	}
}

// stepFrom gives the arrows a place to start on an input that was left out.
func (a *app) stepFrom(f *field, start model.Number) {
	if in, set := model.InputFor(f.key), f.set; !in.Value(&a.design).Known {
		f.step = func(by int) error { return set(stepped(in.Quantity, start, by, a.design.Units)) }
	}
}

func (a *app) beltField(f *field) {
	f.value, f.note, f.help = report.BeltName(a.result.Belt), a.design.Cord.String(), "Enter lists the belts; or type or paste a marking, such as 16 T5/455"
	f.clear, f.open = nil, a.pickBelt
	f.set = func(text string) error {
		return a.edit(func(d *model.Design) error {
			if m, err := a.Catalog.Read(text); err == nil {
				*d = a.rate(*d).WithBelt(m.Belts[0])
			}
			return d.OverrideIn(a.Catalog, []model.Setting{{Key: model.KeyBelt, Value: text}})
		})
	}
	f.step = func(by int) error {
		belts := slices.DeleteFunc(a.Catalog.Belts(), func(b *catalog.Belt) bool { return b != a.result.Belt && !a.design.Suits(b) })
		return a.replace(a.result.WithBelt(itemAfter(belts, a.result.Belt, by)))
	}
}

func (a *app) widthField(f *field) {
	f.value, f.open, f.help = report.Width(a.result), a.pickWidth, "belt width; Del takes the narrowest that carries the load"
	if !a.design.Width.Known {
		f.note = "auto"
	}
	f.step = func(by int) error {
		widths := a.result.Cord.Widths
		at, listed := slices.BinarySearchFunc(widths, a.result.Width.MM, func(w catalog.Width, mm float64) int { return cmp.Compare(w.MM, mm) })
		if !listed && by > 0 {
			at--
		}
		d := a.design
		d.Width = model.Known(widths[min(max(at+by, 0), len(widths)-1)].MM)
		return a.replace(d)
	}
}

func (a *app) cordField(f *field) {
	cords := a.result.Belt.Cords
	f.open, f.clear = a.pickCord, nil
	if len(cords) == 1 {
		f.help = "figures for other cords are not published for this belt"
	}
	f.step = func(by int) error {
		at := slices.IndexFunc(cords, func(c catalog.CordData) bool { return c.Cord == a.design.Cord })
		return a.replace(a.result.WithCord(&cords[cycle(at, by, len(cords))]))
	}
}

func (a *app) driverField(f *field) {
	f.value += " teeth"
	f.note, f.clear = "min "+strconv.Itoa(a.result.MinTeeth()), nil
}

func (a *app) drivenField(f *field) {
	teeth := a.result.DrivenTeeth()
	if a.design.Kind == model.PowerDrive {
		f.note = "i " + units.Plain.Of(float64(teeth)/float64(a.design.Z1)).In(units.Metric)
	}
	if teeth < a.result.MinTeeth() {
		f.note = "min " + strconv.Itoa(a.result.MinTeeth())
	}
	f.value, f.derived = strconv.Itoa(teeth)+" teeth", a.design.Z2 == 0
	a.stepFrom(f, model.Known(float64(teeth)))
}

func (a *app) speedField(f *field) {
	if speed := a.result.BeltSpeed; speed.Known {
		f.note = units.Speed.Of(speed.Value).In(a.design.Units)
	}
	a.stepFrom(f, model.Known(1400))
}

func (a *app) centerField(f *field) {
	r := a.result
	if f.help = "centre distance, held as typed"; a.design.Omega.Known {
		f.help = "distance between the clamps at the belt's ends"
	}
	if report.CenterShift(r) != "" {
		f.note = "true " + units.Length.Of(r.Center.Value).Number(a.design.Units)
	}
	a.derive(f, r.Center)
	if !r.SnapsToBelt() {
		return
	}
	f.help = "centre distance; the arrows go from one orderable belt to the next"
	f.step = func(by int) error {
		d := a.design
		for at, left := r, max(by, -by); at != nil && left > 0; at, left = a.rate(d), left-1 {
			shorter, next := at.Neighbours()
			if by < 0 {
				next = shorter
			}
			if next.Teeth == 0 {
				a.say("No further belt in this direction can be ordered and fits these pulleys.")
				break
			}
			d.Center, d.BeltTeeth = model.Known(math.Round(next.Center*100)/100), 0
		}
		return a.replace(d)
	}
}

func (a *app) lengthField(f *field) {
	r := a.result
	if r.BeltTeeth > 0 {
		f.value, f.note = units.Length.Of(r.BeltLength.Value).In(a.design.Units), strconv.Itoa(r.BeltTeeth)+" teeth"
	}
	if f.derived = a.design.BeltTeeth == 0; f.derived && r.BeltTeeth > 0 {
		f.value = "(" + f.value + ")"
	}
	set := f.set
	f.step = func(by int) error {
		teeth, orderable := r.Belt.Lengths.AtLeast(r.BeltTeeth + by)
		if by < 0 {
			teeth, orderable = r.Belt.Lengths.AtMost(r.BeltTeeth + by)
		}
		if !orderable {
			return &model.InputError{Key: model.KeyLength, Cause: "no further length is made"}
		}
		return set(strconv.Itoa(teeth) + " teeth")
	}
}

// idlerField lets the user type the diameter alone, and flip the side with a key.
func (a *app) idlerField(f *field) {
	idler, system, set := a.design.Idler, a.design.Units, f.set
	f.help = "flat idler: type its diameter; Space changes the side, Del removes it"
	f.set = func(text string) error {
		if text != "" && !unicode.IsLetter([]rune(text)[0]) {
			text = idler.Side.String() + ":" + text
		}
		return set(text)
	}
	least := a.result.MinIdler(idler.Side)
	put := func(idler model.Idler) error {
		d := a.design
		d.Idler = idler
		return a.replace(d)
	}
	if idler.Diameter == 0 {
		f.flip = func() error { return put(model.Idler{Diameter: least}) }
		f.step = func(int) error { return put(model.Idler{Diameter: least}) }
		return
	}
	f.note = "min " + units.Length.Of(least).Number(system)
	f.flip = func() error { return put(model.Idler{Side: idler.Side.Other(), Diameter: idler.Diameter}) }
	f.step = func(by int) error {
		return set(idler.Side.String() + ":" + stepped(units.Length, model.Known(idler.Diameter), by, system))
	}
}
