// Package assets holds the data that is compiled into the program.
package assets

import (
	"embed"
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
	//go:embed parts/motors.tsv
	Motors string
	//go:embed parts/motors-nema.tsv
	NEMAMotors string
	//go:embed parts/machines.tsv
	Machines string
)

// Rows splits one of those tables into cells, and leaves out its remarks and its header.
func Rows(table string) (rows [][]string) {
	for line := range strings.Lines(table) {
		if !strings.HasPrefix(line, "#") {
			rows = append(rows, strings.Split(strings.TrimRight(line, "\r\n"), "\t"))
		}
	}
	return rows[1:]
}
