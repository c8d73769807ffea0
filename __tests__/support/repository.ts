import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterAll } from '@jest/globals'
import { once } from '../../src/util/memoize.js'

export type Files = Record<string, string | Uint8Array | { symlink: string }>

const directories: string[] = []
afterAll(() => {
  for (const directory of directories) fs.rmSync(directory, { recursive: true, force: true })
})

/** Creates an empty directory that is removed after the test file. */
export function createTemporaryDirectory() {
  const directory = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'rotwatch-')))
  directories.push(directory)
  return directory
}

export function writeFiles(directory: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(directory, name)
    fs.mkdirSync(path.dirname(file), { recursive: true })
    if (typeof content !== 'string' && 'symlink' in content) fs.symlinkSync(content.symlink, file)
    else fs.writeFileSync(file, content)
  }
}

export function readFile(directory: string, name: string) {
  return fs.readFileSync(path.join(directory, name), 'utf8')
}

export function runGit(directory: string, ...args: string[]) {
  const settings = [
    'user.name=Test',
    'user.email=test@example.com',
    'commit.gpgsign=false',
    'core.fsync=none',
    'maintenance.auto=false',
    'protocol.file.allow=always',
  ].flatMap((setting) => ['-c', setting])
  return execFileSync('git', [...settings, ...args], {
    cwd: directory,
    encoding: 'utf8',
    stdio: 'pipe',
  }).trim()
}

/** Writes `files`, commits the whole work tree, and returns the commit SHA. */
export function commit(directory: string, files: Files = {}) {
  writeFiles(directory, files)
  runGit(directory, 'add', '--all')
  const summary = runGit(
    directory,
    '-c',
    'core.abbrev=no',
    'commit',
    '--allow-empty',
    '--message',
    'Change',
  )
  const sha = / ([\da-f]+)\] Change/.exec(summary)?.[1]
  if (sha === undefined) throw new Error(`git commit printed no SHA: ${summary}`)
  return sha
}

/** An empty repository. Copying it is cheaper than starting `git init`. */
const getTemplateRepository = once(() => {
  const directory = createTemporaryDirectory()
  runGit(directory, 'init', '--quiet', '--template=', '--initial-branch=main')
  return directory
})

/**
 * Writes `files` to a temporary directory. With `options.git`, commits them on the branch `main`.
 */
export function makeRepository(files: Files, options: { git?: boolean } = {}) {
  const directory = createTemporaryDirectory()
  writeFiles(directory, files)
  if (options.git) {
    fs.cpSync(getTemplateRepository(), directory, { recursive: true })
    commit(directory)
  }
  return directory
}
