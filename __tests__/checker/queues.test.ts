import { setImmediate } from 'node:timers/promises'
import { describe, expect, it } from '@jest/globals'
import { depths } from '../../src/checker/http/exchange.js'
import { FetchQueue } from '../../src/checker/http/page-fetcher.js'
import { Requester } from '../../src/checker/http/scheduler/requester.js'
import {
  GlobalScheduler,
  HostQueue,
  type HostPriority,
} from '../../src/checker/http/scheduler/global-scheduler.js'
import { createSettings } from '../../src/config/load.js'
import { systemClock } from '../../src/util/environment.js'
import { generateNames } from './checker.js'

describe('the fetch queue', () => {
  /** Its fetches run until `end` is called. The capacity is 4,096 in total and 128 per origin. */
  function createQueue() {
    const queue = new FetchQueue({ concurrency: 128, hostConcurrency: 8 })
    const started: { origin: string; end: () => void }[] = []
    const add = (origins: string[]) => {
      for (const origin of origins) {
        void queue.run(origin, () => new Promise<void>((end) => started.push({ origin, end })))
      }
    }
    const finishFetch = async (index: number) => {
      const before = started.length
      started[index].end()
      await setImmediate()
      return started.slice(before).map(({ origin }) => origin)
    }
    return { add, started, afterEnding: finishFetch }
  }

  it('limits the active fetches for one origin', async () => {
    const { add, started, afterEnding: finishFetch } = createQueue()
    add(Array(200).fill('a'))
    expect(started).toHaveLength(128)
    expect(await finishFetch(0)).toEqual(['a'])
  })

  it('keeps capacity with an origin that has few active fetches', async () => {
    const { add, started, afterEnding: finishFetch } = createQueue()
    add([...generateNames(5000, 'host'), 'host7'])
    expect(started).toHaveLength(4096)
    expect(await finishFetch(7)).toEqual(['host7'])
    expect(await finishFetch(4096)).toEqual(['host4096'])
  })

  it('gives a new origin the capacity that a busy one frees', async () => {
    const { add, afterEnding: finishFetch } = createQueue()
    add([...generateNames(32, 'host').flatMap((origin) => Array(200).fill(origin)), 'new'])
    expect(await finishFetch(0)).toEqual(['new'])
  })
})

describe('the global scheduler', () => {
  it('gives backlog requests the first slots, but only half of them while others wait', async () => {
    const scheduler = new GlobalScheduler(4)
    const slots = await Promise.all(
      generateNames(4, '').map(() => scheduler.acquireSlot(new HostQueue(() => 'default'))),
    )
    const started: HostPriority[] = []
    const priorities: HostPriority[] = ['default', 'idle-connection', ...Array(3).fill('backlog')]
    for (const priority of priorities)
      void scheduler.acquireSlot(new HostQueue(() => priority)).then(() => started.push(priority))
    for (const releaseSlot of slots) releaseSlot()
    await setImmediate()
    expect(started).toEqual(['backlog', 'backlog', 'idle-connection', 'default'])
  })

  it('sends no request while a page that waits for the parser holds the slot', async () => {
    const events: string[] = []
    const transport = {
      hasIdleConnection: () => false,
      async send(_request, _method, _route, scheduleParse) {
        events.push('sent')
        await scheduleParse(() => events.push('parsed'))
        return { kind: 'response', status: 200, headers: {} }
      },
    }
    const context = {
      settings: createSettings({ concurrency: 1 }),
      socketBudget: { busy: 100 },
      stopSignal: new AbortController().signal,
      environment: { clock: systemClock },
    }
    const requester = new Requester(context, { authorizeUrl: () => ({ kind: 'route' }) }, transport)
    const url = new URL('https://kiln.test/')
    const request = { url, headers: {}, fetchOptions: { depth: depths.prefix } }
    await Promise.all([request, request].map((each) => requester.requestUrl(each, url, false)))
    expect(events).toEqual(['sent', 'parsed', 'sent', 'parsed'])
  })

  it('yields to the event loop between slow pages, and continues after one that throws', async () => {
    const scheduler = new GlobalScheduler(1)
    const events: string[] = []
    const parseSlowly = () => {
      events.push('page')
      void setImmediate().then(() => events.push('turn'))
      for (const until = performance.now() + 25; performance.now() < until;);
    }
    const failing = scheduler.scheduleParse(() => JSON.parse('{')).catch(() => 'failed')
    await Promise.all([scheduler.scheduleParse(parseSlowly), scheduler.scheduleParse(parseSlowly)])
    expect(await failing).toBe('failed')
    expect(events.slice(0, 3)).toEqual(['page', 'turn', 'page'])
  })
})
