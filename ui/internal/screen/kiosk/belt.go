package kiosk

import (
	"math"

	"pitchline/ui/internal/widget/canvas"
)

// Lengths here are in half cells, with y up. The belt moves by one in a frame, which is less than
// half a pitch, so that the eye sees it run forwards.
const pitch, toothLength = 4.0, 2.0

// The pulleys' teeth are the same multiple of these.
const smallTeeth, largeTeeth = 2, 3

// drive is a small pulley at the origin and a large one to its right.
type drive struct {
	small, large, distance float64 // pitch radii and centre distance
}

// fitDrive gives the largest drive within a box whose pulleys and belt have whole numbers of teeth.
func fitDrive(width, height float64) (d drive, fits bool) {
	multiple := math.Floor(math.Pi * (min(height, width/2) - 3) / pitch / largeTeeth)
	if multiple < 3 {
		return d, false
	}
	d.small, d.large = multiple*smallTeeth*pitch/(2*math.Pi), multiple*largeTeeth*pitch/(2*math.Pi)
	d.distance = width - 3 - d.small - d.large
	for range 4 { // the length grows by 2·cos(slope) for each unit of distance
		d.distance -= (d.length() - pitch*math.Floor(d.length()/pitch+0.01)) / (2 * math.Cos(d.slope()))
	}
	return d, true
}

func (d drive) slope() float64 { return math.Asin((d.large - d.small) / d.distance) }
func (d drive) span() float64  { return d.distance * math.Cos(d.slope()) }

func (d drive) length() float64 {
	return 2*d.span() + d.large*(math.Pi+2*d.slope()) + d.small*(math.Pi-2*d.slope())
}

// at is the point so far clockwise along the belt from the start of the upper span, and so far outside its pitch line.
func (d drive) at(along, outside float64) (x, y float64) {
	span, upper, largeArc := d.span(), math.Pi/2+d.slope(), d.large*(math.Pi+2*d.slope())
	from := func(centre, radius, angle, onward float64) (x, y float64) {
		sin, cos := math.Sincos(angle)
		return centre + (radius+outside)*cos + onward*sin, (radius+outside)*sin - onward*cos
	}
	switch {
	case along < span:
		return from(0, d.small, upper, along)
	case along < span+largeArc:
		return from(d.distance, d.large, upper-(along-span)/d.large, 0)
	case along < 2*span+largeArc:
		return from(d.distance, d.large, -upper, along-span-largeArc)
	}
	return from(0, d.small, -upper-(along-2*span-largeArc)/d.small, 0)
}

// turned gives the pulleys' angles, clockwise in radians, when the belt has travelled so far.
func (d drive) turned(travel float64) (small, large float64) {
	return travel / d.small, travel / d.large
}

func drawRunningBelt(dots canvas.Dots, frame int) {
	scale := float64(dots.Across)
	width, height := float64(dots.W)/scale, float64(dots.H)/scale
	d, fits := fitDrive(width, height)
	if !fits {
		return
	}
	left, middle, step := math.Round((width-1-d.distance-d.large+d.small)/2), math.Floor((height-1)/2), 0.5/scale
	set := func(x, y float64, style canvas.Style) { dots.Set((left+x)*scale, (middle-y)*scale, style) }
	pulley := func(centre, radius, angle float64, spokes int) {
		rim := radius - 1.8
		dots.Circle((left+centre)*scale, middle*scale, rim*scale, canvas.Normal)
		for spoke := range spokes {
			sin, cos := math.Sincos(angle + 2*math.Pi*float64(spoke)/float64(spokes))
			for out := 0.0; out < rim; out += step {
				set(centre+out*sin, out*cos, canvas.Normal)
			}
		}
	}
	travel := float64(frame)
	small, large := d.turned(travel)
	pulley(0, d.small, small, 2)
	pulley(d.distance, d.large, large, 3)
	for along, length := 0.0, d.length(); along < length; along += step {
		inner := 1.0
		if math.Mod(along+pitch-math.Mod(travel, pitch), pitch) < toothLength-step {
			inner = 0
		}
		for outside := inner; outside <= 1; outside += 1 / scale {
			x, y := d.at(along, outside)
			set(x, y, canvas.Accent)
		}
	}
}
