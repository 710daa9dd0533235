package store

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"pitchline/assets"
	"pitchline/catalog"
	"pitchline/model"
	"pitchline/ui/internal/designfile"
	"pitchline/ui/internal/textfile"
)

// ReadSheet reads a user's own sheet. The error has a line for each mistake.
func ReadSheet(path string) (*catalog.Belt, error) {
	text, err := textfile.Read(path)
	if err != nil {
		return nil, err
	}
	belt, mistakes := catalog.Parse(text)
	var all []error
	for _, mistake := range mistakes {
		all = append(all, fmt.Errorf("%s: %w", path, mistake))
	}
	return belt, errors.Join(all...)
}

// Catalog gives the built-in belts, those in the user's catalog folder, and those at the paths.
func Catalog(folders Folders, paths []string) (*catalog.Catalog, error) {
	if own := below(folders.Config, "catalog"); isFolder(own) {
		paths = append([]string{own}, paths...)
	}
	cat := catalog.Builtin()
	var seen []fs.FileInfo
	for _, path := range paths {
		files, err := sheetsAt(path)
		if err != nil {
			return nil, err
		}
		for _, file := range files {
			if info, err := os.Stat(file); err == nil {
				if slices.ContainsFunc(seen, func(other fs.FileInfo) bool { return os.SameFile(info, other) }) {
					continue
				}
				seen = append(seen, info)
			}
			belt, err := ReadSheet(file)
			if err != nil {
				return nil, err
			}
			if cat, err = cat.With(belt); err != nil {
				return nil, fmt.Errorf("%s: %w", file, err)
			}
		}
	}
	return cat, nil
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
		if name := entry.Name(); strings.EqualFold(filepath.Ext(name), ending) && name[0] != '.' {
			files = append(files, filepath.Join(path, name))
		}
	}
	return files, err
}

// Examples gives the example designs whose belts are in a catalog.
func Examples(cat *catalog.Catalog) (designs []model.Design) {
	names, _ := fs.Glob(assets.Examples, "examples/*"+ending) // compiled in, and read by a test
	for _, name := range names {
		text, _ := assets.Examples.ReadFile(name)
		design, _ := designfile.Parse(string(text))
		if _, err := cat.Belt(design.Belt); err == nil {
			designs = append(designs, design)
		}
	}
	return designs
}
