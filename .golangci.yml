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
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
