package formula

import (
	"math"
	"testing"
)

func TestTheCordsReachTheirAllowableLoadAtTheirCapacity(t *testing.T) {
	const allowable = 1000
	for _, rule := range []Tensioning{TwoPulleyTensioning(50), TwoPulleyTensioning(200), {1, 1}, {0.5, 1}} {
		for _, belt := range [][2]float64{{0.05, 0}, {0.05, 60}, {0.8, 1}} { // in the last the least pretension decides
			centrifugal, least := CentrifugalForce(belt[0], belt[1]), LeastPretension(belt[0])
			capacity := rule.CordCapacity(allowable, centrifugal, least)
			if got := rule.CordForce(capacity, rule.Pretension(capacity, centrifugal, least), centrifugal); math.Abs(got-allowable) > 1e-9 {
				t.Errorf("%v, %v: %g N put %g N on the cords", rule, belt, capacity, got)
			}
		}
	}
}
