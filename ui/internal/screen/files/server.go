package files

import (
	"fmt"
	"regexp"

	"pitchline/assets/language"
	"pitchline/model/text"
	"pitchline/ui/internal/dialog/reader"
	"pitchline/ui/internal/document"
	"pitchline/ui/internal/output/export"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/storage/designfile"
)

// Server is how a user over SSH fetches a file.
type Server struct {
	Command string // that reaches it
	// NewHandle gives a short-lived name by which the server knows a share code. It may be nil.
	NewHandle func(code string) string
	Columns   int // of the user's window
	Language  func() *language.Language
}

func (s *Server) exportPage(doc *document.Document, format export.Format) screen.Screen {
	command, expires := s.exportCommand(doc, format)
	after := []text.Text{text.New(`With PuTTY, use cmd.exe and write "plink -P" for "ssh -p".`)}
	if expires {
		after[0] = text.Join(" ", after[0], text.New("The command gives the design as it is now, and works for 15 minutes."))
	}
	if doc.Store == nil { // quitting from here closes PuTTY's window without another word
		after = append(after, text.New("Nothing is stored for a visitor. This share code keeps the design for good:"),
			text.Verbatim(designfile.Code(doc.Design())))
	}
	return reader.NewCopy(exportTitle(format), text.New("The server cannot write to your computer. Run this there, on one line:"), command, after...)
}

// plainName needs no quotes, which two shells would strip.
var plainName = regexp.MustCompile(`^\w[\w.-]*$`)

// exportCommand gives the plainest command that fits one line, as one that is copied from two
// leaves an empty file.
func (s *Server) exportCommand(doc *document.Document, format export.Format) (command string, expires bool) {
	var flag, infix string
	if l := s.Language(); l != nil {
		flag, infix = " --lang "+l.Code(), "."+l.Code()
	}
	spelledOut := func(design string) string {
		return fmt.Sprintf("%s export %s --format %s%s -o - > %s", s.Command, design, format.Name, flag, format.ShortFileName())
	}
	fits := func(command string) bool { return len(command) < min(s.Columns, 80) }
	if name := doc.FileName(); doc.IsSaved() && plainName.MatchString(name) && fits(spelledOut(name)) {
		return spelledOut(name), false
	}
	code := designfile.Code(doc.Design())
	if s.NewHandle == nil {
		return spelledOut(code), false
	}
	handle := s.NewHandle(code)
	if fits(spelledOut(handle)) {
		return spelledOut(handle), true
	}
	return fmt.Sprintf("%s %s%s.%s > %s", s.Command, handle, infix, format.Name, format.ShortFileName()), true
}
