import http from 'node:http'
import type { Socket } from 'node:net'
import { Duplex } from 'node:stream'
import type { buildConnector } from 'undici'
import { createTimeoutError } from './deadline.js'
import { maxHeaderBytes, type WireRequest, type WireResponse } from './errors.js'
import { ResponseBody } from './response-body.js'

/**
 * Sends a request on a new connection with a lenient parser, for responses that browsers accept and
 * undici rejects: bare line feeds, folded or invalid header names, duplicate `Content-Length`.
 */
export async function requestLeniently(
  { origin, path, method, headers, deadline }: WireRequest,
  connect: buildConnector.connector,
): Promise<WireResponse> {
  const { protocol, host, hostname, port } = new URL(origin)
  const socket = await new Promise<Socket>((resolve, reject) => {
    const target = { protocol, host, port, hostname: hostname.replace(/^\[|\]$/g, '') }
    connect(target, (...[error, connected]) => {
      if (error) reject(error)
      else resolve(connected)
    })
  })
  return new Promise((resolve, reject) => {
    const request = http
      .request({
        path,
        method,
        headers: { host, ...headers },
        insecureHTTPParser: true,
        maxHeaderSize: maxHeaderBytes,
        createConnection: () =>
          Duplex.from({ readable: sanitizeHeaders(socket), writable: socket }),
      })
      .on('response', (message) => {
        const body = new ResponseBody(message, () => message.destroy())
        message
          .on('data', (chunk: Buffer) => {
            body.write(chunk)
          })
          .on('close', () => {
            body.end(message.readableEnded && !deadline.isExpired ? 'complete' : 'interrupted')
          })
        resolve({ statusCode: message.statusCode ?? 0, headers: message.headers, body })
      })
      .on('error', reject)
      .on('close', () => socket.destroy())
      .end()
    deadline.onExpiry(() => request.destroy(createTimeoutError()))
  })
}

/**
 * Removes `Content-Length` and the header lines that Node's lenient parser rejects. The body ends
 * at EOF.
 */
async function* sanitizeHeaders(socket: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  let head: string | undefined = ''
  for await (const chunk of socket) {
    if (head === undefined) {
      yield chunk
      continue
    }
    head += chunk.toString('latin1')
    const end = head.search(/\r?\n\r?\n/)
    if (end < 0 && head.length <= maxHeaderBytes) continue
    const [status, ...fields] = head.slice(0, end).split(/\r?\n/)
    const validFields = fields.filter((field) => /^(?!content-length:)[\w.-]+:/i.test(field))
    yield Buffer.from([status, ...validFields].join('\r\n') + head.slice(end), 'latin1')
    head = undefined
  }
}
