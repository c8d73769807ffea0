import type { ReadLimit, ResponseBody } from '../client/response-body.js'
import {
  depths,
  isRedirect,
  isRedirectWithoutLocation,
  isSuccess,
  type HttpResponse,
  type Content,
  type BodyEndReason,
  type FetchOptions,
} from '../exchange.js'
import { PageReader } from './page-reader.js'

type Head = Pick<HttpResponse, 'method' | 'status' | 'headers'>

export const maxPageMegabytes = 32
const fullPageLimit: ReadLimit = { bytes: maxPageMegabytes * 2 ** 20, endReason: 'too-large' }
/** Enough to detect an error page after a large `<head>`, while bounding an infinite body. */
const prefixLimit: ReadLimit = { bytes: 2 ** 19, ms: 2000, endReason: 'stopped' }
/** For a non-HTML body, which is drained so that the connection can be reused. */
const discardLimit: ReadLimit = { bytes: 2 ** 16, ms: 200, endReason: 'stopped' }
/** A body up to this size is read completely, to keep its connection reusable, and parsed later. */
const maxBufferedBytes = 2 ** 17
const excerptBytes = 4096

/** Reads one response body as far as its FetchOptions require, and converts it to Content. */
export class Download {
  endReason: BodyEndReason = 'interrupted'
  /** Present if the caller requested this body. */
  readonly bodyRequest: FetchOptions['bodyRequest']
  private reader: PageReader | undefined
  private readonly limit: ReadLimit
  /** Whether the bytes are used. If not, they are only counted. */
  private readonly isRead: boolean
  private readonly chunks: Buffer[] = []
  private size = 0

  constructor(
    private readonly head: Head,
    fetchOptions: FetchOptions,
  ) {
    const type = head.headers['content-type'] ?? ''
    const hasContent = head.method !== 'HEAD' && !isRedirect(head)
    const depth =
      isSuccess(head.status) || isRedirectWithoutLocation(head) ? fetchOptions.depth : depths.prefix
    this.reader = hasContent && mayBeHtml(type) ? new PageReader(type, depth) : undefined
    this.bodyRequest =
      hasContent && (fetchOptions.bodyRequest?.shouldKeepBody?.(type) ?? true)
        ? fetchOptions.bodyRequest
        : undefined
    this.isRead = this.isPage || this.bodyRequest !== undefined || (hasContent && isData(type))
    const toRead = this.isPage
      ? depth >= depths.anchors
        ? fullPageLimit
        : prefixLimit
      : discardLimit
    this.limit = this.bodyRequest
      ? { bytes: this.bodyRequest.maxBytes, endReason: 'too-large' }
      : toRead
  }

  get isPage(): boolean {
    return this.reader !== undefined
  }

  /** It never rejects. */
  async read(body: ResponseBody): Promise<void> {
    const encodings = this.isRead ? this.head.headers['content-encoding'] : undefined
    this.endReason = await body.read(encodings, this.limit, (chunk) => this.handleChunk(chunk))
  }

  /** Parses the remaining bytes, which for a short page are all of them. Call it once. */
  parseContent(): Content {
    const { reader, bodyRequest, size } = this
    // Release the reader now: after waiting for the parser, this object may live until a major GC.
    this.reader = undefined
    const length = bodyRequest ? size : Math.min(this.isRead ? size : 0, excerptBytes)
    const chunks = this.chunks.splice(0)
    const [first] = chunks
    const start =
      !bodyRequest && first && first.length >= length ? first : Buffer.concat(chunks, length)
    const facts = reader?.end()
    return {
      endReason: reader?.isPrefixComplete && !bodyRequest ? 'stopped' : this.endReason,
      excerpt: start.toString('utf8', 0, excerptBytes),
      facts,
      body: bodyRequest && start,
    }
  }

  /** Returns whether more data is needed. */
  private handleChunk(chunk: Buffer): boolean {
    const { reader, bodyRequest, head } = this
    reader?.write(chunk)
    if (bodyRequest || (this.isRead && this.size < excerptBytes)) this.chunks.push(chunk)
    this.size += chunk.length
    if (Math.max(this.size, Number(head.headers['content-length']) || 0) <= maxBufferedBytes)
      return true
    reader?.parse()
    return (
      bodyRequest !== undefined || !(reader ? reader.isPrefixComplete : this.size >= excerptBytes)
    )
  }
}

function isData(contentType: string): boolean {
  return /json|xml/i.test(contentType) || isPlainText(contentType)
}

export function isPlainText(contentType = ''): boolean {
  return /^\s*text\/plain/i.test(contentType)
}

export function mayBeHtml(contentType: string): boolean {
  return /^\s*(?:$|text\/html|application\/xhtml)/i.test(contentType)
}
