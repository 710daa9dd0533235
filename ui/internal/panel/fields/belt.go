package fields

import (
	"cmp"
	"slices"
	"strconv"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/dialog/picker"
	"pitchline/ui/internal/document"
	"pitchline/ui/internal/widget/form"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/wording"
)

func (m maker) belt(f *form.Field) {
	cat := m.Doc.Catalog
	f.Value, f.Note, f.Clear = wording.BeltName(m.r.Belt), wording.Cord(m.r.Cord.Cord), nil
	f.Help = text.New("Space lists the belts; or type or paste a marking, such as 16 T5/455")
	f.Open = m.picks("Belt", func(r *model.Result) (variants []picker.Variant) {
		for _, belt := range m.Doc.Catalog.Belts() { // one may be added while the list is open
			variants = append(variants, picker.Variant{
				Name: wording.BeltName(belt), Design: r.WithBelt(belt), IsCurrent: belt == r.Belt, Group: wording.RangeName(belt),
			})
		}
		return variants
	})
	f.Set = func(typed string) error {
		return m.Doc.Edit(func(d *model.Design) error {
			if marking, err := cat.Read(typed); err == nil {
				*d = m.Doc.Rate(*d).WithBelt(marking.Belts[0])
			}
			return d.OverrideIn(cat, []model.Setting{{Key: model.KeyBelt, Value: typed}})
		})
	}
	f.Step = func(by int) error {
		belts := slices.DeleteFunc(cat.Belts(), func(b *catalog.Belt) bool { return b != m.r.Belt && !m.d.Suits(b) })
		return m.Doc.Replace(m.r.WithBelt(keys.ItemAfter(belts, m.r.Belt, by)))
	}
}

func (m maker) width(f *form.Field) {
	f.Value, f.Help = wording.Width(m.r), text.New("belt width; Del takes the narrowest that carries the load")
	f.Open = m.picks("Width", func(*model.Result) []picker.Variant { return picker.Widths(m.Doc) })
	if !m.d.Width.Known {
		f.Note = text.New("auto")
	}
	if m.d.Units == units.Imperial && !m.r.Belt.InchSizes {
		f.Help = text.New("belt width; type its unit too, as in 16mm")
	}
	f.Step = func(by int) error {
		widths := m.r.Cord.Widths
		at, listed := slices.BinarySearchFunc(widths, m.r.Width.MM, func(w catalog.Width, mm float64) int { return cmp.Compare(w.MM, mm) })
		if !listed && by > 0 {
			at--
		}
		d := *m.d
		d.Width = model.Known(widths[min(max(at+by, 0), len(widths)-1)].MM)
		return m.Doc.Replace(d)
	}
}

func (m maker) cord(f *form.Field) {
	f.Value, f.Clear, f.Step = wording.Cord(m.r.Cord.Cord), nil, func(by int) error { return StepCord(m.Doc, by) }
	f.Open = m.picks("Cord", func(r *model.Result) (variants []picker.Variant) {
		for _, cord := range r.Belt.Cords {
			variants = append(variants, picker.Variant{Name: wording.Cord(cord.Cord), Design: r.WithCord(&cord), IsCurrent: cord.Cord == r.Cord.Cord})
		}
		return variants
	})
	if len(m.r.Belt.Cords) == 1 {
		f.Help = text.New("figures for other cords are not published for this belt")
	}
}

// StepCord goes to another of the belt's cords.
func StepCord(doc *document.Document, by int) error {
	r := doc.Result()
	at := slices.IndexFunc(r.Belt.Cords, func(c catalog.CordData) bool { return c.Cord == r.Cord.Cord })
	return doc.Replace(r.WithCord(&r.Belt.Cords[keys.Cycle(at, by, len(r.Belt.Cords))]))
}

func (m maker) length(f *form.Field) {
	r, set := m.r, f.Set
	f.IsDerived = m.d.BeltTeeth == 0
	if r.BeltTeeth > 0 {
		f.Value, f.Note = units.Length.Of(r.BeltLength.Value), wording.ToothCount(r.BeltTeeth)
		if f.IsDerived {
			f.Value = bracketed(f.Value)
		}
	}
	f.Step = func(by int) error {
		teeth, orderable := r.Belt.Lengths.AtLeast(r.BeltTeeth + by)
		if by < 0 {
			teeth, orderable = r.Belt.Lengths.AtMost(r.BeltTeeth + by)
		}
		if !orderable {
			return model.NewInputError(model.KeyLength, text.New("no further length is made"))
		}
		return set(strconv.Itoa(teeth) + " teeth")
	}
}
