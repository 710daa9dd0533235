package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"pitchline/ui/internal/output/batch"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/textfile"
)

// exitInterrupted is what a shell reports for Ctrl+C.
const exitInterrupted = 130

func (s *session) batchCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "batch LIST",
		Short: "Rate a spreadsheet's list of drives, one a row",
		Long: "Rate one drive a row of a CSV file or an Excel workbook. Name the columns as the inputs of check,\n" +
			"or in plain English, German or Italian, with a unit in brackets if you like; other columns pass\n" +
			"through. The exit code is that of the worst row.",
		Args:    oneArgument("one CSV file or workbook, or - for standard input"),
		Example: "  pitchline batch drives.csv -o rated.csv\n  pitchline batch drives.csv --json\n  pitchline batch plant.xlsx --column \"Rating=power\" -o rated.xlsx",
	}
	output := cmd.Flags().StringP("output", "o", standardStream, "file to write: CSV, or a workbook if it ends in .xlsx")
	asJSON := cmd.Flags().Bool("json", false, "print one JSON result a line")
	sheet := cmd.Flags().String("sheet", "", "the workbook's sheet to read; left out: the first")
	columns := cmd.Flags().StringArray("column", nil, `read a column as an input: "Header=input", or "Header=none" to pass it through`)
	cmd.PreRun = func(*cobra.Command, []string) { debug.SetGCPercent(250) } // rows are short-lived, and the heap is small
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		options, err := listOptions(*output, *asJSON, *columns)
		if err != nil {
			return err
		}
		options.Catalog, options.Sheet = s.catalog, *sheet
		bar := &progress{source: s.in}
		if args[0] != standardStream {
			file, err := os.Open(args[0])
			if err != nil {
				return fmt.Errorf("%s: %w", args[0], textfile.Cause(err))
			}
			defer func() { _ = file.Close() }()
			bar.source = file
		}
		if file, isFile := bar.source.(*os.File); isFile {
			if bar.size, err = checkList(file, *output, options.Columns); err != nil {
				return fmt.Errorf("%s: %w", args[0], textfile.Cause(err))
			}
		}
		if _, _, resultsOnScreen := s.terminalSize(); isTerminal(s.err) && (*output != standardStream || !resultsOnScreen) {
			bar.screen = s.err
		}
		ctx, stop := untilInterrupted(cmd.Context())
		defer stop()
		if bar.size == 0 {
			bar.source = interruptible(ctx, bar.source)
		}
		return s.rateList(ctx, args[0], bar, *output, options)
	}
	return cmd
}

func listOptions(output string, asJSON bool, columns []string) (options batch.Options, err error) {
	switch extension := strings.ToLower(filepath.Ext(output)); {
	case slices.Contains([]string{".xls", ".xlsm", ".xlsb", ".ods", ".numbers"}, extension):
		return options, fmt.Errorf("-o %s: cannot write %s; give a name that ends in .xlsx or .csv", output, extension)
	case extension == ".xlsx" && asJSON:
		return options, fmt.Errorf("-o %s names a workbook, which cannot hold --json; leave out one of them", output)
	case extension == ".xlsx":
		options.Format = batch.Workbook
	case asJSON:
		options.Format = batch.JSON
	}
	for _, text := range columns {
		mapping, err := batch.ParseMapping(text)
		if err != nil {
			return options, err
		}
		options.Columns = append(options.Columns, mapping)
	}
	return options, nil
}

// untilInterrupted gives a run the time to remove its temporary files. A second Ctrl+C ends it at once.
func untilInterrupted(parent context.Context) (context.Context, context.CancelFunc) {
	signals := []os.Signal{syscall.SIGTERM}
	for _, sign := range []os.Signal{os.Interrupt, syscall.SIGHUP} {
		if !signal.Ignored(sign) { // as under nohup
			signals = append(signals, sign)
		}
	}
	ctx, stop := signal.NotifyContext(parent, signals...)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}

// interruptible keeps a silent pipe from holding up the end.
func interruptible(ctx context.Context, source io.Reader) io.Reader {
	reader, writer := io.Pipe()
	context.AfterFunc(ctx, func() { writer.CloseWithError(ctx.Err()) })
	go func() {
		_, err := io.Copy(writer, source)
		writer.CloseWithError(err)
	}()
	return reader
}

// checkList gives the file's size, or zero for a pipe.
func checkList(file *os.File, output string, columns []batch.Mapping) (int64, error) {
	const couldBeTooLong = 2 << 20
	info, err := file.Stat()
	if err != nil || !info.Mode().IsRegular() {
		return 0, err
	}
	if target, err := os.Stat(output); err == nil && os.SameFile(info, target) {
		return 0, fmt.Errorf("-o %s would replace the list itself; give another name", output)
	}
	if info.Size() > couldBeTooLong {
		err = batch.CheckLength(io.NewSectionReader(file, 0, info.Size()), columns)
	}
	return info.Size(), err
}

func (s *session) rateList(ctx context.Context, name string, bar *progress, output string, options batch.Options) error {
	options.Complain = func(problem error) {
		bar.erase()
		s.complain(fmt.Errorf("%s: %w", name, problem))
	}
	options.Tell = func(remark string) {
		bar.erase()
		s.tell(remark)
	}
	var tally batch.Tally
	err := s.writeTo(output, func(w io.Writer) (err error) {
		defer bar.erase()
		if tally, err = batch.Rate(ctx, bar, w, options); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		return nil
	})
	if err == nil {
		s.tell(tally.String())
	}
	switch {
	case err != nil && ctx.Err() != nil:
		s.complain(errors.New("interrupted before the end of the list"))
		return exitCode(exitInterrupted)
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
