#!/usr/bin/env bash
# Uses the committed tree as a new user would: from a tarball, from a git URL, and as an Action.
set -euo pipefail
project=$(git rev-parse --show-toplevel)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# For a git URL, npm installs all devDependencies if package.json has a script such as `build` or
# `prepare`. Offline with an empty cache, that fails.
export npm_config_offline=true npm_config_cache=$scratch/npm-cache

mkdir "$scratch/docs" "$scratch/action"
printf '# Title\n\n[here](#title) [gone](gone.md)\n' > "$scratch/docs/README.md"

expect_finding() {
  local status=0
  "$@" > "$scratch/log" 2>&1 || status=$?
  [ "$status" = 1 ] && grep -q 'gone.md does not exist' "$scratch/log" && return
  cat "$scratch/log"
  echo "Expected exit code 1 and a finding from: $*" >&2
  return 1
}

use_package() {
  cd "$(mktemp -d "$scratch/user-XXXX")"
  echo '{ "type": "module", "private": true }' > package.json
  npm install --silent --no-audit --no-fund "$1"
  [ "$(ls node_modules)" = rotwatch ]
  for bundled in mdast-util-from-markdown undici; do
    grep -q "^$bundled " node_modules/rotwatch/dist/licenses.txt
  done
  [ -z "$(find node_modules/rotwatch -name '*.test.*' -o -name '*.map')" ]
  expect_finding node_modules/.bin/rotwatch --working-directory "$scratch/docs"

  cat > program.ts <<PROGRAM
import { check, checkUrl, type Finding, type Options, type Report } from 'rotwatch'

const options: Options = { workingDirectory: '$scratch/docs', offline: true }
const report: Report = await check(options)
const finding: Finding | undefined = report.findings[0]
if (finding?.rule !== 'missing-file') throw new Error('The broken link was not found.')
if ((await checkUrl('https://example.com/')).verdict !== 'skipped') throw new Error('Not skipped.')
// @ts-expect-error The options are typed.
export const wrong: Options = { failOn: 'sometimes' }
PROGRAM
  "$project/node_modules/.bin/tsc" --strict --module nodenext --target es2022 program.ts
  node program.js
  echo "Installs from ${1%%:*}."
}

tarball=$(cd "$project" && npm pack --silent --pack-destination "$scratch")
for source in "file:$scratch/$tarball" "git+file://$project#$(git rev-parse HEAD)"; do
  (use_package "$source")
  prefix=$(mktemp -d "$scratch/global-XXXX")
  npm install --silent --global --prefix "$prefix" "$source"
  expect_finding "$prefix/bin/rotwatch" --working-directory "$scratch/docs"
  echo "Installs globally from ${source%%:*}."
done

git -C "$project" archive HEAD | tar -x -C "$scratch/action"
touch "$scratch/output" "$scratch/summary"
cd "$scratch/docs"
expect_finding env -i PATH="$PATH" GITHUB_OUTPUT="$scratch/output" \
  GITHUB_STEP_SUMMARY="$scratch/summary" RUNNER_TEMP="$scratch" node "$scratch/action/dist/action/index.js"
grep -q gone.md "$scratch/summary"
echo 'The Action runs from the tracked files.'
