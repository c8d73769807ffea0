import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, it } from '@jest/globals'
import { dist, runNode } from '../support/dist.js'
import { makeRepository } from '../support/repository.js'
import { serve } from '../support/server.js'

/** Evaluates `expression` with the built library, which must print nothing and let Node exit. */
async function evaluate(expression: string, cwd = makeRepository({ 'a.md': '[a](gone.md)' })) {
  const library = pathToFileURL(path.join(dist, 'library/index.js'))
  const program = `import * as rotwatch from '${library}'; console.log(JSON.stringify(await ${expression}))`
  const { code, stdout, stderr } = await runNode(['--input-type=module', '--eval', program], {
    cwd,
  })
  expect([code, stderr]).toEqual([0, ''])
  return JSON.parse(stdout)
}

describe('the built library', () => {
  it('exports two functions', async () => {
    expect(await evaluate('Object.keys(rotwatch)')).toEqual(['check', 'checkUrl'])
  })

  it('resolves to the report', async () => {
    expect(await evaluate('rotwatch.check({ offline: true })')).toMatchObject({
      version: 1,
      summary: { files: 1, broken: 1 },
      findings: [{ rule: 'missing-file', file: 'a.md' }],
    })
  })

  it('rejects a bad option by its name', async () => {
    expect(await evaluate('rotwatch.check({ failon: 1 }).catch((error) => error.message)')).toMatch(
      /failon.*failOn/,
    )
  })

  it('checks single URLs', async () => {
    const server = await serve({
      '/old': { status: 301, headers: { location: '/new' } },
      '/new': 200,
    })
    const urls = [server.url('/new'), server.url('/old'), server.url('/gone'), 'tel:1', 'no url']
    expect(
      await evaluate(
        `Promise.all(${JSON.stringify(urls)}.map((url) => rotwatch.checkUrl(url, { allowPrivate: true })))`,
      ),
    ).toEqual([
      { verdict: 'ok', status: 200 },
      { verdict: 'redirected', status: expect.any(Number), location: server.url('/new') },
      { verdict: 'broken', reason: 'not-found', status: 404 },
      { verdict: 'skipped', reason: 'other-scheme' },
      { verdict: 'broken', reason: 'invalid-url' },
    ])
    expect(await evaluate(`rotwatch.checkUrl('${server.url('/new')}')`)).toEqual({
      verdict: 'skipped',
      reason: 'private-address',
    })
  })
})

describe('signal', () => {
  it('has no effect unless it aborts, and must be an AbortSignal', async () => {
    const results = await evaluate(`Promise.all(
      [new AbortController().signal, undefined, 'stop', AbortSignal.abort(), AbortSignal.abort(new RangeError())].map(
        (signal) => Promise.all([
          rotwatch.check({ signal }).then(({ summary }) => summary.broken, ({ name }) => name),
          rotwatch.checkUrl('tel:1', { signal }).then(({ verdict }) => verdict, ({ name }) => name),
        ]),
      ),
    )`)
    expect(results.map(String)).toEqual([
      '1,skipped',
      '1,skipped',
      'UsageError,UsageError',
      'AbortError,AbortError',
      'RangeError,RangeError',
    ])
  })

  it('writes no history if it aborts while the settings load', async () => {
    const cwd = makeRepository({ 'a.md': '' })
    const errorName = await evaluate(
      `(() => {
        const controller = new AbortController()
        const report = rotwatch.check({ signal: controller.signal, history: 'history.json' })
        controller.abort()
        return report.catch(({ name }) => name)
      })()`,
      cwd,
    )
    expect([errorName, fs.readdirSync(cwd)]).toEqual(['AbortError', ['a.md']])
  })

  // An open socket, a retry timer or a worker would prevent the process from exiting.
  it.each(['check(options)', 'checkUrl(url, options)'])(
    'makes %s reject with the reason, write no output and release its resources',
    async (call) => {
      const { promise: requested, resolve } = Promise.withResolvers()
      const server = await serve({
        '/hang': resolve,
        '/requested': (_request, response) => void requested.then(() => response.end()),
      })
      const cwd = makeRepository({
        'a.md': `<${server.url('/hang')}>`,
        'large.md': 'Scanned by a worker.\n\n'.repeat(100_000),
      })
      const isReason = await evaluate(
        `(() => {
          const [controller, reason, url] = [new AbortController(), new Error(), '${server.url('/hang')}']
          const options = { signal: controller.signal, allowPrivate: true, timeout: '1h', output: 'report.json', format: 'json' }
          fetch('${server.url('/requested')}').then(() => controller.abort(reason))
          return rotwatch.${call}.catch((error) => error === reason)
        })()`,
        cwd,
      )
      expect([isReason, fs.readdirSync(cwd)]).toEqual([true, ['a.md', 'large.md']])
    },
  )
})
