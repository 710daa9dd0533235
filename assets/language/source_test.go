package language_test

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"go/ast"
	"go/constant"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"pitchline/assets/language"
)

// source is the program without its tests, parsed and with its types worked out.
type source struct {
	positions *token.FileSet
	files     []*ast.File
	types.Info
	packages map[string]*types.Package
	ofData   []use          // the phrases that stand in data files
	compiled types.Importer // for the packages of other modules
}

var readSourceOnce = sync.OnceValues(readSource)

func program(t *testing.T) *source {
	t.Helper()
	s, err := readSourceOnce()
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func readSource() (*source, error) {
	list := exec.Command("go", "list", "-deps", "-export", "-json=ImportPath,Dir,GoFiles,Export", "pitchline")
	list.Stderr = os.Stderr
	listed, err := list.Output()
	if err != nil {
		return nil, fmt.Errorf("go list: %w", err)
	}
	s := &source{positions: token.NewFileSet(), packages: map[string]*types.Package{}, Info: types.Info{
		Types: map[ast.Expr]types.TypeAndValue{}, Defs: map[*ast.Ident]types.Object{}, Uses: map[*ast.Ident]types.Object{},
	}}
	exports := map[string]string{}
	s.compiled = importer.ForCompiler(s.positions, "gc", func(path string) (io.ReadCloser, error) { return os.Open(exports[path]) })
	for packages := json.NewDecoder(bytes.NewReader(listed)); packages.More(); { // each follows those that it imports
		var p struct {
			ImportPath, Dir, Export string
			GoFiles                 []string
		}
		if err := packages.Decode(&p); err != nil {
			return nil, err
		}
		exports[p.ImportPath] = p.Export
		if module, _, _ := strings.Cut(p.ImportPath, "/"); module == "pitchline" {
			if err := s.add(p.ImportPath, p.Dir, p.GoFiles); err != nil {
				return nil, err
			}
		}
	}
	s.ofData, err = jobPhrases()
	s.ofData = append(s.ofData, sheetPhrases()...)
	return s, err
}

func (s *source) add(path, folder string, names []string) (err error) {
	if _, err := os.ReadDir(folder); err != nil { // so that a new file ends a cached pass
		return err
	}
	var files []*ast.File
	for _, name := range names {
		content, err := os.ReadFile(filepath.Join(folder, name))
		if err != nil {
			return err
		}
		file, err := parser.ParseFile(s.positions, strings.TrimPrefix(path+"/"+name, "pitchline/"), content, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		files = append(files, file)
	}
	s.files = append(s.files, files...)
	s.packages[path], err = (&types.Config{Importer: s}).Check(path, s.positions, files, &s.Info)
	return err
}

func (s *source) Import(path string) (*types.Package, error) {
	if own := s.packages[path]; own != nil {
		return own, nil
	}
	return s.compiled.Import(path)
}

// walk visits every node, with the declared function that it stands in, or nil.
func (s *source) walk(visit func(node ast.Node, in *types.Func)) {
	for _, file := range s.files {
		for _, declaration := range file.Decls {
			var in *types.Func
			if function, is := declaration.(*ast.FuncDecl); is {
				in, _ = s.Defs[function.Name].(*types.Func)
			}
			for node := range ast.Preorder(declaration) {
				visit(node, in)
			}
		}
	}
}

func isPhrase(t types.Type) bool {
	named, is := types.Unalias(t).(*types.Named)
	return is && named.Obj().Name() == "Phrase" &&
		slices.Contains([]string{"pitchline/model/text", "pitchline/assets/language"}, named.Obj().Pkg().Path())
}

// constantPhrase gives an expression's value, if it is a constant Phrase.
func (s *source) constantPhrase(e ast.Expr) (language.Phrase, bool) {
	if known := s.Types[e]; known.Value != nil && isPhrase(known.Type) {
		return language.Phrase(constant.StringVal(known.Value)), true
	}
	return "", false
}

// use is a phrase at one place in the source.
type use struct {
	phrase language.Phrase
	file   string
	line   int
}

func (u use) String() string { return fmt.Sprintf("%s:%d: %q", u.file, u.line, u.phrase) }

// phrases lists every constant phrase, sorted by its English and then by its place.
func (s *source) phrases() (uses []use) {
	uses = slices.Clone(s.ofData)
	var end token.Pos // of the last one, whose parts are no phrases of their own
	s.walk(func(node ast.Node, _ *types.Func) {
		if e, is := node.(ast.Expr); is && e.Pos() >= end {
			if phrase, is := s.constantPhrase(e); is && phrase != "" {
				at := s.positions.Position(e.Pos())
				uses, end = append(uses, use{phrase, at.Filename, at.Line}), e.End()
			}
		}
	})
	slices.SortFunc(uses, func(a, b use) int {
		return cmp.Or(cmp.Compare(a.phrase, b.phrase), cmp.Compare(a.file, b.file), a.line-b.line)
	})
	return slices.Compact(uses)
}
