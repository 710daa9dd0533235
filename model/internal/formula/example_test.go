package formula

import "fmt"

// Mulco's roller table is the example on belt-pilot.com, page id=65: 10 kW at 800 rpm and 300 Nm at
// the start, on two pulleys of 25 teeth. Here it runs on an ELA-flex SD AT10 belt of 100 by 1500 mm,
// as in model/testdata/drives.json, so the belt's weight and ratings are those of that sheet.

// Mulco's roller table: 25 × 10/π = 79.58 mm.
func ExamplePitchDiameter() {
	fmt.Printf("%.2f mm\n", PitchDiameter(25, 10))
	// Output: 79.58 mm
}

// By hand: 60 + 2 × 1.5 = 63 mm.
func ExampleIdlerPitchDiameter() {
	fmt.Printf("%.0f mm\n", IdlerPitchDiameter(60, 1.5))
	// Output: 63 mm
}

// Mulco's roller table: 25 × 180/360 = 12.5.
func ExampleTeethInWrap() {
	fmt.Printf("%.1f\n", TeethInWrap(25, 180))
	// Output: 12.5
}

// By hand, where 12 may count: 9.9 teeth in the wrap give 9, and 15 give 12.
func ExampleTeethInMesh() {
	fmt.Printf("%d and %d\n", TeethInMesh(9.9, 12), TeethInMesh(15, 12))
	// Output: 9 and 12
}

// Mulco's roller table: 0.57 kg/m × 1.5 m = 0.855 kg.
func ExampleBeltMass() {
	fmt.Printf("%.3f kg\n", BeltMass(0.57, 1500))
	// Output: 0.855 kg
}

// By hand: 0.005 × 1500 = 7.5 mm.
func ExampleTakeUp() {
	fmt.Printf("%.1f mm\n", TakeUp(1500))
	// Output: 7.5 mm
}

// By hand: 8 × 80 = 640 mm.
func ExampleBothFlangedBeyond() {
	fmt.Printf("%.0f mm\n", BothFlangedBeyond(80))
	// Output: 640 mm
}

// From the table [OMEGA] at 8 mm. By hand, midway to 14 mm: (22 + 36)/2 = 29 mm.
func ExampleMountingSlack() {
	fmt.Printf("%.0f, %.0f and %.0f mm\n", MountingSlack(8, false), MountingSlack(8, true), MountingSlack(11, false))
	// Output: 22, 33 and 29 mm
}

// Mulco's roller table: 25 × 10 × 800/60000 = 3.33 m/s.
func ExampleBeltSpeed() {
	fmt.Printf("%.2f m/s\n", BeltSpeed(25, 10, 800))
	// Output: 3.33 m/s
}

// By hand: 60000 × 2/(30 × 10) = 400 rpm.
func ExamplePulleyRPM() {
	fmt.Printf("%.0f rpm\n", PulleyRPM(30, 10, 2))
	// Output: 400 rpm
}

// By hand: 1500 × 20/60 = 500 rpm.
func ExampleDrivenRPM() {
	fmt.Printf("%.0f rpm\n", DrivenRPM(1500, 20, 60))
	// Output: 500 rpm
}

// By hand: 60000 × 2/(π × 100) = 382 rpm.
func ExampleIdlerRPM() {
	fmt.Printf("%.0f rpm\n", IdlerRPM(2, 100))
	// Output: 382 rpm
}

// By hand: 2²/(2 × 10) = 0.2 m to reach 2 m/s, and as much to stop.
func ExampleRunUpAndStop() {
	fmt.Printf("%.0f mm\n", RunUpAndStop(2, 10))
	// Output: 400 mm
}

// Mulco's roller table: 1000 × 10 kW/3.333 m/s = 3000 N.
func ExampleForceFromPower() {
	fmt.Printf("%.0f N\n", ForceFromPower(10, 10.0/3))
	// Output: 3000 N
}

// Mulco's roller table, starting: 2000 × 300 Nm/79.58 mm = 7540 N.
func ExampleForceFromTorque() {
	fmt.Printf("%.0f N\n", ForceFromTorque(300, 79.58))
	// Output: 7540 N
}

