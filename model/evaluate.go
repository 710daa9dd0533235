package model

import (
	"cmp"
	"pitchline/model/text"

	"pitchline/catalog"
)

// Evaluate rates a design. A broken rule is a Finding in the result; the error, always an
// *InputError, is for inputs that cannot be used at all. In the result's design a marking is
// spelled out into a belt, a width and a number of teeth.
func Evaluate(cat *catalog.Catalog, design Design) (*Result, error) {
	if err := cmp.Or(validate(designInputs, &design, design.Kind), design.checkParts()); err != nil {
		return nil, err
	}
	if len(design.Wheels) > 0 && !design.drive().hasTypedWheels() {
		return nil, errStrayWheels(design.Kind)
	}
	m, err := design.marking(cat)
	switch {
	case err != nil:
		return nil, err
	case len(m.Belts) > 1:
		return weakestOf(cat, design, m)
	}
	return evaluateOn(cat, design, m, m.Belts[0])
}

func evaluateOn(cat *catalog.Catalog, design Design, m catalog.Marking, belt *catalog.Belt) (r *Result, err error) {
	r = &Result{Design: design, Belt: belt, catalog: cat}
	if !design.isSpelledOut(m) {
		r.written = new(design)
		if r.Design, err = design.spelledOut(m, belt); err != nil {
			return nil, err
		}
		design = r.Design
	}
	if err := r.lookUpWidth(); err != nil {
		return nil, err
	}
	if r.drive().widthMovesWheels() && !design.Width.Known {
		return r.arrangeAtEachWidth()
	}
	if err := r.drive().arrange(r); err != nil {
		return nil, err
	}
	if design.Width.Known {
		r.rate()
	} else {
		r.chooseWidth()
	}
	r.loadShafts()
	r.pickStock()
	r.judge()
	return r, nil
}

func (r *Result) lookUpWidth() error {
	d := &r.Design
	if r.Cord = r.Belt.Cord(d.Cord); r.Cord == nil {
		var offered []string
		for _, cord := range r.Belt.Cords {
			offered = append(offered, cord.Cord.String())
		}
		return refuse(KeyCord, "figures for {cord} cords are not published for {belt}; use {cords}", cordTitle(d.Cord), verbatim(r.Belt.Name()), typedList(offered))
	}
	widths := r.Cord.Widths
	var inRange bool
	if r.Width, r.listedWidth, inRange = r.Cord.At(d.Width.Or(widths[0].MM)); !inRange {
		outside := say("{width} is outside the listed range; {belt} with {cord} cords comes in {narrowest} to {widest}.",
			r.widthNamed(d.Width.Value), verbatim(r.Belt.Name()), cordTitle(r.Cord.Cord), r.widthNamed(widths[0].MM), r.widthNamed(widths[len(widths)-1].MM))
		return NewInputError(KeyWidth, inUnits(d.Units, text.Join(" ", outside, widthCodeHint(r.Belt, r.Cord, d.Width.Value))))
	}
	return nil
}

// chooseWidth takes the narrowest listed width that carries the load, or else the widest.
func (r *Result) chooseWidth() {
	for _, r.Width = range r.Cord.Widths {
		if r.rate(); r.carriesLoad() {
			return
		}
	}
}

// arrangeAtEachWidth is chooseWidth for a drive whose wheels stand further apart on a wider belt.
func (r *Result) arrangeAtEachWidth() (*Result, error) {
	var tried Result
	for _, width := range r.Cord.Widths {
		tried = *r
		tried.Width = width
		if err := tried.drive().arrange(&tried); err != nil {
			return nil, err
		}
		if tried.rate(); tried.carriesLoad() {
			break
		}
	}
	tried.loadShafts()
	tried.pickStock()
	tried.judge()
	return &tried, nil
}

func (r *Result) carriesLoad() bool {
	for i := range r.Wheels {
		if wheel := &r.Wheels[i]; r.shears(wheel) || r.shearsAtStart(wheel) {
			return false
		}
	}
	return !r.overloadsCords()
}
