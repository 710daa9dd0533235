package motion

import (
	"math"

	"pitchline/model/internal/formula"
	"pitchline/model/internal/number"
)

// CurvePoint is the torque in Nm that a motor has at a speed.
type CurvePoint struct{ RPM, Torque float64 }

// Curve rises in speed. Below its first point the motor has that point's torque [ours].
type Curve []CurvePoint

// LeastUpTo is the least torque from rest to a speed, all of which a ramp passes through. It ends at the last point.
func (c Curve) LeastUpTo(rpm float64) float64 {
	least := c[0].Torque
	for i := 1; i < len(c) && c[i-1].RPM < rpm; i++ {
		least = min(least, formula.Interpolate(min(rpm, c[i].RPM), c[i-1].RPM, c[i-1].Torque, c[i].RPM, c[i].Torque))
	}
	return least
}

// Motor has the figures of a servo's or a stepper's data sheet that were given.
type Motor struct {
	Rated, Peak, RPM, Inertia number.Number
	Curve                     Curve
}

// IsGiven reports whether there is any.
func (m *Motor) IsGiven() bool {
	return m.Rated.Known || m.Peak.Known || m.RPM.Known || m.Inertia.Known || m.Curve != nil
}

// TopRPM is the stated speed, or the curve's end if that is lower.
func (m *Motor) TopRPM() number.Number {
	if m.Curve == nil {
		return m.RPM
	}
	end := m.Curve[len(m.Curve)-1].RPM
	return number.Known(min(m.RPM.Or(end), end))
}

// Strongest is the most that the motor can pull with.
func (m *Motor) Strongest() (torque number.Number) {
	torque = m.Peak
	for _, point := range m.Curve {
		torque = number.Known(max(torque.Value, point.Torque))
	}
	return torque
}

// Tightest is the phase with the least in reserve against the motor's curve, and the torque that the curve gives it.
func (m *Motor) Tightest(c *Cycle) (tightest Phase, has float64) {
	for i, p := range c.Phases {
		if torque := m.Curve.LeastUpTo(p.TopRPM()); i == 0 || math.Abs(p.Torque)*has > math.Abs(tightest.Torque)*torque {
			tightest, has = p, torque
		}
	}
	return tightest, has
}

// The guides that a motor should keep to.
const (
	MostUse          = 0.8 // of the peak and of the rated torque [Panasonic, Weihong]
	LeastReserve     = 1.5 // against a curve [IKO]
	MostInertiaRatio = 10  // [ours, after Weihong's 10 to 20]
)

// Strain says how well a motor suits a cycle: above 1 it misses a guide. A load's inertia is at the motor's shaft.
func (m *Motor) Strain(c *Cycle, loadInertia float64) (strain float64, fails bool) {
	hold := func(needs float64, has number.Number, guide float64) {
		if has.Known {
			strain, fails = max(strain, needs/has.Value/guide), fails || number.Exceeds(needs, has.Value)
		}
	}
	hold(c.Peak(), m.Peak, MostUse)
	hold(c.RMS(), m.Rated, MostUse)
	hold(c.TopRPM, m.TopRPM(), 1)
	if m.Curve != nil {
		tightest, has := m.Tightest(c)
		hold(math.Abs(tightest.Torque), number.Known(max(has, number.Tiny)), 1/LeastReserve)
	}
	if m.Inertia.Known {
		strain = max(strain, loadInertia/m.Inertia.Value/MostInertiaRatio)
	}
	return strain, fails
}

// UsualInertia is that of a rotor in kg·m², from its rated torque in Nm: 5e-5·M^1.3. It serves only to
// catch a wrong unit, and a real rotor may be ten times more or less. Source: [ours].
func UsualInertia(torque float64) float64 { return 5e-5 * math.Pow(torque, 1.3) }