// Mulco's roller table: 3000 N × 3.333 m/s/1000 = 10 kW.
func ExamplePower() {
	fmt.Printf("%.1f kW\n", Power(3000, 10.0/3))
	// Output: 10.0 kW
}

// Mulco's roller table, starting: 7540 N × 79.58 mm/2000 = 300 Nm.
func ExampleTorque() {
	fmt.Printf("%.0f Nm\n", Torque(7540, 79.58))
	// Output: 300 Nm
}

// By hand: z2/z1 is 1, 0.66, 0.4 and 0.39. A ratio on a step takes the lower surcharge.
func ExampleSpeedUp() {
	fmt.Printf("%.1f %.1f %.1f %.1f\n", SpeedUp(100, 100), SpeedUp(100, 66), SpeedUp(100, 40), SpeedUp(100, 39))
	// Output: 1.0 1.1 1.2 1.3
}

// By hand, for medium duty and twice the speed: 1.7 × 1.2 = 2.04.
func ExampleServiceFactor() {
	fmt.Printf("%.2f\n", ServiceFactor(1.7, 1.2))
	// Output: 2.04
}

// Mulco's roller table, at 800 rpm: 7.159 × 12 × 25 × 10 cm/1000 = 21.48 kW.
func ExampleRatedPower() {
	fmt.Printf("%.2f kW\n", RatedPower(7.159, 12, 25, 100))
	// Output: 21.48 kW
}

// Mulco's roller table, at 800 rpm: 8.547 × 12 × 25 × 10 cm/100 = 256.4 Nm.
func ExampleRatedTorque() {
	fmt.Printf("%.1f Nm\n", RatedTorque(8.547, 12, 25, 100))
	// Output: 256.4 Nm
}

// By hand: 60 N/cm × 12 × 2.5 cm = 1800 N.
func ExampleToothForce() {
	fmt.Printf("%.0f N\n", ToothForce(6, 12, 25))
	// Output: 1800 N
}

// By hand: 100 × (2 + 9.81 × (0.5 + 0.1 × 0.866)) = 775.5 N, uphill or down.
func ExampleMassForce() {
	fmt.Printf("%.1f and %.1f N\n", MassForce(100, 2, 30, 0.1), MassForce(100, 2, -30, 0.1))
	// Output: 775.5 and 775.5 N
}

// By hand: 40 × 9.81 × 0.5 × cos 60° = 98.1 N.
func ExampleHeldForce() {
	fmt.Printf("%.1f N\n", HeldForce(40, 60, 0.5))
	// Output: 98.1 N
}

// By hand, level: 0.7 × 0.2 × 5 m × 9.81 + 0.2 × 10.3 m × 1 = 6.867 + 2.06 = 8.927 N.
func ExampleBeltDrag() {
	fmt.Printf("%.3f N\n", BeltDrag(0.2, 5000, 10300, 1, 0, 0.7))
	// Output: 8.927 N
}

// By hand: (1 + 3/2) × 10 = 25 N.
func ExampleInertiaForce() {
	fmt.Printf("%.0f N\n", InertiaForce(1, 3, 10))
	// Output: 25 N
}

// By hand: π/4 × (10 cm)² × 6 cm = 471.2 cm³, at 2.7 g/cm³ 1.272 kg.
func ExampleWheelMass() {
	fmt.Printf("%.3f kg\n", WheelMass(100, 50))
	// Output: 1.272 kg
}

// By hand: 2 × 600 + 500 = 1700 N.
func ExampleTravelShaftLoad() {
	fmt.Printf("%.0f N\n", TravelShaftLoad(600, 500))
	// Output: 1700 N
}

// By hand, as two springs side by side: 1000000/1000 + 1000000/4000 = 1250 N/mm.
func ExampleStiffness() {
	fmt.Printf("%.0f N/mm\n", Stiffness(1e6, 5000, 1000))
	// Output: 1250 N/mm
}

