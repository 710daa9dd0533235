package addbelt

import (
	"slices"
	"strconv"
	"strings"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/storage/ownsheet"
	"pitchline/ui/internal/widget/canvas"
	"pitchline/ui/internal/widget/form"
	"pitchline/ui/internal/widget/keys"
	"pitchline/ui/internal/wording"
)

// entry is a key of the sheet that the form shows.
type entry struct {
	key         string
	label, help text.Phrase
	unit        string
	size        ownsheet.Size
	// fill gives the field its value and its actions.
	fill func(*sheet, entry, *form.Field)
	// needs is a key that the sheet must have for the entry to be shown.
	needs string
}

const (
	pasteWidths text.Phrase = "paste the table of widths here, with its heading"
	pasteRating text.Phrase = "paste the tooth's rating or the power table here, with its heading"
	ifPublished text.Phrase = "Del leaves it out, if the maker gives none"
)

func entries() []entry {
	words, figure, table := (*sheet).words, (*sheet).figure, (*sheet).table
	small, large := ownsheet.Small, ownsheet.Large
	return []entry{
		{key: "maker", label: "Maker", help: "type what differs; Space confirms a figure that is marked old", fill: words},
		{key: "range", label: "Range", help: "the maker's name for this family of belts", fill: words},
		{key: "profile", label: "Profile", help: "such as AT10; a known profile brings its pitch", fill: (*sheet).profile},
		{key: "pulley_profile", label: "Pulleys", help: "the profile of its pulleys, where that is not the belt's own", fill: words, needs: "pulley_profile"},
		{key: "pitch", label: "Pitch", unit: "mm", size: small, fill: figure},
		{key: "construction", label: "Made", fill: (*sheet).construction},
		{key: "double_sided", label: "Double-sided", fill: (*sheet).sides},
		{key: "cord", label: "Cord", help: "standard stands for any material but steel", fill: (*sheet).cord},
		{key: ownsheet.KeyWidths, label: "Widths", help: pasteWidths, fill: table},
		{key: "cord.allowable", label: "Allowable load", help: pasteWidths, fill: table},
		{key: "cord.working_tension", label: "Working tension", help: pasteWidths, fill: table, needs: "power_table"},
		{key: "cord.breaking", label: "Breaking load", help: pasteWidths, fill: table},
		{key: "cord.spring_rate", label: "Spring rate", help: pasteWidths, fill: table},
		{key: "cord.weight", label: "Weight", help: pasteWidths, fill: table},
		{key: ownsheet.KeyRating, label: "Rating", help: pasteRating, fill: table, needs: "rating"},
		{key: "max_teeth_in_mesh", label: "Teeth in mesh", help: "the most that count; often 12, and 6 for a joined belt", fill: figure, needs: "rating"},
		{key: ownsheet.KeyPowers, label: "Rating", help: pasteRating, fill: table, needs: "power_table"},
		{key: "power_table.width", label: "Table's width", help: "the belt width that the table holds for", size: small, fill: figure, needs: "power_table"},
		{key: "power_table.width_factors", label: "Width factors", help: "pairs: from this width, this factor", fill: table, needs: "power_table"},
		{key: "power_table.mesh_factors", label: "Mesh factors", help: "pairs: from so many teeth in mesh, this factor", fill: table, needs: "power_table"},
		{key: "power_table.length_factors", label: "Length factors", help: "pairs: up to this length in mm, this factor", fill: table, needs: "power_table"},
		{key: "cord.min_teeth", label: "Least teeth", help: "of a pulley, without reverse bending", fill: figure},
		{key: "cord.min_idler_inside", label: "Idler inside", help: "least diameter of a flat idler on the teeth", unit: "mm", size: small, fill: figure},
		{key: "cord.min_teeth_reverse", label: "Teeth, reverse", help: "least teeth of a pulley, with reverse bending", fill: figure},
		{key: "cord.min_idler_back", label: "Idler on back", help: "least diameter of a flat idler on the back", unit: "mm", size: small, fill: figure},
		{key: "limits.rpm", label: "Top rpm", help: ifPublished, unit: "rpm", size: large, fill: figure},
		{key: "limits.belt_speed", label: "Top belt speed", help: ifPublished, unit: "m/s", size: small, fill: figure},
		{key: "limits.power", label: "Top power", help: ifPublished, unit: "kW", fill: figure},
		{key: "limits.temperature", label: "Temperatures", help: "the lowest and the highest, as in -10 80", unit: "°C", fill: (*sheet).temperatures},
		{key: "limits.max_temperature", label: "Hottest", help: "where the maker gives no lowest temperature", unit: "°C", size: small, fill: figure},
		{key: "limits.service_factor", label: "Least factor", help: "the least service factor that the maker allows", size: small, fill: figure},
		{key: "limits.idler_service_factor", label: "With an idler", help: "the least service factor that the maker allows", size: small, fill: figure},
		{key: "lengths.min", label: "Shortest", help: ifPublished, unit: "mm", size: large, fill: figure},
		{key: "lengths.max", label: "Longest", help: ifPublished, unit: "mm", size: large, fill: figure},
		{key: "lengths.stock_teeth", label: "Stock lengths", help: "a list in teeth or in mm; Del leaves it out", fill: table},
		{key: "lengths.to_order_teeth", label: "Made to order", help: "a list in teeth or in mm; Del leaves it out", fill: table},
		{key: "section.thickness", label: "Thickness", help: "with all three left out, the section is estimated", unit: "mm", size: small, fill: figure},
		{key: "section.tooth_height", label: "Tooth height", help: "with all three left out, the section is estimated", unit: "mm", size: small, fill: figure},
		{key: "section.pitch_offset", label: "Pitch offset", help: "from the tooth root to the pitch line", unit: "mm", size: small, fill: figure},
		{key: "source", label: "Source", help: "the publication that your figures come from", fill: words},
		{key: "order_code", label: "Order code", help: "the maker's pattern, as catalog export shows one; optional", fill: words},
		{key: "id", label: "Id", help: "names the belt in commands and in design files", fill: (*sheet).id},
	}
}

