version: "2"
run:
  timeout: 10m
linters:
  default: standard
  enable:
    - copyloopvar
    - depguard
    - errorlint
    - gocritic
    - nilerr
    - revive
    - unconvert
    - unparam
    - usetesting
  settings:
    depguard: # imports run one way: ui, model, catalog, assets
      rules:
        model:
          files: ["**/model/**", "!$test"]
          deny: [{ pkg: pitchline/ui }, { pkg: os }]
        catalog:
          files: ["**/catalog/**"]
          deny: [{ pkg: pitchline/ui }, { pkg: pitchline/model }]
        assets:
          files: ["**/assets/**", "!$test"]
          deny: [{ pkg: pitchline/ui }, { pkg: pitchline/model }, { pkg: pitchline/catalog }]

        # The stages of model, each of which knows only those before it. See docs/architecture.md.
        foundations: # figures, formulas and words
          files: ["**/model/internal/beltpath/**", "**/model/internal/formula/**", "**/model/internal/number/**", "**/model/internal/show/**", "**/model/text/**", "**/model/units/**", "!$test"]
          list-mode: lax
          deny: &all-of-model [{ pkg: pitchline/model }]
          allow: [pitchline/model/units]
        arrange: # knows no load
          files: ["**/model/internal/arrange/**", "!$test"]
          list-mode: lax
          deny: *all-of-model
          allow: [pitchline/model/internal/beltpath, pitchline/model/internal/number, pitchline/model/internal/formula, pitchline/model/internal/show, pitchline/model/text, pitchline/model/units]
        load: # knows no rating
          files: ["**/model/internal/load/**", "!$test"]
          list-mode: lax
          deny: *all-of-model
          allow: [pitchline/model/internal/arrange, pitchline/model/internal/motion, pitchline/model/internal/number, pitchline/model/internal/formula, pitchline/model/internal/show, pitchline/model/text, pitchline/model/units]
        motion: # knows no belt
          files: ["**/model/internal/motion/**", "!$test"]
          list-mode: lax
          deny: *all-of-model
          allow: [pitchline/model/internal/number, pitchline/model/internal/formula]
        rating: # knows no tension
          files: ["**/model/internal/rating/**", "!$test"]
          list-mode: lax
          deny: *all-of-model
          allow: [pitchline/model/internal/arrange, pitchline/model/internal/load, pitchline/model/internal/number, pitchline/model/internal/formula, pitchline/model/internal/show, pitchline/model/text, pitchline/model/units]
        tension: # knows no rating
          files: ["**/model/internal/tension/**", "!$test"]
          list-mode: lax
          deny: *all-of-model
          allow: [pitchline/model/internal/arrange, pitchline/model/internal/load, pitchline/model/internal/number, pitchline/model/internal/formula, pitchline/model/internal/show, pitchline/model/text, pitchline/model/units]
        limit: # knows no load
          files: ["**/model/internal/limit/**", "!$test"]
          list-mode: lax
          deny: *all-of-model
          allow: [pitchline/model/internal/arrange, pitchline/model/internal/number, pitchline/model/internal/formula, pitchline/model/internal/show, pitchline/model/text, pitchline/model/units]
        parts: # knows no drive
          files: ["**/model/internal/parts/**", "!$test"]
          list-mode: lax
          deny: *all-of-model
          allow: [pitchline/model/internal/number, pitchline/model/internal/formula, pitchline/model/internal/limit, pitchline/model/internal/show, pitchline/model/text, pitchline/model/units]
        identify: # rates nothing
          files: ["**/model/internal/identify/**", "!$test"]
          list-mode: lax
          deny: *all-of-model
          allow: [pitchline/model/internal/arrange, pitchline/model/internal/number, pitchline/model/internal/formula, pitchline/model/internal/show, pitchline/model/text, pitchline/model/units]
        search: # uses the stages, and is given its evaluation
          files: ["**/model/internal/search/**", "!$test"]
          list-mode: lax
          deny: *all-of-model
          allow: [pitchline/model/internal/arrange, pitchline/model/internal/beltpath, pitchline/model/internal/limit, pitchline/model/internal/load, pitchline/model/internal/parts, pitchline/model/internal/rating, pitchline/model/internal/tension, pitchline/model/internal/number, pitchline/model/internal/formula, pitchline/model/internal/show, pitchline/model/text, pitchline/model/units]
        enginetest: # is for tests only
          files: ["**/model/**", "!$test"]
          deny: [{ pkg: pitchline/model/internal/enginetest }]

        # The layers of ui, from the top. See docs/architecture.md.
        cli: # reaches the designer only through package ui
          files: ["**/ui/cli/**"]
          deny:
            - pkg: pitchline/ui/internal/screen
            - pkg: pitchline/ui/internal/panel
            - pkg: pitchline/ui/internal/dialog
            - pkg: pitchline/ui/internal/widget
            - pkg: pitchline/ui/internal/document
        root:
          files: ["**/ui/*.go"]
          deny: [{ pkg: pitchline/ui/cli }, { pkg: pitchline/ui/internal/serve }, { pkg: pitchline/ui/internal/lists }]

        # Each layer below is denied all of ui but what it lists. A final $ leaves out the packages in the folders below.
        screens: # none imports another; they name each other by a Tool
          files: ["**/ui/internal/screen/*/**"]
          list-mode: lax
          deny: [{ pkg: pitchline/ui }]
          allow:
            - pitchline/ui/internal/screen$
            - pitchline/ui/internal/panel/
            - pitchline/ui/internal/dialog
            - pitchline/ui/internal/widget/
            - pitchline/ui/internal/document
            - pitchline/ui/internal/output/
            - pitchline/ui/internal/storage/
            - pitchline/ui/internal/wording
            - pitchline/ui/internal/jobs
            - pitchline/ui/internal/plaintext
            - pitchline/ui/internal/typed
            - pitchline/ui/internal/waiting
        panels: # parts that several screens show
          files: ["**/ui/internal/panel/**"]
          list-mode: lax
          deny: [{ pkg: pitchline/ui }]
          allow:
            - pitchline/ui/internal/screen$
            - pitchline/ui/internal/panel/
            - pitchline/ui/internal/dialog
            - pitchline/ui/internal/widget/
            - pitchline/ui/internal/document
            - pitchline/ui/internal/output/chart
            - pitchline/ui/internal/wording
            - pitchline/ui/internal/plaintext
            - pitchline/ui/internal/typed
        dialogs: # screens that any screen may open
          files: ["**/ui/internal/dialog/**"]
          list-mode: lax
          deny: [{ pkg: pitchline/ui }]
          allow:
            - pitchline/ui/internal/screen$
            - pitchline/ui/internal/dialog
            - pitchline/ui/internal/widget/
            - pitchline/ui/internal/document
            - pitchline/ui/internal/output/report
            - pitchline/ui/internal/wording
        screen-contract: # what a screen is
          files: ["**/ui/internal/screen/*.go"]
          list-mode: lax
          deny: [{ pkg: pitchline/ui }]
          allow:
            - pitchline/ui/internal/widget/
            - pitchline/ui/internal/document
            - pitchline/ui/internal/storage/stand
            - pitchline/ui/internal/wording
        widgets: # know no screen and no document
          files: ["**/ui/internal/widget/**"]
          list-mode: lax
          deny: [{ pkg: pitchline/ui }]
          allow:
            - pitchline/ui/internal/widget/
            - pitchline/ui/internal/output/chart
            - pitchline/ui/internal/wording
            - pitchline/ui/internal/plaintext
            - pitchline/ui/internal/typed
            - pitchline/ui/internal/typed
        serve: # leaves what a client runs to its caller
          files: ["**/ui/internal/serve/**"]
          list-mode: lax
          deny: [{ pkg: pitchline/ui }]
          allow:
            - pitchline/ui/internal/storage/
            - pitchline/ui/internal/waiting
        document: # this layer and those below it know no terminal
          files: ["**/ui/internal/document/**"]
          list-mode: lax
          deny: &ui-and-terminals
            - pkg: pitchline/ui
            - pkg: github.com/charmbracelet
            - pkg: github.com/gliderlabs/ssh
            - pkg: github.com/muesli/termenv
            - pkg: golang.org/x/term
          allow:
            - pitchline/ui/internal/storage/
            - pitchline/ui/internal/wording
            - pitchline/ui/internal/jobs
        lists: # batch writes its results as the reports do
          files: ["**/ui/internal/lists/**"]
          list-mode: lax
          deny: *ui-and-terminals
          allow:
            - pitchline/ui/internal/lists/workbook
            - pitchline/ui/internal/output/report
            - pitchline/ui/internal/storage/textfile
            - pitchline/ui/internal/wording
            - pitchline/ui/internal/plaintext
            - pitchline/ui/internal/typed
        output: # uses the formats of files, but no store and no library
          files: ["**/ui/internal/output/**", "!$test"]
          list-mode: lax
          deny: *ui-and-terminals
          allow:
            - pitchline/ui/internal/output/
            - pitchline/ui/internal/lists/workbook
            - pitchline/ui/internal/storage/designfile
            - pitchline/ui/internal/storage/stand
            - pitchline/ui/internal/storage/textfile
            - pitchline/ui/internal/wording
            - pitchline/ui/internal/plaintext
        storage: # keeps files, and lays nothing out
          files: ["**/ui/internal/storage/**", "!$test"]
          list-mode: lax
          deny: *ui-and-terminals
          allow:
            - pitchline/ui/internal/storage/
            - pitchline/ui/internal/lists/pulleylist
            - pitchline/ui/internal/plaintext
        helpers: # the bottom of ui
          files: ["**/ui/internal/earlyterm/**", "**/ui/internal/jobs/**", "**/ui/internal/plaintext/**", "**/ui/internal/typed/**", "**/ui/internal/waiting/**", "**/ui/internal/wording/**", "!$test"]
          list-mode: lax
          deny: *ui-and-terminals
          allow:
            - pitchline/ui/internal/plaintext
        termtest: # is for tests only
          files: ["**/ui/**", "!$test"]
          deny: [{ pkg: pitchline/ui/internal/termtest }]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
