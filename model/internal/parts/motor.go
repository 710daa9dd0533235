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

var typicalMotors = sync.OnceValue(func() (motors []TypicalMotor) {
	for _, row := range assets.Rows(assets.Motors) {
		motors = append(motors, TypicalMotor{Motor{cell(row, 0), int(cell(row, 1))}, int(cell(row, 2)), cell(row, 3), cell(row, 4), cell(row, 5)})
	}
	return motors
})

// TypicalMotors lists the standard motors, by poles and then by power.
func TypicalMotors() []TypicalMotor { return slices.Clone(typicalMotors()) }

// Typical gives the standard motor of that power, or else the next larger. It is nil if there is none.
func (m Motor) Typical() *TypicalMotor {
	const sameSize = 1.03 // 3 hp is a 2.2 kW motor
	if m.Power == 0 {
		return nil
	}
	motors := typicalMotors()
	for i := range motors {
		if motors[i].Poles == m.Poles && motors[i].Power*sameSize >= m.Power {
			return &motors[i]
		}
	}
	return nil
}

// String is the motor as it is typed: 2.2kW/4.
func (m Motor) String() string { return units.Power.Exact(m.Power) + "kW/" + strconv.Itoa(m.Poles) }

// CheckMotor refuses a motor for which no typical figures are listed.
func CheckMotor(m Motor) error {
	if m.Power == 0 || m.Typical() != nil {
		return nil
	}
	if (Motor{number.Tiny, m.Poles}).Typical() == nil {
		return text.Error("{poles} is no number of poles; give 2, 4, 6 or 8, which turn at about 2900, 1450, 960 and 720 rpm", text.Count(m.Poles))
	}
	return text.Error("no typical figures are listed for {power} with {poles} poles; give its power, rpm, start_torque and shaft1", text.Terms{
		"power": units.Power.Of(m.Power), "poles": text.Count(m.Poles),
	})
}
