package ui

import (
	"testing"

	"pitchline/model"
)

func TestAMotorReplacesTheTypedLoadAndLeavesItBehindWhenCleared(t *testing.T) {
	d := start(t, threeToOne).goTo("Motor").keys("Enter").shows("typical figures").isWhole().keys("1.5kW/2 Enter")
	if got := d.design(); got.Motor != (model.Motor{Power: 1.5, Poles: 2}) || got.RPM.Known || got.Power.Known {
		t.Fatalf("%+v", got)
	}
	d.keys("Right").shows("2.2 kW, 2 poles").goTo("Start torque").shows("typical").keys("30 Enter").goTo("Motor").keys("Del")
	if got := d.design(); got.Motor.Power != 0 || got.Power.Value != 2.2 || got.RPM.Value < 2700 || got.StartTorque.Value != 30 {
		t.Fatalf("%+v", got)
	}
}

func TestAMachineIsTypedAndClearingItKeepsATypedFactor(t *testing.T) {
	d := start(t, threeToOne).goTo("Machine").lacks("f fix").keys("fan Enter").goTo("Hours").shows("(8 h)").goTo("Factor").shows("(1.8")
	d.keys("2.5 Enter").goTo("Duty").keys("Del").goTo("Machine").shows("fan").keys("Del").lacks("Hours")
	if got := d.design(); got.Machine != "" || got.ServiceFactor.Value != 2.5 {
		t.Fatalf("%+v", got)
	}
}

func TestTheWalksMotorTakesThePlaceOfTheExampleLoad(t *testing.T) {
	d := start(t, "").keys(toMakers+"Enter Enter Enter Enter Enter").shows("Motor", "Machine", "Space list").keys("Space 0.37kW/4 Enter").shows("(0.37 kW)")
	d.keys("Down Space mixer Enter Esc Esc Esc Down Enter Enter Enter Enter").shows("[Design]")
	if got := d.design(); got.Motor.Power != 0.37 || got.Machine != "mixer" || got.Power.Known || got.RPM.Known {
		t.Fatalf("%+v", got)
	}
}

func TestFindRecommendsForAMotorAndAMachine(t *testing.T) {
	d := start(t, threeToOne).keys("/ End Enter").goTo("Motor").keys("2.2kW/4 Enter").shows("(2.2 kW)").lacks("Hours").goTo("Centres").keys("200..260 Enter")
	d.goTo("Machine").keys("pump Enter").shows("Hours").keys("Tab").shows("Teeth", "Ratio", "Stock", "First is the smallest with").isWhole().keys("Enter")
	if r := d.result(); r.Design.Z2 != 3*r.Design.Z1 || r.SpecialPulleys() != 0 || r.ServiceFactor != 1.8 {
		t.Fatalf("%+v", r.Design)
	}
}

func TestBracketsStepBetweenStockPulleys(t *testing.T) {
	const t5 = "belt=isync-t5 width=10 z1=40 z2=60 center=200 rpm=1450 power=0.1"
	d := start(t, t5).goTo("Driver").shows("  stock │").keys("Right").lacks("  stock │").keys("[").shows("40 teeth", "  stock │")
	d.keys("]").lacks("41 teeth", "40 teeth").shows("  stock │").goTo("Driven").keys("]").shows("No larger stock pulley")
	d.keys("t Down").shows("* stock pulley", ">*").isWhole()
}

func TestEnterListsMotorsAndMachinesInFind(t *testing.T) {
	d := start(t, threeToOne).keys("/ End Enter").goTo("Motor").keys("Enter").shows("typical figures").keys("7.5kW/4 Enter").shows("(7.5 kW)")
	d.goTo("Machine").keys("Enter fans Enter").shows("pump", "(8 h)", "Best drive of")
}

func TestTheMotorListHasNEMAMotors(t *testing.T) {
	d := start(t, threeToOne).goTo("Motor").keys("Enter 15hp/4").shows("254T").keys("Enter").shows("15 hp/4/60 Hz", "1750 rpm")
	d.keys("Right").shows("20 hp/4/60 Hz")
}

func TestFindAsksForTheFrequencyOfAMotorInHP(t *testing.T) {
	start(t, "").keys("/ Enter 11 Enter").lacks("Frequency")
	start(t, "").keys("i / Enter 15 Enter").shows("> Frequency")
	d := start(t, "").keys("/ Enter 15hp Enter").shows("> Frequency", "? Hz").keys("Down 1150 Enter").shows("> Frequency")
	d.keys("55 Enter").shows("50Hz").keys("Esc 60 Enter").shows("60 Hz", "1750 rpm").keys("600 Enter fan Enter e")
	if got := d.design(); got.InUse(model.KeyRPM).Value != 1750 {
		t.Fatalf("%+v", got)
	}
}
