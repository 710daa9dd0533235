package library

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/storage/designfile"
	"pitchline/ui/internal/storage/textfile"
)

// Filler adds files to a library's folder, and changes none that is there.
type Filler struct {
	root *os.Root
	// The keys are in lower case, as a folder that Windows shares cannot tell Pump from pump.
	existing map[string]string
	given    map[string]bool
	lastUsed map[string]int // the number after each stem
}

// Fill makes the folder if there is none.
func Fill(folder string) (*Filler, error) {
	root, err := openRoot(folder)
	if isGone(err) {
		if err = textfile.Cause(os.MkdirAll(folder, 0o777)); err == nil {
			root, err = openRoot(folder)
		}
	}
	if err != nil {
		return nil, text.At(text.Verbatim(folder), err)
	}
	f := &Filler{root, map[string]string{}, map[string]bool{}, map[string]int{}}
	files, _ := fs.ReadDir(root.FS(), ".") // a file that is not listed is still never replaced
	for _, file := range files {
		f.existing[lowered(file.Name())] = file.Name()
	}
	return f, nil
}

// Close lets the folder go.
func (f *Filler) Close() error { return f.root.Close() }

// NameFor gives a label its file name: Pump.toml the first time, then Pump_2.toml. What the folder
// holds has no say, so a second run of one list arrives at the same names.
func (f *Filler) NameFor(label string) string {
	stem := safeStem(label)
	name, key := stem+ending, lowered(stem)
	for f.given[lowered(name)] {
		f.lastUsed[key] = max(f.lastUsed[key], 1) + 1
		name = fmt.Sprintf("%s_%d%s", stem, f.lastUsed[key], ending)
	}
	f.given[lowered(name)] = true
	return cmp.Or(f.existing[lowered(name)], name)
}

// device matches the names that Windows keeps for itself, whatever their ending.
var device = regexp.MustCompile(`(?i)^(con|prn|aux|nul|com[0-9]|lpt[0-9]) *(\.|$)`)

// safeStem keeps what is safe in a file's name on Windows and Linux.
func safeStem(label string) string {
	const longest = 60 // characters, of up to four bytes each, of the 255 bytes that a name may have
	stem := singleSpaced(strings.Map(func(r rune) rune {
		switch {
		case unicode.IsLetter(r), unicode.IsDigit(r), unicode.IsMark(r), strings.ContainsRune("._-+", r):
			return r
		case r == '/', r == '\\':
			return '-'
		}
		return ' '
	}, norm.NFC.String(label)))
	stem = strings.TrimRight(fmt.Sprintf("%.*s", longest, strings.TrimLeft(stem, " .-+")), " .")
	if device.MatchString(stem) {
		return "_" + stem
	}
	return cmp.Or(stem, "drive")
}

// Outcome is what came of adding a design.
type Outcome int

// The outcomes.
const (
	Written   Outcome = iota
	Unchanged         // the file is there, and holds this design
	Differs           // the file is there, and holds something else
)

// Add writes a design under a name from NameFor, unless something has that name.
func (f *Filler) Add(name string, design model.Design) (Outcome, error) {
	if len(f.given) > mostDesigns {
		return 0, text.Error("a library holds at most 100,000 designs; split the list")
	}
	content := designfile.TOML(design)
	file, err := f.root.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrExist) {
		return f.compare(name, string(content)), nil
	}
	if err == nil {
		_, err = file.Write(content)
		if err = cmp.Or(err, file.Close()); err != nil {
			_ = f.root.Remove(name) // half a design could pass for a whole one
		}
	}
	if err != nil {
		return 0, text.Error("cannot write {path}: {cause}", text.Terms{"path": text.Verbatim(prefix + name), "cause": text.Of(textfile.Cause(err))})
	}
	return Written, nil
}

func (f *Filler) compare(name, content string) Outcome {
	if _, old, err := readDesign(f.root, name); err == nil && string(designfile.TOML(old)) == content {
		return Unchanged
	}
	return Differs
}
