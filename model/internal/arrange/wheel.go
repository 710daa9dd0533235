package arrange

import (
	"strconv"
	"strings"

	"pitchline/catalog"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/number"
	"pitchline/model/text"
)

// Where the wheels stand in Arrangement.Wheels. Every arrangement has a Driver; only a pair has the other two.
const (
	Driver = iota
	Driven
	PairIdler
)

// Side is the face of the belt that a wheel runs on.
type Side int

// The two faces.
const (
	Inside Side = iota
	Back
)

func (s Side) String() string {
	switch s {
	case Inside:
		return "inside"
	case Back:
		return "back"
	}
	return "unknown"
}

// Other is the opposite face.
func (s Side) Other() Side { return Back - s }

// Title is the side's name, to be translated.
func (s Side) Title() text.Text { return text.Name(s.String()) }

// Idler is a flat idler. A diameter of zero is no idler.
type Idler struct {
	Side     Side
	Diameter float64
}

// Wheel is a toothed pulley or a flat idler in its place.
type Wheel struct {
	Name          Name
	Teeth         int // zero for a flat idler
	Side          Side
	Center        Point
	Diameter      float64 // of the metal: over the teeth, or of a flat idler
	PitchDiameter float64

	Wrap        number.Number
	Mesh        number.Number // the teeth within the wrap, neither rounded nor capped
	TeethInMesh number.Number // those that count as carrying
}

func pulley(belt *catalog.Belt, name Name, teeth int, side Side) Wheel {
	return Wheel{Name: name, Teeth: teeth, Side: side, Diameter: max(belt.OutsideDiameter(teeth), 0), PitchDiameter: formula.PitchDiameter(teeth, belt.Pitch)}
}

func flatIdler(belt *catalog.Belt, name Name, idler Idler) Wheel {
	return Wheel{Name: name, Side: idler.Side, Diameter: idler.Diameter, PitchDiameter: formula.IdlerPitchDiameter(idler.Diameter, FaceDepth(belt, idler.Side))}
}

// FaceDepth is the distance from the belt's pitch line to one of its faces.
func FaceDepth(belt *catalog.Belt, side Side) float64 {
	toTips, toBack := belt.Faces()
	if side == Inside {
		return toTips
	}
	return toBack
}

// RubDistance is how close two pitch lines come when the belt touches itself.
func RubDistance(belt *catalog.Belt) float64 {
	return 2 * max(FaceDepth(belt, Inside), FaceDepth(belt, Back))
}

// Role is the part that a wheel plays. Zero is none.
type Role int

// The roles.
const (
	DrivingPulley Role = iota + 1
	DrivenPulley
	SoleIdler   // of a pair
	OmegaIdler  // one of two
	LayoutWheel // any wheel of a layout
	Clamp
)

var roleWords = [...]struct{ subject, object text.Phrase }{
	DrivingPulley: {"Driver", "driver"},
	DrivenPulley:  {"Driven", "driven"},
	SoleIdler:     {"Idler", "idler"},
	OmegaIdler:    {"Idler {number}", "idler {number}"},
	LayoutWheel:   {"Wheel {number}", "wheel {number}"},
	Clamp:         {"Clamp", "clamp"},
}

// Name is what a wheel is called. It has a Number if several wheels have its role.
type Name struct {
	Role   Role
	Number int
}

// Subject is the name at the start of a sentence.
func (n Name) Subject() text.Text { return n.numbered(roleWords[n.Role].subject) }

// Object is the name within a sentence.
func (n Name) Object() text.Text { return n.numbered(roleWords[n.Role].object) }

func (n Name) numbered(phrase text.Phrase) text.Text {
	if n.Number == 0 {
		return phrase
	}
	return text.New(phrase, text.Count(n.Number))
}

// English is Subject without the cost of wording a message, as every evaluation asks for it.
func (n Name) English() string { return n.english(roleWords[n.Role].subject) }

// English is Title, as quick as Name.English.
func (s Span) English() string {
	return s.From.english(roleWords[s.From.Role].object) + " to " + s.To.english(roleWords[s.To.Role].object)
}

func (n Name) english(phrase text.Phrase) string {
	if n.Number == 0 {
		return string(phrase)
	}
	return strings.TrimSuffix(string(phrase), "{number}") + strconv.Itoa(n.Number)
}
