package form

import (
	"image"
	"slices"

	"pitchline/model"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/sketch"
)

// UsualLabelWidth is that of English labels, with the cursor and the mark.
const UsualLabelWidth = 11

// Fill replaces the fields and measures their labels.
func (f *Model) Fill(area canvas.Area, fields []Field) { f.fill(area, fields, nil) }

// fill keeps the cursor on its field as others come and go. A half-typed value cannot take its own field away.
func (f *Model) fill(area canvas.Area, fields []Field, groups []Group) {
	if f.IsTyping() {
		typedIn := f.Current()
		at := slices.IndexFunc(fields, func(field Field) bool {
			return field.Key == typedIn.Key && area.Say(field.Label) == area.Say(typedIn.Label)
		})
		if at < 0 {
			return
		}
		f.cursor = at
	}
	f.fields, f.groups, f.cursor, f.labelWidth = fields, groups, min(f.cursor, len(fields)-1), UsualLabelWidth
	f.language = area.Theme().Printer.Language
	for _, field := range fields {
		f.labelWidth = max(f.labelWidth, area.Measure(field.Label)+3)
	}
}

// Excess is how much wider than usual the labels are, and so the panel should be.
func (f *Model) Excess() int { return max(f.labelWidth-UsualLabelWidth, 0) }

// Fit scrolls the cursor into view.
func (f *Model) Fit(area canvas.Area) {
	f.problemRows = f.problemLines(area)
	f.rowCount = max(area.H-len(f.problemRows), 1)
	if f.showsGroups = f.groups != nil && f.fitGroups(); f.showsGroups {
		return
	}
	f.top = max(min(f.top, f.cursor, len(f.fields)-f.rowCount), f.cursor-f.rowCount+1, 0)
}

// HasMore reports whether fields lie below the area.
func (f *Model) HasMore() bool { return !f.showsGroups && f.top+f.rowCount < len(f.fields) }

func (f *Model) problemLines(area canvas.Area) []canvas.Line {
	if f.problem == nil {
		return nil
	}
	return area.Sub(0, 0, area.W-min(len(f.groups), 1), area.H).Wrap(canvas.Run{Text: canvas.Plain("  ")}, canvas.Bad, f.problem)
}

// View draws the fields that are in view, and a problem under its field.
func (f *Model) View(area canvas.Area, focused bool) {
	if f.showsGroups {
		f.viewGroups(area, focused)
		return
	}
	f.drawFields(area, 0, f.top, f.rowCount, focused)
}

// drawFields gives the row below the last.
func (f *Model) drawFields(area canvas.Area, y, first, count int, focused bool) int {
	for i := first; i < min(len(f.fields), first+count); i++ {
		row := area.Rows(y, 1)
		f.drawField(row, f.fields[i], focused && i == f.cursor)
		row.OnClick(func(image.Point) { f.click(i) })
		y++
		if i == f.cursor {
			problem := f.problemRows
			area.Rows(y, len(problem)).WriteLines(problem)
			y += len(problem)
		}
	}
	return y
}

func (f *Model) drawField(row canvas.Area, field Field, selected bool) {
	valueStyle, noteStyle := canvas.Strong, canvas.Quiet
	if field.IsDerived {
		valueStyle = canvas.Quiet
	}
	if field.Level >= model.Warn {
		valueStyle, noteStyle = sketch.StyleOf(field.Level), sketch.StyleOf(field.Level)
		row.Write(1, 0, valueStyle, sketch.MarkOf(field.Level))
	}
	if selected {
		row.Put(0, 0, canvas.Accent, '>')
		valueStyle = canvas.Selected
	}
	row.Write(2, 0, canvas.Normal, field.Label)
	if selected && f.IsTyping() {
		f.line.Draw(row.Sub(f.labelWidth, 0, row.W-f.labelWidth, 1), true)
		return
	}
	if end := row.Write(f.labelWidth, 0, valueStyle, field.Value); row.W-row.Measure(field.Note) > end {
		row.Right(0, noteStyle, field.Note)
	}
}
