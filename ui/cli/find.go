package cli

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"pitchline/model"
	"pitchline/model/text"
	"pitchline/ui/internal/output/report"
	"pitchline/ui/internal/waiting"
	"pitchline/ui/internal/wording"
)

func (s *session) findCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "find",
		Short: s.describe("Search the catalog for drives that do a job"),
		Args:  noArguments,
		Example: `  pitchline find --power 2.2 --rpm 1450 --ratio 3 --center 200..260 --duty light
  pitchline find --motor 2.2kW/4 --machine pump --ratio 3 --stock only
  pitchline find --torque 4 --rpm 900 --out-rpm 600 --center 150 --sort width --json
  pitchline find --kind linear --mass 40 --speed 0.8 --accel 1.5 --friction 0.05 --center 2000`,
	}
	settings := inputFlags(s, cmd, model.JobInputs())
	all := cmd.Flags().Bool("all", false, s.describe("list every drive, belt by belt and unsorted, in place of each belt's best"))
	asJSON := cmd.Flags().Bool("json", false, s.describe("print JSON: metric and unrounded"))
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		job := model.Job{Sort: model.Recommended}
		given, err := settings()
		if err != nil {
			return err
		}
		if err := job.Apply(given); err != nil {
			return err
		}
		if s.remote == nil {
			return s.find(cmd.Context(), job, *all, *asJSON)
		}
		// The answer is gathered first, so that a slow reader does not keep others from searching.
		var answer limitedBuffer
		gathering := *s
		gathering.out = &answer
		ctx := waiting.Listen(cmd.Context(), func(waits bool) {
			if waits {
				s.notify(text.New("waiting for other searches on this server"))
			}
		})
		err = s.remote.Search(ctx, func(ctx context.Context) error { return gathering.find(ctx, job, *all, *asJSON) })
		if err == nil || errors.As(err, new(exitCode)) {
			_, _ = s.out.Write(answer) // a client that has gone needs no report
		}
		return err
	}
	return cmd
}

type limitedBuffer []byte

func (b *limitedBuffer) Write(content []byte) (int, error) {
	if len(*b)+len(content) > 2<<20 {
		return 0, text.Error("search: the answer is larger than this server's limit of 2 MB; narrow the job, or leave --all out")
	}
	*b = append(*b, content...)
	return len(content), nil
}

// find prints drives as they come, so that a long list takes no memory.
func (s *session) find(ctx context.Context, job model.Job, all, asJSON bool) error {
	out, found := bufio.NewWriter(s.out), 0
	var first *model.Result
	_, _, onTerminal := s.terminalSize()
	table := newFoundTable(s.printer(job.Design.Units), s.catalog, job, onTerminal)
	list := func(r *model.Result) bool {
		var err error
		first = cmp.Or(first, r)
		found++
		switch {
		case asJSON && found == 1:
			_, err = fmt.Fprintf(out, `{"results":[%s`, report.JSON(r))
		case asJSON:
			_, err = fmt.Fprintf(out, ",\n%s", report.JSON(r))
		case found == 1:
			_, err = fmt.Fprintf(out, "%s\n%s\n", s.charset().Line(table.titles()), s.charset().Line(table.row(r)))
		default:
			_, err = fmt.Fprintln(out, s.charset().Line(table.row(r)))
		}
		return err == nil // Flush reports it
	}
	var err error
	if all {
		s.announceMany(model.MostDrives(ctx, s.catalog, job))
		err = model.FindAll(ctx, s.catalog, job, list)
	} else {
		var best []*model.Result
		best, err = model.Find(ctx, s.catalog, job)
		for i := 0; err == nil && i < len(best); i++ {
			list(best[i])
		}
	}
	switch {
	case err != nil:
		return err
	case found == 0:
		return s.advise(ctx, job, asJSON)
	case asJSON:
		_, _ = out.WriteString("]}\n")
	}
	err = out.Flush()
	if err == nil && !asJSON {
		if !all {
			s.tell(model.WhyFirst(job, first))
		}
		s.noteJob(first)
	}
	return err
}

// announceMany gives a reader the chance to stop a list that runs to hundreds of pages.
func (s *session) announceMany(most int) {
	const veryMany = 10_000
	if most > veryMany {
		s.notify(text.New("up to {count} drives are coming; Ctrl+C stops the list, and a belt, a width or closer centres shorten it", text.Count(most)))
	}
}

// noteJob says what the verdicts of all the drives rest on. It goes to standard error, so that
// the table stays one line a drive.
func (s *session) noteJob(r *model.Result) {
	for _, finding := range r.Findings {
		if finding.Rule == model.RuleIncompleteLoad || finding.Rule == model.RuleAssumedMotor {
			s.tell(inUnits(r.Design.Units, finding.Message))
		}
	}
	if assumed := wording.Assumptions(r); assumed != nil {
		s.tell(inUnits(r.Design.Units, assumed))
	}
}

func (s *session) advise(ctx context.Context, job model.Job, asJSON bool) error {
	advice, err := model.Advise(ctx, s.catalog, job)
	switch {
	case err != nil:
	case asJSON:
		err = s.printLine(fmt.Appendf(nil, `{"results":[],"advice":%s}`, report.AdviceJSON(advice)))
	default:
		err = s.print(inUnits(job.Design.Units, advice.Message))
	}
	if err != nil {
		return err
	}
	return exitCode(exitFails)
}
