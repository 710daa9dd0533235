package formula

// mountingSlacks are in mm, by pitch, with one pulley flanged and with both [OMEGA].
var mountingSlacks = []struct{ pitch, one, both float64 }{{2, 6, 12}, {3, 8, 14}, {5, 14, 19}, {8, 22, 33}, {14, 36, 58}}

// MountingSlack is how far in mm the centres must close to get a belt over the flanges, from the
// pitch in mm. Source: [OMEGA] for pitches of 2, 3, 5, 8 and 14 mm. Interpolating between them,
// and scaling with the pitch beyond them, is [ours].
func MountingSlack(pitch float64, bothFlanged bool) float64 {
	var lastPitch, lastSlack float64
	for _, row := range mountingSlacks {
		slack := row.one
		if bothFlanged {
			slack = row.both
		}
		if pitch <= row.pitch {
			return lastSlack + (slack-lastSlack)*(pitch-lastPitch)/(row.pitch-lastPitch)
		}
		lastPitch, lastSlack = row.pitch, slack
	}
	return lastSlack * pitch / lastPitch
}
