package cli

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"pitchline/model/text"
	"pitchline/ui/internal/lists/workbook"
	"pitchline/ui/internal/plaintext"
	"pitchline/ui/internal/storage/store"
	"pitchline/ui/internal/storage/textfile"
)

var enquiryTitles = []string{"time", "name", "company", "contact", "note", "verdict", "order_code", "share_code", "consent", "consent_time", "consent_wording"}

const enquiryVerdictAt = 5

func enquiryFields(e store.Enquiry) []string {
	fields := []string{e.Time.Format(time.DateTime), e.Name, e.Company, e.Contact, e.Note, e.Verdict, e.OrderCode, e.ShareCode}
	if e.Consent == nil {
		return append(fields, "not recorded", "", "")
	}
	return append(fields, "given", e.Consent.Time.Format(time.DateTime), e.Consent.Wording)
}

func (s *session) enquiriesCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "enquiries", Short: s.describe("Write the kiosk's enquiries as CSV, as a workbook or as PDFs"), Args: noArguments,
		Example: "  pitchline enquiries -o enquiries.xlsx\n  pitchline enquiries --pdf to-send --stand stand.toml"}
	output := cmd.Flags().StringP("output", "o", standardStream, s.describe("file to write; one that ends in .xlsx is a workbook"))
	pdfFolder := cmd.Flags().String("pdf", "", s.describe("folder in which to write a calculation sheet for each enquiry"))
	loadStand := s.standFlag(cmd)
	s.dataFlag(cmd)
	cmd.RunE = func(*cobra.Command, []string) error {
		if err := loadStand(); err != nil {
			return err
		}
		if info, err := os.Stat(s.data); s.data != "" && (err != nil || !info.IsDir()) {
			return text.Error("data: {path}: {cause}", text.Terms{
				"path": text.Verbatim(s.data), "cause": text.Of(textfile.Cause(cmp.Or(err, text.Error("is not a folder")))),
			})
		}
		list := store.Enquiries{Folder: s.dataFolder()}
		if list.IsKeptIn(*output) {
			return text.Error("output: {path} is where the enquiries are kept; give another file, such as enquiries.xlsx", text.Verbatim(*output))
		}
		enquiries, damaged, err := list.All()
		if err != nil {
			return err
		}
		if damaged != nil {
			s.complain(text.Error("the list of enquiries in {folder} has damaged lines, which are left out: {lines}", text.Terms{
				"folder": text.Verbatim(s.dataFolder()), "lines": text.Verbatim(fmt.Sprint(damaged)),
			}))
		}
		if enquiries == nil && s.data != "" {
			s.complain(text.Error("there are no enquiries in {folder}", text.Verbatim(s.data)))
		}
		if *pdfFolder == "" || cmd.Flags().Changed("output") {
			if err := s.writeEnquiries(*output, enquiries); err != nil || *pdfFolder == "" {
				return err
			}
		}
		return s.writeEnquirySheets(*pdfFolder, enquiries)
	}
	return cmd
}

func (s *session) writeEnquiries(output string, enquiries []store.Enquiry) error {
	switch ending := strings.ToLower(filepath.Ext(output)); ending {
	case ".xlsx":
		return s.writeTo(output, func(w io.Writer) error { return writeEnquiriesWorkbook(w, enquiries) })
	case ".xls", ".xlsm", ".xlsb", ".ods":
		return text.Error("output: {ending} cannot be written; end the name in .xlsx or .csv", text.Verbatim(ending))
	}
	return s.writeTo(output, func(w io.Writer) (err error) {
		if output != standardStream { // a spreadsheet needs the mark to show umlauts
			_, err = io.WriteString(w, textfile.Mark)
		}
		return cmp.Or(err, writeEnquiriesCSV(w, enquiries))
	})
}

func writeEnquiriesCSV(w io.Writer, enquiries []store.Enquiry) error {
	rows := [][]string{enquiryTitles}
	for _, e := range enquiries {
		row := enquiryFields(e)
		for i := range row {
			row[i] = plaintext.SpreadsheetCell(row[i])
		}
		rows = append(rows, row)
	}
	return csv.NewWriter(w).WriteAll(rows)
}

func writeEnquiriesWorkbook(w io.Writer, enquiries []store.Enquiry) error {
	tones := map[string]workbook.Tone{"pass": workbook.Good, "note": workbook.Good, "warn": workbook.Caution, "fail": workbook.Bad}
	book, err := workbook.NewWriter(w, "Enquiries", enquiryTitles)
	if err != nil {
		return err
	}
	for _, e := range enquiries {
		var cells []workbook.Cell
		for _, field := range enquiryFields(e) {
			cells = append(cells, workbook.Cell{Text: field})
		}
		level, _, _ := strings.Cut(e.Verdict, ",")
		if err := book.Add(cells, tones[level], enquiryVerdictAt); err != nil {
			return err
		}
	}
	return book.Close()
}
