package model

// turningLoad is a speed with a power or a torque.
type turningLoad struct{}

func (turningLoad) movesMass() bool        { return false }
func (turningLoad) tuningPlace() word      { return "" }
func (turningLoad) speedField() Key        { return KeyRPM }
func (turningLoad) runningLoads(r *Result) { stepRoundLoop(r) }

func (turningLoad) loadField(d *Design) Key {
	if d.Torque.Known {
		return KeyTorque
	}
	return KeyPower
}

func (turningLoad) lowerLoad(r *Result, share float64, try attempt) {
	r.tryInput(r.loadField(), share, "lower the load to {load}", try)
}

func checkTurningLoad(rpm, power, torque Number) error {
	switch {
	case power.Known && torque.Known:
		return errRivals(KeyPower, KeyTorque)
	case !rpm.Known && (power.Known || torque.Known):
		return refuse(KeyRPM, "is missing; give the driver's speed, which a load is rated at")
	case power.Known && rpm.Value == 0:
		return refuse(KeyRPM, "0 rpm cannot carry a power; give a speed above 0, or a torque in place of the power")
	}
	return nil
}
