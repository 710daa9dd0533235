package fields

import (
	"slices"
	"strconv"

	"pitchline/model/text"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/widget/form"
)

// Stock marks the teeth of a pulley that is from stock, and lets a key step between such sizes.
func Stock(env screen.Env, f *form.Field, wheel int) {
	r, set := env.Doc.Result(), f.Set
	if wheel >= len(r.Wheels) || r.Wheels[wheel].Teeth == 0 {
		return
	}
	if r.Wheels[wheel].Stock != nil && !isTooSmall(r, wheel) {
		f.Note = text.Join(", ", slices.DeleteFunc([]text.Text{text.New("stock"), f.Note}, func(t text.Text) bool { return t == nil })...)
	}
	hasList := len(env.Doc.Catalog.StockPulleys(r.Belt)) > 0
	f.Help = text.New("teeth of the pulley; [ and ] step down and up through the stock sizes")
	if !hasList {
		f.Help = text.New("teeth of the pulley; this profile has no list of stock pulleys")
	}
	f.StepStock = func(by int) error {
		sizes := r.StockTeeth(wheel)
		at, isListed := slices.BinarySearch(sizes, r.Wheels[wheel].Teeth)
		if isListed || by < 0 {
			at += by
		}
		switch {
		case !hasList:
			env.Say(text.New("This profile has no list of stock pulleys."))
		case len(sizes) == 0:
			env.Say(text.New("No stock pulley takes this belt's width and the shaft."))
		case at < 0:
			env.Say(text.New("No smaller stock pulley suits this belt and the shaft."))
		case at >= len(sizes):
			env.Say(text.New("No larger stock pulley suits this belt and the shaft."))
		default:
			return set(strconv.Itoa(sizes[at]))
		}
		return nil
	}
}
