package catalog

// WidthLengths narrows the lengths in which one of the listed widths is made.
type WidthLengths struct {
	Width              float64
	MinTeeth, MaxTeeth int
}

// LimitAt gives the limit on the length of a belt so wide, or nil. A width that is not listed
// is held to the limit of the next wider one, from which it would be cut (our choice).
func (l *Lengths) LimitAt(cord *CordData, widthMM float64) *WidthLengths {
	for i, limit := range l.ByWidth {
		for _, listed := range cord.Widths {
			if listed.MM+widthSnap < widthMM {
				continue
			}
			if listed.MM == limit.Width {
				return &l.ByWidth[i]
			}
			break
		}
	}
	return nil
}

// Allows reports whether a belt with so many teeth is within the limit. A nil limit allows all.
func (w *WidthLengths) Allows(teeth int) bool {
	return w == nil || teeth >= w.MinTeeth && teeth <= w.MaxTeeth
}
