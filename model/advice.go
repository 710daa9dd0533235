package model

import (
	"context"
	"math"
	"slices"

	"pitchline/model/internal/number"
	"pitchline/model/internal/search"
	"pitchline/model/internal/show"
	"pitchline/model/text"

	"pitchline/catalog"
	"pitchline/model/units"
)

// Advice says why a job has no drive, and what would let one in.
type Advice struct {
	Field   Key // the constraint that shuts the most belts out; "" if no single one does
	Message text.Text
	Set     []Setting // the smallest change that helps; nil if none was found
}

// A relaxation eases one constraint of a job.
type relaxation struct {
	key  Key
	name text.Phrase
	// ease loosens the constraint by an amount from 0 (not at all) to 1 (as far as it goes).
	ease func(j *Job, amount float64)
	// settle tightens it again to just what a drive needs, and says so. Nil: all or nothing.
	settle func(j *Job, was *Job, r *Result) text.Text
}

func toward(from, to, amount float64) float64 { return from * math.Pow(to/from, amount) }

func raiseLimit(key Key, name text.Phrase, format text.Phrase, limit func(*Job) *Number, needs func(*Result) float64) relaxation {
	return relaxation{key, name,
		func(j *Job, amount float64) {
			if limit(j).Known {
				*limit(j) = Known(toward(limit(j).Value, mostApartMM, amount))
			}
		},
		func(j, _ *Job, r *Result) text.Text {
			*limit(j) = Known(math.Ceil(needs(r) - number.Rounding))
			return text.New(format, text.Terms{"limit": show.MM(limit(j).Value), "belt": text.Verbatim(r.Belt.Name())})
		}}
}

// lowerDemand eases an input down to a thousandth, but not below a floor.
func lowerDemand(key Key, floor float64, name text.Phrase, format text.Phrase) relaxation {
	input := InputFor(key)
	return relaxation{key, name,
		func(j *Job, amount float64) {
			if value := j.Design.InUse(key).Value; value > floor && (input.Value(&j.Design).Known || !j.Design.hasMove()) {
				if key == KeyRPM && j.OutRPM.Known {
					j.Ratio, j.OutRPM = Known(j.ratio()), Number{}
				}
				input.store(&j.Design, Known(number.RoundDown(toward(value, max(value/1000, floor), amount))))
			}
		},
		func(j, _ *Job, r *Result) text.Text {
			return text.New(format, text.Terms{"limit": input.Quantity.Of(j.Design.InUse(key).Value), "belt": text.Verbatim(r.Belt.Name())})
		}}
}

func drop(key Key, name text.Phrase) relaxation {
	return relaxation{key, name, func(j *Job, _ float64) { lookUp(jobInputs, key).leaveOut(j) }, nil}
}

// mostTeethAdvised is our choice. Beyond it two stages serve better, and there are too many pairs to try.
const mostTeethAdvised = 300

func largestTeeth(r *Result) int { return max(r.Design.Z1, r.Design.Z2) }