// By hand: 400/800 = 0.5 mm.
func ExamplePositionError() {
	fmt.Printf("%.1f mm\n", PositionError(400, 800))
	// Output: 0.5 mm
}

// By hand: √(800000 N/m/20 kg) = 200/s, and 200/2π = 31.83 Hz.
func ExampleNaturalFrequency() {
	fmt.Printf("%.2f Hz\n", NaturalFrequency(800, 20))
	// Output: 31.83 Hz
}

// By hand: 600 × 5000/1000000 = 3 mm.
func ExampleClampTravel() {
	fmt.Printf("%.1f mm\n", ClampTravel(600, 5000, 1e6))
	// Output: 3.0 mm
}

// By hand: 600 × 5000/(2 × 1000000) = 1.5 mm.
func ExamplePulleyTravel() {
	fmt.Printf("%.1f mm\n", PulleyTravel(600, 5000, 1e6))
	// Output: 1.5 mm
}

// Mulco's roller table: √(3776/0.57)/(2 × 0.625 m) = 65.1 Hz.
func ExampleSpanFrequency() {
	fmt.Printf("%.1f Hz\n", SpanFrequency(3776, 0.57, 625))
	// Output: 65.1 Hz
}

// By hand: 0.2 × (2 × 0.5 m × 50)² = 500 N.
func ExampleTensionFromFrequency() {
	fmt.Printf("%.0f N\n", TensionFromFrequency(50, 0.2, 500))
	// Output: 500 N
}

// Mulco's roller table: 0.57 × 3.333² = 6.33 N.
func ExampleCentrifugalForce() {
	fmt.Printf("%.2f N\n", CentrifugalForce(0.57, 10.0/3))
	// Output: 6.33 N
}

// By hand: 1000 × 0.022 = 22 N.
func ExampleLeastPretension() {
	fmt.Printf("%.0f N\n", LeastPretension(0.022))
	// Output: 22 N
}

// Mulco's steps: 1/3 below 60 belt teeth, 1/2 up to 150 and 2/3 beyond.
func ExampleTwoPulleyTensioning() {
	fmt.Printf("%.2f %.2f %.2f %.2f\n", TwoPulleyTensioning(59).Preload, TwoPulleyTensioning(60).Preload,
		TwoPulleyTensioning(150).Preload, TwoPulleyTensioning(151).Preload)
	// Output: 0.33 0.50 0.50 0.67
}

// Mulco's roller table, with 150 belt teeth: 7540/2 + 6.33 = 3776 N.
func ExampleTensioning_Pretension() {
	fmt.Printf("%.0f N\n", TwoPulleyTensioning(150).Pretension(7540, 6.33, 570))
	// Output: 3776 N
}

// Mulco's roller table: 7540 + 6.33 = 3776.33 + 7540/2 = 7546 N.
func ExampleTensioning_CordForce() {
	fmt.Printf("%.0f N\n", TwoPulleyTensioning(150).CordForce(7540, 3776.33, 6.33))
	// Output: 7546 N
}

// By hand, for an axis: (2020 − 0.2 × 10²)/(1 + 1) = 1000 N.
func ExampleTensioning_CordCapacity() {
	fmt.Printf("%.0f N\n", Tensioning{Preload: 1, Rise: 1}.CordCapacity(2020, 20, 200))
	// Output: 1000 N
}

// Mulco's roller table at rest: 2 × 3776 = 7552 N. By hand, at a right angle: √(400² + 300²) = 500 N.
func ExampleShaftLoad() {
	fmt.Printf("%.0f and %.0f N\n", ShaftLoad(3776, 3776, 180), ShaftLoad(400, 300, 90))
	// Output: 7552 and 500 N
}

// By hand: 0.2 × 9.81 × 4 m/(8 × 100) = 0.00981, or about 1 % of the span.
func ExampleSag() {
	fmt.Printf("%.5f\n", Sag(0.2, 4000, 100))
	// Output: 0.00981
}

