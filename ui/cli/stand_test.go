package cli

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const exampleStand, storedEnquiries = " --stand ../../docs/stand.toml", " --data ../internal/storage/store/testdata"

func TestAStandGivesItsLetterheadAndMakers(t *testing.T) {
	for _, format := range []string{"pdf", "card"} {
		run(t, "export -o - --belt isync-t5 --z1 20 --z2 40 --center 150 --format "+format+exampleStand).want(t, exitOK, "/Subtype /Image", "/Author")
	}
	run(t, "export -o - --format code --belt omega-5m --z1 30 --z2 40 --center 200"+exampleStand).want(t, exitOK, "PL1-")
	run(t, "export -o - --format code --belt brecoflex-t5 --z1 20 --z2 40 --center 500"+exampleStand).want(t, exitUnusable, "no belt")
	run(t, "serve --maker breco"+exampleStand).want(t, exitUnusable, "not among the stand's makers, ELATECH, optibelt")
	run(t, "--maker elatech"+exampleStand).want(t, exitUnusable, "needs a terminal")
	run(t, "--kiosk --stand stand.go").want(t, exitUnusable, "stand.go: line 1: not valid TOML")
}

func TestConsentIsListedAndNeverInvented(t *testing.T) {
	run(t, "enquiries"+storedEnquiries).want(t, exitOK,
		"time,name,company,contact,note,verdict,order_code,share_code,consent,", ",not recorded,,\n", ",given,2026-04-20 10:10:00,May we?\n")
}

func TestEachEnquiryGetsAPDFThatReplacesNothing(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "new")
	for range 2 {
		run(t, "enquiries"+storedEnquiries+exampleStand, "--pdf", folder).want(t, exitUnusable,
			`enquiry 2 of 2026-04-20 10:05:00, from "Cut short", has no PDF`, "no consent is recorded", `the verdict was "pass" at the stand`)
	}
	entries, err := os.ReadDir(folder)
	must(t, err)
	var names []string
	for _, entry := range entries {
		names = append(names, entry.Name())
		wantFile(t, filepath.Join(folder, entry.Name()), "%PDF-", "/Author")
	}
	const want = "2026-04-20-100000-A-Visitor-2.pdf 2026-04-20-100000-A-Visitor.pdf 2026-04-20-101000-Türen-Tore-2.pdf 2026-04-20-101000-Türen-Tore.pdf"
	if got := strings.Join(names, " "); got != want {
		t.Error(got)
	}
}
