package cli

import (
	"cmp"
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"pitchline/model/text"
	"pitchline/ui/internal/output/export"
	"pitchline/ui/internal/storage/textfile"
)

// standardStream stands for standard input or output in place of a file.
const standardStream = "-"

func (s *session) exportCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "export [FILE...|CODE] -o OUT",
		Short: s.describe("Write a drive as PDF, DXF, SVG, a fitter's card, a parts list, text, TOML or a share code"),
		Example: `  pitchline export --belt isync-at10 --z1 20 --z2 60 --center 230 --rpm 1450 --power 2.2 -o pump.toml
  pitchline export pump.toml -o pump.pdf
  pitchline export pump.toml --format card -o pump-card.pdf
  pitchline export pump.toml -o parts.xlsx
  pitchline export pump.toml fan.toml -o order.xlsx
  pitchline export pump.toml --format code -o -`,
	}
	output := cmd.Flags().StringP("output", "o", "", s.describe("file to write; - is standard output"))
	formatName := cmd.Flags().String("format", "", s.describe("{formats}; left out: by the file's ending", text.Verbatim(strings.Join(export.Names(), ", "))))
	loadStand := s.standFlag(cmd)
	readResult := s.resultFlags(cmd)
	checkOneDrive := cmd.Args
	cmd.Args = cobra.ArbitraryArgs // whether they name one drive or several shows only once the store is open
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		isOrder := s.namesSeveral(args)
		if err := checkOneDrive(cmd, args); err != nil && !isOrder {
			return err
		}
		if s.remote != nil && *output != standardStream {
			return text.Error("output: a path on the server cannot be used; give -o - and send it to a file of your own with > drive.pdf")
		}
		if *output == "" {
			return text.Error("output: is missing; give -o and a file such as drive.pdf, or -o - with --format")
		}
		format, err := export.Named(cmp.Or(*formatName, filepath.Ext(*output)))
		if err != nil {
			return err
		}
		if _, _, onTerminal := s.terminalSize(); onTerminal && *output == standardStream {
			switch format.Ending() {
			case ".pdf":
				return text.Error("output: a PDF cannot be shown on a terminal; send it to a file with > drive.pdf")
			case ".xlsx":
				return text.Error("output: a workbook cannot be shown on a terminal; send it to a file with > parts.xlsx")
			}
		}
		if err := loadStand(); err != nil {
			return err
		}
		if s.remote == nil { // a server's catalog is limited already
			if err := s.limitMakers(""); err != nil {
				return err
			}
		}
		format.Stand = s.stand
		if isOrder {
			return s.exportOrder(args, readResult, format, *output)
		}
		result, err := readResult(args)
		if err != nil {
			return err
		}
		content, err := format.Render(result, s.language)
		if err != nil {
			return err
		}
		if warning := format.Warning(result); warning != nil {
			s.notify(inUnits(result.Design.Units, warning))
		}
		return cmp.Or(s.writeAll(*output, content), verdictCode(result))
	}
	return cmd
}

// writeTo fills standard output, or a file that is replaced only when all has been written.
func (s *session) writeTo(output string, fill func(io.Writer) error) error {
	if output == standardStream {
		return fill(s.out)
	}
	return textfile.Stream(output, textfile.Options{}, fill)
}

func (s *session) writeAll(output string, content []byte) error {
	return s.writeTo(output, func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	})
}
