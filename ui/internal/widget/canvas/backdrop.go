package canvas

import "slices"

// Recede makes all that has been drawn a backdrop: quiet, and deaf to the mouse.
func (c *Canvas) Recede() {
	c.hotspots = nil
	for i, drawn := range c.cells {
		if drawn.ink > 0 {
			c.cells[i] = cell{}
		} else if drawn != (cell{}) {
			c.cells[i].style = Quiet
		}
	}
}

// KeepFrames blanks all but the lines of frames.
func (a Area) KeepFrames() {
	for y := range a.H {
		for x := range a.W {
			if c := a.at(x, y); c != nil {
				edges := c.edges
				a.Put(x, y, Normal, 0)
				if edges != 0 {
					*c = cell{edges: edges, style: Quiet}
				}
			}
		}
	}
}

// FreeRows gives blank rows that end above row end. It gives up the lowest rows in which no frame
// opens or closes, and moves the borders below them up, so that every frame stays whole.
func (c *Canvas) FreeRows(end, count int) {
	isBorder := func(drawn cell) bool { return drawn.edges&(left|right) != 0 }
	for range count {
		y := end - 1
		for y > 1 && slices.ContainsFunc(c.cells[y*c.width:(y+1)*c.width], isBorder) {
			y--
		}
		copy(c.cells[y*c.width:], c.cells[(y+1)*c.width:end*c.width])
		end--
		clear(c.cells[end*c.width : (end+1)*c.width])
	}
}
