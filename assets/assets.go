// Package assets holds the data that is compiled into the program.
package assets

import (
	"embed"
	"iter"
	"strings"
)

// Sheets holds one TOML sheet for each built-in belt, under sheets/.
//
//go:embed sheets/*.toml
var Sheets embed.FS

// Examples holds the example designs, under examples/.
//
//go:embed examples/*.toml
var Examples embed.FS

// Jobs holds what Find asks about each sort of machine, under jobs/.
//
//go:embed jobs/*.toml
var Jobs embed.FS

// Synonyms is the TOML file of the other names that a list's columns go by.
//
//go:embed synonyms.toml
var Synonyms string

// MarkingWords lists the words of a belt's marking by what they say.
//
//go:embed markings.txt
var MarkingWords string

// The tables of parts, as tab-separated text with a header. A line that starts with # is a remark.
var (
	//go:embed parts/pulleys.tsv
	Pulleys string
	//go:embed parts/heavy-pulleys.tsv
	heavyPulleys string
	//go:embed parts/taper-pulleys.tsv
	taperPulleys string
	//go:embed parts/sprockets.tsv
	sprockets string
	//go:embed parts/bushes.tsv
	Bushes string
	//go:embed parts/clamps.tsv
	Clamps string
	//go:embed parts/motors.tsv
	Motors string
	//go:embed parts/motors-nema.tsv
	NEMAMotors string
	//go:embed parts/machines.tsv
	Machines string
)

// PulleyTable is a table of pulleys, with what holds for all its rows.
type PulleyTable struct {
	Rows           string
	MaxSpeed       float64 // m/s at the rim; zero if none is published
	IsSecondChoice bool    // any other pulley that fits comes first, even a wider one
}

// PulleyTables lists them all. Of two pulleys of one size, the earlier comes first.
var PulleyTables = []PulleyTable{
	{Rows: Pulleys},
	{Rows: heavyPulleys},
	{Rows: taperPulleys, IsSecondChoice: true},
	{Rows: sprockets, MaxSpeed: 33},
}

// Lines gives those of a table, without its remarks and its header.
func Lines(table string) iter.Seq[string] {
	return func(yield func(string) bool) {
		isHeader := true
		for line := range strings.Lines(table) {
			if strings.HasPrefix(line, "#") {
				continue
			}
			if !isHeader && !yield(strings.TrimRight(line, "\r\n")) {
				return
			}
			isHeader = false
		}
	}
}

// Rows splits those lines into cells.
func Rows(table string) (rows [][]string) {
	for line := range Lines(table) {
		rows = append(rows, strings.Split(line, "\t"))
	}
	return rows
}
