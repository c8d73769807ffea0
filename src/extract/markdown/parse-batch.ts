import type { Nodes, RootContent } from 'mdast'
import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import type { NodeKinds } from '../document.js'
import type { LimitViolation } from '../limits.js'
import { getNodeRange, type Block, type Nesting, type MappedText } from './block.js'
import { maxReusableLength, type InlineTemplate } from './inline-template.js'
import { parseFragments, type Labels } from './parser.js'

// Cost is measured in characters. remark-parse's time is linear in the text length, and quadratic
// in the number of delimiters (brackets, asterisks, line endings and so on).
const delimiterPattern = /[[\]<*_~`$&@\\\n]|www\.|:\/\/|[.,:;?!'")](?=[.,:;?!'")])/g
const delimiterPairsPerCharacter = 100
const maxDelimiterCount = 5000
const maxCost = 1_000_000
const minCost = 20

/**
 * Limits the parsing work for one file. Uses estimated cost instead of elapsed time, so that
 * results do not depend on machine load.
 */
class ParseBudget {
  private remainingCost = maxCost
  private isExhausted = false

  constructor(private readonly onLimitViolation: (violation: LimitViolation) => void) {}

  /**
   * Deducts the cost of `template`. Returns false if it exceeds a limit or the remaining budget.
   */
  tryConsume(template: MappedText): boolean {
    const { text } = template
    const delimiterCount =
      text.length <= maxReusableLength
        ? 0
        : text.length - text.replace(delimiterPattern, (found) => found.slice(1)).length
    const cost = Math.max(minCost, text.length + delimiterCount ** 2 / delimiterPairsPerCharacter)
    if (delimiterCount > maxDelimiterCount || cost > maxCost) {
      this.reportViolation(template, {
        code: 'too-many-marks',
        params: { markCount: delimiterCount, length: text.length },
      })
      return false
    }
    if (cost <= this.remainingCost) {
      this.remainingCost -= cost
      return true
    }
    if (!this.isExhausted) {
      this.reportViolation(template, { code: 'parse-budget-exceeded' })
    }
    this.isExhausted = true
    return false
  }

  private reportViolation(template: MappedText, cause: Diagnostic): void {
    this.onLimitViolation({
      start: template.toSourceOffset(0),
      end: template.toSourceOffset(template.text.length),
      cause,
    })
  }
}

/** The nodes of one template, which starts at offset `start` in the parsed `text`. */
export interface ParsedTemplate {
  nodes: RootContent[]
  text: string
  start: number
}

class TemplateBlock implements Block {
  readonly text: string

  constructor(
    readonly node: Nodes,
    readonly within: NodeKinds,
    readonly quoteDepth: number,
    private readonly template: InlineTemplate,
    private readonly parsed: ParsedTemplate,
  ) {
    this.text = parsed.text
  }

  toSourceOffset(offset: number): number {
    return this.template.toSourceOffset(offset - this.parsed.start)
  }

  restoreText(text: string): string {
    return this.template.restoreText(text)
  }
}

const separator = '\n\n'
/** Large enough to amortize parser startup, and small enough to avoid its quadratic cost. */
const maxBatchLength = 1500
const maxCacheSize = 5000

/** Parse results of reusable templates, shared across documents. */
const sharedParseCache = new Map<string, ParsedTemplate>()

/** Parses one document's templates in batches, each distinct template once. */
export class ParseBatch {
  private readonly budget: ParseBudget
  private pending: { template: InlineTemplate; parsed: ParsedTemplate }[] = []
  private readonly results = new Map<string, ParsedTemplate>()
  private pendingLength = 0

  constructor(
    private readonly labels: Labels,
    onLimitViolation: (violation: LimitViolation) => void,
  ) {
    this.budget = new ParseBudget(onLimitViolation)
  }

  get isFull(): boolean {
    return this.pendingLength > maxBatchLength
  }

  /** Queues `template` for parsing. Returns the handle for getBlocks, unless it exceeds a limit. */
  addTemplate(template: InlineTemplate): ParsedTemplate | undefined {
    const { text } = template
    let parsed = this.results.get(text)
    if (parsed) return parsed
    // Cached templates are charged too, so that results do not depend on previously scanned files.
    if (!this.budget.tryConsume(template)) return undefined
    parsed = sharedParseCache.get(text)
    if (!parsed) {
      parsed = { nodes: [], text: '', start: 0 }
      this.pending.push({ template, parsed })
      this.pendingLength += text.length
    }
    if (this.results.size === maxCacheSize) this.results.clear()
    this.results.set(text, parsed)
    return parsed
  }

  /** Returns the blocks of `template`, for which addTemplate returned `parsed`. */
  getBlocks(template: InlineTemplate, parsed: ParsedTemplate, nesting: Nesting): Block[] {
    if (this.pending.length > 0) this.parsePending()
    const { within, quoteDepth } = nesting
    return parsed.nodes.map((node) => new TemplateBlock(node, within, quoteDepth, template, parsed))
  }

  private parsePending(): void {
    const text = this.pending.map(({ template }) => template.text).join(separator)
    const rest = parseFragments(text, this.labels)
    let start = 0
    for (const { template, parsed } of this.pending) {
      const next = start + template.text.length + separator.length
      const count = rest.findIndex((node) => getNodeRange(node).start >= next)
      Object.assign(parsed, { nodes: rest.splice(0, count < 0 ? rest.length : count), text, start })
      if (sharedParseCache.size === maxCacheSize) sharedParseCache.clear()
      if (template.isReusable) sharedParseCache.set(template.text, parsed)
      start = next
    }
    this.pending = []
    this.pendingLength = 0
  }
}
