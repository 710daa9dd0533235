// Package formula holds the engineering formulas as pure functions of numbers. Each states its
// units, its range and its source; the tags are those of docs/method.md.
package formula

import "math"

// Gravity is g in m/s².
const Gravity = 9.81

// CentrifugalForce is Fc = m′·v² in N, from the belt's mass in kg/m and its speed in m/s.
// It stretches the belt and does not press on the pulleys. Source: mechanics.
func CentrifugalForce(massPerMetre, speed float64) float64 { return massPerMetre * speed * speed }

// LeastPretension is 1000·m′ in N, from the belt's mass in kg/m. It keeps a lightly loaded belt
// in mesh. Source: [SDP/SI] asks for such a floor; the figure 1000 is [ours].
func LeastPretension(massPerMetre float64) float64 { return 1000 * massPerMetre }

// Tensioning says how the tension of a kind of drive follows its peak force Fp.
type Tensioning struct {
	Preload float64 // k: the share of Fp that each span is tensioned to
	Rise    float64 // the share of Fp that the tight span gains under load
}

// TwoPulleyTensioning has k = 1/3 below 60 belt teeth, 1/2 up to 150 and 2/3 beyond [Mulco].
// The tight span gains half of the force, as the slack one loses the other half [ours].
func TwoPulleyTensioning(beltTeeth int) Tensioning {
	switch {
	case beltTeeth < 60:
		return Tensioning{Preload: 1.0 / 3, Rise: 0.5}
	case beltTeeth <= 150:
		return Tensioning{Preload: 1.0 / 2, Rise: 0.5}
	}
	return Tensioning{Preload: 2.0 / 3, Rise: 0.5}
}

// Uneven is the rule for a belt whose longer side has the share λ of its length, from 1/2 to 1. With
// fixed shafts the total stretch stays the same, so the short side's tension changes by λ·Fp:
// k becomes min(1, 2·k·λ), and the rise λ. Source: Hooke's law [ours].
func (t Tensioning) Uneven(longerSide float64) Tensioning {
	return Tensioning{Preload: min(1, 2*t.Preload*longerSide), Rise: longerSide}
}

// CordForce is the tight span's tension in N: the greater of Fp + Fc and Fv + rise·Fp, all in N.
// Source: [Mulco] and [ELATECH]; adding Fc is [ours].
func (t Tensioning) CordForce(peak, pretension, centrifugal float64) float64 {
	return max(peak+centrifugal, pretension+t.Rise*peak)
}

// Pretension is Fv = the greater of k·Fp + Fc and a least pretension, all in N in each span.
// Source: k is [Mulco]; adding Fc is [ours].
func (t Tensioning) Pretension(peak, centrifugal, least float64) float64 {
	return max(t.Preload*peak+centrifugal, least)
}

// CordCapacity is the peak force at which CordForce, at that Pretension, reaches the allowable load, all
// in N. It is zero where the belt's own mass uses the cords up.
func (t Tensioning) CordCapacity(allowable, centrifugal, least float64) float64 {
	return max(min((allowable-centrifugal)/max(1, t.Preload+t.Rise), (allowable-least)/t.Rise), 0)
}

// CordCapacityAt is CordCapacity for a belt that is tensioned to a given figure, all in N.
func (t Tensioning) CordCapacityAt(allowable, tension, centrifugal float64) float64 {
	return max(min(allowable-centrifugal, (allowable-tension)/t.Rise), 0)
}

// ShaftLoad is √(F1² + F2² − 2·F1·F2·cos β) in N, from the pull of two spans in N and the wrap
// between them in degrees. With equal pulls it is 2·F·sin(β/2). Source: the law of cosines.
func ShaftLoad(pull1, pull2, wrap float64) float64 {
	// The same sum, written so that a small wrap loses no digits.
	halfChord := math.Sin(wrap * math.Pi / 360)
	return math.Sqrt((pull1-pull2)*(pull1-pull2) + 4*pull1*pull2*halfChord*halfChord)
}

// Sag is m′·g·span/(8·Fv): how far a level span hangs, as a share of its length, from kg/m, mm
// and N. It holds while the sag is small. Source: the parabola of a hanging cable.
func Sag(massPerMetre, span, pretension float64) float64 {
	return massPerMetre * Gravity * span / 1000 / (8 * pretension)
}
