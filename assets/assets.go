// Package assets holds the data that is compiled into the program.
package assets

import "embed"

// Sheets holds one TOML sheet for each built-in belt, under sheets/.
//
//go:embed sheets/*.toml
var Sheets embed.FS

// Examples holds the example designs, under examples/.
//
//go:embed examples/*.toml
var Examples embed.FS

// Synonyms is the TOML file of the other names that a list's columns go by.
//
//go:embed synonyms.toml
var Synonyms string
