import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from '@jest/globals'
import { init } from '../../src/cli/init.js'
import { createRecordingLog, filterIgnoredUrls, loadTestSettings } from '../config/load-settings.js'
import { validateForActions } from '../config/validate-for-actions.js'
import { makeRepository, readFile, type Files } from '../support/repository.js'

const workflowFile = '.github/workflows/rotwatch.yml'

async function runInit(files: Files, options = {}) {
  const cwd = makeRepository({ '.git/HEAD': '', ...files })
  const { lines, log } = createRecordingLog()
  await init(options, { cwd, log })
  return { cwd, lines, hasConfig: fs.existsSync(path.join(cwd, 'rotwatch.yml')) }
}

describe('init', () => {
  it('writes a valid workflow at the repository root, and no unnecessary config', async () => {
    const { cwd, lines, hasConfig } = await runInit({ 'a/b.md': '' }, { workingDirectory: 'a' })
    expect(validateForActions(path.join(cwd, workflowFile))).toMatchObject({ status: 0 })
    expect(lines).toEqual([
      `Wrote ../${workflowFile}.`,
      expect.stringContaining('unless it is your copy of rotwatch'),
    ])
    expect(hasConfig).toBe(false)
  })

  it('writes a valid workflow that may push, with push-fixes', async () => {
    const { cwd } = await runInit({}, { pushFixes: true })
    expect(validateForActions(path.join(cwd, workflowFile))).toMatchObject({ status: 0 })
    expect(readFile(cwd, workflowFile)).toMatch(/^ {2}contents: write[^]*^ +push-fixes: true$/m)
  })

  it('translates a third-party config, without its secrets', async () => {
    const { cwd } = await runInit({
      'lychee.toml': `exclude = ['a\\.io', "it's: #|/b:#"]\ntimeout = 7\ngithub_token = 'hunter2'`,
    })
    const text = readFile(cwd, 'rotwatch.yml')
    const settings = await loadTestSettings({ 'rotwatch.yml': text })
    expect(filterIgnoredUrls(settings, 'a.io', 'axio', '/b:#')).toEqual(['a.io', '/b:#'])
    expect(settings.timeoutMs).toBe(7000)
    expect(text).not.toContain('hunter2')
  })

  it.each([{}, { config: 'lychee.toml' }])(
    'drops workarounds for lychee with %j',
    async (options) => {
      const config = "scheme = ['https']\nexclude = ['^file://']\nroot_dir = 'docs'\ntimeout = 7"
      const files = { 'lychee.toml': config, 'mkdocs.yml': 'site_name: a', 'docs/index.md': '' }
      const { cwd } = await runInit(files, options)
      expect(readFile(cwd, 'rotwatch.yml').match(/^\w.*/gm)).toEqual(['timeout: 7'])
    },
  )

  it('overwrites no file, and shadows no existing rotwatch config', async () => {
    const files = { [workflowFile]: 'mine', '.github/rotwatch.yml': '', '.lycheeignore': 'a' }
    const { cwd, lines, hasConfig } = await runInit(files, { config: '.lycheeignore' })
    expect([readFile(cwd, workflowFile), hasConfig]).toEqual(['mine', false])
    expect(lines.filter((line) => line.startsWith('Kept'))).toHaveLength(2)
  })

  it('does not write through a symlink to a directory outside the repository', async () => {
    const outside = makeRepository({})
    await expect(runInit({ '.github': { symlink: outside } })).rejects.toThrow('symlink')
    expect(fs.readdirSync(outside)).toEqual([])
  })

  it('throws if the workflow directory is a file', async () => {
    await expect(runInit({ '.github/workflows': '' })).rejects.toThrow('Cannot write')
  })
})
