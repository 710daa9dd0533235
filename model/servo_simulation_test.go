package model

import (
	"fmt"
	"math"
	"testing"

	"pgregory.net/rapid"
)

// simulated is a machine for a simulation in small steps of time, which shares no formula with the product. It
// differences positions, keeps the books in energy, and lets the gear lose power in whichever way it flows.
type simulated struct {
	counterweight, incline, friction float64
	metresPerRadian                  float64 // of the motor
	efficiency, rotor                float64
	ownMass                          float64 // of the belt and its wheels, on the pitch line
}

type simulatedMove struct{ distance, time, ramp, dwell, mass, force float64 }

// positions integrates a trapezoid of speed with a top of 1, and scales that to the distance.
func (m simulatedMove) positions(steps int) []float64 {
	at, dt := make([]float64, steps+1), m.time/float64(steps)
	for i := range steps {
		middle := (float64(i) + 0.5) * dt
		at[i+1] = at[i] + min(middle/m.ramp, 1, (m.time-middle)/m.ramp)*dt
	}
	for i, total := 0, at[steps]; i <= steps; i++ {
		at[i] *= m.distance / total
	}
	return at
}

func (s simulated) run(moves []simulatedMove) (peak, rms float64) {
	const steps, g = 4000, 9.81
	var heat, time float64
	rise, across := math.Sin(s.incline*math.Pi/180), math.Cos(s.incline*math.Pi/180)
	for _, m := range moves {
		at, dt, moved := m.positions(steps), m.time/steps, m.mass+s.counterweight
		for i := 1; i < steps; i++ {
			before, after, way := (at[i]-at[i-1])/dt, (at[i+1]-at[i])/dt, (at[i+1]-at[i-1])/2
			gain := (after*after - before*before) / 2
			work := (moved+s.ownMass)*gain + (m.mass-s.counterweight)*g*rise*way + (moved*g*across*s.friction+m.force)*math.Abs(way)
			if work > 0 {
				work /= s.efficiency
			} else {
				work *= s.efficiency
			}
			torque := (work + s.rotor*gain/(s.metresPerRadian*s.metresPerRadian)) / (way / s.metresPerRadian)
			peak, heat = max(peak, math.Abs(torque)), heat+torque*torque*dt
		}
		held := (m.mass - s.counterweight) * g * rise * s.metresPerRadian
		peak, heat, time = max(peak, math.Abs(held)), heat+held*held*m.dwell, time+m.time+m.dwell
	}
	return peak, math.Sqrt(heat / time)
}

func TestTheMotorsTorquesAreNeverBelowThoseOfASimulation(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		pick := func(name string, values ...float64) float64 { return rapid.SampledFrom(values).Draw(t, name) }
		teeth, ratio, wheels := pick("teeth", 18, 30, 60), pick("ratio", 1, 3, 10, 40), pick("wheels", 0, 0.4, 3)
		s := simulated{
			counterweight: pick("counterweight", 0, 0, 30), incline: pick("incline", 0, 10, 90, -30), friction: pick("friction", 0, 0.02, 0.4),
			metresPerRadian: teeth * 0.005 / (2 * math.Pi) / ratio, efficiency: pick("efficiency", 1, 0.9, 0.5), rotor: pick("rotor", 1e-6, 1e-4, 1e-2),
			ownMass: 0.17*(2*12+teeth*0.005) + wheels/2,
		}
		d := designOf(t, fmt.Sprintf(
			"kind=linear belt=elatech-m-at5 width=50 z1=%g center=12m wheel_mass=%g counterweight=%g incline=%g friction=%g gear_ratio=%g gear_efficiency=%g servo_inertia=%g",
			teeth, wheels, s.counterweight, s.incline, s.friction, ratio, s.efficiency, s.rotor))
		moves := make([]simulatedMove, rapid.IntRange(1, 4).Draw(t, "moves"))
		for i := range moves {
			time := pick("time", 0.3, 1, 6)
			m := simulatedMove{pick("distance", -2, -0.05, 0.3, 2), time, time * pick("ramp", 0.05, 0.25, 0.5), pick("dwell", 0, 0.5, 10), pick("mass", 1, 30, 200), pick("force", 0, 150)}
			moves[i] = m
			d.Moves = append(d.Moves, Move{
				Distance: Known(1000 * m.distance), Time: Known(m.time), RampTime: Known(m.ramp), Dwell: Known(m.dwell), Mass: Known(m.mass), Force: Known(m.force),
			})
		}
		r := rated(t, d)
		peak, rms := s.run(moves)
		const leeway = 1.002 // of the steps
		if gotPeak, gotRMS := servoPeak(r).Value, servoRMS(r).Value; gotPeak*leeway < peak || gotRMS*leeway < rms ||
			s.efficiency == 1 && (gotPeak > peak*leeway || gotRMS > rms*1.01) {
			t.Fatalf("peak %g and RMS %g; simulated %g and %g", gotPeak, gotRMS, peak, rms)
		}
	})
}
