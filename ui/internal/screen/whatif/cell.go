package whatif

import (
	"slices"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/sketch"
	"pitchline/ui/internal/wording"
)

// cell is a drive that differs from the one in hand in one thing.
type cell struct {
	drive *model.Result
	label text.Text
	note  text.Text // the width of another belt, if that is not the one in hand
	// Its failures and warnings. The shared ones are those of the drive in hand that its row has no bearing on.
	own, shared []model.Finding
}

func judged(r, inHand *model.Result, judges []model.Rule, label text.Text) cell {
	c := cell{drive: r, label: label}
	if r.Belt != inHand.Belt && r.Width.MM != inHand.Width.MM {
		c.note = text.New("at {width}", wording.Width(r))
	}
	for _, finding := range r.Findings {
		switch {
		case finding.Level < model.Warn:
		case wording.IsOfStrength(finding.Rule) || slices.Contains(judges, finding.Rule) || !hasLike(inHand.Findings, finding):
			c.own = append(c.own, finding)
		default:
			c.shared = append(c.shared, finding)
		}
	}
	return c
}

func hasLike(findings []model.Finding, f model.Finding) bool {
	return slices.ContainsFunc(findings, func(other model.Finding) bool {
		return other.Rule == f.Rule && other.Level == f.Level && slices.Equal(other.Wheels, f.Wheels)
	})
}

// sharedBy lists the findings of the drive in hand that some cell leaves to it.
func sharedBy(rows []row, inHand *model.Result) []model.Finding {
	var shared []model.Finding
	for _, r := range rows {
		for _, c := range r.cells {
			shared = append(shared, c.shared...)
		}
	}
	return slices.DeleteFunc(slices.Clone(inHand.Findings), func(f model.Finding) bool { return !hasLike(shared, f) })
}

// figureLine is green only if the whole drive passes. With a shared finding it stands in brackets.
func (c cell) figureLine() canvas.Line {
	figure, style := wording.SafetyOrCapacity(c.drive), sketch.VerdictStyle(c.drive)
	if figure == nil || !c.drive.Capacity.Known {
		figure = canvas.Plain("-")
	}
	if c.shared != nil {
		figure, style = text.Join("", canvas.Plain("("), figure, canvas.Plain(")")), canvas.Normal
	}
	if c.own != nil {
		figure, style = text.Join("", figure, sketch.MarkOf(c.own[0].Level)), sketch.StyleOf(c.own[0].Level)
	}
	if c.note != nil {
		return canvas.Text(style, canvas.Spaced(figure)).Add(canvas.Quiet, c.note)
	}
	return canvas.Text(style, figure)
}
