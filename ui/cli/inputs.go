package cli

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"pitchline/catalog"
	"pitchline/model"
	"pitchline/model/text"
	"pitchline/model/units"
	"pitchline/ui/internal/serve"
	"pitchline/ui/internal/storage/designfile"
	"pitchline/ui/internal/storage/store"
	"pitchline/ui/internal/storage/textfile"
	"pitchline/ui/internal/typed"
)

func flagName(key model.Key) string { return strings.ReplaceAll(string(key), "_", "-") }

// inputFlags gives a command a flag for each input, and a way to read those that were set.
func inputFlags[T any](s *session, cmd *cobra.Command, inputs []*model.Input[T]) func() ([]model.Setting, error) {
	flags := cmd.Flags()
	flags.SortFlags = false
	for _, in := range inputs {
		flags.String(flagName(in.Key), "", s.help.add(in.Help, in.Hint()))
		// Registering fails only for a flag that does not exist.
		_ = cmd.RegisterFlagCompletionFunc(flagName(in.Key), func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
			if in.Key == model.KeyBelt {
				return beltIDs(), cobra.ShellCompDirectiveNoFileComp
			}
			return in.Choices, cobra.ShellCompDirectiveNoFileComp
		})
	}
	return func() (settings []model.Setting, err error) {
		for _, in := range inputs {
			if flag := flags.Lookup(flagName(in.Key)); flag.Changed {
				settings = append(settings, model.Setting{Key: in.Key, Value: typed.InEnglish(s.language, in.Key, flag.Value.String())})
				if err := checkReading(s, in, flag.Value.String()); err != nil {
					return nil, err
				}
			}
		}
		return settings, nil
	}
}

// checkReading refuses a value such as 1.200 in a language that writes thousands so. In English
// it names the other meaning, as scripts rely on its being a decimal.
func checkReading[T any](s *session, in *model.Input[T], value string) error {
	if s.language != nil && s.language.DecimalComma {
		return typed.RefuseTwoReadings(in, value, units.Metric)
	}
	if decimal, thousands, ambiguous := in.Readings(value, units.Metric); ambiguous {
		s.notify(text.New("{input} {value} is read as {decimal}; if you mean {thousands}, write that", text.Terms{
			"input": text.Verbatim("--" + flagName(in.Key)), "value": text.Verbatim(value), "decimal": text.Verbatim(decimal),
			"thousands": text.Verbatim(thousands),
		}))
	}
	return nil
}

func beltIDs() (ids []string) {
	for _, belt := range catalog.Builtin().Belts() {
		ids = append(ids, belt.ID)
	}
	return ids
}

// designFlags gives a command its argument and the input flags, and a way to read the design
// that they make together.
func (s *session) designFlags(cmd *cobra.Command) func(args []string) (model.Design, store.File, error) {
	settings := inputFlags(s, cmd, model.Inputs())
	var listed []*[]string
	for _, l := range listFlags {
		listed = append(listed, cmd.Flags().StringArray(string(l.key), nil, s.describe(l.help)))
	}
	s.libraryFlag(cmd)
	cmd.Args = func(cmd *cobra.Command, args []string) error {
		if len(args) > 1 && !s.hasLibrary() && !designfile.IsCode(strings.Join(args, "")) {
			return withNearCommand(cmd, args[0],
				text.Error(`"{command}" takes one design file or share code, but got {arguments}; put quotes round a value with a space`, text.Terms{
					"command": text.Verbatim(cmd.CommandPath()), "arguments": text.Verbatim(fmt.Sprintf("%q", args)),
				}))
		}
		return nil
	}
	return func(args []string) (design model.Design, file store.File, err error) {
		if err := s.openLibrary(); err != nil {
			return design, file, err
		}
		if len(args) > 0 {
			file, err = s.open(joined(args))
			if err != nil {
				return design, file, withNearCommand(cmd, args[0], err)
			}
		}
		design = file.Design
		var ofLists []model.Setting
		for i, l := range listFlags {
			more, problem := l.settings(*listed[i], &design)
			ofLists, err = append(ofLists, more...), cmp.Or(err, problem)
		}
		doubts := append([]text.Text{file.Note}, file.Doubts()...)
		for _, setting := range ofLists {
			doubts = append(doubts, designfile.OtherReading(setting))
		}
		for _, doubt := range doubts {
			if doubt != nil {
				s.notify(doubt)
			}
		}
		if err != nil {
			return design, file, err
		}
		given, err := settings()
		if err == nil {
			err = design.OverrideIn(s.catalog, append(given, ofLists...))
		}
		return design, file, err
	}
}

// joined mends a code that was copied from several lines, and a name whose quotes ssh has taken off.
func joined(args []string) string {
	if code := strings.Join(args, ""); designfile.IsCode(code) {
		return code
	}
	return strings.Join(args, " ")
}

// withNearCommand spots a mistyped command, which the designer would take for a file.
func withNearCommand(cmd *cobra.Command, word string, err error) error {
	cmd.SuggestionsMinimumDistance = 2
	if near := cmd.SuggestionsFor(word); len(near) > 0 {
		return text.Error(`{cause}; did you mean the command "{command}"?`, text.Terms{"cause": text.Of(err), "command": text.Verbatim(near[0])})
	}
	return err
}

func (s *session) open(name string) (file store.File, err error) {
	switch {
	case designfile.IsCode(name):
		file.Design, err = designfile.ParseCode(name)
	case s.remote != nil && serve.IsHandle(name):
		file.Design, err = s.openHandle(name)
	case name == standardStream:
		var content string
		content, err = textfile.ReadAll(s.in)
		if err == nil {
			file.Design, err = designfile.Parse(content)
		}
	case s.library != nil:
		return s.library.Resolve(s.store, name)
	case s.store == nil:
		err = text.Error("{word} is no command and no share code, and no designs are stored for a visitor", text.Quoted(name, 60))
	default:
		return s.store.Open(name)
	}
	return file, err
}

// resultFlags is designFlags for a command that needs the design rated.
func (s *session) resultFlags(cmd *cobra.Command) func(args []string) (*model.Result, error) {
	readDesign := s.designFlags(cmd)
	return func(args []string) (*model.Result, error) {
		design, _, err := readDesign(args)
		if err != nil {
			return nil, err
		}
		return model.Evaluate(s.catalog, design)
	}
}
