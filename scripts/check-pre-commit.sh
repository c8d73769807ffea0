#!/usr/bin/env bash
# Commits through the committed hooks of .pre-commit-hooks.yaml. `pre-commit` must be on PATH.
set -euo pipefail
project=$(git rev-parse --show-toplevel)
revision=$(git rev-parse HEAD)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export PRE_COMMIT_HOME=$scratch/cache

# pre-commit downloads the hooks' `language_version` with nodeenv. A `file:` mirror provides the
# running Node under that version, so that no network is needed.
version=$(git show HEAD:.pre-commit-hooks.yaml | sed -n 's/^  language_version: //p' | sort -u)
release=node-v$version-$(node --print '`${process.platform}-${process.arch}`')
mkdir -p "$scratch/$release/bin" "$scratch/mirror/v$version" "$scratch/bin"
for program in node npm; do
  printf '#!/bin/sh\nexec "%s" "$@"\n' "$(command -v "$program")" > "$scratch/$release/bin/$program"
done
chmod +x "$scratch/$release"/bin/*
tar -czf "$scratch/mirror/v$version/$release.tar.gz" -C "$scratch" "$release"
# nodeenv prefers `nodejs` for the system's Node. The hooks must not use this one.
printf '#!/bin/sh\necho "The system Node was used." >&2\nexit 2\n' > "$scratch/bin/nodejs"
chmod +x "$scratch/bin/nodejs"
PATH=$scratch/bin:$PATH

use_hook() {
  cd "$(mktemp -d "$scratch/user-XXXX")"
  git init --quiet
  git config user.name Test
  git config user.email test@example.com
  cat > .pre-commit-config.yaml <<CONFIG
repos:
  - repo: $project
    rev: $revision
    hooks:
      - id: $1
CONFIG
  printf '[nodeenv]\nmirror = file://%s\n' "$scratch/mirror" > setup.cfg
  echo 'exclude: [CHANGELOG.md]' > rotwatch.yml
  git add .
  pre-commit install > /dev/null
}

commit() { git commit --message Change > "$scratch/log" 2>&1; }
fail() {
  cat "$scratch/log"
  echo "$1" >&2
  exit 1
}
expect_accepted() { commit || fail "The hook rejected $1."; }
expect_rejected() { if commit || ! grep -q "$2" "$scratch/log"; then fail "The hook did not reject $1."; fi; }

for hook in rotwatch rotwatch-staged; do
  use_hook "$hook"
  echo '[b](b.md#b)' > a.md
  echo '# B' > b.md
  git add .
  expect_accepted 'the first commit'

  echo '[x](gone.md)' > c.md
  git add c.md
  echo '[x](b.md)' > c.md
  expect_rejected 'a staged broken link' 'gone.md does not exist'
  git add c.md
  expect_accepted 'a valid link'

  echo '[x](gone.md)' > CHANGELOG.md
  printf '\211PNG' > logo.png
  git add .
  expect_accepted 'an excluded file and an image'
  echo "The hook $hook works under $(pre-commit --version)."
done

git rm --quiet b.md
expect_rejected 'the removal of a linked file' 'a.md:1'