// roomRelaxations ease what the designer may be able to change.
func roomRelaxations() []relaxation {
	return []relaxation{
		{KeyCenter, "the centre distance", easeCenters, settleCenters},
		raiseLimit(KeyMaxWidth, "the width limit", "a width of up to {limit} would allow {belt}", func(j *Job) *Number { return &j.MaxWidth },
			func(r *Result) float64 { return r.Width.MM }),
		raiseLimit(KeyMaxDiameter, "the pulley diameter limit", "pulleys of up to {limit} would allow {belt}", func(j *Job) *Number { return &j.MaxDiameter },
			func(r *Result) float64 { return r.Belt.PitchDiameter(largestTeeth(r)) }),
		{KeyMaxTeeth, "the limit on teeth",
			func(j *Job, amount float64) {
				j.MaxTeeth = int(math.Round(toward(float64(j.mostTeeth()), float64(max(j.mostTeeth(), mostTeethAdvised)), amount)))
			},
			func(j, _ *Job, r *Result) text.Text {
				j.MaxTeeth = largestTeeth(r)
				return text.New("pulleys of up to {teeth} teeth would allow {belt}", text.Terms{
					"teeth": text.Count(j.MaxTeeth), "belt": text.Verbatim(r.Belt.Name()),
				})
			}},
		{KeyRatioTolerance, "the ratio's tolerance",
			func(j *Job, amount float64) {
				if was := j.RatioTolerance.Or(usualTolerance); j.Design.kind().hasRatio() {
					j.RatioTolerance = Known(was + amount*max(25-was, 0))
				}
			},
			func(j, _ *Job, r *Result) text.Text {
				j.RatioTolerance = Known(math.Ceil(search.RatioError(r.Design.Z1, r.Design.Z2, j.ratio())*10) / 10)
				return text.New("a ratio within {tolerance} would allow {belt}", text.Terms{
					"tolerance": units.Percent.Of(j.RatioTolerance.Value), "belt": text.Verbatim(r.Belt.Name()),
				})
			}},
		drop(KeyStock, "the wish for stock parts"), drop(KeyMaker, "the choice of maker"), drop(KeyBelt, "the choice of belt"), drop(KeyWidth,
			"the fixed width"), drop(KeyLength, "the fixed length"),
		drop(KeyZ1, "the fixed driving pulley"), drop(KeyZ2, "the fixed driven pulley"),
		drop(KeyHub, "the choice of hub"),
		drop(KeyShaft1, "the driver's shaft"), drop(KeyShaft2, "the driven shaft"), drop(KeyCord, "the choice of cord"), drop(KeyIdler,
			"the idler"), drop(KeyOmega, "the omega idlers"), drop(KeyTemperature, "the temperature"),
	}
}

// dutyRelaxations ease the job itself. A light enough load lets nearly any belt in, so these
// are tried only when more room does not help.
func dutyRelaxations() []relaxation {
	return []relaxation{
		lowerDemand(KeyStartTorque, 2*number.Tiny, "the start-up torque", "a start-up torque of up to {limit} would allow {belt}"),
		lowerDemand(KeyPeakTorque, 2*number.Tiny, "the peak torque", "a peak torque of up to {limit} would allow {belt}"),
		lowerDemand(KeyPower, 2*number.Tiny, "the power", "a power of up to {limit} would allow {belt}"),
		lowerDemand(KeyTorque, 2*number.Tiny, "the torque", "a torque of up to {limit} would allow {belt}"),
		lowerDemand(KeyMass, 2*number.Tiny, "the mass", "a mass of up to {limit} would allow {belt}"),
		lowerDemand(KeyForce, 2*number.Tiny, "the outside force", "a force of up to {limit} would allow {belt}"),
		lowerDemand(KeyAccel, 2*number.Tiny, "the acceleration", "an acceleration of up to {limit} would allow {belt}"),
		lowerDemand(KeySpeed, 2*number.Tiny, "the speed", "a speed of up to {limit} would allow {belt}"),
		{KeyMoveTime, "the move time",
			func(j *Job, amount float64) {
				if time := &j.Design.MoveTime; time.Known {
					time.Value = max(time.Value, math.Ceil(toward(time.Value, max(time.Value, min(100*time.Value, 1e4)), amount)*100)/100)
				}
			},
			func(j, _ *Job, r *Result) text.Text {
				return text.New("a move time of {limit} would allow {belt}", text.Terms{
					"limit": units.Time.Of(j.Design.MoveTime.Value), "belt": text.Verbatim(r.Belt.Name()),
				})
			}},
		lowerDemand(KeyRPM, 1500, "the speed", "a speed of up to {limit} would allow {belt}"), // slower still, a power only gets harder to carry
	}
}

func easeCenters(j *Job, amount float64) {
	if !j.CenterLow.Known {
		return
	}
	low, high := j.centerRange()
	reach := float64(mostApartMM)
	if j.Design.Idler.Diameter > 0 {
		reach = max(low, 2000) // where no bound sees why drives fail, every millimetre costs an evaluation
	}
	j.CenterLow, j.CenterHigh = Known(max(low-amount*reach, min(low, 1))), Known(min(high+amount*reach, mostApartMM))
}

func settleCenters(j, was *Job, r *Result) text.Text {
	low, high := was.centerRange()
	if r.Center.Value > high {
		j.CenterLow, j.CenterHigh = Known(low), Known(math.Ceil(r.Center.Value))
		return text.New("centres up to {centres} would allow {belt}", text.Terms{"centres": show.MM(j.CenterHigh.Value), "belt": text.Verbatim(r.Belt.Name())})
	}
	j.CenterLow, j.CenterHigh = Known(max(math.Floor(r.Center.Value), number.Tiny)), Known(high)
	return text.New("centres from {centres} would allow {belt}", text.Terms{"centres": show.MM(j.CenterLow.Value), "belt": text.Verbatim(r.Belt.Name())})
}

