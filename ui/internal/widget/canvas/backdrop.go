package canvas

// Recede makes all that has been drawn a backdrop: quiet, and deaf to the mouse.
func (c *Canvas) Recede() {
	c.hotspots = nil
	for i := range c.cells {
		if c.cells[i] != (cell{}) {
			c.cells[i].style = Quiet
		}
	}
}
