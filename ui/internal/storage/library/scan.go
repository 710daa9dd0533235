package library

import (
	"io/fs"
	"os"
	"path"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"pitchline/model/text"
	"pitchline/ui/internal/storage/textfile"
)

// stamp tells whether a file has changed.
type stamp struct {
	size, changed int64
	mode          fs.FileMode
}

// coarsestClock is FAT's. A file that was read this soon after a change may change again under the same stamp.
const coarsestClock = 2 * time.Second

// Scan lists the library as it is now. It reads only the files that are new, changed or broken.
func (l *Library) Scan() (Index, error) {
	asked := time.Now()
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.scanned.After(asked) { // another connection's scan began while this one waited
		return l.index, nil
	}
	began := time.Now()
	root, err := openRoot(l.folder)
	if err != nil {
		return nil, unreadable(err)
	}
	defer func() { _ = root.Close() }()
	w := walker{root: root}
	if err := w.walk("."); err != nil {
		return nil, unreadable(err)
	}
	if len(w.found) > mostDesigns {
		return nil, unreadable(errTooMany)
	}
	l.fillIn(root, w.found)
	slices.SortFunc(w.found, inOrder)
	l.index, l.scanned = w.found, began
	return l.index, nil
}

var errTooMany = text.Error("it holds more than 100,000 designs; split it")

// fillIn replaces each bare entry by the one of the last scan, or else by what its file says.
func (l *Library) fillIn(root *os.Root, entries Index) {
	settled, known := l.scanned.Add(-coarsestClock).UnixNano(), make(map[string]*Entry, len(l.index))
	for _, old := range l.index {
		if old.Problem == nil && old.stamp.changed < settled {
			known[old.Path] = old
		}
	}
	var taken atomic.Int64
	var workers sync.WaitGroup
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for i := taken.Add(1) - 1; i < int64(len(entries)); i = taken.Add(1) - 1 {
				entry := entries[i]
				if old := known[entry.Path]; old != nil && entry.stamp != nil && *old.stamp == *entry.stamp {
					entries[i] = old
				} else {
					l.describe(root, entry)
				}
			}
		})
	}
	workers.Wait()
}

func (l *Library) describe(root *os.Root, entry *Entry) {
	if entry.Problem == nil {
		_, design, result, err := l.read(root, entry.Path)
		if err == nil {
			entry.describe(design, result)
			return
		}
		entry.Problem, entry.Name = err, design.Name // so that another design of its name is not taken for it
	}
	entry.index()
}

// walker finds the design files, and what is in the way of finding them.
type walker struct {
	root  *os.Root
	found Index
}

func (w *walker) walk(folder string) error {
	opened, err := w.root.OpenFile(folder, withoutWaiting, 0)
	if err != nil {
		return textfile.Cause(err)
	}
	files, err := opened.ReadDir(-1)
	_ = opened.Close() // it was only read
	for _, file := range files {
		if !strings.HasPrefix(file.Name(), ".") && len(w.found) <= mostDesigns {
			w.visit(path.Join(folder, file.Name()), file)
		}
	}
	return textfile.Cause(err)
}

func (w *walker) visit(name string, file fs.DirEntry) {
	switch {
	case file.IsDir():
		w.refuse(name, w.walk(name))
	case file.Type()&fs.ModeSymlink != 0:
		w.visitLink(name)
	case isDesignName(name):
		if info, err := file.Info(); err != nil {
			w.refuse(name, textfile.Cause(err))
		} else {
			w.add(name, info)
		}
	}
}

// visitLink follows no link to a folder, which could go round in a circle. The folder is listed under its own name.
func (w *walker) visitLink(name string) {
	switch info, err := w.root.Stat(name); {
	case err != nil:
		w.refuse(name, text.Error("is a link that is absolute, or leads outside the library or nowhere"))
	case !info.IsDir() && isDesignName(name):
		w.add(name, info)
	}
}

func (w *walker) add(name string, info fs.FileInfo) {
	if !info.Mode().IsRegular() {
		w.refuse(name, errNotRegular)
		return
	}
	w.found = append(w.found, &Entry{Path: name, stamp: &stamp{info.Size(), info.ModTime().UnixNano(), info.Mode()}})
}

func (w *walker) refuse(name string, problem error) {
	if problem != nil && !isGone(problem) {
		w.found = append(w.found, &Entry{Path: name, Problem: problem})
	}
}
