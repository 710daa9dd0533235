// Package ownsheet makes a user's own data sheet out of another one. It reads pasted tables, and keeps
// track of the figures that were carried over. Whether the sheet is sound is left to catalog.Parse.
package ownsheet

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"pitchline/catalog"
	"pitchline/model/text"
)

// Draft is a sheet in the making. Keys are the sheet's own, but "cord." stands for the table of its first cord.
type Draft struct {
	sheet   tree
	cord    string
	carried map[string]bool // by key: neither changed nor confirmed
	// origins are what a group is marked as for as long as any of its figures is carried.
	origins map[catalog.Figures]catalog.Origin
	// hasPitch is set once the pitch no longer follows the profile.
	hasPitch bool
}

// The keys of the tables.
const (
	KeyWidths = "cord.widths"
	KeyRating = "rating.rows"
	KeyPowers = "power_table.cells"
)

// groups has every key of a group that a draft can change or confirm.
var groups = map[catalog.Figures][]string{
	catalog.FiguresRating: {KeyRating, "max_teeth_in_mesh", KeyPowers,
		"power_table.width", "power_table.width_factors", "power_table.mesh_factors", "power_table.length_factors"},
	catalog.FiguresLoads:      {KeyWidths, "cord.allowable", "cord.breaking", "cord.working_tension"},
	catalog.FiguresMinimums:   {"cord.min_teeth", "cord.min_teeth_reverse", "cord.min_idler_inside", "cord.min_idler_back"},
	catalog.FiguresWeight:     {"cord.weight"},
	catalog.FiguresSpringRate: {"cord.spring_rate"},
	catalog.FiguresLengths:    {"lengths.min", "lengths.max", "lengths.stock_teeth", "lengths.to_order_teeth"},
	catalog.FiguresSection:    {"section.pitch_offset", "section.tooth_height", "section.thickness"},
	catalog.FiguresLimits: {"limits.rpm", "limits.power", "limits.belt_speed", "limits.temperature", "limits.max_temperature",
		"limits.service_factor", "limits.idler_service_factor"},
}

// Reopen goes on with an own sheet.
func Reopen(belt *catalog.Belt) *Draft {
	var decoded map[string]any
	_ = toml.Unmarshal([]byte(belt.Sheet()), &decoded) // the belt was read from it
	d := &Draft{sheet: copied(decoded).(tree), cord: belt.Cords[0].Cord.String(), origins: belt.Origins, hasPitch: true}
	d.sheet.set("format", 3.0)
	d.sheet.set("origin", nil)
	if stock := d.sheet.rows("lengths.stock"); stock != nil { // by their teeth alone, they hold for any pitch
		var teeth []float64
		for _, row := range stock {
			teeth = append(teeth, row[0])
		}
		d.drop("lengths.stock", "lengths.columns")
		d.put("lengths.stock_teeth", teeth)
	}
	if rows := d.sheet.rows("power_table.rows"); rows != nil {
		d.put(KeyPowers, "rpm "+lineOf(figuresOf(d.sheet.get("power_table.teeth")))+linesOf(rows))
		d.drop("power_table.teeth", "power_table.rows")
	}
	d.markCarried()
	return d
}

// Start carries over a belt's figures, and nothing that speaks of that belt alone.
func Start(belt *catalog.Belt) *Draft {
	d := Reopen(belt)
	d.sheet["cord"] = tree{d.cord: d.sheet.get("cord." + d.cord)}
	d.drop("id", "variant", "source", "about", "checked", "order_code", "on_request", "note", "tolerances", "pulleys", "tension",
		"cord.least_tension", "cord.min_idler_teeth", "limits.compound", "limits.compound_temperature", "lengths.vacuum", "lengths.by_width")
	var misprinted []float64
	for _, note := range belt.Notes {
		misprinted = append(misprinted, note.MisprintedRPM...)
	}
	if misprinted != nil { // the carried table would not pass its checks without
		d.put("note", []any{tree{"misprinted_rpm": misprinted, "text": string(carriedMisprint)}})
	}
	d.origins, d.hasPitch = map[catalog.Figures]catalog.Origin{}, false
	for group := range groups {
		d.origins[group] = catalog.Unconfirmed
	}
	d.markCarried()
	return d
}

const carriedMisprint text.Verbatim = "In the rating table that was carried over, torque and power disagree at some speeds. The lower counts."

func (d *Draft) markCarried() {
	d.carried = map[string]bool{}
	for group := range d.origins {
		for _, key := range groups[group] {
			d.carried[key] = true
		}
	}
}

