import path from 'node:path'
import { expect, it } from '@jest/globals'
import { createPreloadOption } from '../history/runs.js'
import { startArtifactService } from '../support/artifact-service.js'
import { startCacheService } from '../support/cache-service.js'
import { runAction } from '../support/dist.js'
import { startGithubApi } from '../support/github-api.js'
import { createTemporaryDirectory, makeRepository, readFile } from '../support/repository.js'
import { toolkit } from '../support/step.js'

it('starts one toolkit process for the cache and the artifact of a run', async () => {
  const api = await startGithubApi({ issues: 'write', actions: 'read' })
  const service = await startArtifactService(api)
  const directory = createTemporaryDirectory()
  const NODE_OPTIONS = createPreloadOption(
    `import fs from "node:fs"; fs.appendFileSync(process.env.START_LOG, process.argv[1] + "\\n")`,
  )
  await runAction({
    cwd: makeRepository({ 'README.md': '# Title\n' }),
    inputs: { token: api.token },
    env: { ...api.env, ...service.env, NODE_OPTIONS, START_LOG: path.join(directory, 'log') },
  })
  expect([service.cache.entries.length, service.artifacts.length]).toEqual([1, 1])
  expect(readFile(directory, 'log').match(/\w+(?=.index\.js$)/gm)).toEqual(['action', 'cache'])
})

it('reports a crash of the toolkit process, and starts another for the next operation', async () => {
  const cache = await startCacheService()
  const variables = { ...cache.env, PATH: process.env.PATH }
  const NODE_OPTIONS = createPreloadOption('console.error("Crashed."); process.exit(3)')
  await expect(toolkit.saveEntry('a-1', 'lost', { ...variables, NODE_OPTIONS })).rejects.toThrow(
    'the toolkit process exited with 3. Crashed.',
  )
  await toolkit.saveEntry('a-2', 'saved', variables)
  expect(String(await toolkit.restoreEntry('a-', variables))).toBe('saved')
})

it('removes the query string of a signed URL from the output of a crash', async () => {
  const NODE_OPTIONS = createPreloadOption(
    'console.error("PUT /blob" + String.fromCharCode(63) + "sig=secret failed"); process.exit(3)',
  )
  await toolkit.close()
  await expect(toolkit.saveEntry('a-1', 'lost', { NODE_OPTIONS })).rejects.toThrow(
    'exited with 3. PUT /blob failed',
  )
})
