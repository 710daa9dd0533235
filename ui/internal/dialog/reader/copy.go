package reader

import (
	"slices"

	"pitchline/model/text"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
)

// Copy shows a text for copying: without a frame, and with the mouse left to the terminal.
type Copy struct {
	Model
	Extra []keys.Binding
}

// NewCopy sets the text between paragraphs that explain it.
func NewCopy(name, before text.Text, toCopy string, after ...text.Text) *Copy {
	return &Copy{Model: Model{Name: name, Unframed: true, Lines: func(area canvas.Area) []canvas.Line {
		lines := append([]canvas.Line{nil}, area.Paragraph(canvas.Normal, before)...)
		lines = append(append(lines, nil), area.Paragraph(canvas.Strong, canvas.Plain(toCopy))...)
		for _, paragraph := range after {
			lines = append(append(lines, nil), area.Paragraph(canvas.Normal, paragraph)...)
		}
		return lines
	}}}
}

// IsForCopying implements screen.ForCopying.
func (c *Copy) IsForCopying() {}

// Keys implements screen.Screen.
func (c *Copy) Keys() []keys.Binding { return slices.Concat(c.Extra, c.Model.Keys()) }
