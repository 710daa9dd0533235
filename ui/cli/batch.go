package cli

import (
	"bufio"
	"context"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"pitchline/model/text"
	"pitchline/ui/internal/lists/batch"
	"pitchline/ui/internal/storage/textfile"
	"pitchline/ui/internal/wording"
)

// exitInterrupted is what a shell reports for Ctrl+C.
const exitInterrupted = 130

func (s *session) batchCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "batch LIST",
		Short: s.describe("Rate a spreadsheet's list of drives, one a row"),
		Long: s.describe("Rate one drive a row of a CSV file or an Excel workbook. Name the columns as the inputs of check,\n" +
			"or in plain English, German or Italian, with a unit in brackets if you like; other columns pass\n" +
			"through. The exit code is that of the worst row."),
		Args: oneArgument(`"{command}" takes one CSV file or workbook, or - for standard input, but got {count} arguments`),
		Example: "  pitchline batch drives.csv -o rated.csv\n  pitchline batch drives.csv --json\n" +
			"  pitchline batch plant.xlsx --column \"Rating=power\" -o rated.xlsx",
	}
	output := cmd.Flags().StringP("output", "o", standardStream, s.describe("file to write: CSV, or a workbook if it ends in .xlsx"))
	asJSON := cmd.Flags().Bool("json", false, s.describe("print one JSON result a line"))
	sheet := cmd.Flags().String("sheet", "", s.describe("the workbook's sheet to read; left out: the first"))
	columns := cmd.Flags().StringArray("column", nil, s.describe(`read a column as an input: "Header=input", or "Header=none" to pass it through`))
	cmd.Flags().StringVar(&s.libraryFolder, "library", "", s.describe("folder to write a design for each row to; no file in it is replaced"))
	cmd.PreRun = func(*cobra.Command, []string) { debug.SetGCPercent(250) } // rows are short-lived, and the heap is small
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		options, err := listOptions(*output, *asJSON, *columns)
		if err != nil {
			return err
		}
		options.Catalog, options.Sheet, options.Language = s.catalog, *sheet, s.language
		bar := &meter{source: s.in}
		if args[0] != standardStream {
			file, err := os.Open(args[0])
			if err != nil {
				return text.At(text.Verbatim(args[0]), textfile.Cause(err))
			}
			defer func() { _ = file.Close() }()
			bar.source = file
		}
		if file, isFile := bar.source.(*os.File); isFile {
			bar.size, err = checkList(file, *output, options.Columns)
			if err != nil {
				return text.At(text.Verbatim(args[0]), textfile.Cause(err))
			}
		}
		if _, _, resultsOnScreen := s.terminalSize(); isTerminal(s.err) && (*output != standardStream || !resultsOnScreen) {
			bar.showOn(s.err)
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
		return options, text.Error("-o {path}: cannot write {ending}; give a name that ends in .xlsx or .csv", text.Terms{
			"path": text.Verbatim(output), "ending": text.Verbatim(extension),
		})
	case extension == ".xlsx" && asJSON:
		return options, text.Error("-o {path} names a workbook, which cannot hold --json; leave out one of them", text.Verbatim(output))
	case extension == ".xlsx":
		options.Format = batch.Workbook
	case asJSON:
		options.Format = batch.JSON
	}
	for _, typed := range columns {
		mapping, err := batch.ParseMapping(typed)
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
	if err := checkNotReplaced(file, output); err != nil {
		return 0, err
	}
	if info.Size() > couldBeTooLong {
		err = batch.CheckLength(io.NewSectionReader(file, 0, info.Size()), columns)
	}
	return info.Size(), err
}

func checkNotReplaced(list *os.File, output string) error {
	info, err := list.Stat()
	if target, missing := os.Stat(output); err == nil && missing == nil && os.SameFile(info, target) {
		return text.Error("-o {path} would replace the list itself; give another name", text.Verbatim(output))
	}
	return err
}

// textListMemory is a soft limit in bytes. With every core busy the collector falls behind, and the
// heap would grow to many times what is live. A workbook needs more than this.
func textListMemory() int64 { return int64(20+2*runtime.GOMAXPROCS(0)) << 20 }

func (s *session) rateList(ctx context.Context, name string, bar *meter, output string, options batch.Options) error {
	options.Complain = func(problem error) {
		bar.erase()
		s.complain(text.At(text.Verbatim(name), problem))
	}
	options.Tell = func(remark text.Text) {
		bar.erase()
		s.tell(remark)
	}
	var fill *filling
	if s.libraryFolder != "" {
		fill = &filling{folder: s.libraryFolder, list: name, tell: options.Tell}
		defer fill.finish()
		options.Collect = fill.add
	}
	var tally batch.Tally
	err := s.writeTo(output, func(w io.Writer) (err error) {
		defer bar.erase()
		source := bufio.NewReader(bar)
		if s.remote == nil && options.Format != batch.Workbook && !batch.IsWorkbook(source) {
			defer debug.SetMemoryLimit(debug.SetMemoryLimit(textListMemory()))
		}
		tally, err = batch.Rate(ctx, source, w, options)
		if err != nil {
			return text.At(text.Verbatim(name), err)
		}
		return fill.settle()
	})
	if err == nil {
		s.tell(tally.Summary())
	}
	switch {
	case err != nil && ctx.Err() != nil:
		s.complain(text.Error("interrupted before the end of the list"))
		return exitCode(exitInterrupted)
	case err != nil:
		return err
	case tally.Unusable > 0:
		return exitCode(exitUnusable)
	case tally.Rated[wording.Failed] > 0:
		return exitCode(exitFails)
	}
	return nil
}
