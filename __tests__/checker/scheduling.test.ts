import { describe, expect, it } from '@jest/globals'
import { serve } from '../support/server.js'
import {
  createChecker,
  generateNames,
  getOutcome,
  neverRespond,
  resetConnection,
  respondByMethod,
  respondInSequence,
  respondWith,
} from './checker.js'

const getDistinctOutcomes = (verdicts) => [...new Set(verdicts.map(getOutcome))]

/** Creates a handler that delays each response by 10 ms and records the concurrency. */
function createCountingHandler(limit = Infinity, errorStatus = 429) {
  const load = { now: 0, peaks: [] as number[], refused: 0 }
  const handle = (request, response) => {
    if (load.now >= limit) {
      load.refused++
      return respondWith(errorStatus)(request, response)
    }
    load.peaks.push(++load.now)
    setTimeout(() => {
      load.now--
      respondWith(200)(request, response)
    }, 10)
  }
  return { load, handle }
}

describe('request scheduling', () => {
  it('respects host-concurrency and reuses connections', async () => {
    const { load, handle } = createCountingHandler()
    const { server, url } = await serve(handle)
    let connections = 0
    server.on('connection', () => connections++)
    await createChecker({ hostConcurrency: 3 }).checkAll(generateNames(60, '/').map(url))
    expect(Math.max(...load.peaks)).toBeLessThanOrEqual(3)
    expect(connections).toBeLessThanOrEqual(3)
  })

  it('respects concurrency across hosts', async () => {
    const { load, handle } = createCountingHandler()
    const servers = [await serve(handle), await serve(handle)]
    await createChecker({ concurrency: 2 }).checkAll(
      servers.flatMap(({ url }) => generateNames(10, '/').map(url)),
    )
    expect(Math.max(...load.peaks)).toBeLessThanOrEqual(2)
  })

  it('serves a host with an idle connection before one that needs a new connection', async () => {
    const order: string[] = []
    const createNamedHandler = (name: string) => (request, response) => {
      order.push(name)
      setTimeout(() => respondWith(200)(request, response), 20)
    }
    const [known, other] = [
      await serve(createNamedHandler('known')),
      await serve(createNamedHandler('other')),
    ]
    const { checkAll } = createChecker({ concurrency: 1 })
    await checkAll([known.url('/first')])
    await checkAll([...generateNames(3, '/').map(other.url), known.url('/second')])
    expect(order).toEqual(['known', 'other', 'known', 'other', 'other'])
  })

  it('opens one connection for each host if hosts outnumber the slots', async () => {
    const hosts = await Promise.all(generateNames(3, '').map(() => serve(respondWith(200))))
    const connectionCounts = hosts.map(() => 0)
    for (const [index, { server }] of hosts.entries())
      server.on('connection', () => connectionCounts[index]++)
    await createChecker({ concurrency: 2 }).checkAll(
      generateNames(6, '/').flatMap((path) => hosts.map(({ url }) => url(path))),
    )
    // The last host gets both slots.
    expect(connectionCounts.slice(0, 2)).toEqual([1, 1])
  })

  it('does not let a slow host block another, and aborts at the signal', async () => {
    const [slow, quick] = [await serve(neverRespond), await serve(respondWith(200))]
    const timeLimit = new AbortController()
    const { web, checkAll } = createChecker(
      { concurrency: 10, timeout: '10m' },
      { signal: timeLimit.signal },
    )
    const waiting = checkAll(generateNames(3000, '/').map(slow.url))
    expect(getDistinctOutcomes(await checkAll(generateNames(20, '/').map(quick.url)))).toEqual([
      'ok',
    ])
    timeLimit.abort()
    expect(getDistinctOutcomes(await waiting)).toEqual(['out-of-time'])
    expect(getOutcome(await web.check(quick.url('/0')))).toBe('ok')
    expect(getOutcome(await web.check(quick.url('/new')))).toBe('out-of-time')
  })

  it.each([429, 503])('pauses the whole host on %i', async (status) => {
    const server = await serve(
      respondInSequence(respondWith(status, { 'retry-after': '30' }), respondWith(200)),
    )
    let sentDuringPause
    const sleep = async () => {
      await new Promise((resolve) => setTimeout(resolve, 100))
      sentDuringPause = server.requests.length - 1
    }
    const { checkAll } = createChecker({ hostConcurrency: 1 }, { clock: { now: () => 0, sleep } })
    expect(getDistinctOutcomes(await checkAll(generateNames(5, '/').map(server.url)))).toEqual([
      'ok',
    ])
    expect(sentDuringPause).toBe(0)
  })

  it("adapts to a host's concurrency limit", async () => {
    const { load, handle } = createCountingHandler(2)
    const server = await serve(handle)
    expect(
      getDistinctOutcomes(await createChecker().checkAll(generateNames(100, '/').map(server.url))),
    ).toEqual(['ok'])
    expect(load.refused).toBeLessThan(30)
  })

  it.each([429, 503])(
    'checks every link on a host that returns %i for concurrent requests',
    async (status) => {
      const server = await serve(createCountingHandler(1, status).handle)
      expect(
        getDistinctOutcomes(await createChecker().checkAll(generateNames(40, '/').map(server.url))),
      ).toEqual(['ok'])
    },
  )

  it('makes the last retries of a throttled URL when the host is idle', async () => {
    let attemptCount = 0
    let endSlowResponse = () => undefined
    let isBusy = true
    const server = await serve((request, response) => {
      if (request.url === '/slow') {
        endSlowResponse = () => {
          isBusy = false
          respondWith(200)(request, response)
        }
      } else if (request.url === '/throttled' && isBusy) {
        if (++attemptCount === 6) setTimeout(() => endSlowResponse(), 200)
        respondWith(503)(request, response)
      } else respondWith(200)(request, response)
    })
    const { web, checkAll } = createChecker()
    const verdicts = checkAll(['/slow', '/throttled'].map(server.url))
    for (let index = 0; isBusy && attemptCount < 8; index++)
      await web.check(server.url(`/${index}`))
    expect(getDistinctOutcomes(await verdicts)).toEqual(['ok'])
  })

  it('does not let a hanging request hold the last slot of a throttled host', async () => {
    const server = await serve({
      '/busy': respondInSequence(respondWith(429), respondWith(200)),
      '/hangs': neverRespond,
      '/a': 200,
    })
    const { web } = createChecker({ hostConcurrency: 2, timeout: '10m' })
    await web.check(server.url('/busy'))
    void web.check(server.url('/hangs'))
    expect(getOutcome(await web.check(server.url('/a')))).toBe('ok')
  })

  it('restores concurrency after throttling', async () => {
    const held = []
    let served = 0
    // The last eight responses wait until all eight requests arrive, which requires full
    // concurrency.
    const server = await serve(
      respondInSequence(respondWith(429), (_request, response) => {
        held.push(response)
        if (++served <= 112 || held.length === 8) for (const each of held.splice(0)) each.end()
      }),
    )
    const verdicts = await createChecker({ retries: 1 }).checkAll(
      generateNames(120, '/').map(server.url),
    )
    expect([getDistinctOutcomes(verdicts), server.requests.length]).toEqual([['ok'], 121])
  })

  it('retries with exponential backoff and jitter', async () => {
    const server = await serve(respondWith(500))
    const { web, sleeps } = createChecker({ retries: 3 })
    await web.check(server.url('/'))
    expect(server.requests).toHaveLength(4)
    expect(sleeps).toEqual(sleeps.toSorted((a, b) => a - b))
    expect(new Set(sleeps.map((ms) => ms % 500)).size).toBe(3)
  })
})

