package ui

import (
	"pitchline/ui/internal/designfile"
	"pitchline/ui/internal/widget/canvas"
)

// handout shows a text for copying: without a frame, and with the mouse left to the terminal.
type handout struct {
	reader
	extra []binding
}

func (h *handout) keys() []binding {
	return append(h.extra[:len(h.extra):len(h.extra)], h.reader.keys()...)
}

func (h *handout) draw(area canvas.Area) { area.WriteLines(h.visible(area)) }

func (a *app) handOut(name, before, text string, after ...string) *handout {
	h := &handout{reader: reader{name: name, lines: func(area canvas.Area) []canvas.Line {
		lines := append([]canvas.Line{nil}, area.Paragraph(canvas.Normal, before)...)
		lines = append(append(lines, nil), area.Paragraph(canvas.Strong, text)...)
		for _, paragraph := range after {
			lines = append(append(lines, nil), area.Paragraph(canvas.Normal, paragraph)...)
		}
		return lines
	}}}
	a.push(h)
	return h
}

func (a *app) openShare() {
	a.handOut("Share code", "This code holds the whole design. Select it with the mouse to copy it.", designfile.Code(a.design),
		`To open it, run "pitchline CODE", or press o in the designer. Line breaks in it do no harm.`).
		extra = []binding{bind("Tab", "QR code", a.openQR)}
}
