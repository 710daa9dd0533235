package language_test

import (
	"go/ast"
	"go/types"
	"slices"

	"pitchline/assets/language"
)

// flow follows phrases through variables, fields, tables, parameters and results, as a message's
// phrase is often chosen some way from the call that gives it its terms.
type flow struct {
	*source
	into map[types.Object][]ast.Expr // all that is put in a variable, or that a function returns
}

func newFlow(s *source) flow {
	f := flow{s, map[types.Object][]ast.Expr{}}
	s.walk(func(node ast.Node, in *types.Func) {
		switch node := node.(type) {
		case *ast.AssignStmt:
			for i, target := range node.Lhs {
				f.put(f.object(target), node.Rhs[min(i, len(node.Rhs)-1)])
			}
		case *ast.ValueSpec:
			for i, value := range node.Values {
				f.put(f.object(node.Names[i]), value)
			}
		case *ast.RangeStmt:
			f.put(f.object(node.Value), node.X)
		case *ast.ReturnStmt:
			if in != nil {
				f.put(in, node.Results...)
			}
		case *ast.CallExpr:
			if called, is := s.TypeOf(node.Fun).(*types.Signature); is {
				for i := range min(len(node.Args), called.Params().Len()) {
					f.put(called.Params().At(i).Origin(), node.Args[i])
				}
			}
		case *ast.CompositeLit:
			f.putFields(node)
		}
	})
	return f
}

func (f flow) put(holder types.Object, values ...ast.Expr) {
	if holder != nil {
		f.into[holder] = append(f.into[holder], values...)
	}
}

func (f flow) putFields(literal *ast.CompositeLit) {
	fields, is := f.TypeOf(literal).Underlying().(*types.Struct)
	for i := 0; is && i < len(literal.Elts); i++ {
		if pair, isKeyed := literal.Elts[i].(*ast.KeyValueExpr); isKeyed {
			f.put(f.object(pair.Key), pair.Value)
		} else {
			f.put(fields.Field(i).Origin(), literal.Elts[i])
		}
	}
}

// object is the variable or function that an expression names. A table stands for its entries.
func (f flow) object(e ast.Expr) types.Object {
	switch e := e.(type) {
	case *ast.Ident:
		if variable, is := f.ObjectOf(e).(*types.Var); is {
			return variable.Origin()
		}
		return f.ObjectOf(e)
	case *ast.SelectorExpr:
		return f.object(e.Sel)
	case *ast.IndexExpr:
		return f.object(e.X)
	}
	return nil
}

// phrasesOf gives the constants that an expression may stand for.
func (f flow) phrasesOf(e ast.Expr) (phrases []language.Phrase) {
	seen := map[ast.Expr]bool{}
	for open := []ast.Expr{e}; len(open) > 0; open = open[1:] {
		if phrase, is := f.constantPhrase(open[0]); is && phrase != "" {
			phrases = append(phrases, phrase)
		} else if !seen[open[0]] {
			seen[open[0]] = true
			open = append(open, f.origins(open[0])...)
		}
	}
	return phrases
}

func (f flow) origins(e ast.Expr) []ast.Expr {
	switch e := e.(type) {
	case *ast.CompositeLit:
		return e.Elts
	case *ast.KeyValueExpr:
		return []ast.Expr{e.Value}
	case *ast.IndexExpr:
		return []ast.Expr{e.X}
	case *ast.CallExpr: // a function that takes phrases and gives one chooses among them
		choices := slices.DeleteFunc(slices.Clone(e.Args), func(arg ast.Expr) bool { return !isPhrase(f.TypeOf(arg)) })
		if len(choices) > 0 {
			return choices
		}
		return f.results(f.object(e.Fun))
	}
	return f.into[f.object(e)]
}

// results is all that a function may return. For an interface's method, any method of its name may answer.
func (f flow) results(called types.Object) (results []ast.Expr) {
	method, is := called.(*types.Func)
	if !is || method.Signature().Recv() == nil || !types.IsInterface(method.Signature().Recv().Type()) {
		return f.into[called]
	}
	for holder, values := range f.into {
		if other, is := holder.(*types.Func); is && other.Id() == method.Id() {
			results = append(results, values...)
		}
	}
	return results
}
