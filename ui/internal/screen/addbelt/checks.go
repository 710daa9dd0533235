package addbelt

import (
	"slices"
	"strings"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/output/chart"
	"pitchline/ui/internal/storage/ownsheet"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/list"
	"pitchline/ui/internal/widget/plot"
	"pitchline/ui/internal/widget/sketch"
)

// finding is a mistake, which bars saving, or a doubt. key is that of its field, if it has one.
type finding struct {
	key   string
	level model.Level
	says  text.Text
}

// findingsOf gives what "catalog check" would, by field in place of by line.
func findingsOf(draft *ownsheet.Draft) (belt *catalog.Belt, findings []finding) {
	belt, mistakes := catalog.Parse(draft.Text())
	level := model.Fail
	if belt != nil {
		mistakes, level = belt.Doubts, model.Warn
	}
	shown := entriesOf(draft)
	for _, mistake := range mistakes {
		found, label := finding{level: level}, text.Text(text.Verbatim(mistake.Key))
		if at := slices.IndexFunc(shown, func(e entry) bool { return draft.FullKey(e.key) == mistake.Key }); at >= 0 {
			found.key, label = shown[at].key, shown[at].label
		}
		mistake.Key = ""
		found.says = text.Join(": ", label, text.Func(func(p text.Printer) string {
			_, cause, _ := strings.Cut(mistake.InLanguage(p.Language), ": ")
			return cause
		}))
		findings = append(findings, found)
	}
	return belt, findings
}

// check adds what only the catalog can tell.
func (s *sheet) check() {
	now := s.draft.Text()
	if now == s.checked {
		return
	}
	s.checked = now
	s.belt, s.findings = findingsOf(s.draft)
	if id := s.draft.ID(); s.Doc.Catalog.Has(id) && s.kept[id] == "" {
		s.findings = append(s.findings, finding{"id", model.Fail, text.New("The catalog has {id} already. Change the range, the profile or the id.", text.Verbatim(id))})
	}
	if like := ownsheet.OfProfile(catalog.Builtin(), s.draft.Words("profile")); like != nil && s.draft.Get("pitch") != like.Pitch {
		s.findings = append(s.findings, finding{"pitch", model.Warn, text.New("Other belts of this profile have a pitch of {pitch} mm.", shown(like.Pitch))})
	}
}

func rowsOf(findings []finding) (rows []list.Row) {
	for _, f := range findings {
		style := sketch.StyleOf(f.level)
		rows = append(rows, list.Row{Prefix: canvas.Run{Text: canvas.Spaced(sketch.MarkOf(f.level)), Style: style}, Text: f.says, Style: style})
	}
	return rows
}

var groupNames = map[catalog.Figures]text.Phrase{
	catalog.FiguresRating: "rating", catalog.FiguresLoads: "loads", catalog.FiguresMinimums: "minimums", catalog.FiguresLimits: "limits",
	catalog.FiguresWeight: "weight", catalog.FiguresSpringRate: "spring rate", catalog.FiguresLengths: "lengths", catalog.FiguresSection: "section",
}

func carriedRow(draft *ownsheet.Draft) list.Row {
	var groups []text.Text
	origins := draft.Origins()
	for _, group := range catalog.AllFigures() {
		if origins[group] == catalog.Unconfirmed {
			groups = append(groups, groupNames[group])
		}
	}
	if groups == nil {
		return list.Row{Text: text.New("No figure is left to confirm."), Style: canvas.Quiet}
	}
	return list.Row{Text: text.New("Still the old belt's, and marked so in every result: {groups}.", text.Join(", ", groups...))}
}

// drawCurve shows the table as it is printed, so that a slip stands out before the sheet is sound. Of a
// power table it shows the first and the last column.
func drawCurve(area canvas.Area, draft *ownsheet.Draft) {
	if area.H == 0 {
		return
	}
	unit, teeth, rows := draft.Rating()
	var c chart.Chart
	var most model.Point
	for _, column := range slices.Compact([]int{1, max(len(teeth), 1)}) {
		series := chart.Series{Role: chart.Curve, Name: canvas.Plain("")}
		if teeth != nil {
			series.Name = canvas.Plain("z " + teeth[column-1])
		}
		for _, row := range rows {
			if row[column] > 0 {
				series.Points = append(series.Points, model.Point{X: row[0], Y: row[column]})
				most = model.Point{X: max(most.X, row[0]), Y: max(most.Y, row[column])}
			}
		}
		if len(series.Points) > 1 {
			c.Series = append(c.Series, series)
		}
	}
	inner := area.Panel(text.New("Rating"), nil)
	if c.Series != nil && most.X > 0 {
		c.X, c.Y = axis(text.New("rpm"), most.X), axis(canvas.Plain(unit), most.Y)
		plot.Draw(inner, c)
	}
}

func axis(label text.Text, most float64) chart.Axis {
	return chart.Axis{Label: label, Max: most, Step: units.RoundStep(most / 6)}
}
