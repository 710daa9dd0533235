package catalog

import (
	"cmp"
	"strconv"
	"strings"
	"sync"

	"pitchline/assets"
)

// The tables are compiled in and checked by the tests.

const toOrder = "to order"

// tableRow is the cells of a line. A cell that is empty or missing is "", or 0.
type tableRow []string

func (r tableRow) cell(column int) string {
	if column >= len(r) {
		return ""
	}
	return r[column]
}

func (r tableRow) number(column int) float64 {
	value, _ := strconv.ParseFloat(cmp.Or(r.cell(column), "0"), 64)
	return value
}

// pulleyLine is one that has not been read yet.
type pulleyLine struct {
	table *assets.PulleyTable
	cells string
}

func (l pulleyLine) pulley() StockPulley {
	row := tableRow(strings.Split(l.cells, "\t"))
	pulley := StockPulley{
		Maker: row[0], Designation: row[1], Profile: row[2], BeltWidth: row.number(3), Teeth: int(row.number(4)), Material: row[5],
		OutsideDiameter: row.number(6), FlangeDiameter: row.number(7), OverallWidth: row.number(8), HubDiameter: row.number(9),
		PilotBore: row.number(10), MaxBore: row.number(11), Mass: row.number(12),
		ToOrder: row.cell(14) == toOrder, IsPrototype: row.cell(14) == "prototype",
		IsSecondChoice: l.table.IsSecondChoice, MaxSpeed: l.table.MaxSpeed,
	}
	if size := row.cell(13); size != "" {
		pulley.Bush = BushNamed(pulley.Maker, size)
	}
	return pulley
}

// profilePulleys are the built-in ones of one profile, each list in order of size.
type profilePulleys struct{ stock, toOrder []StockPulley }

// pulleyIndex only sorts the lines by profile. Those of a profile are read when it is first asked for.
var pulleyIndex = sync.OnceValue(func() map[string]func() profilePulleys {
	lines := map[string][]pulleyLine{}
	for i := range assets.PulleyTables {
		table := &assets.PulleyTables[i]
		for line := range assets.Lines(table.Rows) {
			_, rest, _ := strings.Cut(line, "\t")
			_, rest, _ = strings.Cut(rest, "\t")
			profile, _, _ := strings.Cut(rest, "\t")
			lines[profile] = append(lines[profile], pulleyLine{table, line})
		}
	}
	index := map[string]func() profilePulleys{}
	for profile, unread := range lines {
		index[profileKey(profile)] = sync.OnceValue(func() profilePulleys { return readPulleys(unread) })
	}
	return index
})

func readPulleys(lines []pulleyLine) profilePulleys {
	all := profilePulleys{stock: make([]StockPulley, 0, len(lines))}
	for _, line := range lines {
		if pulley := line.pulley(); pulley.ToOrder {
			all.toOrder = append(all.toOrder, pulley)
		} else {
			all.stock = append(all.stock, pulley)
		}
	}
	return profilePulleys{bySize(all.stock), bySize(all.toOrder)}
}

func builtinPulleys(key string) profilePulleys {
	if read := pulleyIndex()[key]; read != nil {
		return read()
	}
	return profilePulleys{}
}
