package store

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"pitchline/model/text"
	"pitchline/ui/internal/storage/textfile"
)

// Enquiry is what a visitor to a stand asked for.
type Enquiry struct {
	Format    int       `json:"format"`
	Time      time.Time `json:"time"`
	Name      string    `json:"name"`
	Company   string    `json:"company"`
	Contact   string    `json:"contact"`
	Note      string    `json:"note"`
	Verdict   string    `json:"verdict"`
	OrderCode string    `json:"order_code"`
	ShareCode string    `json:"share_code"`
	Consent   *Consent  `json:"consent,omitempty"`  // format 1 recorded none
	Language  string    `json:"language,omitempty"` // the code of the visitor's
}

// HasDrive is false if the visitor had chosen none.
func (e Enquiry) HasDrive() bool { return e.Verdict+e.OrderCode+e.ShareCode != "" }

// Consent is a visitor's yes to a question.
type Consent struct {
	Time    time.Time `json:"time"`
	Wording string    `json:"wording"` // as it was shown
}

// Enquiries is a data folder's list of enquiries, one JSON object a line.
type Enquiries struct{ Folder string }

func (e Enquiries) path() string { return below(e.Folder, "enquiries.jsonl") }

// IsKeptIn says whether a path leads to the list's own file, even one that is yet to be made.
func (e Enquiries) IsKeptIn(path string) bool {
	same := func(a, b string) bool {
		first, errFirst := os.Stat(a)
		second, errSecond := os.Stat(b)
		return errFirst == nil && errSecond == nil && os.SameFile(first, second)
	}
	return same(path, e.path()) || filepath.Base(path) == filepath.Base(e.path()) && same(filepath.Dir(path), e.Folder)
}

// Add appends an enquiry and waits for the disk. Its error names no path, as a visitor sees it.
func (e Enquiries) Add(enquiry Enquiry) error {
	const largest = 50 << 20
	if info, err := os.Stat(e.path()); err == nil && info.Size() > largest {
		return text.Error("the list of enquiries is full")
	}
	enquiry.Format = 2
	line, err := json.Marshal(enquiry)
	if err := errors.Join(err, textfile.Cause(os.MkdirAll(e.Folder, 0o700))); err != nil {
		return err
	}
	file, err := os.OpenFile(e.path(), os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600)
	if err != nil {
		return textfile.Cause(err)
	}
	// The leading break keeps this line apart from one that a power cut has torn.
	_, err = file.Write(textfile.StyleOf(e.path()).Lines(fmt.Appendf(nil, "\n%s\n", line)))
	return textfile.Cause(errors.Join(err, file.Sync(), file.Close()))
}

// All gives the enquiries in their order, and the numbers of the lines that are damaged.
func (e Enquiries) All() (all []Enquiry, damaged []int, err error) {
	content, err := os.ReadFile(e.path())
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil, nil
	}
	// The zeros that a power cut can leave do not pass for text, but the other lines still count.
	if decoded, _, notText := textfile.NewReader(bytes.NewReader(content)); err == nil && notText == nil {
		content, err = io.ReadAll(decoded)
	}
	for i, line := range bytes.Split(content, []byte("\n")) {
		var enquiry Enquiry
		switch {
		case len(bytes.TrimSpace(line)) == 0:
		case json.Unmarshal(line, &enquiry) != nil:
			damaged = append(damaged, i+1)
		default:
			all = append(all, enquiry)
		}
	}
	return all, damaged, err
}
