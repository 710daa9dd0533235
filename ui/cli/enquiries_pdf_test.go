package cli

import (
	"path/filepath"
	"testing"
)

func TestAnEnquiryWithoutADriveHasNoPDFAndIsNoFailure(t *testing.T) {
	data, folder := t.TempDir(), t.TempDir()
	writeFile(t, filepath.Join(data, "enquiries.jsonl"), `{"format":2,"name":"Ann"}`)
	run(t, "enquiries --data", data, "--pdf", folder).want(t, exitOK, "Ann", "chose no drive")
	if files := contentsOf(t, folder); len(files) > 0 {
		t.Error(len(files))
	}
}
