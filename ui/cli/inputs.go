package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"pitchline/catalog"
	"pitchline/model"
)

func flagName(key model.Key) string { return strings.ReplaceAll(string(key), "_", "-") }

// inputFlags gives a command a flag for each input, and a way to read those that were set.
func inputFlags[T any](cmd *cobra.Command, inputs []*model.Input[T]) func() []model.Setting {
	flags := cmd.Flags()
	flags.SortFlags = false
	for _, in := range inputs {
		flags.String(flagName(in.Key), "", in.Help)
		// Registering fails only for a flag that does not exist.
		_ = cmd.RegisterFlagCompletionFunc(flagName(in.Key), func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
			if in.Key == model.KeyBelt {
				return beltIDs(), cobra.ShellCompDirectiveNoFileComp
			}
			return in.Choices, cobra.ShellCompDirectiveNoFileComp
		})
	}
	return func() (settings []model.Setting) {
		for _, in := range inputs {
			if flag := flags.Lookup(flagName(in.Key)); flag.Changed {
				settings = append(settings, model.Setting{Key: in.Key, Value: flag.Value.String()})
			}
		}
		return settings
	}
}

func beltIDs() (ids []string) {
	for _, belt := range catalog.Builtin().Belts() {
		ids = append(ids, belt.ID)
	}
	return ids
}

// designFlags gives a command the input flags, and a way to read the design that they make.
func (s *session) designFlags(cmd *cobra.Command) func(args []string) (model.Design, error) {
	settings := inputFlags(cmd, model.Inputs())
	return func([]string) (design model.Design, err error) {
		err = design.Apply(settings())
		return design, err
	}
}

// resultFlags is designFlags for a command that needs the design rated.
func (s *session) resultFlags(cmd *cobra.Command) func(args []string) (*model.Result, error) {
	readDesign := s.designFlags(cmd)
	return func(args []string) (*model.Result, error) {
		design, err := readDesign(args)
		if err != nil {
			return nil, err
		}
		return model.Evaluate(s.catalog, design)
	}
}
