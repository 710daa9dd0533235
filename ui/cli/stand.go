package cli

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"pitchline/model/text"
	"pitchline/ui/internal/storage/stand"
)

// standFlag gives a command --stand, and a way to read its file. An SSH client has the server's stand.
func (s *session) standFlag(cmd *cobra.Command) func() error {
	if s.remote != nil {
		return func() error { return nil }
	}
	path := cmd.Flags().String("stand", "", s.describe("file with your company's name, contact details, logo, colour and makers"))
	return func() (err error) {
		if *path != "" {
			s.stand, err = stand.Load(*path, s.catalog)
		}
		return err
	}
}

// limitMakers leaves the stand's makers in the catalog, or the one that was asked for, if any.
func (s *session) limitMakers(asked string) (err error) {
	var makers []string
	if s.stand != nil {
		makers = s.stand.Makers
	}
	if asked != "" {
		if makers != nil && !slices.ContainsFunc(makers, func(maker string) bool { return strings.EqualFold(maker, strings.TrimSpace(asked)) }) {
			return text.Error("maker: {maker} is not among the stand's makers, {makers}; leave --maker out, or add it to the stand file", text.Terms{
				"maker": text.Quoted(asked, 60), "makers": text.Verbatim(strings.Join(makers, ", ")),
			})
		}
		makers = []string{asked}
	}
	if makers == nil {
		return nil
	}
	if s.catalog, err = s.catalog.OfMakers(makers[0], makers[1:]...); err != nil {
		return text.At(text.Verbatim("maker"), err)
	}
	return nil
}
