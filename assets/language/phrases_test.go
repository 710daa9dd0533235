package language_test

import (
	"flag"
	"fmt"
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"slices"
	"strings"
	"testing"

	"pitchline/assets/language"
)

var listPhrases = flag.Bool("phrases", false, "print every phrase of the program with its place")

func TestPhrasesAreFoundUnderEveryName(t *testing.T) {
	uses := program(t).phrases()
	for phrase, folder := range map[language.Phrase]string{
		"{items} and {last}":   "model/text/", // an argument
		"leave the idler out":  "model/",      // converted to an alias
		"the centre distance":  "model/",      // in a table
		"line {line}: {cause}": "catalog/",    // a language.Phrase
		"Door weight":          "assets/jobs/",
		"Password:":            "ui/cli/",
	} {
		if !slices.ContainsFunc(uses, func(u use) bool { return u.phrase == phrase && strings.HasPrefix(u.file, folder) }) {
			t.Errorf("%q was not found in %s", phrase, folder)
		}
	}
	for i := 0; *listPhrases && i < len(uses); i++ {
		fmt.Println(uses[i])
	}
}

// phrasesBeforeTerms counts the phrases that a function takes just before its terms. That shape is
// the mark of text.New, of its kin and of their wrappers.
func phrasesBeforeTerms(function *types.Signature) (first, count int) {
	last := function.Params().Len() - 1
	if last < 0 || !function.Variadic() && !isTerms(function.Params().At(last).Type()) {
		return 0, 0
	}
	first = last
	for first > 0 && isPhrase(function.Params().At(first-1).Type()) {
		first--
	}
	return first, last - first
}

func isTerms(t types.Type) bool {
	named, is := types.Unalias(t).(*types.Named)
	return is && named.Obj().Name() == "Terms"
}

// namesGiven lists the keys of a literal Terms, or a "" for each bare term. It reports false for terms
// that are passed on or put together elsewhere.
func (f flow) namesGiven(terms []ast.Expr) (names []string, isLiteral bool) {
	for _, term := range terms {
		literal, is := term.(*ast.CompositeLit)
		switch {
		case f.Types[term].IsNil():
		case !isTerms(f.TypeOf(term)):
			names = append(names, "")
		case !is:
			return nil, false
		default:
			for _, pair := range literal.Elts {
				names = append(names, constant.StringVal(f.Types[pair.(*ast.KeyValueExpr).Key].Value))
			}
		}
	}
	return names, true
}

// A phrase with one name may be given a bare term. Any other must be given Terms with just its names.
func TestEveryNameHasItsTerm(t *testing.T) {
	f := newFlow(program(t))
	filled, chained := map[language.Phrase]bool{}, map[ast.Expr][]ast.Expr{}
	f.walk(func(node ast.Node, in *types.Func) {
		call, is := node.(*ast.CallExpr)
		if !is {
			return
		}
		if method, is := call.Fun.(*ast.SelectorExpr); is && method.Sel.Name == "With" {
			chained[method.X] = call.Args
		}
		called, is := f.TypeOf(call.Fun).(*types.Signature)
		if !is {
			return
		}
		first, forms := phrasesBeforeTerms(called)
		if forms == 0 {
			return
		}
		given, isLiteral := f.namesGiven(slices.Concat(call.Args[first+forms:], chained[call]))
		if f.object(call.Fun) == f.packages["pitchline/assets/language"].Scope().Lookup("Wrap") {
			given = append(given, "cause")
		}
		for _, form := range call.Args[first : first+forms] {
			for _, phrase := range f.phrasesOf(form) {
				filled[phrase] = true
				names := slices.DeleteFunc(phrase.AppendTerms(nil), func(name string) bool { return forms == 2 && name == "count" })
				if len(names) == 0 && in != nil && in.FullName() == "(pitchline/model/internal/arrange.Name).numbered" {
					continue // it gives the number only to a name that has one
				}
				fits := slices.Equal(sorted(names), sorted(given)) || len(names) == 1 && slices.Equal(given, []string{""})
				if !fits && isLiteral && !call.Ellipsis.IsValid() { // a wrapper is checked where it is called
					t.Errorf("%s: the terms %q for the names %q of %q", f.positions.Position(call.Pos()), given, names, phrase)
				}
			}
		}
	})
	for _, u := range f.phrases() {
		if !filled[u.phrase] && strings.ContainsAny(string(u.phrase), "{}") {
			t.Errorf("%v is never given its terms", u)
		}
	}
}

// A phrase that is made while the program runs is in no list, and so in no translation.
func TestPhrasesAreConstants(t *testing.T) {
	const (
		label = "an exported string field, which its constructor fills from a constant phrase"
		name  = "a name that is also typed, from a table of constant phrases"
		prose = "prose of a data sheet, which stands in assets/sheets"
	)
	allowed := map[string]string{
		"(*model.Input[T]).Title": label, "(*model.Input[T]).Hint": label, "(*model.Figure).Title": label,
		"(model.FrictionPreset).Title": label, "(model.Check).Heading": label,
		"model.shownChoice": name, "model.cordTitle": name,
		"model.checkSheetNotes": prose, "ui/internal/wording.FromSheet": prose,
	}
	s, used := program(t), map[string]bool{}
	s.walk(func(node ast.Node, in *types.Func) {
		if !s.makesPhrase(node) {
			return
		}
		function := "a declaration"
		if in != nil {
			function = strings.Replace(in.FullName(), "pitchline/", "", 1)
		}
		used[function] = true
		if allowed[function] == "" {
			t.Errorf("%s: %s makes a phrase that is no constant", s.positions.Position(node.Pos()), function)
		}
	})
	for function := range allowed {
		if !used[function] {
			t.Errorf("%s no longer needs its exception", function)
		}
	}
}

// makesPhrase reports whether a node converts a variable string to a phrase, or adds to a phrase.
func (s *source) makesPhrase(node ast.Node) bool {
	switch node := node.(type) {
	case *ast.CallExpr:
		return s.Types[node.Fun].IsType() && isPhrase(s.TypeOf(node)) && s.Types[node].Value == nil && !isPhrase(s.TypeOf(node.Args[0]))
	case *ast.BinaryExpr:
		return isPhrase(s.TypeOf(node)) && s.Types[node].Value == nil
	case *ast.AssignStmt:
		return node.Tok == token.ADD_ASSIGN && isPhrase(s.TypeOf(node.Lhs[0]))
	}
	return false
}
