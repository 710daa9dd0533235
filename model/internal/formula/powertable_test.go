package formula

import "fmt"

// optibelt's worked example reads 19.68 kW for 8M HP, and takes a 30 mm belt: 19.68 × 1.58.
func ExampleTablePower() {
	fmt.Printf("%.2f kW", TablePower(19.68, 1.58, 1, 1))
	// Output: 31.09 kW
}

// optibelt's worked example: 18.5 kW at 13.68 m/s, on a belt of 0.174 kg/m.
func ExampleTablePretension() {
	fmt.Printf("%.1f N", TablePretension(ForceFromPower(18.5, 13.68), 0.174, 13.68))
	// Output: 743.8 N
}

// A quarter of the way from 22.70 kW at 2800 rpm to 23.57 kW at 3000 rpm.
func ExampleInterpolate() {
	fmt.Printf("%.2f kW", Interpolate(2850, 2800, 22.70, 3000, 23.57))
	// Output: 22.92 kW
}

// optibelt's worked example: 36 and 56 teeth of 8 mm take a 1200 mm belt at 415.22 mm.
func ExampleTwoPulleyLength() {
	fmt.Printf("%.1f mm", TwoPulleyLength(415.22, PitchDiameter(36, 8), PitchDiameter(56, 8)))
	// Output: 1200.0 mm
}
