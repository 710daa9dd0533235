package cli

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"pitchline/model/text"
	"pitchline/ui/internal/lists/batch"
	"pitchline/ui/internal/serve"
	"pitchline/ui/internal/storage/library"
)

// libraryFlag is not for an SSH client, who gets the server's library or none.
func (s *session) libraryFlag(cmd *cobra.Command) {
	if s.remote == nil {
		cmd.Flags().StringVar(&s.libraryFolder, "library", "", s.describe("folder of designs to search and to open by name"))
	}
}

func (s *session) hasLibrary() bool { return s.library != nil || s.libraryFolder != "" }

func (s *session) openLibrary() (err error) {
	if s.libraryFolder == "" {
		return nil
	}
	s.library, err = library.At(s.libraryFolder, s.catalog)
	return ofLibraryFlag(err)
}

func ofLibraryFlag(err error) error {
	if err == nil {
		return nil
	}
	return text.At(text.Verbatim("library"), err)
}

// announceLibrary tells whoever starts a server who will see the library, and what is wrong in it.
func (s *session) announceLibrary(config serve.Config) {
	if config.Library == nil {
		return
	}
	index, err := config.Library.Scan()
	if err != nil {
		s.complain(err)
		return
	}
	broken := index.Broken()
	for _, entry := range broken {
		s.complain(entry.Fault())
	}
	switch designs := len(index) - len(broken); {
	case config.Public:
		s.notify(text.Plural(designs, "anyone who connects can read the library's {count} design",
			"anyone who connects can read the library's {count} designs"))
	case config.HasLogins():
		s.notify(text.Plural(designs, "whoever logs in can read the library's {count} design", "whoever logs in can read the library's {count} designs"))
	default:
		s.notify(text.New("nobody will see the library, as nobody logs in here; give --authorized-keys or --passwords, or show it to anyone with --public"))
	}
}

// filling puts a list's drives into a library.
type filling struct {
	folder, list string
	tell         func(text.Text)

	filler           *library.Filler // made for the first drive, so that an unreadable list leaves no folder
	written, skipped int
	unusable         int
}

func (f *filling) add(drive batch.Drive) (err error) {
	if f.filler == nil {
		if f.filler, err = library.Fill(f.folder, f.count); err != nil {
			return ofLibraryFlag(err)
		}
	}
	list := strings.TrimSuffix(filepath.Base(f.list), filepath.Ext(f.list))
	label := cmp.Or(drive.Design.Name, fmt.Sprintf("%.40s-%d", list, drive.Line))
	if drive.IsUsable {
		return f.filler.Add(drive.Line, label, drive.Design)
	}
	f.filler.NameFor(label) // it stays free for when the row is mended
	f.unusable++
	return nil
}

func (f *filling) count(line int, file string, outcome library.Outcome) {
	switch line, file := text.Count(line), text.Verbatim(file); outcome {
	case library.Written:
		f.written++
		return
	case library.Unchanged:
		f.tell(text.New("Line {line}: skipped, as the library has {file} with the same design", text.Terms{"line": line, "file": file}))
	case library.Differs:
		f.tell(text.New("Line {line}: skipped, as the library has {file}, which differs from this row", text.Terms{"line": line, "file": file}))
	}
	f.skipped++
}

// settle files the rows that had to wait for the end of the list.
func (f *filling) settle() error {
	if f == nil || f.filler == nil {
		return nil
	}
	return f.filler.Settle()
}

// finish also follows a run that broke off, whose files stay.
func (f *filling) finish() {
	if f.filler == nil {
		return
	}
	if err := f.settle(); err != nil {
		f.tell(text.Of(err))
	}
	_ = f.filler.Close() // each file has been closed
	f.tell(text.New("Library {folder}: {written} written, {skipped} skipped, {unreadable} unreadable and not written", text.Terms{
		"folder": text.Verbatim(f.folder), "written": text.Count(f.written), "skipped": text.Count(f.skipped), "unreadable": text.Count(f.unusable),
	}))
}
