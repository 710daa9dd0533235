// Package units reads values as people type them and prints them in metric or inch units.
// Inside the program every value is metric: mm, kW, Nm, N, rpm, m/s, kg, degrees, °C.
package units

import "math"

// System is the set of units that values are shown in.
type System int

// The unit systems.
const (
	Metric System = iota
	Imperial
)

// Quantity is what a value measures.
type Quantity int

// The quantities.
const (
	Plain Quantity = iota
	Count
	Length
	Power
	Torque
	Force
	RPM
	Speed
	Acceleration
	Mass
	Angle
	Temperature
	Frequency
	Stiffness
	Percent
	Volume
	Hours
	Time
	Inertia
	TorsionalStiffness
)

// unit converts to the metric base as (value − zero) × scale.
type unit struct {
	symbol      string
	scale, zero float64
	spellings   []string // as normaliseUnit leaves them
}

const (
	inch          = 25.4
	foot          = 0.3048
	poundForce    = 4.4482216152605
	kilogramForce = 9.80665
)

// Each quantity lists its metric unit first, then its imperial one, then others that are read.
var quantities = [...][]unit{
	Plain: {{scale: 1}},
	Count: {{scale: 1, spellings: []string{"teeth", "tooth", "t", "z", "zähne", "denti"}}},
	Length: {
		{"mm", 1, 0, []string{"mm"}},
		{"in", inch, 0, []string{"in", "inch", "inches", "zoll", "pollici", `"`, "''"}},
		{"cm", 10, 0, []string{"cm"}},
		{"m", 1000, 0, []string{"m"}},
		{"ft", 12 * inch, 0, []string{"ft", "feet", "foot", "'"}},
	},
	Power: {
		{"kW", 1, 0, []string{"kw"}},
		{"hp", 0.74569987158227, 0, []string{"hp", "bhp"}},
		{"W", 0.001, 0, []string{"w", "watt", "watts"}},
		{"PS", 0.73549875, 0, []string{"ps", "cv"}},
	},
	Torque: {
		{"Nm", 1, 0, []string{"nm"}},
		{"lbf·in", poundForce * inch / 1000, 0, []string{"lbfin", "lbin", "inlbf", "inlb", "inlbs"}},
		{"Ncm", 0.01, 0, []string{"ncm"}},
		{"Nmm", 0.001, 0, []string{"nmm"}},
		{"mNm", 0.001, 0, []string{"mnm"}},
		{"daNm", 10, 0, []string{"danm"}},
		{"kNm", 1000, 0, []string{"knm"}},
		{"kgf·m", kilogramForce, 0, []string{"kgfm", "kgm", "kpm", "mkg", "mkp"}},
		{"kgf·cm", kilogramForce / 100, 0, []string{"kgfcm", "kgcm", "kpcm"}},
		{"gf·cm", kilogramForce / 100_000, 0, []string{"gfcm", "gcm"}},
		{"lbf·ft", poundForce * foot, 0, []string{"lbfft", "lbft", "ftlbf", "ftlb", "ftlbs"}},
		{"oz·in", poundForce * inch / 16000, 0, []string{"ozin", "ozfin", "inoz"}},
	},
	Force: {
		{"N", 1, 0, []string{"n"}},
		{"lbf", poundForce, 0, []string{"lbf", "lb", "lbs"}},
		{"kN", 1000, 0, []string{"kn"}},
		{"daN", 10, 0, []string{"dan"}},
		{"kgf", kilogramForce, 0, []string{"kgf", "kp", "kg"}},
	},
	RPM: {{"rpm", 1, 0, []string{"rpm", "/min", "min1", "min⁻¹", "u/min", "r/min", "rev/min", "upm", "umin", "1/min", "giri/min", "g/min", "tr/min"}}},
	Speed: {
		{"m/s", 1, 0, []string{"m/s"}},
		{"ft/min", foot / 60, 0, []string{"ft/min", "fpm"}},
		{"m/min", 1.0 / 60, 0, []string{"m/min"}},
		{"mm/s", 0.001, 0, []string{"mm/s"}},
		{"ft/s", foot, 0, []string{"ft/s", "fps"}},
		{"in/s", inch / 1000, 0, []string{"in/s", "ips"}},
		{"mm/min", 0.001 / 60, 0, []string{"mm/min"}},
		{"in/min", inch / 60_000, 0, []string{"in/min", "ipm"}},
		{"cm/s", 0.01, 0, []string{"cm/s"}},
		{"km/h", 1 / 3.6, 0, []string{"km/h"}},
	},
	Acceleration: {
		{"m/s²", 1, 0, []string{"m/s²", "m/s2", "m/s/s"}},
		{"ft/s²", foot, 0, []string{"ft/s²", "ft/s2"}},
		{"mm/s²", 0.001, 0, []string{"mm/s²", "mm/s2"}},
		{"cm/s²", 0.01, 0, []string{"cm/s²", "cm/s2"}},
		{"in/s²", inch / 1000, 0, []string{"in/s²", "in/s2"}},
		{"g", 9.81, 0, []string{"g"}},
	},
	Mass: {
		{"kg", 1, 0, []string{"kg"}},
		{"lb", 0.45359237, 0, []string{"lb", "lbs"}},
		{"g", 0.001, 0, []string{"g"}},
		{"t", 1000, 0, []string{"t"}},
		{"oz", 0.45359237 / 16, 0, []string{"oz"}},
	},
	Angle: {{"°", 1, 0, []string{"°", "deg", "degrees", "grad", "gradi"}}},
	Temperature: {
		{"°C", 1, 0, []string{"°c", "c", "degc", "℃"}},
		{"°F", 5.0 / 9, 32, []string{"°f", "f", "degf", "℉"}},
	},
	Frequency: {{"Hz", 1, 0, []string{"hz"}}},
	Stiffness: {{"N/mm", 1, 0, nil}, {"lbf/in", poundForce / inch, 0, nil}},
	Percent:   {{"%", 1, 0, []string{"%"}}},
	Volume:    {{"cm³", 1, 0, nil}, {"in³", inch * inch * inch / 1000, 0, nil}},
	Hours:     {{"h", 1, 0, []string{"h", "hours", "hour", "hrs", "h/d", "h/day", "std", "ore"}}},
	Time: {{"s", 1, 0, []string{"s", "sec", "secs", "second", "seconds", "sek", "secondi"}}, {"s", 1, 0, nil}, {"ms", 0.001, 0, []string{"ms"}},
		{"min", 60, 0, []string{"min"}}},
	Inertia: {
		{"kg·m²", 1, 0, []string{"kgm²", "kgm2"}},
		{"lb·in²", 0.45359237 * inch * inch / 1e6, 0, []string{"lbin²", "lbin2"}},
		{"kg·cm²", 1e-4, 0, []string{"kgcm²", "kgcm2"}},
		{"g·cm²", 1e-7, 0, []string{"gcm²", "gcm2"}},
		{"kg·mm²", 1e-6, 0, []string{"kgmm²", "kgmm2"}},
		{"oz·in²", 0.45359237 / 16 * inch * inch / 1e6, 0, []string{"ozin²", "ozin2"}},
		{"lbf·in·s²", poundForce * inch / 1000, 0, []string{"lbfins²", "lbfins2", "lbins²", "lbins2"}},
	},
	TorsionalStiffness: {{"Nm/rad", 1, 0, nil}, {"lbf·in/rad", poundForce * inch / 1000, 0, nil}},
}

func (q Quantity) unit(system System) unit {
	list := quantities[q]
	if system == Imperial && len(list) > 1 {
		return list[1]
	}
	return list[0]
}

// Symbol is the unit that the quantity is shown in, or "" for a bare number.
func (q Quantity) Symbol(system System) string { return q.unit(system).symbol }

// Shown converts a metric value to the system's unit.
func (q Quantity) Shown(metric float64, system System) float64 {
	u := q.unit(system)
	return metric/u.scale + u.zero
}

// Metric converts a value in the system's unit to metric.
func (q Quantity) Metric(shown float64, system System) float64 { return q.unit(system).metric(shown) }

// metric drops the binary dust of a conversion, so that 1/2 in is exactly 12.7 mm.
func (u unit) metric(value float64) float64 {
	if u.scale == 1 {
		return value
	}
	return roundToDigits((value-u.zero)*u.scale, 13)
}

// RoundStep is the smallest of 1, 2 and 5 times a power of ten that is at least size.
func RoundStep(size float64) float64 {
	decade := math.Pow10(int(math.Floor(math.Log10(size))))
	for _, multiple := range []float64{1, 2, 5} {
		if multiple*decade >= size*(1-1e-9) {
			return multiple * decade
		}
	}
	return 10 * decade
}
