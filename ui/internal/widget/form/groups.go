package form

import (
	"image"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/widget/sketch"
)

// Group is a run of fields under a head, which stays in view when they are folded away.
type Group struct {
	Title, Summary text.Text
	Fields         []Field
	StaysClosed    bool // spare room does not open it, as few drives need it

	first       int // the place of its first field in the form
	from, shown int // the fields in view
	isHidden    bool
}

// FillGroups is Fill for a form in groups.
func (f *Model) FillGroups(area canvas.Area, groups []Group) {
	var fields []Field
	for i := range groups {
		groups[i].first, fields = len(fields), append(fields, groups[i].Fields...)
	}
	f.fill(area, fields, groups)
}

// group is the place of the one that the cursor is in.
func (f *Model) group() (at int) {
	for at+1 < len(f.groups) && f.groups[at+1].first <= f.cursor {
		at++
	}
	return at
}

func (f *Model) toGroup(by int) {
	f.move(f.groups[keys.Cycle(f.group(), by, len(f.groups))].first - f.cursor)
}

// fitGroups opens the cursor's group, and then as many others as there is room for, those with a broken rule first.
// It reports false if the heads leave too little room, and the form must do without them.
func (f *Model) fitGroups() bool {
	const leastRows = 3
	room := f.rowCount - len(f.groups)
	if room < leastRows {
		return false
	}
	for i := range f.groups {
		f.groups[i].from, f.groups[i].shown, f.groups[i].isHidden = 0, 0, false
	}
	open := &f.groups[f.group()]
	open.shown = min(len(open.Fields), room)
	cursor := f.cursor - open.first
	f.top = max(min(f.top, cursor, len(open.Fields)-open.shown), cursor-open.shown+1, 0)
	open.from, room = f.top, room-open.shown
	for _, level := range []model.Level{model.Warn, model.Pass} {
		for i := range f.groups {
			g := &f.groups[i]
			if g.shown > 0 || g.worst() < level || g.StaysClosed && level == model.Pass {
				continue
			}
			if level == model.Warn && len(g.Fields) > room {
				room += f.hideHeads(len(g.Fields) - room)
			}
			if len(g.Fields) <= room {
				g.shown, room = len(g.Fields), room-len(g.Fields)
			}
		}
	}
	return true
}

// hideHeads frees rows for a broken rule by leaving out groups that stay closed. It frees all that are wanted, or none.
func (f *Model) hideHeads(wanted int) (freed int) {
	var spare []*Group
	for i := range f.groups {
		if g := &f.groups[i]; g.StaysClosed && !g.isHidden && g.shown == 0 && g.worst() < model.Warn {
			spare = append(spare, g)
		}
	}
	if len(spare) < wanted {
		return 0
	}
	for _, g := range spare[len(spare)-wanted:] {
		g.isHidden = true
	}
	return wanted
}

func (g *Group) worst() (level model.Level) {
	for _, field := range g.Fields {
		level = max(level, field.Level)
	}
	return level
}

func (f *Model) viewGroups(area canvas.Area, focused bool) {
	y := 0
	for i := range f.groups {
		g, head := &f.groups[i], area.Rows(y, 1)
		if g.isHidden {
			continue
		}
		f.drawHead(head, g)
		head.OnClick(func(image.Point) { f.move(g.first - f.cursor) })
		y = f.drawFields(area.Sub(1, 0, area.W-1, area.H), y+1, g.first+g.from, g.shown, focused)
	}
}

func (f *Model) drawHead(row canvas.Area, g *Group) {
	marks := []rune("►▼")
	if row.Theme().Charset == plaintext.SevenBit {
		marks = []rune("+-")
	}
	row.Put(0, 0, canvas.Quiet, marks[min(g.shown, 1)])
	end, room := row.Write(2, 0, canvas.Strong, g.Title), row.W
	broken := 0
	for _, field := range g.Fields {
		if field.Level >= model.Warn {
			broken++
		}
	}
	if broken > 0 {
		count := text.Join(" ", sketch.MarkOf(g.worst()), text.Count(broken))
		row.Right(0, sketch.StyleOf(g.worst()), count)
		room -= row.Measure(count) + 1
	}
	summary, style := g.Summary, canvas.Normal
	if g.shown > 0 {
		summary, style = canvas.More(g.from+g.shown < len(g.Fields)), canvas.Quiet
	}
	if x := min(f.labelWidth+1, room-row.Measure(summary)); x > end {
		row.Write(x, 0, style, summary)
	}
}
