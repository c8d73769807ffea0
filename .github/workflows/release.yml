name: Release

on:
  release:
    types: [released]

permissions:
  contents: write # the major tag

jobs:
  major-tag:
    runs-on: ubuntu-latest
    env:
      TAG: ${{ github.event.release.tag_name }}
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: 26
      - name: Check that the tag is the version of the package
        run: test "$TAG" = "v$(node --print 'require("./package.json").version')"
      - run: npm cit
      - run: scripts/check-dist.sh
      - name: Move the major tag, unless a later release has it
        run: |
          major="${TAG%%.*}"
          latest=$(git tag --list "$major.*.*" --sort=-version:refname | grep -v -e - | head -n 1)
          if [ "$latest" = "$TAG" ]; then
            git tag --force "$major"
            git push --force origin "refs/tags/$major"
          fi
