package model

import (
	"fmt"
	"regexp"

	"pitchline/catalog"
	"pitchline/model/internal/show"
	"pitchline/model/text"
	"pitchline/model/units"
)

var inchCode = regexp.MustCompile(`^0\d\d$`)

func widthInput() *Input[Design] {
	in := numberInput(KeyWidth, "Width", "belt width, mm; left out: the narrowest that carries the load", units.Length, positive(10_000),
		func(d *Design) *Number { return &d.Width })
	in.read = func(d *Design, typed string, system units.System) error {
		isCode := inchCode.MatchString(typed)
		if isCode {
			system = units.Metric
		}
		width, err := in.bounds.parse(typed, in.Quantity, system)
		if err != nil {
			return err
		}
		d.Width, d.widthCode = Known(width), 0
		if isCode {
			d.widthCode = width
		}
		return nil
	}
	in.write = func(d *Design) string {
		switch {
		case !d.Width.Known:
			return ""
		case d.hasWidthCode():
			return fmt.Sprintf("%03.0f", d.widthCode)
		}
		return in.Quantity.Exact(d.Width.Value)
	}
	return in
}

func (d *Design) hasWidthCode() bool { return d.widthCode > 0 && d.Width == Known(d.widthCode) }

var lengthBounds, beltTeethBounds = positive(1e9), bounds{1, 10_000_000}

func lengthInput() *Input[Design] {
	in := numberInput(KeyLength, "Length", "the belt's pitch length, mm; it is kept, and the centres follow", units.Length, lengthBounds,
		func(d *Design) *Number { return &d.Length })
	in.read = func(d *Design, typed string, system units.System) error {
		return d.readLength(typed, system, units.Length, units.Count)
	}
	return in
}

func beltTeethInput() *Input[Design] {
	in := countInput(KeyBeltTeeth, "Length", "teeth of the belt, in place of a length", beltTeethBounds, func(d *Design) *int { return &d.BeltTeeth })
	in.read = func(d *Design, typed string, system units.System) error {
		return d.readLength(typed, system, units.Count, units.Length)
	}
	return in
}

// readLength lets either input take the other's unit: 455mm and "91 teeth" leave no doubt.
func (d *Design) readLength(typed string, system units.System, usual, other units.Quantity) error {
	read := func(q units.Quantity) error {
		within := lengthBounds
		if q == units.Count {
			within = beltTeethBounds
		}
		value, err := within.parse(typed, q, system)
		switch {
		case err != nil:
		case q == units.Count:
			d.BeltTeeth = int(value)
		default:
			d.Length = Known(value)
		}
		return err
	}
	if _, err := units.Parse(typed, usual, system); err != nil {
		if _, err := units.Parse(typed, other, system); err == nil {
			return read(other)
		}
	}
	return read(usual)
}

// InMakersUnits shows the widths in a text as the belt's maker names them: those of a metric belt
// stay in mm for a reader of inches.
func InMakersUnits(belt *catalog.Belt, widths text.Text) text.Text {
	if belt.InchSizes {
		return widths
	}
	return text.Func(func(p text.Printer) string {
		p.System = units.Metric
		return p.Say(widths)
	})
}

// cordTitles are in the order of the catalog's cords.
func cordTitles() []text.Phrase {
	return []text.Phrase{"steel", "aramid", "stainless", "hfe", "hpl", "standard"}
}

func cordTitle(cord catalog.Cord) text.Phrase { return text.Phrase(nameOf(cordTitles(), cord)) }

var constructionTitles = map[catalog.Construction]text.Phrase{catalog.Endless: "endless", catalog.Joined: "joined", catalog.OpenEnd: "open-end"}

func errNoCord(belt *catalog.Belt, cord catalog.Cord) error {
	var offered []string
	for _, each := range belt.Cords {
		offered = append(offered, each.Cord.String())
	}
	return refuse(KeyCord, "figures for {cord} cords are not published for {belt}; use {cords}", text.Terms{
		"cord": cordTitle(cord), "belt": text.Verbatim(belt.Name()), "cords": typedList(offered),
	})
}

// widthsToTry gives the typed width, or else all that are listed.
func (d *Design) widthsToTry(belt *catalog.Belt, cord *catalog.CordData) (widths []catalog.Width, listed bool, err error) {
	if !d.Width.Known {
		return cord.Widths, true, nil
	}
	if width, listed, inRange := cord.At(d.Width.Value); inRange {
		return []catalog.Width{width}, listed, nil
	}
	outside := text.New("{width} is outside the listed range; {belt} with {cord} cords comes in {narrowest} to {widest}.", text.Terms{
		"width": widthShown(belt, d.Width.Value), "belt": text.Verbatim(belt.Name()), "cord": cordTitle(cord.Cord),
		"narrowest": widthShown(belt, cord.Widths[0].MM), "widest": widthShown(belt, cord.Widths[len(cord.Widths)-1].MM),
	})
	return nil, false, NewInputError(KeyWidth, inUnits(d.Units, text.Join(" ", outside, widthCodeHint(belt, cord, d.Width.Value))))
}

func widthShown(belt *catalog.Belt, width float64) text.Text {
	return InMakersUnits(belt, show.ExactMM(width))
}
