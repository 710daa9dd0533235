// Package catalog reads, checks and looks up belt data sheets. It knows nothing of drives.
//
// Figures are in mm, N, kg/m, kW, rpm, m/s and °C. A zero means "not published".
package catalog

import (
	"math"
	"slices"
	"strings"
)

// Construction is how a belt is closed, if at all.
type Construction string

// The constructions a sheet may name.
const (
	Endless Construction = "endless"
	Joined  Construction = "joined"
	OpenEnd Construction = "open-end"
)

// Checked says how far a sheet's figures were checked.
type Checked string

// Each includes the first.
const (
	CheckedForConsistency Checked = "consistency" // by the checks that every sheet must pass
	CheckedAcrossColumns  Checked = "columns"     // the maker's force, torque and power against each other
	CheckedInSamples      Checked = "samples"     // some cells against the maker's own pages
	CheckedAgainstPrint   Checked = "print"       // against the maker's own pages
)

// Belt is one data sheet. Belts are shared between callers and must not be changed.
type Belt struct {
	ID, Maker, Range, Profile string
	Variant                   string // of the range, on the same pulleys: "HP"
	Source, About             string
	Checked                   Checked
	Construction              Construction
	Pitch                     float64
	MaxTeethInMesh            int
	DoubleSided               bool
	InchSizes                 bool // the maker names widths and lengths in inches
	OnRequest                 []string
	Section                   Section
	Limits                    Limits
	Tolerances                Tolerances
	Cords                     []CordData
	Rating                    Rating // empty where there is a PowerTable
	PowerTable                *PowerTable
	Lengths                   Lengths
	Pulleys                   []Pulley
	Notes                     []Note
	Tension                   TensionRule
	Origins                   map[Figures]Origin // of the figures that are not Published
	Own                       bool               // read from a user's sheet
	Doubts                    []Mistake          // figures of a user's sheet that are possible to read, but physically unlikely

	pulleyProfile string               // where it is not the belt's own
	widerTables   func() []*PowerTable // where each width has its own; they are read when first needed
	orderPattern  string
	text          string
}

// Section is the belt's nominal cross-section.
type Section struct {
	PitchOffset float64 `toml:"pitch_offset"` // u: from the tooth root to the pitch line
	ToothHeight float64 `toml:"tooth_height"` // h
	Thickness   float64 `toml:"thickness"`    // H, with teeth on one face
}

// Limits are the bounds that a sheet states in words.
type Limits struct {
	RPM                 float64   `toml:"rpm"`
	Power               float64   `toml:"power"`
	BeltSpeed           float64   `toml:"belt_speed"`
	Temperature         []float64 `toml:"temperature"`     // lowest and highest, or empty
	MaxTemperature      float64   `toml:"max_temperature"` // where no lowest is published
	Compound            string    `toml:"compound"`        // the material that stands more heat
	CompoundTemperature float64   `toml:"compound_temperature"`
	ServiceFactor       float64   `toml:"service_factor"`       // the least
	IdlerServiceFactor  float64   `toml:"idler_service_factor"` // the least for a drive with an idler
}

// TensionRule is a maker's own rule for the pretension of a belt that is rated by a PowerTable:
// NewBelt × the greater of Share × the working force + Fc and the width's LeastTension. It is zero where there is none.
type TensionRule struct {
	Share          float64
	WithFactor     bool    // the working force is taken times the service factor
	LowFactorShare float64 // in place of Share where that factor is under 1.3, or zero
	NewBelt        float64 // zero counts as 1
}

// Pulley is a row of the maker's pulley table, as printed.
type Pulley struct {
	Teeth          int
	Outside, Pitch float64
}

// Occasion says when a note bears on a result.
type Occasion string

// A note with no occasion shows on the data sheet only.
const (
	Always           Occasion = "always"
	AtSpeed          Occasion = "speed"
	AtLength         Occasion = "length"
	InReverseBending Occasion = "reverse-bending"
	WithSpecialCord  Occasion = "special-cord"
)

// Note records a misprint, a gap or a remark in the sheet.
type Note struct {
	Text          string    `toml:"text"`
	When          Occasion  `toml:"when"`
	RPM           []float64 `toml:"rpm"` // from and to, for AtSpeed
	MisprintedRPM []float64 `toml:"misprinted_rpm"`
	BeltTeeth     []int     `toml:"belt_teeth"` // for AtLength
}

// Name is the range, the profile and any variant, such as "iSync AT5".
func (b *Belt) Name() string { return strings.TrimSpace(b.Range + " " + b.Profile + " " + b.Variant) }

// Sheet is the TOML text that the belt was read from.
func (b *Belt) Sheet() string { return b.text }

// Cord gives the figures for one cord material, or nil where none are published. Steel, as the
// default, also stands for a Standard cord.
func (b *Belt) Cord(cord Cord) *CordData {
	for i := range b.Cords {
		if have := b.Cords[i].Cord; have == cord || have == Standard && cord == Steel {
			return &b.Cords[i]
		}
	}
	return nil
}

// MaxRPM is the lower of the stated speed limit and the end of the rating table. A power table may end
// sooner for some pulleys.
func (b *Belt) MaxRPM() float64 {
	var last float64
	if table := b.PowerTable; table != nil {
		last = table.Rows[len(table.Rows)-1].RPM
	} else {
		last = b.Rating.Rows[len(b.Rating.Rows)-1].RPM
	}
	if b.Limits.RPM > 0 {
		return min(b.Limits.RPM, last)
	}
	return last
}

// PitchDiameter is d = z·t/π, in mm.
func (b *Belt) PitchDiameter(teeth int) float64 { return float64(teeth) * b.Pitch / math.Pi }

// OutsideDiameter is a toothed pulley's diameter in mm: from the maker's table, else d − 2u.
func (b *Belt) OutsideDiameter(teeth int) float64 {
	i, found := slices.BinarySearchFunc(b.Pulleys, teeth, func(p Pulley, z int) int { return p.Teeth - z })
	if found {
		return b.Pulleys[i].Outside
	}
	return b.PitchDiameter(teeth) - 2*b.Section.PitchOffset
}

// Faces gives the distances in mm from the pitch line: u + h to the tooth tips, and H − u − h to
// a smooth back.
func (b *Belt) Faces() (toTips, toBack float64) {
	toTips = b.Section.PitchOffset + b.Section.ToothHeight
	if b.DoubleSided {
		return toTips, toTips
	}
	return toTips, b.Section.Thickness - toTips
}
