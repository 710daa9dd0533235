package library

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"pitchline/model/text"
	"pitchline/ui/internal/storage/store"
)

// prefix marks a name as the library's, whatever designs the user has.
const prefix = "library:"

// Resolve opens what a name stands for: the user's own design if there is one, and else the
// library's only design of that name. The file's note says which. The store may be nil.
func (l *Library) Resolve(own *store.Store, name string) (store.File, error) {
	name, isMarked := strings.CutPrefix(strings.TrimSpace(name), prefix)
	index, err := l.Scan()
	matches := index.called(name)
	if !isMarked && own != nil && own.Has(name) {
		return openOwn(own, name, matches)
	}
	if exact := index.where(func(e *Entry) bool { return e.Path == filepath.ToSlash(name) }); isMarked && exact != nil {
		matches = exact
	}
	switch {
	case err != nil:
		return store.File{}, err
	case len(matches) == 1:
		return l.Open(matches[0])
	case len(matches) > 1:
		return store.File{}, matches.offer(text.New("{name} is the name of {count} designs in the library; give one of these:", text.Terms{
			"name": text.Quoted(name, 60), "count": text.Count(len(matches)),
		}))
	}
	// Even a single near match is only offered: Pump 31 is not Pump 3.
	if near := index.Search(name); len(near) > 0 {
		return store.File{}, near.offer(text.New("no design is called {name}; a search of the library finds these:", text.Quoted(name, 60)))
	}
	return store.File{}, text.Error("no design is called {name}, and a search of the library finds none", text.Quoted(name, 60))
}

func openOwn(own *store.Store, name string, shadowed Index) (store.File, error) {
	file, err := own.Open(name)
	if len(shadowed) > 0 {
		file.Note = text.New("Opened your own {file}. For the library's design of that name, give {name}.", text.Terms{
			"file": text.Verbatim(file.Name), "name": text.Quoted(prefix+name, 200),
		})
	}
	return file, err
}

// called are the entries whose path, file or design has the name. Only case and spacing may differ.
func (index Index) called(name string) Index {
	key := func(name string) string { return singleSpaced(lowered(name)) }
	asDesign, asFile := key(name), key(withoutEnding(filepath.ToSlash(name)))
	if asFile == "" {
		return nil
	}
	return index.where(func(e *Entry) bool {
		return key(e.Name) == asDesign || key(e.stem()) == asFile || key(e.Title()) == asFile
	})
}

func (index Index) offer(heading text.Text) error {
	const mostOffered, longestAbout = 10, 70
	lines := []text.Text{heading}
	for _, e := range index[:min(len(index), mostOffered)] {
		var says text.Text = text.Func(func(p text.Printer) string {
			about := slices.DeleteFunc([]string{e.Name, p.Say(e.Belt), e.Notes}, func(words string) bool { return words == "" || words == e.stem() })
			return fmt.Sprintf("%.*s", longestAbout, singleSpaced(strings.Join(about, ", ")))
		})
		if e.Problem != nil {
			says = text.New("cannot be opened")
		}
		lines = append(lines, text.New(`"{file}" ({about})`, text.Terms{"file": e.fullName(), "about": says}))
	}
	if more := len(index) - mostOffered; more > 0 {
		lines = append(lines, text.New("{count} more are not listed.", text.Count(more)))
	}
	return text.Reworded(text.Join("\n", lines...))
}
