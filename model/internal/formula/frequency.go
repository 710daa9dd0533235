package formula

import "math"

// SpanFrequency is f = √(Fv/m′)/(2·span) in Hz, from N, kg/m and the span in mm, the last two above
// 0. A very short span rings higher, as the belt is stiff in bending. Source: the taut string.
func SpanFrequency(tension, massPerMetre, span float64) float64 {
	return math.Sqrt(tension/massPerMetre) / (2 * span / 1000)
}

// TensionFromFrequency is F = m′·(2·span·f)² in N, from Hz, kg/m and the span in mm.
// Source: SpanFrequency, solved for the tension.
func TensionFromFrequency(frequency, massPerMetre, span float64) float64 {
	waveSpeed := 2 * span / 1000 * frequency
	return massPerMetre * waveSpeed * waveSpeed
}
