import type { Socket } from 'node:net'
import { expect, it } from '@jest/globals'
import { serve } from '../support/server.js'
import { createChecker, getOutcome } from './checker.js'

it('resends a request on a new connection if the server resets an idle one', async () => {
  const usedSockets = new Set<Socket>()
  const server = await serve(({ socket }, response) => {
    if (usedSockets.has(socket)) socket.resetAndDestroy()
    else response.end()
    usedSockets.add(socket)
  })
  const { checkAll } = createChecker({ retries: 0, hostConcurrency: 1, preferGet: ['*'] })
  const verdicts = await checkAll(['/a', '/b', '/c'].map(server.url))
  expect(verdicts.map(getOutcome)).toEqual(['ok', 'ok', 'ok'])
})
