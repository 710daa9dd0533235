package catalog

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"pitchline/assets/language"
)

// sheetFormat is the newest format. Every older one is read too.
const sheetFormat = 3

// sheetFile is a sheet as it is written, before units are converted.
type sheetFile struct {
	Format         int                 `toml:"format"`
	ID             string              `toml:"id"`
	Maker          string              `toml:"maker"`
	Range          string              `toml:"range"`
	Profile        string              `toml:"profile"`
	Variant        string              `toml:"variant"`
	PulleyProfile  string              `toml:"pulley_profile"`
	Origins        map[Figures]Origin  `toml:"origin"`
	Checked        Checked             `toml:"checked"`
	Source         string              `toml:"source"`
	About          string              `toml:"about"`
	Construction   Construction        `toml:"construction"`
	Pitch          float64             `toml:"pitch"`
	MaxTeethInMesh int                 `toml:"max_teeth_in_mesh"`
	DoubleSided    bool                `toml:"double_sided"`
	WidthUnit      string              `toml:"width_unit"`
	WeightUnit     string              `toml:"weight_unit"`
	OrderCode      string              `toml:"order_code"`
	OnRequest      []string            `toml:"on_request"`
	Section        *Section            `toml:"section"`
	Limits         Limits              `toml:"limits"`
	Tolerances     Tolerances          `toml:"tolerances"`
	Cords          map[string]cordFile `toml:"cord"`
	Rating         tableFile           `toml:"rating"`
	PowerTable     *powerTableFile     `toml:"power_table"`
	Tension        *tensionFile        `toml:"tension"`
	Lengths        lengthsFile         `toml:"lengths"`
	Pulleys        struct {
		Rows [][]float64 `toml:"rows"`
	} `toml:"pulleys"`
	Notes []Note `toml:"note"`
}

type cordFile struct {
	MinTeeth        int       `toml:"min_teeth"`
	MinIdlerInside  float64   `toml:"min_idler_inside"`
	MinTeethReverse int       `toml:"min_teeth_reverse"`
	MinIdlerBack    float64   `toml:"min_idler_back"`
	Widths          []float64 `toml:"widths"`
	Allowable       []float64 `toml:"allowable"`
	Breaking        []float64 `toml:"breaking"`
	SpringRate      []float64 `toml:"spring_rate"`
	Weight          []float64 `toml:"weight"`

	MinIdlerTeeth  int       `toml:"min_idler_teeth"`
	LeastTension   []float64 `toml:"least_tension"`
	WorkingTension []float64 `toml:"working_tension"`
}

type tableFile struct {
	Columns []string    `toml:"columns"`
	Rows    [][]float64 `toml:"rows"`
}

type lengthsFile struct {
	Columns []string    `toml:"columns"`
	Stock   [][]float64 `toml:"stock"`
	Vacuum  []int       `toml:"vacuum"`
	Min     float64     `toml:"min"`
	Max     float64     `toml:"max"`

	StockTeeth   []int       `toml:"stock_teeth"`
	ToOrderTeeth []int       `toml:"to_order_teeth"`
	ByWidth      [][]float64 `toml:"by_width"`
}

// Parse reads and checks a user's own sheet. It gives either the belt or every mistake found.
func Parse(text string) (*Belt, []Mistake) {
	file, mistakes := decodeSheet(text)
	if file != nil && file.Format > sheetFormat {
		cause := language.Error("format {format} is from a newer Pitchline; this one reads format {known}").With(language.Terms{
			"format": strconv.Itoa(file.Format), "known": strconv.Itoa(sheetFormat),
		})
		return nil, []Mistake{newMistake(keyLines(text).of("format"), "format", cause)}
	}
	if file != nil {
		mistakes = append(mistakes, checkSheet(file, keyLines(text))...)
	}
	if len(mistakes) > 0 {
		slices.SortStableFunc(mistakes, func(a, b Mistake) int { return a.Line - b.Line })
		return nil, mistakes
	}
	belt := file.belt(text)
	belt.Own, belt.Doubts = true, unlikelyFigures(file, belt, keyLines(text))
	return belt, nil
}

// decodeSheet gives a file even beside unknown keys, so that the checks can go on.
func decodeSheet(text string) (*sheetFile, []Mistake) {
	var file sheetFile
	err := toml.NewDecoder(strings.NewReader(text)).DisallowUnknownFields().Decode(&file)
	var unknown *toml.StrictMissingError
	var broken *toml.DecodeError
	switch {
	case err == nil:
		return &file, nil
	case errors.As(err, &unknown):
		var mistakes []Mistake
		for _, key := range unknown.Errors {
			line, _ := key.Position()
			mistakes = append(mistakes, newMistake(line, strings.Join(key.Key(), "."),
				language.Error("unknown key; check its spelling and the table it stands in")))
		}
		return &file, mistakes
	case errors.As(err, &broken):
		line, _ := broken.Position()
		return nil, []Mistake{newMistake(line, strings.Join(broken.Key(), "."), decodeCause(broken))}
	}
	return nil, []Mistake{newMistake(0, "", decodeCause(err))}
}

// decodeCause keeps Go's type names out of a message that a user reads.
func decodeCause(err error) *language.Problem {
	cause := strings.TrimPrefix(err.Error(), "toml: ")
	if !strings.HasPrefix(cause, "cannot decode") {
		return language.Error("not valid TOML: {cause} (numbers take a decimal point, text takes straight quotes)", cause)
	}
	switch {
	case strings.Contains(cause, "type []"):
		return language.Error("expected a list in square brackets")
	case strings.HasSuffix(cause, "int"):
		return language.Error("expected a whole number, without quotes")
	case strings.HasSuffix(cause, "float64"):
		return language.Error("expected a number, without quotes or a unit")
	case strings.HasSuffix(cause, "bool"):
		return language.Error("expected true or false")
	}
	return language.Error("wrong kind of value; text goes in quotes, and a table under its [heading]")
}

