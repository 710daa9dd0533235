package batch

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pitchline/model"
)

func mappings(t *testing.T, texts ...string) (all []Mapping) {
	for _, text := range texts {
		m, err := ParseMapping(text)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, m)
	}
	return all
}

// forces gives the working force of each row, or "error".
func forces(t *testing.T, text string, columns ...string) (got, said string) {
	t.Helper()
	out, _, complaints, remarks, err := rateAs(text, Options{Format: JSON, Columns: mappings(t, columns...)})
	if err != nil {
		return "refused", err.Error()
	}
	var all []string
	for line := range strings.Lines(out) {
		var row struct {
			Error string
			Force float64 `json:"force_n"`
		}
		if err := json.Unmarshal([]byte(line), &row); err != nil {
			t.Fatal(err)
		}
		if row.Error != "" {
			all = append(all, "error")
		} else {
			all = append(all, fmt.Sprintf("%.0f", row.Force))
		}
	}
	return strings.Join(all, " "), complaints + remarks
}

// The belt runs at 25 × 10 mm × 1200 rpm = 5 m/s, so each kW pulls 200 N, and each Nm 2π / 0.25 m = 25.1 N.
const (
	upToLoad = "belt;z1;z2;center;rpm;"
	drive    = "elaflex-at10;25;25;625;1200;"
)

func TestListsAsTheyAreKept(t *testing.T) {
	for name, c := range map[string]struct{ list, want, said string }{
		"kW":                    {upToLoad + "kW\n@1,5", "300", `"kW" as power`},
		"HP":                    {upToLoad + "HP\n@2", "298", ""},
		"Nm":                    {upToLoad + "Nm\n@10", "251", ""},
		"symbols":               {"belt;z1;z2;a;n1;P;p\n@1,5;10", "300", `Passed through: "p"`},
		"English":               {"Belt type;Driver teeth;Driven teeth;Centres;Speed;Motor power (W)\n@1500", "300", `"Speed" as rpm`},
		"German":                {"Riemen;Zaehne 1;ZÄHNE 2;Achsabstand a;Drehzahl U/min;Leistung in W\n@1500", "300", ""},
		"Italian":               {"Cinghia;Denti motrice;Denti condotta;Interasse;Giri/min;Potenza [CV]\n@2", "294", ""},
		"own name wins":         {upToLoad + "kW;power\n@9;1,5", "300", `Passed through: "kW"`},
		"own rival wins":        {upToLoad + "power;Nm\n@1,5;99\n@;10", "300 251", ""},
		"not of this kind":      {upToLoad + "power;Weight [kg];v\n@1,5;40;3", "300", `"Weight [kg]", "v"`},
		"two synonyms":          {upToLoad + "kW;HP\n@1,5;\n@;2\n@1,5;9", "300 298 error", "both give power"},
		"unread unit":           {upToLoad + "Nameplate [kW]\n@15\n@", "error 0", `--column "Nameplate [kW]=power"`},
		"unread word":           {upToLoad + "Leistung [kVA]\n@15", "error", "--column"},
		"unread cell":           {upToLoad + "Drive\n@15 kW\n@M 15", "error 0", "--column"},
		"unread beside a load":  {upToLoad + "power;Nameplate [kW]\n@1,5;15", "300", ""},
		"units":                 {upToLoad + "power\n;;;mm;1/min;[W]\n@1500", "300", "Line 2: a row of units"},
		"units of synonyms":     {upToLoad + "Leistung\n-;Stk;Stk;mm;min-1;W\n@1500", "300", ""},
		"units that change":     {upToLoad + "power\n;;;;;W\n@1500\n;;;;;kW\n@3", "300 600", ""},
		"units that name":       {upToLoad + "Motor\n;;;;;W\n@1500", "300", ""},
		"units of the unread":   {upToLoad + "Nameplate\n;;;;;kW\n@15", "error", "--column"},
		"units in conflict":     {upToLoad + "kW\n;;;mm;;W\n@1500", "error", "this row says W"},
		"unknown unit":          {upToLoad + "power\n;;;mm;;MW\n@1", "error", "MW"},
		"second header":         {upToLoad + "power [W]\n@1500\n" + upToLoad + "power [kW]\n@3", "300 600", "Line 3: another header"},
		"second, bare unit":     {upToLoad + "kW\n@1,5\n" + upToLoad + "HP\n@2", "300 298", ""},
		"second, other order":   {upToLoad + "power\n@1,5\nNm;" + upToLoad + "x\n10;@", "300 251", ""},
		"header on each page":   {upToLoad + "power\n;;;;;W\n@1500\n" + upToLoad + "power\n@1500", "300 300", ""},
		"header of two rows":    {"Belt;Teeth;Teeth;Center;Motor;Motor\nBelt;driver;driven;mm;rpm;W\n@1500", "300", ""},
		"a row of dashes":       {upToLoad + "power\n;-;-;-;---;-\n@1,5", "300", ""},
		"totals":                {upToLoad + "power\n@1,5\nSumme:;;;;;1,5", "300", "Line 3: a row of totals"},
		"a machine named Total": {"m/c;" + upToLoad + "power\nTotal;@1,5\nTotal;;;;;;1,5", "300", ""},
		"dittos, running":       {upToLoad + "power\n@1,5\n\";25;25;625;1200;3\n\";25;25;625;1200;1", "300 600 200", "Line 4: a ditto mark"},
		"dittos, last":          {upToLoad + "power\n@1,5\n@\"\n@\"\n@dto.", "300 300 300 300", ""},
		"dittos, side by side":  {upToLoad + "power\n@1,5\n\";\";\";\";\";3\nelaflex-at10;\";\";625;1200;1", "300 600 200", ""},
		"ditto under nothing":   {upToLoad + "power\n@\"", "error", "ditto mark"},
		"a quote left open":     {"x;" + upToLoad + "power\n\"a;@1,5\n1/2\";@3", "error 600", "never closed"},
		"a note of two lines":   {upToLoad + "power;note\n@1,5;\"\nnew\"\n@3;\";\"", "300 600", ""},
		"comma decides":         {upToLoad + "power\nelaflex-at10;25;25;625;1.200;1,5\n@1,500", "300 300", ""},
		"point decides":         {upToLoad + "power\nelaflex-at10;25;25;625;1,200;1.5\n@1.500", "300 300", ""},
		"nothing decides":       {upToLoad + "power\n@1.500", "error", "could mean 1500 or 1.5"},
		"both marks":            {upToLoad + "power\n@1.5\n@1,5\n@1.500", "300 300 error", ""},
		"mass between tabs":     {"kind\tbelt\tz1\tcenter\tmass\tspeed\nlinear\telatech-m-std8\t24\t3000\t1.200\t1", "error", "could mean 1200 or 1.2"},
	} {
		t.Run(name, func(t *testing.T) {
			list := strings.ReplaceAll(c.list, "@", drive)
			if got, said := forces(t, list); got != c.want || !strings.Contains(said, c.said) {
				t.Errorf("got %s, want %s and %q in\n%s", got, c.want, c.said, said)
			}
			if rated, _, _, _ := rate(list, CSV); !strings.Contains(c.want, "error") {
				if again, _, said, _ := rate(rated, CSV); again != rated {
					t.Errorf("rated again:\n%s\nfirst:\n%s\n%s", again, rated, said)
				}
			}
		})
	}
}

