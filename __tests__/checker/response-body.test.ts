import { Writable } from 'node:stream'
import zlib from 'node:zlib'
import { expect, it, jest } from '@jest/globals'
import { serve } from '../support/server.js'
import { createChecker } from './checker.js'

it('stops decompressing a completely received body when the run stops', async () => {
  // Empty stored blocks produce no output, so the limit on the decompressed size does not apply.
  const emptyBlocks = Buffer.alloc(5_000_000, Buffer.from([0, 0, 0, 255, 255]))
  const body = zlib.gzipSync(Buffer.concat([emptyBlocks, zlib.deflateRawSync('<p id="a">')]))
  const server = await serve({ '/a': { headers: { 'content-encoding': 'deflate, gzip' }, body } })
  const controller = new AbortController()
  const { web } = createChecker({}, { signal: controller.signal })
  let inflatedByteCount = 0
  const { prototype } = zlib.createInflateRaw().constructor
  jest.spyOn(prototype, 'write').mockImplementation(function (this: Writable, chunk) {
    inflatedByteCount += (chunk as Buffer).length
    queueMicrotask(() => controller.abort())
    return Writable.prototype.write.call(this, chunk, 'binary')
  })
  expect(await web.check(server.url('/a#a'))).toMatchObject({ kind: 'unverified' })
  expect(inflatedByteCount).toBeGreaterThan(0)
  expect(inflatedByteCount).toBeLessThan(emptyBlocks.length)
})