// Advise explains a job for which Find gave nothing.
func Advise(ctx context.Context, cat *catalog.Catalog, job Job) (Advice, error) {
	if _, err := job.belts(cat); err != nil {
		return Advice{}, err
	}
	a := adviser{ctx, cat, job}
	for _, relaxations := range [][]relaxation{roomRelaxations(), dutyRelaxations()} {
		var tightest relaxation
		var most []*Result
		for _, each := range relaxations {
			if eased := a.eased(1, each); eased.changesFrom(&job) != nil {
				if drives := a.drives(eased, nil); len(drives) > len(most) {
					tightest, most = each, drives
				}
			}
		}
		if most != nil {
			return a.leastChange(tightest, most), ctx.Err()
		}
	}
	return a.severalChanges(), ctx.Err()
}

type adviser struct {
	ctx     context.Context
	catalog *catalog.Catalog
	job     Job
}

func (a adviser) eased(amount float64, relaxations ...relaxation) Job {
	job := a.job
	for _, each := range relaxations {
		each.ease(&job, amount)
	}
	return job
}

// drives gives some drive of each belt that has one. With drives from a looser job, only their belts are tried.
func (a adviser) drives(job Job, looser []*Result) []*Result {
	searches, _ := job.searches(a.ctx, a.catalog) // an eased job that is unusable has no drives
	return ofEach(searches, func(s beltSearch) []*Result {
		if looser != nil && !slices.ContainsFunc(looser, func(r *Result) bool { return r.Belt == s.belt }) {
			return nil
		}
		if r, found := s.Any(); found {
			return []*Result{r}
		}
		return nil
	})
}

func (j Job) changesFrom(was *Job) []Setting { return changes(jobInputs, was, &j) }

func (a adviser) leastChange(r relaxation, drives []*Result) Advice {
	job, belts := a.eased(1, r), len(drives)
	const halvings = 24
	for low, high, i := 0.0, 1.0, 0; r.settle != nil && i < halvings; i++ {
		middle := (low + high) / 2
		if found := a.drives(a.eased(middle, r), drives); found != nil {
			high, job, drives = middle, a.eased(middle, r), found
		} else {
			low = middle
		}
	}
	var remedy text.Text = text.New("leaving it out would allow {belt}", text.Verbatim(drives[0].Belt.Name()))
	if r.settle != nil {
		remedy = r.settle(&job, &a.job, drives[0])
	}
	if d := &a.job.Design; r.key == KeyStock && (d.Shaft1.Known || d.Shaft2.Known) {
		r.name = "the wish for stock pulleys that take these shafts"
	}
	message := text.Plural(belts,
		"Nothing fits. What shuts most out is {constraint} ({count} belt): {remedy}.",
		"Nothing fits. What shuts most out is {constraint} ({count} belts): {remedy}.", text.Terms{"constraint": r.name, "remedy": remedy})
	return Advice{r.key, message, job.changesFrom(&a.job)}
}

// severalChanges finds a set of constraints that must all go, none of them needlessly.
func (a adviser) severalChanges() Advice {
	needed := append(roomRelaxations(), dutyRelaxations()...)
	drives := a.drives(a.eased(1, needed...), nil)
	if drives == nil {
		return Advice{Message: text.Phrase("Nothing fits, even with every limit lifted: no belt in the catalog can do this job in one stage.")}
	}
	for i := len(needed) - 1; i >= 0; i-- {
		fewer := slices.Concat(needed[:i], needed[i+1:])
		if eased, all := a.eased(1, fewer...), a.eased(1, needed...); eased.changesFrom(&all) == nil {
			needed = fewer
		} else if found := a.drives(eased, drives); found != nil {
			needed, drives = fewer, found
		}
	}
	var names text.Text = text.Phrase("")
	for i, each := range needed {
		if i == 0 {
			names = each.name
		} else {
			names = text.And(names, each.name)
		}
	}
	return Advice{Message: text.New("Nothing fits, and no single change helps. Ease {constraints} together.", names)}
}