// Clone gives a draft that changes apart from this one.
func (d *Draft) Clone() *Draft {
	other := *d
	other.sheet, other.carried = copied(d.sheet).(tree), maps.Clone(d.carried)
	return &other
}

// FullKey is a key as the sheet and its mistakes have it.
func (d *Draft) FullKey(key string) string {
	return strings.Replace(key, "cord.", "cord."+d.cord+".", 1)
}

func (d *Draft) put(key string, value any) { d.sheet.set(d.FullKey(key), value) }

func (d *Draft) drop(keys ...string) {
	for _, key := range keys {
		d.put(key, nil)
	}
}

// Get gives text, a float64, a bool, a list, or nil for a key that is left out.
func (d *Draft) Get(key string) any { return d.sheet.get(d.FullKey(key)) }

// Words is the text of a key, or "".
func (d *Draft) Words(key string) string {
	words, _ := d.Get(key).(string)
	return words
}

// Figures is a list of figures.
func (d *Draft) Figures(key string) []float64 { return figuresOf(d.Get(key)) }

// Set gives a key the user's own value. Nil leaves it out.
func (d *Draft) Set(key string, value any) {
	d.put(key, value)
	delete(d.carried, key)
	d.hasPitch = d.hasPitch || key == "pitch"
}

// SetProfile never leaves the old profile's pitch behind: it takes that of a known belt of the new one, or none.
func (d *Draft) SetProfile(profile string, known *catalog.Catalog) {
	if strings.EqualFold(profile, d.Words("profile")) {
		return
	}
	var pitch any
	if like := OfProfile(known, profile); like != nil {
		profile, pitch = like.Profile, like.Pitch
	}
	d.put("profile", profile)
	d.drop("pulley_profile", "pulleys")
	if !d.hasPitch {
		d.put("pitch", pitch)
	}
}

// OfProfile gives a belt of a profile, however that is spaced, or nil.
func OfProfile(known *catalog.Catalog, profile string) *catalog.Belt {
	for _, belt := range known.Belts() {
		if strings.EqualFold(strings.ReplaceAll(belt.Profile, " ", ""), strings.ReplaceAll(profile, " ", "")) {
			return belt
		}
	}
	return nil
}

// Cord is the name of the cord whose figures the draft changes.
func (d *Draft) Cord() string { return d.cord }

// SwitchCord goes between steel and a material that is not named, where the belt has only one cord.
func (d *Draft) SwitchCord() {
	other, known := map[string]string{"steel": "standard", "standard": "steel"}[d.cord]
	if cords := d.sheet["cord"].(tree); known && len(cords) == 1 {
		d.sheet["cord"], d.cord = tree{other: cords[d.cord]}, other
	}
}

// IsCarried reports whether a key holds a figure that is not the user's.
func (d *Draft) IsCarried(key string) bool { return d.carried[key] && d.Get(key) != nil }

// Confirm makes a carried figure the user's.
func (d *Draft) Confirm(key string) { delete(d.carried, key) }

// Origins marks each group in which any figure is still carried.
func (d *Draft) Origins() map[catalog.Figures]catalog.Origin {
	origins := maps.Clone(d.origins)
	maps.DeleteFunc(origins, func(group catalog.Figures, _ catalog.Origin) bool {
		return !slices.ContainsFunc(groups[group], d.IsCarried)
	})
	return origins
}

var notInID = regexp.MustCompile(`[^a-z0-9.]+`)

// ID is the one that was set, or else is made of the belt's names.
func (d *Draft) ID() string {
	if id := d.Words("id"); id != "" {
		return strings.ToLower(id)
	}
	maker, name := strings.ToLower(d.Words("maker")), strings.ToLower(d.Words("range")+" "+d.Words("profile"))
	if !strings.HasPrefix(name, maker) {
		name = maker + " " + name
	}
	id := strings.Trim(notInID.ReplaceAllString(name, "-"), "-.")
	return id[:min(len(id), 60)]
}

// Text is the sheet as TOML.
func (d *Draft) Text() string {
	sheet := maps.Clone(d.sheet)
	sheet["id"] = d.ID()
	for group, origin := range d.Origins() {
		sheet.set("origin."+string(group), string(origin))
	}
	var out strings.Builder
	out.WriteString("# Units unless stated: mm, N, kg/m, kW, rpm, m/s, degrees Celsius.\n")
	sheet.write(&out, "")
	return out.String()
}