describe('a failing host', () => {
  it.each([
    ['timeout', neverRespond],
    ['server-error', respondWith(503)],
    ['rate-limited', respondWith(429)],
    ['rate-limited', respondWith(429, { 'retry-after': '3600' })],
  ])('receives few requests, and gives each link the reason %s', async (reason, handle) => {
    const server = await serve(handle)
    const { web, checkAll } = createChecker({ timeout: reason === 'timeout' ? '200ms' : '20s' })
    expect(getDistinctOutcomes(await checkAll(generateNames(300, '/').map(server.url)))).toEqual([
      reason,
    ])
    expect(web.requestCount).toBeLessThan(40)
  })

  describe.each([
    ['429', respondWith(429)],
    ['503', respondWith(503)],
    ['429 with Retry-After', respondWith(429, { 'retry-after': '1' })],
    ['503 with Retry-After', respondWith(503, { 'retry-after': '1' })],
    ['reset', resetConnection],
  ])('that first fails each URL with a %s', (_name, failure) => {
    it.each([
      [1, 60],
      [2, 7],
      [2, 30],
      [2, 12],
    ])('%i times does not open the circuit breaker, with %i URLs', async (times, urls) => {
      const server = await serve((request, response) => {
        const calls = server.requests.filter(({ url }) => url === request.url).length
        return (calls > times ? respondWith(200) : failure)(request, response)
      })
      expect(
        getDistinctOutcomes(
          await createChecker().checkAll(generateNames(urls, '/').map(server.url)),
        ),
      ).toEqual(['ok'])
    })
  })

  it('gets limited retries but a request for every link, while it fails quickly', async () => {
    const server = await serve((request, response) =>
      respondWith(request.url === '/last' ? 404 : 500)(request, response),
    )
    const verdicts = await createChecker().checkAll(
      [...generateNames(200, '/'), '/last'].map(server.url),
    )
    expect(getDistinctOutcomes(verdicts)).toEqual(['server-error', 'not-found'])
  })

  it.each([
    ['timeout', neverRespond],
    ['server-error', respondWith(503)],
  ])('has the rest checked when its first links end in %s', async (reason, handle) => {
    const server = await serve((request, response) =>
      (request.url.startsWith('/bad') ? handle : respondWith(200))(request, response),
    )
    const { web, checkAll } = createChecker({ timeout: '1s', retries: 0 })
    const verdicts = await checkAll(
      [...generateNames(12, '/bad'), ...generateNames(40, '/good')].map(server.url),
    )
    expect(verdicts.map(getOutcome)).toEqual([...Array(12).fill(reason), ...Array(40).fill('ok')])
    expect(getOutcome(await web.check(server.url('/late')))).toBe('ok')
  })

  it.each([
    ['timeout', neverRespond],
    ['server-error', respondWith(503)],
    ['server-error', respondWith(500)],
    ['rate-limited', respondWith(429, { 'retry-after': '3600' })],
  ])(
    'opens the circuit breaker only for the directory whose links end in %s',
    async (reason, handle) => {
      const rest = {
        '/flaky': respondInSequence(respondWith(502), respondWith(502), respondWith(200)),
        '/gone': respondWith(404),
      }
      const server = await serve((request, response) =>
        (rest[request.url] ?? handle)(request, response),
      )
      const paths = [...generateNames(150, '/api/'), '/flaky', '/gone']
      const verdicts = await createChecker({
        timeout: reason === 'timeout' ? '1s' : '20s',
      }).checkAll(paths.map(server.url))
      expect(getDistinctOutcomes(verdicts)).toEqual([reason, 'ok', 'not-found'])
    },
  )

  it('receives the request for a single link between failing directories', async () => {
    const server = await serve((request, response) =>
      respondWith(request.url === '/gone' ? 404 : 503)(request, response),
    )
    const paths = [...generateNames(40, '/a/'), '/gone', ...generateNames(40, '/b/')]
    expect(getDistinctOutcomes(await createChecker().checkAll(paths.map(server.url)))).toEqual([
      'server-error',
      'not-found',
    ])
  })

  it.each([
    ['silent', neverRespond],
    ['refused', respondWith(405)],
  ])('gets no more HEADs once they are %s', async (_name, head) => {
    const server = await serve(respondByMethod(head, respondWith(200)))
    expect(
      getDistinctOutcomes(
        await createChecker({ timeout: '1s', preferHead: '*' }).checkAll(
          generateNames(60, '/').map(server.url),
        ),
      ),
    ).toEqual(['ok'])
    expect(server.requests.filter(({ method }) => method === 'HEAD').length).toBeLessThan(20)
  })
})
