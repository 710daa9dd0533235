package parts

import (
	"slices"
	"strconv"
	"sync"

	"pitchline/assets"
	"pitchline/model/internal/number"
	"pitchline/model/text"
	"pitchline/model/units"
)

// Motor is a three-phase motor by its power in kW and its poles. With no power there is none.
type Motor struct {
	Power float64
	Poles int
}

// TypicalMotor is what a 50 Hz motor in its standard IEC frame usually has. Its own plate may differ.
type TypicalMotor struct {
	Motor
	Frame      int
	RPM, Shaft float64
	PeakRatio  float64 // its greatest torque over its rated one
}

// The tables are compiled in and checked by the tests.
func cell(row []string, column int) float64 {
	value, _ := strconv.ParseFloat(row[column], 64)
	return value
}

// ListedMotor is a standard motor: an IEC one at 50 Hz, or a NEMA one at 60 Hz, whose Frame 254 is that named 254T.
type ListedMotor struct {
	TypicalMotor
	Hz          int
	ShaftHeight float64 // mm
	LeastPulley float64 // NEMA's least pitch diameter in mm, or 0
}

// The frequencies of the mains, in Hz.
const (
	IECHz  = 50
	NEMAHz = 60
)

var iecMotors = sync.OnceValue(func() (motors []ListedMotor) {
	for _, row := range assets.Rows(assets.Motors) {
		typical := TypicalMotor{Motor{cell(row, 0), int(cell(row, 1))}, int(cell(row, 2)), cell(row, 3), cell(row, 4), cell(row, 5)}
		motors = append(motors, ListedMotor{TypicalMotor: typical, Hz: IECHz, ShaftHeight: float64(typical.Frame)})
	}
	return motors
})

// NEMA's start-up torques are minimums, so each motor takes the ratio of the IEC one of its power [ours].
var nemaMotors = sync.OnceValue(func() (motors []ListedMotor) {
	mm := func(inches float64) float64 { return units.Length.Metric(inches, units.Imperial) }
	for _, row := range assets.Rows(assets.NEMAMotors) {
		motor, frame := Motor{units.Power.Metric(cell(row, 0), units.Imperial), int(cell(row, 1))}, int(cell(row, 2))
		quarters := frame / 10 // a frame's first two digits are its shaft's height in quarters of an inch
		motors = append(motors, ListedMotor{
			TypicalMotor: TypicalMotor{motor, frame, cell(row, 3), mm(cell(row, 4)), sizeFor(motor, iecMotors()).PeakRatio},
			Hz:           NEMAHz, ShaftHeight: mm(float64(quarters) / 4), LeastPulley: mm(cell(row, 5)),
		})
	}
	return motors
})

// ListedMotors lists the standard motors, by frequency, poles and power.
func ListedMotors() []ListedMotor { return slices.Concat(iecMotors(), nemaMotors()) }

// TypicalMotors lists the standard 50 Hz motors, by poles and then by power.
func TypicalMotors() (motors []TypicalMotor) {
	for _, motor := range iecMotors() {
		motors = append(motors, motor.TypicalMotor)
	}
	return motors
}

// Typical gives the standard 50 Hz motor of that power, or else the next larger. It is nil if there is none.
func (m Motor) Typical() *TypicalMotor {
	if listed := Listed(m, IECHz); listed != nil {
		return &listed.TypicalMotor
	}
	return nil
}

const sameSize = 1.03 // 3 hp is a 2.2 kW motor

// Listed gives the standard motor of that power, or else the next larger, or nil. Any frequency but 60 Hz stands for 50.
func Listed(m Motor, hz int) *ListedMotor {
	switch {
	case m.Power == 0:
		return nil
	case hz == NEMAHz:
		return sizeFor(m, nemaMotors())
	}
	return sizeFor(m, iecMotors())
}

func sizeFor(m Motor, motors []ListedMotor) *ListedMotor {
	for i := range motors {
		if motors[i].Poles == m.Poles && motors[i].Power*sameSize >= m.Power {
			return &motors[i]
		}
	}
	return nil
}

// LeastPulley is NEMA's least pitch diameter in mm. It is 0 at 50 Hz, and for a motor smaller than any that NEMA's table has.
func LeastPulley(m Motor, hz int) float64 {
	listed := Listed(m, hz)
	if listed == nil || listed.LeastPulley == 0 || m.Power*sameSize < Listed(Motor{number.Tiny, m.Poles}, hz).Power {
		return 0
	}
	return listed.LeastPulley
}

// FrameName is the frame as a plate has it: 160, or 254T.
func (m ListedMotor) FrameName() string {
	if m.Hz == NEMAHz {
		return strconv.Itoa(m.Frame) + "T"
	}
	return strconv.Itoa(m.Frame)
}

// String is the motor as it is typed: 2.2kW/4, or 15hp/4/60Hz.
func (m ListedMotor) String() string {
	if m.Hz == NEMAHz {
		return Written(m.Motor, Plate{Hz: NEMAHz, InHP: true})
	}
	return m.Motor.String()
}

// Plate is what is said of a motor beside its power and its poles.
type Plate struct {
	Hz   int  // 0 if it is not said
	InHP bool // the power was given in hp, as that of a 60 Hz motor most often is
}

// Written is the text that reads back as exactly this motor and plate.
func Written(m Motor, plate Plate) string {
	written := m.String()
	if plate.InHP {
		written = horsepower(m.Power) + "hp/" + strconv.Itoa(m.Poles)
	}
	if plate.Hz != 0 {
		written += "/" + strconv.Itoa(plate.Hz) + "Hz"
	}
	return written
}

// horsepower has the fewest decimals that give the power in kW back.
func horsepower(kW float64) (written string) {
	const mostDecimals = 24
	for decimals := range mostDecimals {
		written = strconv.FormatFloat(units.Power.Shown(kW, units.Imperial), 'f', decimals, 64)
		if hp, _ := strconv.ParseFloat(written, 64); units.Power.Metric(hp, units.Imperial) == kW {
			break
		}
	}
	return written
}

// String is the motor as it is typed: 2.2kW/4.
func (m Motor) String() string { return units.Power.Exact(m.Power) + "kW/" + strconv.Itoa(m.Poles) }

// CheckMotor refuses a motor for which no typical figures are listed.
func CheckMotor(m Motor, hz int) error {
	if m.Power == 0 || Listed(m, hz) != nil {
		return nil
	}
	if (Motor{number.Tiny, m.Poles}).Typical() == nil {
		return text.Error("{poles} is no number of poles; give 2, 4, 6 or 8, which turn at about 2900, 1450, 960 and 720 rpm", text.Count(m.Poles))
	}
	return text.Error("no typical figures are listed for {power} with {poles} poles; give its power, rpm, start_torque and shaft1", text.Terms{
		"power": units.Power.Of(m.Power), "poles": text.Count(m.Poles),
	})
}
