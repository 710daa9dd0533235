package formula

// The specific figures in this file are read from the maker's table at the pulley's speed. They
// hold within that table, and are never extrapolated.

// RatedPower is P = Pspez·ze·zk·b[cm]/1000 in kW, from W/cm, the teeth in mesh, the pulley's teeth
// and the width in mm. Source: [sheet].
func RatedPower(specific, teethInMesh float64, teeth int, width float64) float64 {
	return specific * (teethInMesh * float64(teeth) * width / 10) / 1000
}

// RatedTorque is M = Mspez·ze·zk·b[cm]/100 in Nm, from Ncm/cm, the teeth in mesh, the pulley's
// teeth and the width in mm. Source: [sheet].
func RatedTorque(specific, teethInMesh float64, teeth int, width float64) float64 {
	return specific * (teethInMesh * float64(teeth) * width / 10) / 100
}

// ToothForce is F = strength·ze·b in N, from what one tooth carries in N for each mm of width, the
// teeth in mesh and the width in mm. A table in N/cm gives ten times that strength. Source: [sheet].
func ToothForce(strength, teethInMesh, width float64) float64 {
	return strength * (teethInMesh * width)
}