func (f *sheetFile) ratingForm() (RatingForm, bool) {
	i := slices.IndexFunc(ratingColumns, func(columns []string) bool { return slices.Equal(columns, f.Rating.Columns) })
	return RatingForm(i), i >= 0
}

// belt converts a file that has passed its checks.
func (f *sheetFile) belt(text string) *Belt {
	b := &Belt{
		ID: strings.ToLower(f.ID), Maker: f.Maker, Range: f.Range, Profile: f.Profile, Source: f.Source, About: f.About,
		Construction: f.Construction, Pitch: f.Pitch, MaxTeethInMesh: f.MaxTeethInMesh,
		DoubleSided: f.DoubleSided, InchSizes: f.WidthUnit == "inch", OnRequest: f.OnRequest,
		Limits: f.Limits, Tolerances: f.Tolerances, Notes: f.Notes,
		Variant: f.Variant, pulleyProfile: f.PulleyProfile, Origins: f.Origins, Checked: cmp.Or(f.Checked, CheckedForConsistency),
		Rating: f.rating(), Lengths: f.lengths(), orderPattern: f.OrderCode, text: text,
	}
	f.addFormat2Lengths(&b.Lengths)
	if f.PowerTable != nil {
		b.PowerTable, b.widerTables = f.powerTables()
		b.MaxTeethInMesh = int(b.PowerTable.MeshFactors[len(b.PowerTable.MeshFactors)-1].Bound)
	}
	if rule := f.Tension; rule != nil {
		b.Tension = TensionRule{rule.Share, rule.WithFactor, rule.LowFactorShare, rule.NewBelt}
	}
	if f.Section != nil {
		b.Section = *f.Section
	} else {
		b.Section = Section{PitchOffset: 0.08 * f.Pitch, ToothHeight: 0.25 * f.Pitch, Thickness: 0.45 * f.Pitch}
		const estimated language.Phrase = "The sheet has no [section]: idler positions rest on our estimate of the belt's thickness."
		b.Notes = append(b.Notes, Note{When: InReverseBending, Text: string(estimated)})
	}
	for cord, name := range cordNames {
		if data, ok := f.Cords[name]; ok {
			b.Cords = append(b.Cords, f.cord(Cord(cord), data))
		}
	}
	borrowSteelWeights(b)
	for _, row := range f.Pulleys.Rows {
		b.Pulleys = append(b.Pulleys, Pulley{int(row[0]), row[1], row[2]})
	}
	return b
}

func (f *sheetFile) cord(cord Cord, data cordFile) CordData {
	out := CordData{
		Cord: cord, MinTeeth: data.MinTeeth, MinTeethReverse: data.MinTeethReverse, MinIdlerInside: data.MinIdlerInside, MinIdlerBack: data.MinIdlerBack,
		MinIdlerTeeth: data.MinIdlerTeeth,
	}
	for i, mm := range data.Widths {
		cell := func(column []float64) float64 {
			if len(column) == 0 {
				return 0
			}
			return column[i]
		}
		width := Width{
			MM: f.widthInMM(mm), Allowable: cell(data.Allowable), Breaking: cell(data.Breaking), SpringRate: cell(data.SpringRate), Weight: cell(data.Weight),
			LeastTension: cell(data.LeastTension), WorkingTension: cell(data.WorkingTension),
		}
		if f.Tension != nil && f.Tension.LeastUnit == "lbf" {
			width.LeastTension *= newtonsPerLbf
		}
		if f.WeightUnit == "g/m" {
			width.Weight /= 1000
		}
		out.Widths = append(out.Widths, width)
	}
	return out
}

func borrowSteelWeights(b *Belt) {
	steel := b.Cord(Steel)
	if steel == nil {
		return
	}
	for _, cord := range b.Cords {
		for i, width := range cord.Widths {
			if same, _, _ := steel.At(width.MM); width.Weight == 0 {
				cord.Widths[i].Weight = same.Weight
			}
		}
	}
}

func (f *sheetFile) rating() Rating {
	form, _ := f.ratingForm()
	rating := Rating{Form: form}
	for _, cells := range f.Rating.Rows {
		row := RatingRow{RPM: cells[0]}
		switch form {
		case TorqueAndPower:
			row.Torque, row.Power = cells[1], cells[2]
		case ForceOnly:
			row.Force = cells[1]
		case PowerOnly:
			row.Power = cells[1]
		}
		rating.Rows = append(rating.Rows, row)
	}
	return rating
}

func (f *sheetFile) lengths() Lengths {
	lengths := Lengths{
		Vacuum:   f.Lengths.Vacuum,
		MinTeeth: f.teethFrom(f.Lengths.Min),
		MaxTeeth: f.teethUpTo(f.Lengths.Max),
	}
	for _, cells := range f.Lengths.Stock {
		stock := StockLength{Teeth: int(cells[0])}
		if i := slices.Index(f.Lengths.Columns, "mm"); i > 0 {
			stock.MM = cells[i]
		}
		if i := slices.Index(f.Lengths.Columns, "inch"); i > 0 {
			stock.Inch = cells[i]
		}
		lengths.Stock = append(lengths.Stock, stock)
	}
	return lengths
}
