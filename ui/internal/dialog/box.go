package dialog

import "pitchline/ui/internal/widget/canvas"

// frameRows are the top and the bottom border.
const frameRows = 2

// boxIn places a box for so many lines a little above the middle. In a small window it takes all there is.
func boxIn(area canvas.Area, lines int) canvas.Area {
	const narrowest, widest = 68, 96
	width, height := min(max(area.W/2, narrowest), widest, area.W), min(lines+frameRows, area.H)
	return area.Sub((area.W-width)/2, (area.H-height)/3, width, height)
}

// clearedBox is boxIn, blanked. Beside it only frames stay, as words would be cut to scraps.
func clearedBox(area canvas.Area, lines int) canvas.Area {
	box := boxIn(area, lines)
	at := box.Origin().Sub(area.Origin())
	area.Rows(at.Y, box.H).KeepFrames()
	area.Sub(at.X-1, at.Y, box.W+2, box.H).Clear()
	return box
}
