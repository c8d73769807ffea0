import { isUtf8 } from 'node:buffer'
import { ResultType, Sniffer } from 'encoding-sniffer/sniffer'
import { Parser } from 'htmlparser2'
import iconv from 'iconv-lite/web'
import { depths, type Depth } from '../exchange.js'
import { FactCollector, type PageFacts } from './page-facts.js'

// The main entry point needs all of `node:stream` as a namespace, which ncc bundles as empty.

type Decoder = ReturnType<typeof iconv.getDecoder>

/** The standard requires `<meta charset>` within 1 KB, but browsers also accept a later one. */
export const sniffedBytes = 16_384
/** Most pages declare their charset within these bytes, or in a header. */
const earlyDeclarationBytes = 256

/** Returns a decoder for the charset that a browser would detect from `start` and `contentType`. */
export function createPageDecoder(start: Buffer, contentType: string): Decoder {
  const sniffer = new Sniffer({
    transportLayerEncodingLabel: /charset\s*=\s*["']?([\w:.-]+)/i.exec(contentType)?.[1],
    maxBytes: sniffedBytes,
  })
  sniffer.write(start.subarray(0, earlyDeclarationBytes))
  if (sniffer.resultType > ResultType.META_TAG)
    sniffer.write(start.subarray(earlyDeclarationBytes, findDeclarationsEnd(start)))
  const isUndeclaredUtf8 = sniffer.resultType === ResultType.DEFAULT && isUtf8Prefix(start)
  const encoding = isUndeclaredUtf8 ? 'utf-8' : sniffer.encoding
  // A few charsets have a label but no decoder.
  return iconv.getDecoder(iconv.encodingExists(encoding) ? encoding : 'utf-8')
}

/** Returns the offset after the last possible charset declaration, to limit the slow sniffer. */
function findDeclarationsEnd(bytes: Buffer): number {
  const text = bytes.toString('latin1', 0, sniffedBytes).toLowerCase()
  const lastMention = Math.max(text.lastIndexOf('charset'), text.lastIndexOf('encoding'), 0)
  return text.indexOf('>', lastMention) + 1 || sniffedBytes
}

/** Whether `bytes` is valid UTF-8, allowing a truncated last character. */
function isUtf8Prefix(bytes: Buffer): boolean {
  return isUtf8(bytes) || !new TextDecoder().decode(bytes, { stream: true }).includes('\uFFFD')
}

/** The parser's cost for a tag grows with its depth; browsers stop nesting at 512. */
const maxNestingDepth = 4096
/** The bytes parsed between checks of whether more data is needed. */
const parseStepBytes = 1024
/** The sample size for detecting the charset of a page that declares none. */
const maxCharsetSampleBytes = 2 ** 16

interface ParserState {
  decoder: Decoder
  collector: FactCollector
  parser: Parser
  isHtml: boolean
}

/** Streams bytes through the page's own charset and an HTML parser, keeping only its facts. */
export class PageReader {
  /** A prefix read has identified the page, so the remaining bytes are skipped. */
  isPrefixComplete = false
  /** Created at the first parse, so that a queued page holds only its bytes. */
  private parsing: ParserState | undefined
  private readonly unparsed: Buffer[] = []
  private writtenBytes = 0

  constructor(
    private readonly contentType: string,
    private readonly depth: Depth,
  ) {}

  /** Buffers `chunk` until `parse` or `end` is called. */
  write(chunk: Buffer): void {
    this.unparsed.push(chunk)
    this.writtenBytes += chunk.length
  }

  /** Parses the buffered bytes, once there are enough to detect the charset. */
  parse(): void {
    if (this.writtenBytes >= sniffedBytes) this.parseAll()
  }

  /** Call it once. Undefined if a body without a content type turns out not to be HTML. */
  end(): PageFacts | undefined {
    const { decoder, collector, parser, isHtml } = this.parseAll()
    // This object may be in the old generation, where it would retain the parser until a major GC.
    this.parsing = undefined
    parser.end(decoder.end())
    return isHtml ? collector.getFacts() : undefined
  }

  private parseAll(): ParserState {
    this.parsing ??= this.createParserState()
    for (const chunk of this.unparsed.splice(0)) this.parseChunk(this.parsing, chunk)
    return this.parsing
  }

  private createParserState(): ParserState {
    const start = this.getInitialBytes()
    const collector = new FactCollector(this.depth === depths.text)
    return {
      decoder: createPageDecoder(start, this.contentType),
      collector,
      parser: new Parser(collector),
      isHtml: this.contentType !== '' || /^\s*</.test(start.toString('utf8', 0, 256)),
    }
  }

  /** Returns the bytes used for charset detection. */
  private getInitialBytes(): Buffer {
    const [first] = this.unparsed
    const length = Math.min(this.writtenBytes, maxCharsetSampleBytes)
    return first && first.length >= length ? first : Buffer.concat(this.unparsed, length)
  }

  private parseChunk(parsing: ParserState, bytes: Buffer): void {
    const { decoder, collector } = parsing
    for (let from = 0; from < bytes.length; from += parseStepBytes) {
      this.isPrefixComplete = this.depth < depths.anchors && collector.isArticle
      if (this.isPrefixComplete) return
      parsing.parser.write(decoder.write(bytes.subarray(from, from + parseStepBytes)))
      if (collector.depth <= maxNestingDepth) continue
      // Old pages leave thousands of tags open. A new parser continues with an empty stack.
      parsing.parser.end()
      parsing.parser = new Parser(collector)
    }
  }
}
