package model

import (
	"slices"
	"strconv"
	"strings"

	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/internal/show"
	"pitchline/model/text"

	"pitchline/model/units"
)

// Wheel is a toothed pulley or a flat idler of a layout, as typed.
type Wheel struct {
	X, Y          Number
	Teeth         int    // of a pulley
	Diameter      Number // of a flat idler
	Side          Side
	Power, Torque Number // taken off here
	Slide         Number // makes it the tensioner: degrees anticlockwise from the x axis
	Shaft         Number // its diameter
}

// The inputs of a wheel, beside KeyPower and KeyTorque. WheelKey makes a design's key from one.
const (
	KeyWheel    Key = "wheel"
	KeyX        Key = "x"
	KeyY        Key = "y"
	KeyTeeth    Key = "teeth"
	KeyDiameter Key = "diameter"
	KeySide     Key = "side"
	KeySlide    Key = "slide"
	KeyShaft    Key = "shaft"
)

const mostWheels = 64

var wheelInputs = func() []*Input[Wheel] {
	coordinate := bounds{-mostApartMM, mostApartMM}
	teeth := countInput(KeyTeeth, "Teeth", "teeth of a pulley; typing them makes an idler a pulley", teethBounds, func(w *Wheel) *int { return &w.Teeth })
	diameter := numberInput(KeyDiameter, "Flat Ø", "diameter of a flat idler, mm; typing one makes a pulley an idler", units.Length, diameterBounds,
		func(w *Wheel) *Number { return &w.Diameter })
	diameter.store = func(w *Wheel, n Number) {
		if w.Diameter = n; n.Known {
			w.Teeth = 0
		}
	}
	return []*Input[Wheel]{
		numberInput(KeyX, "x", "the centre's distance to the right, mm", units.Length, coordinate, func(w *Wheel) *Number { return &w.X }),
		numberInput(KeyY, "y", "the centre's distance upward, mm", units.Length, coordinate, func(w *Wheel) *Number { return &w.Y }),
		teeth.replaces(func(w *Wheel) *Number { return &w.Diameter }),
		diameter,
		choiceInput(KeySide, "Side", "the face of the belt that it runs on", sideNames, func(w *Wheel) *Side { return &w.Side }),
		numberInput(KeyPower, "Power", "power taken off here, kW", units.Power, powerBounds, func(w *Wheel) *Number { return &w.Power }).
			replaces(func(w *Wheel) *Number { return &w.Torque }),
		numberInput(KeyTorque, "Torque", "torque taken off here, Nm", units.Torque, torqueBounds, func(w *Wheel) *Number { return &w.Torque }).
			replaces(func(w *Wheel) *Number { return &w.Power }),
		numberInput(KeySlide, "Slide", "the tensioner's direction: 0° right, 90° up, 180° left, 270° down", units.Angle, bounds{-360, 360},
			func(w *Wheel) *Number { return &w.Slide }),
		numberInput(KeyShaft, "Shaft", "diameter of a pulley's shaft, mm", units.Length, diameterBounds, func(w *Wheel) *Number { return &w.Shaft }),
	}
}()

// WheelInputs lists the inputs of a wheel.
func WheelInputs() []*Input[Wheel] { return slices.Clone(wheelInputs) }

// WheelKey names an input of the wheel at an index. Keys count from 1: wheel.3.x.
func WheelKey(wheel int, input Key) Key {
	return KeyWheel + "." + Key(strconv.Itoa(wheel+1)) + "." + input
}

// WithWheel is the design with one wheel replaced. Designs share their wheels, so none is changed in place.
func (d Design) WithWheel(index int, wheel Wheel) Design {
	d.Wheels = slices.Clone(d.Wheels)
	d.Wheels[index] = wheel
	return d
}

// WithoutWheel is the design with one wheel taken out.
func (d Design) WithoutWheel(index int) Design {
	d.Wheels = slices.Delete(slices.Clone(d.Wheels), index, index+1)
	return d
}

// setWheel reads wheel.N.input, and adds wheels up to the N-th if there are fewer.
func (d *Design) setWheel(key Key, typed string, system units.System) error {
	number, name, _ := strings.Cut(strings.TrimPrefix(string(key), string(KeyWheel)+"."), ".")
	n, err := strconv.Atoi(number)
	switch {
	case err != nil || n < 1:
		return refuse(KeyWheel, "{key} names no wheel; count them from 1, as in wheel.2.x", text.Quoted(string(key), show.MostQuoted))
	case n > mostWheels:
		return errTooManyWheels
	case name == "" && isUnset(typed) && n <= len(d.Wheels):
		*d = d.WithoutWheel(n - 1)
		return nil
	}
	input := lookUp(wheelInputs, Key(name))
	if input == nil {
		unknown := unknownKey(Key(name), wheelInputs)
		if InputFor(Key(name)) != nil {
			unknown = refuse(unknown.Key, "belongs to the whole drive; in a file, put it above the first [[wheel]]")
		}
		return NewInputError(WheelKey(n-1, unknown.Key), unknown.Reason())
	}
	wheels := make([]Wheel, max(len(d.Wheels), n))
	copy(wheels, d.Wheels)
	if err := input.set(&wheels[n-1], typed, system); err != nil {
		return blame(key, err)
	}
	d.Wheels = wheels
	return nil
}

