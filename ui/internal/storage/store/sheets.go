package store

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"pitchline/assets"
	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/storage/designfile"
	"pitchline/ui/internal/storage/textfile"
)

// ReadSheet reads a user's own sheet. The error has a line for each mistake.
func ReadSheet(path string) (*catalog.Belt, error) {
	content, err := textfile.Read(path)
	if err != nil {
		return nil, err
	}
	belt, mistakes := catalog.Parse(content)
	var all []error
	for _, mistake := range mistakes {
		all = append(all, text.At(text.Verbatim(path), mistake))
	}
	return belt, lineByLine(all...)
}

// Catalog gives the built-in belts and pulleys, those in the user's catalog folder, and those at the paths.
// A sheet in a folder that cannot be used is named in a notice, and bars only its own id. One
// that is given by its own path must be sound.
func Catalog(folders Folders, paths []string) (cat *catalog.Catalog, notices []text.Text, err error) {
	if own := below(folders.Config, "catalog"); isFolder(own) {
		paths = append([]string{own}, paths...)
	}
	shelf := shelf{catalog: catalog.Builtin(), paths: map[string]string{}}
	var seen []fs.FileInfo
	for _, path := range paths {
		files, err := sheetsAt(path)
		if err != nil {
			return nil, nil, err
		}
		for _, file := range files {
			if info, err := os.Stat(file); err == nil {
				if slices.ContainsFunc(seen, func(other fs.FileInfo) bool { return os.SameFile(info, other) }) {
					continue
				}
				seen = append(seen, info)
			}
			if IsPulleyList(file) {
				if err := shelf.addPulleys(file, file == path); err != nil {
					return nil, nil, err
				}
				continue
			}
			switch belt, err := ReadSheet(file); {
			case err == nil:
				shelf.add(belt, file, file == path)
			case file == path:
				return nil, nil, err
			default:
				shelf.skip(file, err)
			}
		}
	}
	return shelf.catalog, shelf.notices, nil
}

// shelf gathers own sheets into a catalog.
type shelf struct {
	catalog *catalog.Catalog
	paths   map[string]string // of the own sheets so far, by id
	notices []text.Text
}

// add lets a sheet that was asked for by its path win over one that merely lies in a folder.
func (s *shelf) add(belt *catalog.Belt, path string, isAskedFor bool) {
	var other *catalog.Belt
	if s.catalog.Has(belt.ID) { // the error for a new id would read every sheet for a near one
		other, _ = s.catalog.Belt(belt.ID)
	}
	earlier := s.paths[belt.ID]
	switch {
	case earlier != "" && other != nil && other.Sheet() == belt.Sheet():
		s.notices = append(s.notices, text.New("{path} is a copy of {other}, and is skipped", text.Terms{
			"path": text.Verbatim(path), "other": text.Verbatim(earlier),
		}))
	case earlier != "" && !isAskedFor:
		clash := text.Error("{first} and {second} differ and have the same id; remove one, or give it an id of its own", text.Terms{
			"first": text.Verbatim(earlier), "second": text.Verbatim(path),
		})
		s.catalog = s.catalog.Barring(belt.ID, clash)
		s.notices = append(s.notices, text.New("{belt} is skipped: {cause}", text.Terms{"belt": text.Verbatim(belt.ID), "cause": text.Of(clash)}))
	default:
		if other != nil {
			s.notices = append(s.notices, replacement(path, earlier, belt.ID))
		}
		s.catalog, s.paths[belt.ID] = s.catalog.Replacing(belt), path
	}
}

// replacement tells of a sheet that takes the place of an earlier one, or else of the built-in one.
func replacement(path, earlier, id string) text.Text {
	if earlier == "" {
		return text.New("{path} takes the place of the built-in sheet as {belt}", text.Terms{"path": text.Verbatim(path), "belt": text.Verbatim(id)})
	}
	return text.New("{path} takes the place of {other} as {belt}", text.Terms{
		"path": text.Verbatim(path), "other": text.Verbatim(earlier), "belt": text.Verbatim(id),
	})
}

var idLine = regexp.MustCompile(`(?m)^\s*id\s*=\W*([\w.-]+)`)

// idOf finds the id of a sheet, even of a broken one.
func idOf(path string) string {
	content, _ := textfile.Read(path) // the file's name stands in for an id that cannot be read
	if found := idLine.FindStringSubmatch(content); found != nil {
		return found[1]
	}
	return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
}

// skip bars the id of a broken sheet, unless a sound own sheet has it.
func (s *shelf) skip(path string, mistakes error) {
	id := idOf(path)
	if s.paths[strings.ToLower(id)] == "" {
		s.catalog = s.catalog.Barring(id, mistakes)
	}
	s.notices = append(s.notices, text.New("a sheet is skipped: {cause}", firstLine(mistakes)))
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func sheetsAt(path string) (files []string, err error) {
	if !isFolder(path) {
		return []string{path}, nil
	}
	entries, err := os.ReadDir(path)
	for _, entry := range entries {
		file := filepath.Join(path, entry.Name())
		if entry.Name()[0] != '.' && (strings.EqualFold(filepath.Ext(file), ending) || hasListEnding(file) && startsAsPulleyList(file)) {
			files = append(files, file)
		}
	}
	return files, err
}

// Examples gives the example designs whose belts are in a catalog.
func Examples(cat *catalog.Catalog) (designs []model.Design) {
	names, _ := fs.Glob(assets.Examples, "examples/*"+ending) // compiled in, and read by a test
	for _, name := range names {
		content, _ := assets.Examples.ReadFile(name)
		design, _ := designfile.Parse(string(content))
		if _, err := cat.Belt(design.Belt); err == nil {
			designs = append(designs, design)
		}
	}
	return designs
}
