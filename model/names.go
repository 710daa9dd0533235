package model

import (
	"strconv"
	"strings"

	"pitchline/catalog"
	"pitchline/model/units"
)

// role is what a wheel is called at the start of a sentence, and within one.
type role struct{ subject, object word }

var (
	driverRole    = &role{"Driver", "driver"}
	drivenRole    = &role{"Driven", "driven"}
	idlerRole     = &role{"Idler", "idler"}
	numberedIdler = &role{"Idler {number}", "idler {number}"}
	numberedWheel = &role{"Wheel {number}", "wheel {number}"}
	clampRole     = &role{"Clamp", "clamp"}
)

// wheelName has a number if several wheels have its role.
type wheelName struct {
	*role
	number int
}

func (n wheelName) say(phrase word) units.Text {
	if n.number == 0 {
		return phrase
	}
	return say(phrase, count(n.number))
}

// english is say for the Name fields, which every evaluation fills and which must be quick.
func (n wheelName) english(phrase word) string {
	if n.number == 0 {
		return string(phrase)
	}
	return strings.TrimSuffix(string(phrase), "{number}") + strconv.Itoa(n.number)
}

// Title is the wheel's Name, to be translated.
func (w WheelResult) Title() units.Text {
	if w.name.role == nil {
		return verbatim(w.Name)
	}
	return w.name.say(w.name.subject)
}

// Object is the wheel's name within a sentence.
func (w WheelResult) Object() units.Text {
	if w.name.role == nil {
		return verbatim(w.Name)
	}
	return w.name.say(w.name.object)
}

func (r *Result) subject(wheel int) units.Text { return r.Wheels[wheel].Title() }
func (r *Result) object(wheel int) units.Text  { return r.Wheels[wheel].Object() }

// Title is the span's Name, to be translated.
func (s Span) Title() units.Text {
	if s.from.role == nil {
		return verbatim(s.Name)
	}
	return say("{from_wheel} to {to_wheel}", s.from.say(s.from.object), s.to.say(s.to.object))
}

// namedSpan is the span that leaves a place on the path.
func (r *Result) namedSpan(i int, length float64) Span {
	name := func(at int) wheelName {
		if r.path.Wheels[at].Clamp {
			return wheelName{role: clampRole}
		}
		return r.Wheels[min(at, len(r.Wheels)-1)].name
	}
	from, to := name(i), name(r.path.Next(i))
	return Span{Name: from.english(from.object) + " to " + to.english(to.object), Length: length, Start: r.path.Spans[i].From, End: r.path.Spans[i].To, from: from, to: to}
}

func (r *Result) spanTitle(i int) units.Text { return r.namedSpan(i, 0).Title() }

// cordTitles are in the order of the catalog's cords.
func cordTitles() []word { return []word{"steel", "aramid", "stainless", "hfe", "hpl", "standard"} }

func cordTitle(cord catalog.Cord) word { return word(nameOf(cordTitles(), cord)) }

var constructionTitles = map[catalog.Construction]word{catalog.Endless: "endless", catalog.Joined: "joined", catalog.OpenEnd: "open-end"}
