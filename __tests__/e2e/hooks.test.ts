import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from '@jest/globals'
import { dist, projectRoot, runAction, runCli } from '../support/dist.js'
import { runGit, makeRepository, readFile, writeFiles, type Files } from '../support/repository.js'

describe('a list of changed files as paths', () => {
  const others = {
    'CHANGELOG.md': '[a](gone.md)',
    'logo.png': Buffer.from('89504e470d0a1a0a', 'hex'),
    'logo.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'font.woff2': Buffer.alloc(500),
    'pom.xml': '<project/>',
  }
  const cwd = makeRepository({
    ...others,
    'a.md': '[a](gone.md)',
    'pages.xml': '<urlset><url></urlset>',
    'rotwatch.yml': 'exclude: [CHANGELOG.md]\noffline: true',
  })

  it.each(Object.keys(others))('skips %s', async (file) => {
    const { code, stdout } = await runCli([file], { cwd })
    expect([code, stdout]).toEqual([0, expect.stringContaining(`not a document: ${file}.`)])
  })

  it('passes in the Action too', async () => {
    const { code, report } = await runAction({
      cwd,
      inputs: { paths: JSON.stringify(Object.keys(others)) },
    })
    expect([code, report.summary.files]).toEqual([0, 0])
  })

  it.each([
    [['logo.png', 'a.md'], 1],
    [['pages.xml'], 1],
    [['logo.png', 'misspelt.md'], 2],
    [['CHANGE*.md'], 2],
  ])('exits for %j with %d', async (paths, code) => {
    expect((await runCli(paths, { cwd })).code).toBe(code)
  })
})

describe("the docs' git hook", () => {
  const [hook] = /^#!\/bin\/sh\n[^`]*/m.exec(readFile(projectRoot, 'docs/guides/first-run.md')) ?? [
    '',
  ]
  const validFiles = { 'a.md': '[b](b.md#b) [old](gone.md)\n', 'b.md': '# B\n' }

  function createRepositoryWithHook(files?: Files) {
    const cwd = makeRepository(files ?? {}, { git: files !== undefined })
    if (!files) runGit(cwd, 'init', '--quiet')
    const command = `'${process.execPath}' '${path.join(dist, 'cli/index.js')}'`
    fs.mkdirSync(path.join(cwd, '.git/hooks'), { recursive: true })
    fs.writeFileSync(path.join(cwd, '.git/hooks/pre-commit'), hook.replace('rotwatch', command), {
      mode: 0o755,
    })
    return cwd
  }

  function stageFiles(cwd: string, files: Files) {
    writeFiles(cwd, files)
    runGit(cwd, 'add', ...Object.keys(files))
  }

  /** Commits, and returns the hook's stderr if it rejects the commit. */
  function tryCommit(cwd: string, ...args: string[]) {
    const user = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com']
    const made = spawnSync('git', [...user, 'commit', '-m', 'Change', ...args], { cwd })
    return made.status === 0 ? undefined : String(made.stderr)
  }

  it('rejects a staged broken link that is fixed only in the work tree', () => {
    const cwd = createRepositoryWithHook(validFiles)
    stageFiles(cwd, { 'c.md': '[x](nowhere.md)' })
    writeFiles(cwd, { 'c.md': '[x](b.md)' })
    expect(tryCommit(cwd)).toContain('nowhere.md does not exist')
    expect(tryCommit(cwd, '--all')).toBeUndefined()
  })

  it('accepts existing and unstaged broken links', () => {
    const cwd = createRepositoryWithHook(validFiles)
    stageFiles(cwd, { 'c.md': '[x](b.md#b)' })
    writeFiles(cwd, { 'c.md': '[x](nowhere.md)', 'b.md': '# Other', 'd.md': '[x](nowhere.md)' })
    expect(tryCommit(cwd)).toBeUndefined()
  })

  it('rejects a link to an untracked file', () => {
    const cwd = createRepositoryWithHook(validFiles)
    stageFiles(cwd, { 'c.md': '![x](new.png)' })
    writeFiles(cwd, { 'new.png': '' })
    expect(tryCommit(cwd)).toContain('new.png does not exist')
  })

  it('rejects a move that breaks a link in another file', () => {
    const cwd = createRepositoryWithHook(validFiles)
    runGit(cwd, 'mv', 'b.md', 'c.md')
    expect(tryCommit(cwd)).toMatch(/a\.md:1.*c\.md/)
  })

  it('checks the first commit', () => {
    const cwd = createRepositoryWithHook()
    stageFiles(cwd, { 'a.md': '[b](b.md)' })
    expect(tryCommit(cwd)).toContain('b.md does not exist')
    stageFiles(cwd, { 'b.md': '' })
    expect(tryCommit(cwd)).toBeUndefined()
  })

  it('passes a first commit with no docs', () => {
    const cwd = createRepositoryWithHook()
    stageFiles(cwd, { 'main.c': '' })
    expect(tryCommit(cwd)).toBeUndefined()
  })
})
