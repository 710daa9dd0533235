// Package library is a plant's folder of designs, which everyone can search and open. Every file
// is reached through an os.Root, so no name and no link leads outside the folder.
package library

import (
	"bufio"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"time"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/storage/designfile"
	"pitchline/ui/internal/storage/store"
	"pitchline/ui/internal/storage/textfile"
)

const ending = ".toml"

// mostDesigns bounds the time and the memory that a wrongly chosen folder can take.
const mostDesigns = 100_000

// Library only reads. All connections of a server share one, and its errors name no folder above it.
type Library struct {
	folder  string
	catalog *catalog.Catalog

	mu      sync.Mutex
	index   Index
	scanned time.Time // when the scan that made the index began
}

// At is the library in a folder, whose designs are rated with the catalog.
func At(folder string, cat *catalog.Catalog) (*Library, error) {
	root, err := openRoot(folder)
	if err != nil {
		return nil, text.At(text.Verbatim(folder), err)
	}
	return &Library{folder: folder, catalog: cat}, root.Close()
}

// openRoot is called for each use, so that a folder that was replaced or mounted anew is followed.
func openRoot(folder string) (*os.Root, error) {
	if info, err := os.Stat(folder); err == nil && !info.IsDir() {
		return nil, text.Error("is not a folder")
	}
	root, err := os.OpenRoot(folder)
	return root, textfile.Cause(err)
}

func unreadable(err error) error {
	return text.Error("the library cannot be read: {cause}", text.Of(err))
}

// withoutWaiting opens for reading. Opening a pipe would otherwise wait for a writer.
const withoutWaiting = os.O_RDONLY | syscall.O_NONBLOCK

var errNotRegular = text.Error("is not an ordinary file")

func readDesign(root *os.Root, path string) (content string, design model.Design, err error) {
	file, err := root.OpenFile(path, withoutWaiting, 0)
	if err != nil {
		return "", design, textfile.Cause(err)
	}
	defer func() { _ = file.Close() }()
	info, err := file.Stat()
	if err != nil || !info.Mode().IsRegular() {
		return "", design, errNotRegular
	}
	content, err = readText(file, info.Size())
	if err == nil {
		design, err = designfile.Parse(content)
	}
	return content, design, err
}

const bufferSize = 64 << 10

var buffers = sync.Pool{New: func() any { return bufio.NewReaderSize(nil, bufferSize) }}

// readText lends textfile a buffer. Making one for each small file would be most of a scan's work.
func readText(file io.Reader, size int64) (string, error) {
	if size >= bufferSize {
		return textfile.ReadAll(file)
	}
	buffer := buffers.Get().(*bufio.Reader)
	defer buffers.Put(buffer)
	buffer.Reset(io.LimitReader(file, bufferSize))
	decoded, _, err := textfile.NewReader(buffer)
	if err != nil {
		return "", err
	}
	content, err := io.ReadAll(decoded)
	return string(content), err
}

// read refuses a design that cannot be rated, which the designer would fill up with values of its own.
func (l *Library) read(root *os.Root, path string) (content string, design model.Design, result *model.Result, err error) {
	content, design, err = readDesign(root, path)
	if err == nil {
		result, err = model.Evaluate(l.catalog, design)
	}
	return content, design, result, err
}

// Open reads an entry's file as it is now. The design belongs to no file, so saving it asks for a name.
func (l *Library) Open(entry *Entry) (store.File, error) {
	root, err := openRoot(l.folder)
	if err != nil {
		return store.File{}, unreadable(err)
	}
	defer func() { _ = root.Close() }()
	if entry.Problem != nil && entry.stamp == nil { // no file that could have been mended
		return store.File{}, entry.Fault()
	}
	content, design, _, err := l.read(root, entry.Path)
	if err != nil {
		return store.File{}, text.At(entry.fullName(), err)
	}
	file := store.CopyOf(entry.stem(), design, content)
	file.Note = text.New("Opened {file} from the library.", text.Verbatim(entry.Path))
	return file, nil
}

// Overlaps reports whether a folder, which need not exist yet, lies in the library or holds it.
func (l *Library) Overlaps(folder string) bool {
	return isWithin(folder, l.folder) || isWithin(l.folder, folder)
}

func isWithin(inner, outer string) bool {
	wanted, err := os.Stat(outer)
	if err != nil {
		return false
	}
	for path, _ := filepath.Abs(inner); ; path = filepath.Dir(path) {
		if resolved, err := filepath.EvalSymlinks(path); err == nil {
			path = resolved
		}
		if info, err := os.Stat(path); err == nil && os.SameFile(info, wanted) {
			return true
		}
		if path == filepath.Dir(path) {
			return false
		}
	}
}

func isDesignName(name string) bool { return strings.EqualFold(filepath.Ext(name), ending) }

func withoutEnding(name string) string {
	if isDesignName(name) {
		return name[:len(name)-len(ending)]
	}
	return name
}

func isGone(err error) bool { return errors.Is(err, fs.ErrNotExist) }
