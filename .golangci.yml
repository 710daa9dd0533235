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
        screens: # name each other by a Tool, and widgets know no screen
          files: ["**/ui/internal/screen/*/*.go", "**/ui/internal/widget/**"]
          deny: [{ pkg: pitchline/ui/internal/screen/ }]
        document:
          files: ["**/ui/internal/document/**"]
          deny: [{ pkg: github.com/charmbracelet }, { pkg: pitchline/ui/internal/screen }, { pkg: pitchline/ui/internal/widget }]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
