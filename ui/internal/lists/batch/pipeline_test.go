package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"strings"
	"testing"
	"testing/synctest"

	"pitchline/catalog"
	"pitchline/model/text"
)

// mixedRows has drives that pass, fail and cannot be read, ditto marks, totals and further headers.
func mixedRows(count int) string {
	var list strings.Builder
	for i := range count {
		switch {
		case i%501 == 500:
			list.WriteString("name,belt,z1,z2,center,rpm,power [W]\nTotal,,,,,,9\n")
		case i%97 == 96:
			fmt.Fprintf(&list, "m%d,isync-t5,20.5,40,150,1000,1\n", i)
		case i%64 == 1:
			fmt.Fprintf(&list, "m%d,ditto,20,40,150,1000,1\n", i)
		default:
			fmt.Fprintf(&list, "m%d,%s,%d,40,%d,1450,%d\n", i, []string{"isync-t5", "elaflex-at10", "AT5"}[i%3], 12+i%15, 200+i%301, 1+i%4)
		}
	}
	return list.String()
}

func onCores(t *testing.T, cores int) {
	before := runtime.GOMAXPROCS(cores)
	t.Cleanup(func() { runtime.GOMAXPROCS(before) })
}

func TestManyCoresGiveWhatOneGivesInTheRowsOrder(t *testing.T) {
	list := titles + mixedRows(1500)
	for _, format := range []Format{CSV, JSON, Workbook} {
		onCores(t, 1)
		want, wantTally, wantComplaints, wantRemarks, _ := rateAs(list, Options{Format: format})
		onCores(t, 4)
		out, tally, complaints, remarks, err := rateAs(list, Options{Format: format})
		if err != nil || tally.Rows != 1498 || out != want || tally != wantTally || complaints != wantComplaints || remarks != wantRemarks {
			t.Errorf("format %d differs: %v, %v", format, tally, err)
		}
	}
	out, _, _, _ := rate(list, CSV)
	written := strings.Split(out, "\n")
	for i, line := range strings.Split(strings.ReplaceAll(list, "Total,,,,,,9\n", ""), "\n") {
		if name, _, _ := strings.Cut(line, ","); !strings.HasPrefix(written[i], name) {
			t.Fatalf("line %d is %q, want %s", i+1, written[i], name)
		}
	}
}

type writerFunc func([]byte) (int, error)

func (f writerFunc) Write(p []byte) (int, error) { return f(p) }

// longRows is more than is read ahead for the dialect.
var longRows = titles + strings.Repeat(strings.Repeat("x", 1000)+row, 300)

func quietOptions() Options {
	return Options{Catalog: catalog.Builtin(), Tell: func(text.Text) {}, Complain: func(error) {}}
}

func TestARowIsRatedWhileThePipeIsSilent(t *testing.T) {
	onCores(t, 4)
	synctest.Test(t, func(t *testing.T) {
		source, feed := io.Pipe()
		options, complaints := quietOptions(), make(chan error, 1)
		options.Complain = func(err error) { complaints <- err }
		go func() { _, _ = Rate(t.Context(), source, io.Discard, options) }()
		_, _ = io.WriteString(feed, longRows)
		_, _ = io.WriteString(feed, "a,isync-t5,20.5,40,150,1000,1\n")
		if err := <-complaints; !strings.Contains(err.Error(), "line 302") {
			t.Error(err)
		}
		_ = feed.Close()
	})
}

// synctest fails a test that leaves a goroutine waiting.
func TestAnEarlyEndWaitsForNoPipeAndLeavesNoGoroutine(t *testing.T) {
	onCores(t, 4)
	errFull := errors.New("disk full")
	for _, want := range []error{errFull, context.Canceled} {
		synctest.Test(t, func(t *testing.T) {
			silent, _ := io.Pipe()
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			target := writerFunc(func(p []byte) (int, error) {
				if errors.Is(want, errFull) {
					return 0, errFull
				}
				cancel()
				return len(p), nil
			})
			tally, err := Rate(ctx, io.MultiReader(strings.NewReader(longRows), silent), target, quietOptions())
			if !errors.Is(err, want) || tally.Rows > 70 { // 64 kB of output
				t.Error(tally, err)
			}
		})
	}
}
