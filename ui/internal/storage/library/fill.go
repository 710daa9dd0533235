package library

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/storage/designfile"
	"pitchline/ui/internal/storage/textfile"
)

// Filler adds a list's drives to a library, each once, and changes no design that is there.
// A drive is known by its content, as rows move and files are renamed.
type Filler struct {
	root   *os.Root
	report func(line int, file string, outcome Outcome)

	byContent map[string][]*filed
	// The other keys are in lower case, as a folder that Windows shares cannot tell Pump from pump.
	byFamily map[string][]*filed
	empty    map[string]string // the names of files that a killed run or a power cut left empty
	taken    map[string]bool
	lastUsed map[string]int // the number after each stem

	rows    int
	waiting []*row
}

// filed is a file that was there before this run.
type filed struct {
	path, content string
	hasRow        bool
}

// row is a drive of the list. Its family is the files that could hold an earlier state of it.
type row struct {
	line                   int
	label, family, content string
	earlier                *filed
}

// Outcome is what came of adding a design.
type Outcome int

// The outcomes.
const (
	Written   Outcome = iota
	Unchanged         // a file holds this design
	Differs           // a file of its name holds something else, which no other row has
)

// Fill makes the folder if there is none. Each row that is added is reported once.
func Fill(folder string, report func(line int, file string, outcome Outcome)) (*Filler, error) {
	root, err := openRoot(folder)
	if isGone(err) {
		if err = textfile.Cause(os.MkdirAll(folder, 0o777)); err == nil {
			root, err = openRoot(folder)
		}
	}
	if err != nil {
		return nil, text.At(text.Verbatim(folder), err)
	}
	textfile.Sweep(folder)
	f := &Filler{
		root: root, report: report, byContent: map[string][]*filed{}, byFamily: map[string][]*filed{},
		empty: map[string]string{}, taken: map[string]bool{}, lastUsed: map[string]int{},
	}
	w := walker{root: root}
	_ = w.walk(".") // a file that is not listed is still never replaced
	for _, entry := range w.found {
		f.note(entry)
	}
	return f, nil
}

// numbered is a file's stem: a label, or a list's name with a line, and then the number of a namesake.
var numbered = regexp.MustCompile(`(?s)^(.*?)(-\d+)?(?:_\d+)?$`)

func (f *Filler) note(entry *Entry) {
	if entry.stamp != nil && entry.stamp.size == 0 {
		f.empty[lowered(entry.Path)] = entry.Path
		return
	}
	f.taken[lowered(entry.Path)] = true
	file := &filed{path: entry.Path}
	_, design, err := readDesign(f.root, entry.Path)
	if err == nil {
		file.content = string(designfile.TOML(design))
		f.byContent[file.content] = append(f.byContent[file.content], file)
	}
	parts := numbered.FindStringSubmatch(lowered(entry.Title()))
	families := []string{parts[0]}
	switch {
	case design.Name == "" && parts[2] != "":
		families = append(families, parts[1]+"-#")
	case lowered(safeStem(design.Name)) != parts[0]:
		families = append(families, parts[1]+parts[2])
	}
	for _, family := range slices.Compact(families) {
		f.byFamily[family] = append(f.byFamily[family], file)
	}
}

// Close lets the folder go.
func (f *Filler) Close() error { return f.root.Close() }

