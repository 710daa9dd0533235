name: pitchline
version: ${VERSION}
arch: ${ARCH}
section: science
priority: optional
maintainer: ${MAINTAINER}
description: |
  timing-belt drive designer for the terminal
  Rates and searches drives on ELATECH, Gates, Mulco and optibelt belts,
  exports PDF,
  SVG and DXF, and serves the designer over SSH.
umask: 0o022
contents:
  - { src: dist/stage/pitchline, dst: /usr/bin/pitchline }
  - { src: dist/stage/man/*.gz, dst: /usr/share/man/man1/ }
  - { src: dist/stage/completion.bash, dst: /usr/share/bash-completion/completions/pitchline }
  - { src: dist/stage/completion.zsh, dst: /usr/share/zsh/vendor-completions/_pitchline }
  - { src: dist/stage/completion.fish, dst: /usr/share/fish/vendor_completions.d/pitchline.fish }
  - { src: docs/pitchline.service, dst: /usr/lib/systemd/system/pitchline.service }
  - { src: .packaging/sysusers.conf, dst: /usr/lib/sysusers.d/pitchline.conf }
  - { src: .packaging/lintian-overrides, dst: /usr/share/lintian/overrides/pitchline }
  - { src: .packaging/copyright, dst: /usr/share/doc/pitchline/copyright }
  - { src: dist/stage/NOTICES.txt, dst: /usr/share/doc/pitchline/NOTICES.txt }
  - { src: dist/stage/changelog.gz, dst: /usr/share/doc/pitchline/changelog.gz }
  - { src: README.md, dst: /usr/share/doc/pitchline/README.md }
  - { src: docs/*, dst: /usr/share/doc/pitchline/docs/ }
  - { src: assets/synonyms.toml, dst: /usr/share/doc/pitchline/assets/synonyms.toml }
scripts:
  postinstall: .packaging/postinstall
  preremove: .packaging/preremove
  postremove: .packaging/postremove
