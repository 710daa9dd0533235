package cli

import (
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"pitchline/ui/internal/batch"
	"pitchline/ui/internal/report"
	"pitchline/ui/internal/textfile"
)

func (s *session) batchCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "batch FILE.csv",
		Short:   "Rate a spreadsheet's list of drives, one a row",
		Long:    "Rate one drive a row. Name the columns as the inputs of check, with a unit in brackets if you\nlike; other columns pass through. The exit code is that of the worst row.",
		Args:    oneArgument("one CSV file, or - for standard input"),
		Example: "  pitchline batch drives.csv -o rated.csv\n  pitchline batch drives.csv --json",
	}
	output := cmd.Flags().StringP("output", "o", standardStream, "file to write")
	asJSON := cmd.Flags().Bool("json", false, "print one JSON result a line")
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		bar := &progress{source: s.in}
		if args[0] != standardStream {
			file, err := os.Open(args[0])
			if err == nil {
				defer func() { _ = file.Close() }()
				bar.source = file
				bar.size, err = checkList(file, *output)
			}
			if err != nil {
				return fmt.Errorf("%s: %w", args[0], textfile.Cause(err))
			}
		}
		if _, _, resultsOnScreen := s.terminalSize(); isTerminal(s.err) && (*output != standardStream || !resultsOnScreen) {
			bar.screen = s.err
		}
		return s.rateList(args[0], bar, *output, *asJSON)
	}
	return cmd
}

// checkList gives the file's size, or zero for a pipe.
func checkList(file *os.File, output string) (int64, error) {
	const couldBeTooLong = 2 << 20
	info, err := file.Stat()
	if err != nil || !info.Mode().IsRegular() {
		return 0, err
	}
	if target, err := os.Stat(output); err == nil && os.SameFile(info, target) {
		return 0, fmt.Errorf("-o %s would replace the list itself; give another name", output)
	}
	if info.Size() > couldBeTooLong {
		err = batch.CheckLength(io.NewSectionReader(file, 0, info.Size()))
	}
	return info.Size(), err
}

func (s *session) rateList(name string, bar *progress, output string, asJSON bool) error {
	var tally batch.Tally
	err := s.writeTo(output, func(w io.Writer) (err error) {
		defer bar.erase()
		tally, err = batch.Rate(bar, w, batch.Options{Catalog: s.catalog, JSON: asJSON, Complain: func(problem error) {
			bar.erase()
			s.complain(fmt.Errorf("%s: %w", name, problem))
		}})
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		return nil
	})
	if err == nil {
		s.tell(tally.String())
	}
	switch {
	case err != nil:
		return err
	case tally.Unusable > 0:
		return exitCode(exitUnusable)
	case tally.Rated[report.Failed] > 0:
		return exitCode(exitFails)
	}
	return nil
}

// progress draws a bar as its source is read, if it has a screen and knows the size.
type progress struct {
	source     io.Reader
	screen     io.Writer
	size, done int64
	shown      string
}

func (p *progress) Read(buffer []byte) (int, error) {
	const cells = 30
	n, err := p.source.Read(buffer)
	if p.done += int64(n); p.screen != nil && p.size > 0 {
		done := min(p.done, p.size)
		if bar := fmt.Sprintf("\r[%-*s] %3d %%", cells, strings.Repeat("#", int(cells*done/p.size)), 100*done/p.size); bar != p.shown {
			p.shown = bar
			_, _ = io.WriteString(p.screen, bar)
		}
	}
	return n, err
}

func (p *progress) erase() {
	if p.shown != "" {
		_, _ = fmt.Fprintf(p.screen, "\r%*s\r", len(p.shown), "")
		p.shown = ""
	}
}
