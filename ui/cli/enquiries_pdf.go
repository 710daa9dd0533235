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

// writeEnquirySheets goes on after an enquiry that has no sheet, and then ends as unusable.
func (s *session) writeEnquirySheets(folder string, enquiries []store.Enquiry) (outcome error) {
	if len(enquiries) == 0 {
		s.notify(text.New("there are no enquiries, so no PDF was written; a server's are read with --data"))
		return nil
	}
	if err := os.MkdirAll(folder, 0o700); err != nil {
		return text.Error("pdf: {path}: {cause}", text.Terms{"path": text.Verbatim(folder), "cause": text.Of(textfile.Cause(err))})
	}
	for i, enquiry := range enquiries {
		if err := s.writeEnquirySheet(folder, enquiry); err != nil {
			s.complain(text.Error("enquiry {number} of {time}, from {visitor}, has no PDF: {cause}", text.Terms{
				"number": text.Count(i + 1), "time": text.Verbatim(enquiry.Time.Format(time.DateTime)),
				"visitor": text.Quoted(cmp.Or(addressee(enquiry), enquiry.Contact), 60), "cause": text.Of(err),
			}))
			outcome = exitCode(exitUnusable)
		}
	}
	return outcome
}

func (s *session) writeEnquirySheet(folder string, enquiry store.Enquiry) error {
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
	path, err := createNumbered(filepath.Join(folder, enquiryStem(enquiry)), sheet.Ending(), content)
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
func createNumbered(stem, ending string, content []byte) (string, error) {
	path := stem + ending
	for number := 2; ; number++ {
		file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
		if errors.Is(err, fs.ErrExist) {
			path = fmt.Sprintf("%s-%d%s", stem, number, ending)
			continue
		}
		if err == nil {
			_, err = file.Write(content)
			if err = cmp.Or(err, file.Close()); err == nil {
				return path, nil
			}
			_ = os.Remove(path) // half a PDF must not be sent
		}
		return "", text.Error("cannot write {path}: {cause}", text.Terms{"path": text.Verbatim(path), "cause": text.Of(textfile.Cause(err))})
	}
}
