package typed

import (
	"math"
	"math/rand/v2"
	"testing"

	"pitchline/assets/language"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/plaintext"
)

func TestWhatIsShownCanBeTypedBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, l := range language.All()[1:] {
		for _, in := range model.Inputs() {
			for try := 0; in.Form == model.NumberForm && try < 200; try++ {
				var first, second model.Design
				system := units.System(try % 2)
				if in.Set(&first, in.Quantity.Exact(math.Round(math.Pow(10, 3+4*random.Float64()))/1000), units.Metric) != nil ||
					in.Quantity == units.RPM && first.RPM.Value < 10 {
					continue
				}
				say := text.Printer{Language: l, System: system}.Say
				shown := say(in.Shown(&first))
				if err := in.Set(&second, InEnglish(l, in.Key, shown), system); err != nil || say(in.Shown(&second)) != shown {
					t.Fatalf("%s: %s %q came back as %q: %v", l.Code(), in.Key, shown, say(in.Shown(&second)), err)
				}
			}
		}
	}
}

func TestEveryNameCanBeTypedBackWithOrWithoutItsAccents(t *testing.T) {
	for _, l := range language.All()[1:] {
		for word, names := range l.Names {
			key := model.KeyMachine
			if word == "inside" || word == "back" {
				key = model.KeyIdler
			}
			for _, name := range names {
				if got := []string{InEnglish(l, key, name), InEnglish(l, key, plaintext.ASCII(name))}; got[0] != word || got[1] != word {
					t.Errorf("%s: %s is read as %q, not as %s", l.Code(), name, got, word)
				}
			}
		}
	}
}

func TestOnlyWhatCouldHaveBeenShownIsTakenAsADecimal(t *testing.T) {
	german := language.All()[1]
	for _, c := range []struct {
		key         model.Key
		typed, want string
	}{
		{model.KeyPower, "1,125 kW", "1,1250 kW"}, {model.KeyCenter, "1,125..2,375", "1,1250..2,3750"}, {model.KeyIdler, "innen 2,362 in", "inside 2,3620 in"},
		{model.KeyMass, "1,500", "1,500"}, {model.KeyPower, "1,125 W", "1,125 W"}, {model.KeyRPM, "1,431", "1,431"},
		{model.KeyIdler, "keine", "none"}, {model.KeyMachine, "Pumpe 3", "Pumpe 3"},
		{model.KeyName, "Presse 1,125", "Presse 1,125"}, {model.KeyMachine, "fan", "fan"}, {model.KeyIdler, "back:60", "back:60"},
	} {
		if got := InEnglish(german, c.key, c.typed); got != c.want {
			t.Errorf("%s %q: %q", c.key, c.typed, got)
		}
	}
}

func TestChoicesAndMotorsCanBeTypedBack(t *testing.T) {
	for _, l := range language.All() {
		for _, in := range model.Inputs() {
			values := in.Choices
			if in.Key == model.KeyMotor {
				values = []string{"2.2kW/4", "0.55kW/6", "11kW/2"}
			}
			for _, value := range values {
				var first, second model.Design
				if err := in.Set(&first, value, units.Metric); err != nil {
					t.Fatal(err)
				}
				shown := text.Printer{Language: l}.Say(in.Shown(&first))
				if err := in.Set(&second, InEnglish(l, in.Key, shown), units.Metric); err != nil || in.Get(&second) != in.Get(&first) {
					t.Errorf("%s: %s %q came back as %q: %v", l.Code(), in.Key, shown, in.Get(&second), err)
				}
			}
		}
	}
}
