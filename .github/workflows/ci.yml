name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        node: [24, 26] # GitHub runs the Action on 24
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: npm cit
      - run: npm run lint
      - run: npm run typecheck
      - run: scripts/check-install.sh

  # This job has not run on GitHub yet: rotwatch has been tested only on Linux.
  smoke-test:
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - name: Write a page with one wrong-case link and one missing file
        run: |
          mkdir -p smoke/drafts
          printf '# Page\r\n\r\n[a](#page) [b](../readme.md) [c](gone.md)\r\n' > smoke/page.md
          echo '[a](gone.md)' > smoke/drafts/excluded.md
      - uses: ./
        id: rotwatch
        with:
          id: smoke-${{ matrix.os }}
          paths: ${{ runner.os == 'Windows' && 'smoke\**\*.md' || 'smoke/**/*.md' }}
          exclude: ${{ runner.os == 'Windows' && 'smoke\drafts' || 'smoke/drafts' }}
          since: none
          offline: true
          fix: true
          issue: false
          comment: false
          review: false
          fail-on: never
      - name: Expect the case to be fixed, and the missing file to be reported
        env:
          ERROR_COUNT: ${{ steps.rotwatch.outputs.errors }}
        run: |
          grep --fixed-strings '(../README.md)' smoke/page.md
          test "$ERROR_COUNT" = 1
