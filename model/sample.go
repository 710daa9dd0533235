package model

// PowerOf is the power in kW that a belt force carries at the sample's speed.
func (s Sample) PowerOf(force Number) Number {
	var atSpeed Result
	atSpeed.BeltSpeed = Known(s.BeltSpeed)
	return atSpeed.PowerOf(force)
}
