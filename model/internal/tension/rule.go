package tension

import (
	"cmp"

	"pitchline/catalog"
	"pitchline/model/internal/arrange"
	"pitchline/model/internal/formula"
	"pitchline/model/internal/load"
	"pitchline/model/internal/number"
	"pitchline/model/text"
)

// Shape is what the tension depends on in an arrangement.
type Shape struct {
	Pulleys, Loaded int // the toothed wheels, and those of them that put in or may take off force
	BeltTeeth       int
	// LongerSide is λ: the greatest share of the belt's length that lies on one side between the driver and a loaded pulley.
	LongerSide float64
}

// EvenPair is two pulleys with no idler, the shape that is easiest on the belt.
func EvenPair(beltTeeth int) Shape {
	return Shape{Pulleys: 2, Loaded: 2, BeltTeeth: beltTeeth, LongerSide: 0.5}
}

// ShapeOf measures an arrangement under a load.
func ShapeOf(a *arrange.Arrangement, l *load.Load) Shape {
	shape := Shape{Pulleys: a.Pulleys(), Loaded: 1, BeltTeeth: a.BeltTeeth, LongerSide: 0.5}
	var shares []float64
	if len(a.Wheels) > 2 && a.PathLength.Known && l.Contact == load.AtPulleys {
		shares = a.SpanShares()
	}
	side := 0.0
	for wheel := 1; wheel < len(a.Wheels); wheel++ {
		if shares != nil {
			side += shares[wheel-1]
		}
		if l.Shares[wheel].Passed == 0 {
			continue
		}
		shape.Loaded++
		if shares != nil {
			shape.LongerSide = max(shape.LongerSide, side, 1-side)
		}
	}
	if shape.Pulleys == 1 { // nobody knows where the load leaves
		shape.LongerSide = 1
	}
	return shape
}

// Rule is how one belt is tensioned for a load. Its forces are those of a belt with no counterweight;
// one adds half of the balanced force to the pretension, and all of it to the cords.
type Rule struct {
	formula.Tensioning
	isByTable                 bool                // the maker of a power table has a rule of its own for drives between shafts
	makers                    catalog.TensionRule // with the share for this drive's factor
	hasMakersLeast            bool
	longerSide                float64
	weight, speed             float64 // kg/m; m/s
	centrifugal, least        float64 // Fc, and the pretension below which no load lets the belt go
	balanced                  float64
	preloadSource, cordSource text.Phrase
}

// lowFactor is the service factor under which some belts are tensioned harder [SDP/SI].
const lowFactor = 1.3

// RuleFor goes by where the load meets the belt, and by the drive's shape.
func RuleFor(belt *catalog.Belt, width catalog.Width, l *load.Load, shape Shape) Rule {
	running, weight := &l.Cases[load.Running], width.Weight
	speed := running.BeltSpeed.Value
	r := Rule{
		Tensioning: formula.Tensioning{Preload: 1, Rise: 1}, isByTable: !HasCordLoad(belt) && l.Contact == load.AtPulleys,
		makers: belt.Tension, hasMakersLeast: width.LeastTension > 0, longerSide: shape.LongerSide,
		weight: weight, speed: speed, centrifugal: formula.CentrifugalForce(weight, speed), least: cmp.Or(width.LeastTension, formula.LeastPretension(weight)),
		balanced: l.Balanced, cordSource: "Fv + Fp [Mulco, ELATECH]",
	}
	if r.makers.LowFactorShare > 0 && number.Exceeds(lowFactor, running.Factor) {
		r.makers.Share = r.makers.LowFactorShare
	}

	if l.Braking > 0 {
		r.least = max(r.least, l.Braking+r.centrifugal)
	}
	switch {
	case l.Contact == load.AtCarriage:
		r.preloadSource = "k is 1 in a linear axis [Mulco]"
	case l.Contact == load.OnBed && l.Reverses:
		r.preloadSource = "k is 1 in a conveyor that is pushed, reverses or has a peak torque [ours]"
	case l.Contact == load.OnBed:
		r.Preload, r.preloadSource = 0.5, "k is 1/2 in a conveyor [Mulco]"
	case shape.Pulleys == 2:
		r.Tensioning, r.preloadSource = formula.TwoPulleyTensioning(shape.BeltTeeth), "k is 1/3 under 60 belt teeth, 1/2 up to 150 and 2/3 above [Mulco]"
		if l.Reverses && r.Preload < 0.5 {
			r.Preload, r.preloadSource = 0.5, "k is at least 1/2 in a drive with a peak torque, a move or a stiffness to keep [ours]"
		}
	default:
		r.preloadSource = "k is 1 with more than two pulleys [Mulco]"
	}
	if l.Contact == load.AtPulleys && (shape.Pulleys == 2 || shape.Loaded == 2 || r.isByTable) {
		r.Tensioning, r.cordSource = r.Uneven(shape.LongerSide), "The greater of Fp + Fc [Mulco] and Fv + λ·Fp [ours]"
	}
	return r
}

// HasCordLoad reports whether the sheet publishes what the cords allow. A power table covers them.
func HasCordLoad(belt *catalog.Belt) bool { return belt.PowerTable == nil }

// HasWorkingTension reports whether the sheet says how hard an axis or a conveyor may pull on the belt.
func HasWorkingTension(belt *catalog.Belt) bool { return belt.Cords[0].Widths[0].WorkingTension > 0 }

// WorkingTension is that figure, where it is a limit for a load.
func WorkingTension(width catalog.Width, l *load.Load) number.Number {
	return number.If(width.WorkingTension > 0 && l.Contact != load.AtPulleys, width.WorkingTension)
}

// For is the pretension that a force would need. When the props under a counterweighted axis come out,
// the lower half of its loop loses half of the balanced force, so that much is added [ours].
func (r *Rule) For(force float64) float64 {
	switch uneven := 2 * r.longerSide * force; {
	case !r.isByTable:
		return r.Pretension(force, r.centrifugal, r.least) + r.balanced/2
	case r.makers.Share > 0:
		return max(r.byMaker(force), uneven/2+r.centrifugal)
	default:
		return formula.TablePretension(uneven, r.weight, r.speed)
	}
}

func (r *Rule) byMaker(force float64) float64 {
	return formula.MakersPretension(r.makers.Share, 2*r.longerSide*force, r.centrifugal, r.least, max(r.makers.NewBelt, 1))
}

// ForCases is the pretension that a load needs. A power table's rule takes no service factor, unless its maker says so.
func (r *Rule) ForCases(cases load.Cases) float64 {
	switch {
	case !r.isByTable:
		return r.For(cases.Peak().Value)
	case r.makers.WithFactor:
		return max(r.For(cases.Greatest()), r.byMaker(cases[load.Running].DesignForce().Value))
	}
	return r.For(cases.Greatest())
}

// lowerHalf is what is left of a pretension, at rest, once the props are out.
func (r *Rule) lowerHalf(pretension float64) float64 { return pretension - r.balanced/2 }

// CordsCarry is the peak force at which cords reach their allowable load, if the belt is tensioned for that force.
func (r *Rule) CordsCarry(allowable float64) float64 {
	return r.CordCapacity(allowable-r.balanced, r.centrifugal, r.least)
}
