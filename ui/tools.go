package ui

import (
	"pitchline/ui/internal/output/export"
	"pitchline/ui/internal/screen"
	"pitchline/ui/internal/screen/addbelt"
	"pitchline/ui/internal/screen/charts"
	"pitchline/ui/internal/screen/checks"
	"pitchline/ui/internal/screen/compare"
	"pitchline/ui/internal/screen/explain"
	"pitchline/ui/internal/screen/files"
	"pitchline/ui/internal/screen/find"
	"pitchline/ui/internal/screen/fitter"
	"pitchline/ui/internal/screen/identify"
	"pitchline/ui/internal/screen/kiosk"
	"pitchline/ui/internal/screen/layout"
	"pitchline/ui/internal/screen/moves"
	"pitchline/ui/internal/screen/reference"
	"pitchline/ui/internal/screen/share"
	"pitchline/ui/internal/screen/whatif"
)

// screenOf makes a tool's screen, and hands it what it needs beside the Env. A tool that has done
// its work at once, or has said why it cannot, gives nil.
func (a *app) screenOf(tool screen.Tool) screen.Screen {
	return map[screen.Tool]func(screen.Env) screen.Screen{
		screen.AddBelt:  addbelt.New,
		screen.Chart:    charts.New,
		screen.Checks:   checks.New,
		screen.Commands: a.commandList,
		screen.Compare:  compare.New,
		screen.Designs:  func(env screen.Env) screen.Screen { return files.Open(env, a.SSH == "" && a.Kiosk == nil) },
		screen.Enquiry:  func(env screen.Env) screen.Screen { return kiosk.Enquiry(env, a.Kiosk.Keep) },
		screen.Explain:  explain.New,
		screen.Export:   func(env screen.Env) screen.Screen { return files.Export(env, a.server()) },
		screen.Find: func(env screen.Env) screen.Screen {
			return find.New(env, find.Runner{Context: a.ctx, Limited: a.Search, InKiosk: a.Kiosk != nil})
		},
		screen.Fitter:   a.fittersCard,
		screen.Fixes:    checks.Fixes,
		screen.Help:     func(screen.Env) screen.Screen { return reference.Help(a.bindings()) },
		screen.Identify: identify.New,
		screen.Layout:   layout.New,
		screen.Moves:    moves.New,
		screen.Notes:    files.Notes,
		screen.Parts:    reference.Parts,
		screen.QRCode:   func(env screen.Env) screen.Screen { return share.QR(env, a.Kiosk != nil) },
		screen.Save:     files.Save,
		screen.SaveAs:   files.SaveAs,
		screen.Share:    share.Code,
		screen.Sheet:    reference.Sheet,
		screen.Staff:    kiosk.Staff,
		screen.Tension:  fitter.AnyBelt,
		screen.WhatIf:   whatif.New,
		screen.Wheels:   reference.Wheels,
	}[tool](a.env)
}

func (a *app) server() *files.Server {
	if a.SSH == "" {
		return nil
	}
	return &files.Server{Command: a.SSH, NewHandle: a.Terminal.NewHandle, Columns: a.width, Language: a.language}
}

func (a *app) fittersCard(env screen.Env) screen.Screen {
	if a.Kiosk != nil {
		return fitter.New(env, nil)
	}
	return fitter.New(env, func() screen.Screen { return files.ExportAs(env, a.server(), export.Card(), a.theme.Printer.Language) })
}