func TestAColumnIsMappedByHand(t *testing.T) {
	list := upToLoad + "Nameplate [W];power\n" + drive + "1500;9"
	for mapping, want := range map[string]string{
		"nameplate=power": "300", "Nameplate [W]=power [kW]": "300000", "power=none": "error", "Plate=power": "refused",
	} {
		if got, said := forces(t, list, mapping); got != want {
			t.Errorf("%s: %s, want %s\n%s", mapping, got, want, said)
		}
	}
	if got, _ := forces(t, list, "power=none", "Nameplate=none"); got != "0" {
		t.Error(got)
	}
	for _, text := range []string{"power", "=power", "x=pwr"} {
		if _, err := ParseMapping(text); err == nil {
			t.Errorf("%q is taken", text)
		}
	}
}

func TestTheListsOwnColumnsOutliveResultsOfTheSameName(t *testing.T) {
	rated, _, _, _ := rate("verdict;"+upToLoad+"power;service_factor;width_mm\nmine;"+drive+"1,5;2;25", CSV)
	if again, _, _, _ := rate(rated, CSV); again != rated || !strings.Contains(rated, "\nmine;"+drive+"1,5;2;25;pass;") {
		t.Errorf("%s\n%s", rated, again)
	}
}

func TestASCIIInGivesASCIIOutAndTheSeparatorLineStays(t *testing.T) {
	out, _, _, _ := rate("sep=;\n"+upToLoad+"power;temperature\n"+drive+"1,5;200", CSV)
	if !strings.HasPrefix(out, "sep=;\nbelt;") || !isASCII(out) || !strings.Contains(out, "200 C") {
		t.Error(out)
	}
}

func TestEverySynonymNamesItsInput(t *testing.T) {
	for _, s := range builtinGlossary().Input {
		for _, title := range slices.Concat(s.Names, s.Symbols, s.Units) {
			if c := columnOf(title); !slices.ContainsFunc(append(c.synonyms, c.tentative), func(m meaning) bool {
				return m.is(s.Key) && (m.unit == "" || takesUnit(m.input, m.unit))
			}) {
				t.Errorf("%q does not give %s", title, s.Key)
			}
		}
	}
	if !columnOf("Length [teeth]").is(model.KeyBeltTeeth) {
		t.Error("a length in teeth is not belt_teeth")
	}
}

func FuzzHeader(f *testing.F) {
	f.Add("Riemen;Zähne 1;a;Drehzahl [1/min];kW;power", ";;mm;;W;hp")
	f.Add("verdict;rules;limited_by;result_verdict;belt;Speed", "belt;z1;Nm")
	f.Fuzz(func(t *testing.T, first, second string) {
		upper, lower := record{cells: strings.Split(first, ";")}, record{line: 1, cells: strings.Split(second, ";")}
		l := &list{header: newHeader(0, findHeading([]record{upper, lower}, nil).columns, func(i int) bool { return i == 3 })}
		_, h := l.subheading(lower)
		h.nearMisses(model.PowerDrive)
		for kind, meanings := range h.meanings {
			for i, m := range meanings {
				c := h.columns[i]
				if bySynonym := m.input != c.input; bySynonym && (c.isResult || !m.input.AppliesTo(kind) || has(h.columns, m.input)) {
					t.Fatalf("%q is read as %s for kind %s", c.title, m.input.Key, kind)
				}
			}
		}
	})
}