var errTooManyWheels = refuse(KeyWheel, "a layout has at most {most} wheels", text.Count(mostWheels))

// wheelChanges lists the settings that turn one list of wheels into the other.
func wheelChanges(from, to []Wheel) (settings []Setting) {
	for i := len(from); i > len(to); i-- {
		settings = append(settings, Setting{KeyWheel + "." + Key(strconv.Itoa(i)), unset})
	}
	for i := range to {
		var was Wheel
		if i < len(from) {
			if was = from[i]; was == to[i] {
				continue
			}
		} else if to[i] == was { // a wheel with nothing typed must still take its place in the list
			settings = append(settings, Setting{WheelKey(i, KeySide), Inside.String()})
		}
		for _, change := range changes(wheelInputs, &was, &to[i]) {
			settings = append(settings, Setting{WheelKey(i, change.Key), change.Value})
		}
	}
	return settings
}

func (d *Design) checkWheels() error {
	if len(d.Wheels) < 2 {
		return refuse(KeyWheel, "is missing; give at least two wheels, as [[wheel]] tables in a design file or with --wheel")
	}
	if len(d.Wheels) > mostWheels {
		return errTooManyWheels
	}
	for i := range d.Wheels {
		if err := d.checkWheel(i); err != nil {
			return NewInputError(WheelKey(i, err.Key), err.Reason())
		}
	}
	return nil
}

func (d *Design) checkWheel(i int) *InputError {
	w := &d.Wheels[i]
	for _, in := range wheelInputs {
		if err := in.check(w); err != nil {
			return blame(in.Key, err)
		}
	}
	switch {
	case !w.X.Known:
		return refuse(KeyX, "is missing; give the wheel's x and y in mm")
	case !w.Y.Known:
		return refuse(KeyY, "is missing; give the wheel's x and y in mm")
	case w.Teeth > 0 == w.Diameter.Known:
		return refuse(KeyTeeth, "give either teeth for a pulley or a diameter for a flat idler")
	case w.Teeth == 0 && i == driverWheel:
		return refuse(KeyTeeth, "the first wheel drives, so it needs teeth")
	case w.Power.Known && w.Torque.Known:
		return refuse(KeyTorque, "give power or torque, not both")
	case w.Teeth == 0 && w.isLoaded():
		return refuse(w.loadKey(), "a flat idler takes no load off; give it teeth, or leave the load out")
	}
	for j, other := range d.Wheels[:i] {
		if w.Slide.Known && other.Slide.Known {
			return refuse(KeySlide, "wheel {number} slides already; only one wheel can be the tensioner", text.Count(j+1))
		}
		if number.Exceeds(w.center().Minus(other.center()).Norm(), mostApartMM) {
			return refuse(KeyX, "is more than 100 m from wheel {number}; move it closer", text.Count(j+1))
		}
	}
	return nil
}

func (w *Wheel) center() Point       { return Point{X: w.X.Value, Y: w.Y.Value} }
func (w *Wheel) isLoaded() bool      { return w.Power.Known || w.Torque.Known }
func (w *Wheel) effort() load.Effort { return load.Effort{Power: w.Power, Torque: w.Torque} }

func (w *Wheel) loadKey() Key {
	if w.Torque.Known {
		return KeyTorque
	}
	return KeyPower
}

// At moves the wheel, to a hundredth of a millimetre.
func (w Wheel) At(center Point) Wheel {
	w.X, w.Y = Known(number.Hundredths(center.X)), Known(number.Hundredths(center.Y))
	return w
}

// Tensioner is the index of a layout's sliding wheel, or −1.
func (d *Design) Tensioner() int {
	return slices.IndexFunc(d.Wheels, func(w Wheel) bool { return w.Slide.Known })
}

func errStrayWheels(kind Kind) error {
	return refuse(KeyWheel, "does not apply to kind {kind}; leave the wheels out, or use kind {other_kind}", text.Terms{
		"kind": text.Verbatim(kind.String()), "other_kind": text.Verbatim(Layout.String()),
	})
}