// optibelt's worked example: 36 and 56 teeth of 8 mm pitch in a belt of 1200 mm.
func ExampleTwoPulleyCenter() {
	fmt.Printf("%.2f mm\n", TwoPulleyCenter(1200, PitchDiameter(36, 8), PitchDiameter(56, 8)))
	// Output: 415.22 mm
}

// A pump for 8 hours has 1.8. Turned twice as fast as its motor, with a back idler: 1.8 + 0.2 + 0.1.
func ExampleMachineFactor() {
	fmt.Println(MachineFactor(1.8, 2, true), MachineFactor(1.8, 1.24, false), MachineFactor(1.8, 3.5, false))
	// Output: 2.1 1.8 2.2
}

// By hand: 9549.3 × 2.2/1431 = 14.68 Nm.
func ExampleRatedMotorTorque() {
	fmt.Printf("%.2f Nm\n", RatedMotorTorque(2.2, 1431))
	// Output: 14.68 Nm
}

// By hand: a 20 mm shaft at 25 N/mm² carries π/16 × 8000 × 25/1000 = 39.27 Nm.
func ExampleLeastShaft() {
	fmt.Printf("%.1f mm\n", LeastShaft(39.27))
	// Output: 20.0 mm
}

// By hand: 0.7 × 44.56 mm, which is 28 teeth of AT5.
func ExampleLargestShaft() {
	fmt.Printf("%.1f mm\n", LargestShaft(44.56))
	// Output: 31.2 mm
}

// optibelt's worked example has pulleys of 91.67 and 142.60 mm.
func ExampleUsualCenters() {
	least, most := UsualCenters(91.67, 142.6, 0)
	fmt.Printf("%.0f to %.0f mm\n", least, most)
	// Output: 132 to 469 mm
}

// A 320 mm span of a 1280 mm belt at 300 N: (300 + 409600/2048 × 1/4)/16 = 350/16.
func ExampleDeflectionForce() {
	fmt.Println(Deflection(320), DeflectionForce(300, 409600, 320, 1280))
	// Output: 5 21.875
}

func ExampleMisalignment() {
	fmt.Println(Misalignment(25), Misalignment(32), Misalignment(100), Misalignment(150))
	// Output: 1 0.5 0.25 0.15
}

// Cords that allow 1000 N and are tensioned to 700 N have 300 N left, which is half of the force.
func ExampleTensioning_CordCapacityAt() {
	fmt.Println(TwoPulleyTensioning(100).CordCapacityAt(1000, 700, 20))
	// Output: 600
}

// A door that opens 1.2 m in 2 s. Back again: 1.2/0.9 + 0.9/1.35 = 2 s.
func ExampleTrapezoid() {
	speed, accel := Trapezoid(1.2, 2, 2.0/3)
	fmt.Printf("%.2f m/s, %.2f m/s², %.2f s, %.0f mm\n", speed, accel, MoveTime(1200, 0.9, 1.35), CentersForStroke(1200, 0))
	// Output: 0.90 m/s, 1.35 m/s², 2.00 s, 1520 mm
}

// By hand: 110 × 1 + 10 × 9.81 on the teeth, and 50 × 10.81 in each run.
func ExampleCounterweightedForce() {
	fmt.Printf("%.1f N, %.1f N\n", CounterweightedForce(60, 50, 1, 90, 0), BalancedForce(60, 50, 1, 90))
	// Output: 208.1 N, 540.5 N
}

// By hand: 40 × 0.025².
func ExampleInertia() {
	fmt.Println(Inertia(40, 50))
	// Output: 0.025
}

// By hand, with 60 % of the belt on one side: 2 × 1/2 × 0.6, and no more than 1.
func ExampleTensioning_Uneven() {
	fmt.Println(TwoPulleyTensioning(100).Uneven(0.6), TwoPulleyTensioning(200).Uneven(0.9))
	// Output: {0.6 0.6} {1 0.9}
}

// By hand, 30° downhill: 100 × 9.81 × (0.5 − 0.1 × 0.866) = 405.5 N.
func ExampleBrakingForce() {
	fmt.Printf("%.1f N\n", BrakingForce(100, 0, -30, 0.1))
	// Output: 405.5 N
}
