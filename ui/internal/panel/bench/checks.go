package bench

import (
	"image"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/document"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/sketch"
	"pitchline/ui/internal/wording"
)

// DrawChecks is the panel of findings and fixes.
func DrawChecks(area canvas.Area, env screen.Env, isTyping bool) {
	lines, hidden := checkLines(area.Inner(), env.Doc, area.Inner().H)
	drawChecks(area, env, checksTitle(env.Doc.Result()), lines, hidden, isTyping)
}

func checksTitle(r *model.Result) text.Message {
	switch r.Verdict() {
	case model.Fail:
		return text.New("Broken rules")
	case model.Warn:
		return text.New("Warnings")
	}
	return text.New("Checks")
}

func drawChecks(area canvas.Area, env screen.Env, title text.Text, lines []canvas.Line, hidden int, isTyping bool) {
	hint := text.New("F all")
	if hidden > 0 {
		hint = text.New("{number} more: F", text.Count(hidden))
	}
	inner := area.Panel(title, hint)
	inner.WriteLines(lines)
	if !isTyping {
		inner.OnClick(func(image.Point) { env.Post(screen.Open{Tool: screen.Checks}) })
	}
}

// LevelPrefix is a level's word, in a column that fits them all.
func LevelPrefix(area canvas.Area, level model.Level) canvas.Run {
	return canvas.Run{Text: area.Padded(wording.LevelWord(level), levelWidth(area)), Style: sketch.StyleOf(level)}
}

func levelWidth(area canvas.Area) int {
	return 1 + area.Widest(wording.LevelWord(model.Pass), wording.LevelWord(model.Note), wording.LevelWord(model.Warn), wording.LevelWord(model.Fail))
}

// FixPrefix stands before a fix, under its finding's text less an outdent.
func FixPrefix(area canvas.Area, label text.Phrase, outdent int) canvas.Run {
	return canvas.Run{Text: text.Join("", area.Padded(nil, levelWidth(area)-outdent), canvas.Spaced(label)), Style: canvas.Accent}
}

// checkLines gives as many whole findings as fit in most lines, and how many are left out.
func checkLines(area canvas.Area, doc *document.Document, most int) (lines []canvas.Line, hidden int) {
	r := doc.Result()
	if lines, hidden = brokenLines(area, doc, most); r.Verdict() >= model.Warn {
		return lines, hidden
	}
	notes, shown := findingLines(area, doc, 0, len(r.Findings), most-len(lines))
	if lines = append(lines, notes...); shown < len(r.Findings) {
		return lines, len(r.Findings) - shown
	}
	return append(lines, passedLines(area, r, most-len(lines))...), 0
}

// brokenLines neither shows nor counts the notes. What a verdict other than a failure assumes yields only to the first warning.
func brokenLines(area canvas.Area, doc *document.Document, most int) (lines []canvas.Line, hidden int) {
	r := doc.Result()
	var assumed []canvas.Line
	if assumptions := wording.Assumptions(r); assumptions != nil && r.Verdict() != model.Fail {
		assumed = area.Paragraph(canvas.Normal, assumptions)
		room := most
		if r.Verdict() == model.Warn {
			room -= len(area.Wrap(LevelPrefix(area, model.Warn), canvas.Normal, r.Findings[0].Message))
		}
		assumed = assumed[:min(len(assumed), max(room, 0))]
	}
	broken := r.Count(model.Fail) + r.Count(model.Warn)
	lines, shown := findingLines(area, doc, 0, broken, most-len(assumed))
	return append(lines, assumed...), broken - shown
}

// passedLines names the rules that hold, or else counts them.
func passedLines(area canvas.Area, r *model.Result, most int) []canvas.Line {
	var passed []text.Text
	for _, check := range r.Passed() {
		passed = append(passed, check.Heading())
	}
	for _, summary := range []text.Text{text.Join(", ", passed...), text.Plural(len(passed), "{count} check", "{count} checks")} {
		if lines := area.Wrap(LevelPrefix(area, model.Pass), canvas.Normal, summary); len(lines) <= most {
			return lines
		}
	}
	return nil
}

// findingLines lays out a run of findings with their fixes, and gives the first that found no room.
func findingLines(area canvas.Area, doc *document.Document, from, to, most int) (lines []canvas.Line, next int) {
	for i := from; i < to; i++ {
		finding := doc.Result().Findings[i]
		block := area.Wrap(LevelPrefix(area, finding.Level), canvas.Normal, finding.Message)
		if len(lines)+len(block) > most {
			return lines, i
		}
		fix := fixLines(area, doc, i)
		if len(lines)+len(block)+len(fix) > most && i > 0 {
			return append(lines, block...), i + 1
		}
		lines = append(append(lines, block...), fix[:min(len(fix), most-len(lines)-len(block))]...)
	}
	return lines, to
}

// fixLines lays out a finding's best fix, and further ones while they fit on the line.
func fixLines(area canvas.Area, doc *document.Document, finding int) []canvas.Line {
	fixes := doc.FixesFor(finding)
	if len(fixes) == 0 {
		return nil
	}
	prefix := FixPrefix(area, "Fix (f):", 0)
	offered := area.Say(wording.FixLabel(fixes[0]))
	for _, fix := range fixes[1:] {
		longer := area.Say(text.New("{fix}, or {other_fix}", text.Terms{"fix": canvas.Plain(offered), "other_fix": wording.FixLabel(fix)}))
		if area.Measure(prefix.Text)+area.Measure(canvas.Plain(longer)) <= area.W {
			offered = longer
		}
	}
	return area.Wrap(prefix, canvas.Normal, canvas.Plain(offered))
}
