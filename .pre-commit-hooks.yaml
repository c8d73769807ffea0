# Without `language_version`, pre-commit uses the system's Node, which may be too old. It downloads
# this version, which must be exact. To use the installed one, set `language_version: system`.
- id: rotwatch
  name: rotwatch
  description: Check the local links and anchors of the Markdown files that changed.
  entry: rotwatch --offline
  language: node
  language_version: 26.15.1
  files: (?i)\.(md|markdown|mdx)$
  require_serial: true

- id: rotwatch-staged
  name: rotwatch (staged change)
  description: Check for links that the staged change breaks, in any file.
  entry: rotwatch --offline --staged
  language: node
  language_version: 26.15.1
  pass_filenames: false
  always_run: true
  stages: [pre-commit]
  minimum_pre_commit_version: 3.2.0
