package find

import (
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/jobs"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/list"
	"pitchline/ui/internal/widget/sketch"
)

// machines are the choices of job. Nil stands for the drive in hand.
func (f *finder) machines() []*jobs.Machine {
	if f.Doc.HasWork() {
		return append([]*jobs.Machine{nil}, jobs.All()...)
	}
	return jobs.All()
}

// matching are the machines whose titles hold what is typed, or else those whose questions do: a pump is no title.
func (f *finder) matching(area canvas.Area) []*jobs.Machine {
	var byTitle, byQuestion []*jobs.Machine
	for _, m := range f.machines() {
		if f.filter.Keeps(area.Say(titleOf(m))) {
			byTitle = append(byTitle, m)
		} else if m != nil && slices.ContainsFunc(m.Questions, func(q jobs.Question) bool { return f.filter.Keeps(area.Say(q.Text)) }) {
			byQuestion = append(byQuestion, m)
		}
	}
	if byTitle == nil {
		return byQuestion
	}
	return byTitle
}

func titleOf(m *jobs.Machine) text.Text {
	if m == nil {
		return text.New("This drive, with its values")
	}
	return m.Title
}

func (f *finder) offerMachines() {
	f.filter.Clear()
	f.isChoosing, f.choices.Cursor = true, max(slices.Index(f.machines(), f.machine), 0)
}

// choose keeps the answers if the machine is the same as before.
func (f *finder) choose(m *jobs.Machine) {
	f.isChoosing = false
	if m != f.machine {
		f.begin(m, f.startOf(m))
	}
	if open := f.unanswered(); len(open) > 0 {
		f.focus = open[0].Key
	}
}

func (f *finder) begin(m *jobs.Machine, job model.Job) {
	f.machine, f.job, f.answer, f.opened, f.isDue = m, job, answer{}, "", true
	f.showsMore, f.showsMotion, f.onResults, f.front = false, false, false, f.firstKeys()
	f.form.Rewind()
}

func (f *finder) startOf(m *jobs.Machine) model.Job {
	d := f.Doc.Design()
	if m != nil {
		job := m.Start()
		job.Design.Units, job.Design.Name, job.Design.Customer, job.Design.Notes = d.Units, d.Name, d.Customer, d.Notes
		return job
	}
	job := model.JobOf(f.Doc.Loaded())
	job.Sort = model.Recommended
	if walk := f.Doc.Walk(); walk != nil && !walk.Given.Center.Known && !d.Kind.MovesMass() {
		job.CenterHigh = model.Known(2 * job.CenterLow.Value) // the example's centres would shut most belts out
	}
	return job
}

func (f *finder) unanswered() []jobs.Question {
	if f.machine == nil {
		return nil
	}
	return f.machine.Unanswered(&f.job)
}

// choicePlaces are the panels of the list of machines, and of the one under the cursor.
func choicePlaces(area canvas.Area) (choices, about canvas.Area) {
	const listWidth = 42
	if area.W < 80 {
		return area, canvas.Area{}
	}
	return area.Sub(0, 0, listWidth, area.H), area.Sub(listWidth-1, 0, area.W-listWidth+1, area.H)
}

func (f *finder) layChoices(area canvas.Area) {
	var rows []list.Row
	for _, m := range f.matching(area) {
		rows = append(rows, list.Row{Text: titleOf(m), Choose: func() { f.choose(m) }})
	}
	choices, _ := choicePlaces(area)
	f.choices.Lay(belowFilter(choices.Inner()), list.OrNoMatch(rows))
}

func belowFilter(inner canvas.Area) canvas.Area { return inner.Rows(1, inner.H-1) }

func (f *finder) drawChoices(area canvas.Area) {
	choices, about := choicePlaces(area)
	choices = choices.Panel(text.New("What is the belt for?"), canvas.More(f.choices.HasMore()))
	f.filter.View(choices.Rows(0, 1))
	f.choices.View(belowFilter(choices))
	if about.W == 0 {
		return
	}
	inner, matching := about.Frame(), f.matching(area)
	if matching == nil {
		return
	}
	m := matching[f.choices.Cursor]
	if m == nil {
		inner.WriteLines(inner.Paragraph(canvas.Normal, text.New("Other belts for the load and the room of the drive in hand.")))
		return
	}
	var lines []canvas.Line
	for _, q := range m.Questions {
		lines = append(lines, inner.Wrap(canvas.Run{Text: canvas.Plain("- ")}, canvas.Normal, q.Text)...)
	}
	if height := pictureHeight(inner.H-len(lines), 14); height > 0 {
		drawPicture(inner.Rows(0, height), m)
		inner = inner.Rows(height, inner.H-height)
	}
	inner.WriteLines(lines)
}

// pictureHeight is what a picture takes of some spare rows: none, if it could not be made out.
func pictureHeight(spare, most int) int {
	const least = 6
	if spare < least {
		return 0
	}
	return min(spare, most)
}

// drawPicture leaves the last row empty.
func drawPicture(area canvas.Area, m *jobs.Machine) {
	const widest = 56
	sketch.Picture(area.Sub(0, 0, min(area.W, widest), area.H-1), m.Sample(), sketch.Look(m.Picture))
}