func entriesOf(draft *ownsheet.Draft) []entry {
	return slices.DeleteFunc(entries(), func(e entry) bool { return e.needs != "" && draft.Get(e.needs) == nil })
}

func (s *sheet) formFields(area canvas.Area) (fields []form.Field) {
	for _, e := range entriesOf(s.draft) {
		f := form.Field{Key: model.Key(e.key), Label: e.label, Value: form.Blank, Clear: func() error { return s.set(e.key, nil) }}
		if e.help != "" {
			f.Help = e.help
		}
		e.fill(s, e, &f)
		if s.draft.IsCarried(e.key) {
			f.Note, f.IsDerived = text.New("old"), true
		}
		for _, found := range s.findings {
			if found.key == e.key {
				f.Level = max(f.Level, found.level)
			}
		}
		fields = append(fields, f)
	}
	s.form.Fill(area, fields)
	room := s.place(area).work.Inner().W - form.UsualLabelWidth - s.form.Excess()
	for i, f := range fields { // the mark must never give way to the value
		if f.Note != nil {
			fields[i].Value = area.Shortened(f.Value, max(room-area.Measure(f.Note)-1, 4))
		}
	}
	return fields
}

func (s *sheet) set(key string, value any) error {
	s.edit(func(d *ownsheet.Draft) { d.Set(key, value) })
	return nil
}

func (s *sheet) words(e entry, f *form.Field) {
	if words := s.draft.Words(e.key); words != "" {
		f.Value = canvas.Plain(words)
	}
	f.TakesWords, f.Set = true, func(typed string) error { return s.set(e.key, strings.TrimSpace(typed)) }
}

func (s *sheet) profile(e entry, f *form.Field) {
	s.words(e, f)
	f.Set = func(typed string) error {
		s.edit(func(d *ownsheet.Draft) { d.SetProfile(strings.TrimSpace(typed), s.Doc.Catalog) })
		return nil
	}
}

func (s *sheet) id(e entry, f *form.Field) {
	s.words(e, f)
	f.Value = canvas.Plain(s.draft.ID())
}

func shown(figure float64) text.Text { return text.Number(strconv.FormatFloat(figure, 'f', -1, 64)) }

