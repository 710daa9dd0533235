package model

import (
	"context"
	"slices"

	"pitchline/catalog"
	"pitchline/model/text"
	"pitchline/model/units"
)

// Alternatives gives up to most drives of one belt, its best first. Each
// differs from those before it in something that matters.
func Alternatives(ctx context.Context, cat *catalog.Catalog, job Job, belt string, most int) ([]*Result, error) {
	if m, _ := job.Design.marking(cat); !slices.ContainsFunc(m.Belts, func(b *catalog.Belt) bool { return b.ID == belt }) {
		job.Design.Belt = belt
	}
	searches, err := job.searches(ctx, cat)
	if len(searches) == 0 || most < 1 {
		return nil, err
	}
	s := searches[max(slices.IndexFunc(searches, func(s *beltSearch) bool { return s.belt.ID == belt }), 0)]
	const pairsConsidered = 150
	drives := slices.Clone(s.best(pairsConsidered))
	for _, s.job.Sort = range []Order{BySize, ByWidth, BySafety, ByRatio} {
		for _, best := range s.best(1) {
			drives = append(drives, job.rankOf(best.result))
		}
	}
	slices.SortStableFunc(drives, ranked.compare)
	var kept []*Result
	for _, drive := range drives {
		if len(kept) < most && !slices.ContainsFunc(kept, func(other *Result) bool { return job.areAlike(drive.result, other) }) {
			kept = append(kept, drive.result)
		}
	}
	return kept, ctx.Err()
}

// areAlike holds pulleys within a fifth of each other's size for the same (our choice), unless the
// later drive has another width or gains stock parts or the ratio.
func (j *Job) areAlike(later, earlier *Result) bool {
	a, b := j.meritsOf(later), j.meritsOf(earlier)
	if later.Design.Z1 == earlier.Design.Z1 && later.z2() == earlier.z2() && a.width == b.width {
		return true
	}
	gains := a.specials < b.specials || exceeds(b.ratioError, closeRatio) && !exceeds(a.ratioError, closeRatio)
	return a.width == b.width && !gains && 5*max(later.Design.Z1, earlier.Design.Z1) < 6*min(later.Design.Z1, earlier.Design.Z1)
}

// WhyFirst says what puts the first of a job's drives first.
func WhyFirst(job Job, first *Result) units.Text {
	if job.Sort != Recommended {
		return [...]word{
			BySize: "First is the smallest drive.", ByWidth: "First is the narrowest belt.",
			BySafety: "First is the greatest safety.", ByRatio: "First is the closest ratio.",
		}[job.Sort]
	}
	m := job.meritsOf(first)
	var has []units.Text
	add := func(holds bool, merit word) {
		if holds {
			has = append(has, merit)
		}
	}
	add(!m.warns, "no warning")
	add(first.drive().hasCarriage() && !m.isLoopOnAxis, "an open-end belt")
	add(m.specials == 0, "stock parts")
	add(m.specials > 0, "the fewest special parts")
	add(first.drive().hasRatio() && m.ratioError < rounding, "the exact ratio")
	add(m.ratioError >= rounding && !exceeds(m.ratioError, closeRatio), "the ratio within 0.5 %")
	add(first.Safety.Known && !m.lacksReserve, "safety in reserve")
	return say("First is the smallest with {merits}.", text.And(has...))
}