// NameFor gives a label the first file name that is free: Pump.toml, then Pump_2.toml.
func (f *Filler) NameFor(label string) string {
	stem := safeStem(label)
	name, key := stem+ending, lowered(stem)
	for f.taken[lowered(name)] {
		f.lastUsed[key] = max(f.lastUsed[key], 1) + 1
		name = fmt.Sprintf("%s_%d%s", stem, f.lastUsed[key], ending)
	}
	f.taken[lowered(name)] = true
	return cmp.Or(f.empty[lowered(name)], name)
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

// Add files a row under its label, which for a design without a name ends in a dash and the line.
// A row that may be new, or may have changed since it was filed, waits for Settle.
func (f *Filler) Add(line int, label string, design model.Design) error {
	if f.rows++; f.rows > mostDesigns {
		return text.Error("a library holds at most 100,000 designs; split the list")
	}
	r := &row{line: line, label: label, family: lowered(safeStem(label)), content: string(designfile.TOML(design))}
	if design.Name == "" {
		r.family = numbered.FindStringSubmatch(r.family)[1] + "-#"
	}
	switch same := f.byContent[r.content]; {
	case len(same) > 0:
		same[0].hasRow, f.byContent[r.content] = true, same[1:]
		f.report(line, same[0].path, Unchanged)
	case len(f.byFamily[r.family]) > 0:
		f.waiting = append(f.waiting, r)
	default:
		return f.write(r)
	}
	return nil
}

// Settle follows the last row. A file that no row has matched is an earlier state of the waiting
// row that is most like it, and the other rows are new.
func (f *Filler) Settle() error {
	waiting, families := f.waiting, map[string][]*row{}
	f.waiting = nil
	for _, r := range waiting {
		families[r.family] = append(families[r.family], r)
	}
	for _, family := range slices.Sorted(maps.Keys(families)) {
		pair(families[family], slices.DeleteFunc(f.byFamily[family], func(file *filed) bool { return file.hasRow }))
	}
	for _, r := range waiting {
		if r.earlier != nil {
			f.report(r.line, r.earlier.path, Differs)
		} else if err := f.write(r); err != nil {
			return err
		}
	}
	return nil
}

// pair gives rows their earlier files, the likest pair first.
func pair(rows []*row, files []*filed) {
	type match struct{ row, file, sharedLines int }
	const mostCompared = 1 << 20 // beyond that, a row is compared only with the files near its place
	reach := max(mostCompared/len(rows), 1)
	slices.SortFunc(files, func(a, b *filed) int { return cmp.Or(len(a.path)-len(b.path), strings.Compare(a.path, b.path)) })
	var matches []match
	for i, r := range rows {
		for j := max(i-reach, 0); j < min(i+reach, len(files)); j++ {
			matches = append(matches, match{i, j, sharedLines(r.content, files[j].content)})
		}
	}
	slices.SortStableFunc(matches, func(a, b match) int { return b.sharedLines - a.sharedLines })
	for _, m := range matches {
		if r, file := rows[m.row], files[m.file]; r.earlier == nil && !file.hasRow {
			r.earlier, file.hasRow = file, true
		}
	}
	files = slices.DeleteFunc(files, func(file *filed) bool { return file.hasRow })
	for _, r := range rows { // those that were out of reach
		if r.earlier == nil && len(files) > 0 {
			r.earlier, files[0].hasRow, files = files[0], true, files[1:]
		}
	}
}

func sharedLines(a, b string) (count int) {
	for line := range strings.Lines(a) {
		if strings.Contains(b, line) {
			count++
		}
	}
	return count
}

func (f *Filler) write(r *row) error {
	name := f.NameFor(r.label)
	if f.empty[lowered(name)] != "" {
		if info, err := f.root.Lstat(name); err == nil && info.Size() == 0 {
			_ = f.root.Remove(name) // if it stays, the row is reported as differing
		}
	}
	switch err := textfile.Create(f.root, name, []byte(r.content), 0o666); {
	case errors.Is(err, fs.ErrExist): // another run was quicker
		f.report(r.line, name, f.compare(name, r.content))
	case err != nil:
		return text.Error("cannot write {path}: {cause}", text.Terms{"path": text.Verbatim(prefix + name), "cause": text.Of(err)})
	default:
		f.report(r.line, name, Written)
	}
	return nil
}

func (f *Filler) compare(name, content string) Outcome {
	if _, old, err := readDesign(f.root, name); err == nil && string(designfile.TOML(old)) == content {
		return Unchanged
	}
	return Differs
}