func withUnit(value text.Text, unit string) text.Text {
	switch unit {
	case "":
		return value
	case "rpm":
		return text.Join(" ", value, text.New("rpm"))
	}
	return text.Join(" ", value, canvas.Plain(unit))
}

// span gives the first and the last of some figures.
func span(figures []float64, unit string) text.Text {
	if len(figures) == 0 {
		return form.Blank
	}
	return withUnit(text.Join("..", shown(figures[0]), shown(figures[len(figures)-1])), unit)
}

func (s *sheet) figure(e entry, f *form.Field) {
	if e.key == "power_table.width" {
		e.unit = s.draft.Unit(ownsheet.KeyWidths)
	}
	if figure, has := s.draft.Get(e.key).(float64); has {
		f.Value = withUnit(shown(figure), e.unit)
	}
	f.Set = func(typed string) error {
		figure, err := ownsheet.Number(strings.TrimSuffix(strings.TrimSpace(typed), e.unit), e.size)
		if err != nil {
			return err
		}
		return s.set(e.key, figure)
	}
}

func (s *sheet) temperatures(e entry, f *form.Field) {
	f.Value = span(s.draft.Figures(e.key), e.unit)
	f.Set = func(typed string) (err error) {
		words := strings.Fields(strings.NewReplacer("..", " ", "+", " ", e.unit, " ").Replace(typed))
		if len(words) != 2 {
			return text.Error("give the lowest and the highest, as in -10 80")
		}
		both := make([]float64, len(words))
		for i, word := range words {
			if both[i], err = ownsheet.Number(word, ownsheet.Small); err != nil {
				return err
			}
		}
		s.edit(func(d *ownsheet.Draft) {
			d.Set(e.key, both)
			d.Set("limits.max_temperature", nil)
		})
		return nil
	}
}

func (s *sheet) construction(e entry, f *form.Field) {
	made := catalog.Construction(s.draft.Words(e.key))
	f.Value, f.Clear, f.Step = constructions[made], nil, func(by int) error {
		return s.set(e.key, string(keys.ItemAfter([]catalog.Construction{catalog.Endless, catalog.OpenEnd, catalog.Joined}, made, by)))
	}
}

func (s *sheet) sides(e entry, f *form.Field) {
	isDouble := s.draft.Get(e.key) == true
	f.Value, f.Step = map[bool]text.Phrase{true: "yes", false: "no"}[isDouble], func(int) error { return s.set(e.key, !isDouble) }
}

func (s *sheet) cord(_ entry, f *form.Field) {
	f.Value, f.Clear, f.Step = wording.Cord(catalog.Cord(slices.Index(catalog.CordNames(), s.draft.Cord()))), nil, func(int) error {
		s.edit((*ownsheet.Draft).SwitchCord)
		return nil
	}
}

// tableOf gives the key of the table that a field stands for, or "".
func tableOf(key string) string {
	switch {
	case slices.Contains(ownsheet.WidthKeys(), key):
		return ownsheet.KeyWidths
	case key == ownsheet.KeyRating, key == ownsheet.KeyPowers, strings.HasSuffix(key, "_factors"), strings.HasPrefix(key, "lengths.") && strings.HasSuffix(key, "_teeth"):
		return key
	}
	return ""
}

func (s *sheet) table(e entry, f *form.Field) {
	f.Opens, f.Open = "table", func() { s.openTable(tableOf(e.key)) }
	switch list, _ := s.draft.Get(e.key).([]any); {
	case tableOf(e.key) == ownsheet.KeyWidths:
		f.Value = span(s.draft.Figures(e.key), s.draft.Unit(e.key))
	case e.key == ownsheet.KeyRating || e.key == ownsheet.KeyPowers:
		unit, _, rows := s.draft.Rating()
		f.Value, f.Clear = text.Join(", ", rowCount(len(rows)), canvas.Plain(unit)), nil
		if wider, _ := s.draft.Get("power_table.wider").([]any); wider != nil {
			f.Value = text.New("{count} tables", text.Count(len(wider)+1))
		}
	case list != nil:
		f.Value = rowCount(len(list))
	}
}

func rowCount(count int) text.Text {
	return text.Plural(count, "{count} row", "{count} rows")
}
