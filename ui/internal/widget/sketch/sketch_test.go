package sketch

import (
	"fmt"
	"image"
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/charmbracelet/lipgloss"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/widget/canvas"
)

const (
	pump     = "belt=isync-at10 width=25 z1=20 z2=60 center=230"
	gantry   = "kind=linear belt=elatech-m-std8 width=30 z1=30 center=3000"
	conveyor = "kind=conveyor belt=elatech-v-std8 width=30 z1=30 center=2500"
)

func rated(t testing.TB, inputs string) *model.Result {
	t.Helper()
	var d model.Design
	for input := range strings.FieldsSeq(inputs) {
		key, value, _ := strings.Cut(input, "=")
		if err := d.Apply([]model.Setting{{Key: model.Key(key), Value: value}}); err != nil {
			t.Fatal(err)
		}
	}
	r, err := model.Evaluate(catalog.Builtin(), d)
	if err != nil {
		t.Fatal(inputs, err)
	}
	return r
}

func anyDrive(t *testing.T, random *rand.Rand) *model.Result {
	between := func(low, high int) int { return low + random.IntN(high-low+1) }
	two := fmt.Sprintf("belt=isync-at5 width=16 z1=%d z2=%d center=%d", between(12, 60), between(12, 114), between(150, 600))
	long := fmt.Sprintf(" z1=%d center=%d incline=%d", between(22, 60), between(600, 9000), 15*between(-6, 6))
	r := rated(t, []string{
		two, two + " idler=back:40", two + " idler=inside:30", gantry + long, gantry + long + " omega=120", conveyor + long, two,
	}[random.IntN(7)])
	if random.IntN(4) > 0 || carriesLoad(r) {
		return r
	}
	at := func(mm int) model.Number { return model.Known(float64(mm + between(-40, 40))) }
	d := model.Design{Kind: model.Layout, Belt: r.Design.Belt, Width: r.Design.Width, Wheels: []model.Wheel{
		{X: at(0), Y: at(0), Teeth: between(12, 60)}, {X: at(400), Y: at(0), Teeth: between(12, 60)}, {X: at(200), Y: at(250), Teeth: between(12, 60)},
	}}
	r, err := model.Evaluate(catalog.Builtin(), d)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func blank(width, height int, braille bool, charset plaintext.Charset) (*canvas.Canvas, canvas.Area) {
	theme := canvas.NewTheme(lipgloss.NewRenderer(io.Discard), charset)
	theme.Braille = braille
	return canvas.New(theme, width, height)
}

type dotSet map[image.Point]bool

// dotsOn reads the dots back from the characters that a terminal would get.
func dotsOn(frame *canvas.Canvas) dotSet {
	dots := dotSet{}
	for y, row := range strings.Split(frame.String(), "\n") {
		for x, char := range []rune(row) {
			for half, chars := range []string{"▀█", "▄█"} {
				if strings.ContainsRune(chars, char) {
					dots[image.Pt(x, 2*y+half)] = true
				}
			}
			for bit, at := range []image.Point{{0, 0}, {0, 1}, {0, 2}, {1, 0}, {1, 1}, {1, 2}, {0, 3}, {1, 3}} {
				if char>>8 == 0x28 && char>>bit&1 == 1 {
					dots[at.Add(image.Pt(2*x, 4*y))] = true
				}
			}
		}
	}
	return dots
}

func (d dotSet) bounds() (box image.Rectangle) {
	for dot := range d {
		box = box.Union(image.Rectangle{dot, dot.Add(image.Pt(1, 1))})
	}
	return box
}

var neighbours = []image.Point{{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}}

func flood(from image.Point, steps []image.Point, isOpen func(image.Point) bool) dotSet {
	reached := dotSet{from: true}
	for queue := []image.Point{from}; len(queue) > 0; queue = queue[1:] {
		for _, step := range steps {
			if next := queue[0].Add(step); !reached[next] && isOpen(next) {
				reached[next], queue = true, append(queue, next)
			}
		}
	}
	return reached
}

func (d dotSet) isConnected() bool {
	for dot := range d {
		return len(flood(dot, neighbours, func(p image.Point) bool { return d[p] })) == len(d)
	}
	return false
}

func (d dotSet) outside() dotSet {
	box := d.bounds().Inset(-1)
	return flood(box.Min, neighbours[:4], func(p image.Point) bool { return p.In(box) && !d[p] })
}

// forAnySketch tries seeded drives at any size, in blocks and braille, with nothing drawn yet.
func forAnySketch(t *testing.T, check func(Sketch, *canvas.Canvas, *rand.Rand) (fault string)) {
	random := rand.New(rand.NewPCG(1, 2))
	for i := range 500 {
		r := anyDrive(t, random)
		frame, area := blank(8+random.IntN(100), 3+random.IntN(30), i%2 == 0, plaintext.Unicode)
		if !r.PathLength.Known {
			continue
		}
		if fault := check(fit(area, r, Whole(r), manner{}), frame, random); fault != "" {
			t.Fatalf("case %d, %d×%d: %s\n%s", i, area.W, area.H, fault, frame)
		}
	}
}

func TestTheBeltIsOneClosedLineRoundItsWheels(t *testing.T) {
	forAnySketch(t, func(s Sketch, frame *canvas.Canvas, _ *rand.Rand) string {
		s.drawBelt()
		belt, clamps := dotsOn(frame), s.result.Clamps()
		if !belt.isConnected() {
			return "the belt is in pieces"
		}
		for _, clamp := range clamps {
			if !belt[s.nearestDot(s.pose.place(clamp))] {
				return "the belt misses a clamp"
			}
		}
		outside := belt.outside()
		for i, wheel := range s.result.Wheels {
			if rim := s.rim(i); len(clamps) == 0 && rim.size >= 3 && wheel.Side != model.Back && outside[nearest(rim.center())] {
				return "the belt is open, or leaves a wheel out"
			}
		}
		return ""
	})
}

func TestAWheelIsSymmetricAndHasNoStrayDot(t *testing.T) {
	forAnySketch(t, func(s Sketch, frame *canvas.Canvas, random *rand.Rand) string {
		s.drawWheel(random.IntN(len(s.result.Wheels)), canvas.Normal)
		wheel := dotsOn(frame)
		box, onTop := wheel.bounds(), 0
		for dot := range wheel {
			at := dot.Sub(box.Min)
			if !wheel[image.Pt(box.Max.X-1-at.X, dot.Y)] || !wheel[image.Pt(dot.X, box.Max.Y-1-at.Y)] || !wheel[box.Min.Add(image.Pt(at.Y, at.X))] {
				return "the wheel is lopsided"
			}
			if at.Y == 0 {
				onTop++
			}
		}
		if onTop < min(box.Dx(), 2) || wheel.outside()[box.Min.Add(box.Size().Div(2))] {
			return "the rim has a stray dot or a gap"
		}
		return ""
	})
}

func picture(t *testing.T, inputs string, charset plaintext.Charset) (Sketch, string) {
	frame, area := blank(60, 14, false, charset)
	r := rated(t, inputs)
	return Draw(area, r, Whole(r)), frame.String()
}

func TestALongDriveIsBrokenSoThatItsWheelsShow(t *testing.T) {
	for inputs, want := range map[string]struct {
		sign   string
		breaks int
	}{
		gantry: {"//", 2}, conveyor: {"//", 2}, gantry + " omega=100": {"//", 2}, gantry + " incline=90": {"≈≈", 2},
		gantry + " center=200": {"//", 0}, pump + " center=2000": {"//", 0},
	} {
		s, shown := picture(t, inputs, plaintext.Unicode)
		if strings.Count(shown, want.sign) != want.breaks || want.breaks > 0 && s.rim(0).size < 5 {
			t.Errorf("%s:\n%s", inputs, shown)
		}
	}
}

func TestASlopeShowsWithTheDriverAtTheTop(t *testing.T) {
	for inputs, want := range map[string]image.Point{gantry + " incline=90": {0, -1}, conveyor + " incline=45": {1, -1}, conveyor + " incline=-45": {1, 1}} {
		s, shown := picture(t, inputs, plaintext.Unicode)
		rise := s.rim(0).corner.Sub(s.rim(1).corner)
		if off := rise.Sub(want.Mul(rise.Y * want.Y)); rise.Y*want.Y < 8 || !off.In(image.Rect(-1, -1, 2, 2)) {
			t.Errorf("%s rises by %v:\n%s", inputs, rise, shown)
		}
	}
}

func TestAnIdlerOnTheBackTurnsTheOtherWay(t *testing.T) {
	s, shown := picture(t, pump+" z1=40 idler=back:120", plaintext.SevenBit)
	if !s.isClockwise(0) || !s.isClockwise(1) || s.isClockwise(2) {
		t.Error("wrong directions")
	}
	if shown != plaintext.ASCII(shown) || strings.ContainsAny(shown, "<>") {
		t.Errorf("want 7-bit signs and no loose arrows:\n%s", shown)
	}
}

func TestWheelsAreLabelledInWords(t *testing.T) {
	_, shown := picture(t, pump+" idler=back:40", plaintext.Unicode)
	for _, want := range []string{"20 teeth", "60 teeth", "! Ø 40", " mm ─"} {
		if !strings.Contains(shown, want) {
			t.Errorf("no %q in\n%s", want, shown)
		}
	}
}

func TestNoLabelOfASoundWheelCoversARimOrTheBelt(t *testing.T) {
	forAnySketch(t, func(s Sketch, frame *canvas.Canvas, _ *rand.Rand) string {
		for i := range s.result.Wheels {
			s.stroke(s.rim(i).dots(), canvas.Normal)
		}
		s.drawBelt()
		before := len(dotsOn(frame))
		for i := range s.result.Wheels {
			if s.level(i) < model.Warn {
				s.label(i)
			}
		}
		if len(dotsOn(frame)) < before {
			return "a label covers a line"
		}
		return ""
	})
}

func BenchmarkDraw(b *testing.B) {
	for name, inputs := range map[string]string{"pump": pump, "conveyor": conveyor} {
		r := rated(b, inputs)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				_, area := blank(110, 30, true, plaintext.Unicode)
				Draw(area, r, Whole(r))
			}
		})
	}
}

func TestAPictureHasNoFigureOrBreakAndHangsADoorUnderTheBelt(t *testing.T) {
	for look, loadHangs := range map[Look]bool{"": false, Hanging: true} {
		frame, area := blank(36, 10, false, plaintext.SevenBit)
		Picture(area, rated(t, gantry), look)
		shown := frame.String()
		rows := strings.Split(strings.Trim(shown, " \n"), "\n")
		isLowestNarrow := len(strings.TrimSpace(rows[len(rows)-1])) < 18
		if strings.Trim(shown, " \n'.:+") != "" || isLowestNarrow != loadHangs {
			t.Errorf("hangs %v:\n%s", loadHangs, shown)
		}
	}
}
