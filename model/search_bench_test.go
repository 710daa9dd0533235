package model

import (
	"math/rand/v2"
	"testing"
	"time"

	"pitchline/catalog"
)

// randomJobs are seeded. Two in three are power drives, half of those have an idler, and many have no answer.
func randomJobs(count int) (jobs []string) {
	random := rand.New(rand.NewPCG(1, 21))
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] + " " }
	for range count {
		job := pick("sort=recommended", "sort=recommended", "sort=recommended stock=only", "sort=size", "sort=width", "sort=safety", "sort=ratio") +
			pick("", "", "duty=heavy", "shaft1=48", "shaft1=14", "max_width=25", "max_diameter=120", "peak_torque=60", "start_torque=400")
		if random.IntN(3) == 0 {
			jobs = append(jobs, job+pick("kind=linear", "kind=linear omega=130", "kind=linear counterweight=200 incline=90", "kind=conveyor",
				"kind=conveyor idler=back:120")+
				pick("mass=5", "mass=300", "mass=9000")+pick("speed=0.5", "speed=4")+pick("accel=1", "accel=20")+pick("center=500", "center=3000",
				"center=2000..9000"))
			continue
		}
		jobs = append(jobs, job+
			pick("power=0.1 rpm=3000", "power=2.2 rpm=1450", "power=15 rpm=700", "power=150 rpm=100", "power=40 rpm=2900", "torque=900 rpm=30",
				"motor=7.5kW machine=pump")+
			pick("ratio=1", "ratio=2", "ratio=3.3", "ratio=7", "ratio=0.5")+pick("", "", "ratio_tolerance=5", "ratio_tolerance=10")+
			pick("", "center=150..1500", "center=300", "center=60..120", "center=800..1000")+
			pick("", "", "", "", "idler=back:200", "idler=back:60", "idler=inside:120", "idler=inside:40"))
	}
	return jobs
}

// BenchmarkSlowestSearch reports the slowest of 200 searches, and the slowest advice for those that find nothing.
func BenchmarkSlowestSearch(b *testing.B) {
	var search, advice time.Duration
	jobs, unanswered := append(randomJobs(199), "sort=recommended power=150 rpm=100 ratio=1 ratio_tolerance=10 idler=back:200 shaft1=48"), 0
	for b.Loop() {
		unanswered = 0
		for _, inputs := range jobs {
			job, start := jobOf(b, inputs), time.Now()
			results := found(b, job)
			took := time.Since(start)
			if len(results) == 0 {
				unanswered++
				if _, err := Advise(b.Context(), catalog.Builtin(), job); err != nil {
					b.Fatal(err)
				}
			}
			if all := time.Since(start); all > 100*time.Millisecond && testing.Verbose() {
				b.Log(took, all, inputs)
			}
			search, advice = max(search, took), max(advice, time.Since(start))
		}
	}
	b.ReportMetric(float64(search.Milliseconds()), "ms/slowest")
	b.ReportMetric(float64(advice.Milliseconds()), "ms/with-advice")
	b.ReportMetric(float64(unanswered), "unanswered")
}
