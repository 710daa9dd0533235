package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/output/export"
	"pitchline/ui/internal/storage/designfile"
	"pitchline/ui/internal/storage/store"
	"pitchline/ui/internal/storage/textfile"
	"pitchline/ui/internal/wording"
)

// writeEnquirySheets goes on after an enquiry that has no sheet, and ends as unusable if that had a drive.
func (s *session) writeEnquirySheets(folder string, enquiries []store.Enquiry) (outcome error) {
	if len(enquiries) == 0 {
		s.notify(text.New("there are no enquiries, so no PDF was written; a server's are read with --data"))
		return nil
	}
	made := os.MkdirAll(folder, 0o700)
	root, err := os.OpenRoot(folder)
	if err != nil {
		return text.Error("pdf: {path}: {cause}", text.Terms{"path": text.Verbatim(folder), "cause": text.Of(textfile.Cause(cmp.Or(made, err)))})
	}
	defer func() { _ = root.Close() }()
	textfile.Sweep(folder)
	for i, enquiry := range enquiries {
		if err := s.writeEnquirySheet(root, enquiry); err != nil {
			s.complain(text.Error("enquiry {number} of {time}, from {visitor}, has no PDF: {cause}", text.Terms{
				"number": text.Count(i + 1), "time": text.Verbatim(enquiry.Time.Format(time.DateTime)),
				"visitor": text.Quoted(cmp.Or(addressee(enquiry), enquiry.Contact), 60), "cause": text.Of(err),
			}))
			if enquiry.HasDrive() {
				outcome = exitCode(exitUnusable)
			}
		}
	}
	return outcome
}

func (s *session) writeEnquirySheet(folder *os.Root, enquiry store.Enquiry) error {
	if !enquiry.HasDrive() {
		return text.Error("the visitor chose no drive")
	}
	if !designfile.IsCode(enquiry.ShareCode) {
		return text.Error("that is no share code; a code starts with PL1-")
	}
	design, err := designfile.ParseCode(enquiry.ShareCode)
	if err != nil {
		return err
	}
	result, err := model.Evaluate(s.catalog, design)
	if err != nil {
		return err
	}
	result.Design.Customer = cmp.Or(addressee(enquiry), design.Customer)
	sheet := export.Sheet()
	sheet.Stand = s.stand
	content, err := sheet.Render(result, s.languageOr(enquiry.Language))
	if err != nil {
		return err
	}
	path, err := createNumbered(folder, enquiryStem(enquiry), sheet.Ending(), content)
	if err != nil {
		return err
	}
	remarks := []text.Text{sheet.Warning(result)}
	if enquiry.Consent == nil {
		remarks = append(remarks, text.New("no consent is recorded for this enquiry"))
	}
	if now := wording.StoredVerdict(result); now != enquiry.Verdict {
		remarks = append(remarks, text.New("the verdict was {then} at the stand, and is {now} in this PDF", text.Terms{
			"then": text.Quoted(enquiry.Verdict, 40), "now": text.Quoted(now, 40),
		}))
	}
	for _, remark := range remarks {
		if remark != nil {
			s.notify(text.Join(": ", text.Verbatim(path), remark))
		}
	}
	return s.print(text.Verbatim(path))
}

func addressee(e store.Enquiry) string {
	parts := []string{strings.TrimSpace(e.Name), strings.TrimSpace(e.Company)}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), ", ")
}

var unsafeInName = regexp.MustCompile(`[^\pL\pN]+`)

// enquiryStem starts with the time, so that nothing typed can make a hidden or a reserved name.
func enquiryStem(e store.Enquiry) string {
	const mostLetters = 40
	who := []rune(strings.Trim(unsafeInName.ReplaceAllString(addressee(e), "-"), "-"))
	return strings.TrimRight(e.Time.Format("2006-01-02-150405-")+string(who[:min(len(who), mostLetters)]), "-")
}

// createNumbered writes a new file for its owner alone, with a number if the name is taken.
func createNumbered(folder *os.Root, stem, ending string, content []byte) (string, error) {
	name := stem + ending
	for number := 2; ; number++ {
		switch path, err := filepath.Join(folder.Name(), name), textfile.Create(folder, name, content, 0o600); {
		case err == nil:
			return path, nil
		case !errors.Is(err, fs.ErrExist):
			return "", text.Error("cannot write {path}: {cause}", text.Terms{"path": text.Verbatim(path), "cause": text.Of(err)})
		}
		name = fmt.Sprintf("%s-%d%s", stem, number, ending)
	}
}
