package cli

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"pitchline/ui/internal/lists/workbook"
	"pitchline/ui/internal/storage/store"
)

func TestEnquiriesBecomeAWorkbookAndKeepTheirStore(t *testing.T) {
	list := store.Enquiries{Folder: t.TempDir()}
	if err := list.Add(store.Enquiry{Name: "=Müller", Contact: "+49 30 1"}); err != nil {
		t.Fatal(err)
	}
	run(t, "enquiries --data", list.Folder+"x").want(t, exitUnusable, "data: ")
	run(t, "enquiries --data", list.Folder, "-o", list.Folder+"/./enquiries.jsonl").want(t, exitUnusable, "where the enquiries are kept")
	output := filepath.Join(t.TempDir(), "fair.XLSX")
	run(t, "enquiries --data", list.Folder, "-o", output).want(t, 0)
	content, _ := os.ReadFile(output)
	book, err := workbook.Open(bytes.NewReader(content), "")
	if err != nil {
		t.Fatal(err)
	}
	book.Next()
	if row, ok := book.Next(); !ok || row.Cells[1].Text != "=Müller" || row.Cells[3].Text != "+49 30 1" {
		t.Errorf("the enquiry is %v", row)
	}
}

func TestAPDFNamesMissingLettersAndTakesItsPaperFromTheUnits(t *testing.T) {
	const export = "export --belt isync-at10 --z1 20 --z2 60 --center 230mm --rpm 1450 --power 2.2kW --format pdf -o -"
	run(t, export, "--units", "imperial", "--customer", "株式会社 Việt Nam").want(t, 0, "font lacks 株 式 会 社 ệ", "/MediaBox [0 0 612.00 792.00]")
	if o := run(t, export, "--customer", "Müller, Łódź").want(t, 0, "/MediaBox [0 0 595.28 841.89]"); o.err != "" {
		t.Errorf("a needless warning: %s", o.err)
	}
}
