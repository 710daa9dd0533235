package model

import (
	"strings"

	"pitchline/model/text"
	"pitchline/model/units"
)

// This file gives, as texts that can be translated, what the first release gave as English strings.

// Title is the input's Label.
func (in *Input[T]) Title() units.Text { return word(in.Label) }

// Hint is the input's Help.
func (in *Input[T]) Hint() units.Text { return word(in.Help) }

// Shown is the input for a reader, or nil for one that is left out.
func (in *Input[T]) Shown(target *T) units.Text {
	if in.Show(target, units.Metric) == "" {
		return nil
	}
	shown := *target
	return text.Func(func(p text.Printer) string { return in.Show(&shown, p.System) })
}

// Title is the figure's Label.
func (f *Figure) Title() units.Text { return word(f.Label) }

// Shown is the figure with its unit, or nil when the result has none.
func (f *Figure) Shown(r *Result) units.Text {
	if !f.value(r).Known {
		return nil
	}
	return text.Func(func(p text.Printer) string { return f.Show(r, p.System) })
}

// Steps is the figure's Working. A face prints it in metric units, as the makers' formulas are.
func (f *Figure) Steps(r *Result) []units.Text {
	if !f.value(r).Known {
		return nil
	}
	return f.working(r)
}

// SafetyShown is ShowSafety.
func (r *Result) SafetyShown(safety Number) units.Text { return text.Number(r.ShowSafety(safety)) }

// Heading is the topic's name.
func (t Topic) Heading() units.Text { return word(t) }

// Heading is the check's Title.
func (c Check) Heading() units.Text { return word(c.Title) }

// Title is the limit's name.
func (l Limit) Title() units.Text { return word(l) }

// Title is the side's name.
func (s Side) Title() units.Text { return word(s.String()) }

// Title is the wheel's Name.
func (w WheelResult) Title() units.Text { return word(w.Name) }

// Object is the wheel's name within a sentence.
func (w WheelResult) Object() units.Text { return word(strings.ToLower(w.Name)) }

// Title is the span's Name.
func (s Span) Title() units.Text { return word(s.Name) }

// Title is the part's Name.
func (p Part) Title() units.Text { return word(p.Name) }

// Title is the preset's About.
func (p FrictionPreset) Title() units.Text { return word(p.About) }

// Order is MakerAndCode.
func (r *Result) Order() units.Text { return verbatim(r.MakerAndCode()) }

// Reason is the error's Cause.
func (e *InputError) Reason() units.Text { return verbatim(e.Cause) }
