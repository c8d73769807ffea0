import type PQueue from 'p-queue'
import { getField, getTextField, toList } from '../../util/data.js'
import { systemClock } from '../../util/environment.js'
import type { GitHubApi } from './client.js'
import { InconclusiveError, type Repository } from './routes.js'

const initialBatchWeight = 100
/** GitHub returns partial responses to queries of thousands of objects. */
const maxBatchWeight = 250
/** GitHub aborts a query after 10 s, so a batch slower than this must not double in size. */
const maxFastResponseMs = 3000
/** The consecutive fast responses after which a size that failed earlier may be tried again. */
const responsesPerCeilingIncrease = 10

/**
 * The weight limit of the next query. It halves after a failure and doubles after a fast response.
 */
class BatchSize {
  weight = initialBatchWeight
  private ceiling = maxBatchWeight
  private fastResponseCount = 0
  private beforeFailure: { weight: number; ceiling: number } | undefined

  /**
   * If `isRetry` is set, the same lookups failed before and may be the cause, so the ceiling is
   * unchanged.
   */
  recordFailure(weight: number, isRetry: boolean): void {
    this.beforeFailure = { weight: this.weight, ceiling: this.ceiling }
    this.weight = Math.ceil(weight / 2)
    if (!isRetry) this.ceiling = Math.ceil(Math.min(this.ceiling, weight) * 0.7)
    this.fastResponseCount = 0
  }

  /** Reverts the last `recordFailure`, whose cause was not the batch size. */
  revertFailure(): void {
    this.weight = this.beforeFailure?.weight ?? this.weight
    this.ceiling = this.beforeFailure?.ceiling ?? this.ceiling
  }

  recordResponse(ms: number): void {
    this.beforeFailure = undefined
    if (ms > maxFastResponseMs) return
    if (++this.fastResponseCount % responsesPerCeilingIncrease === 0) {
      this.ceiling = Math.min(Math.ceil(this.ceiling * 1.25), maxBatchWeight)
    }
    this.weight = Math.min(this.weight * 2, this.ceiling)
  }
}

interface FieldLookup {
  /** `owner/name`, for a field of that repository. If absent, `field` is a root field. */
  repository?: string
  /** The field with its arguments and selection. Empty to query only the repository. */
  field: string
  /** The relative cost for GitHub; a simple lookup is 1. */
  weight: number
}

export interface FieldResult {
  /** Null if GitHub returned none, or none was requested. */
  repository: Repository | null
  /** The field's value; null for a miss. */
  value: unknown
}

/** `refused`: the token lacks permission. `dropped`: GitHub did not resolve the field. */
type Outcome = FieldResult | 'refused' | 'dropped'

const repositoryFields =
  'nameWithOwner isPrivate isDisabled hasDiscussionsEnabled defaultBranchRef { name }'

/** GraphQL string literals use JSON syntax. */
export function quoteString(text: string): string {
  return JSON.stringify(text)
}

/** Combines lookups into one GraphQL query, grouped by repository. */
class Query {
  private readonly aliases = new Map<string, string>()
  readonly text: string

  constructor(private readonly lookups: FieldLookup[]) {
    const rootFields: string[] = []
    const inRepositories = new Map<string, string[]>()
    for (const [index, { repository, field }] of lookups.entries()) {
      const fields = repository === undefined ? rootFields : (inRepositories.get(repository) ?? [])
      if (repository !== undefined) inRepositories.set(repository, fields)
      if (field !== '') fields.push(`q${index}: ${field}`)
    }
    for (const [repository, fields] of inRepositories) {
      const [owner = '', name = ''] = repository.split('/')
      const alias = `r${this.aliases.size}`
      this.aliases.set(repository, alias)
      const selection = [repositoryFields, ...fields].join('\n')
      rootFields.push(
        `${alias}: repository(owner: ${quoteString(owner)}, name: ${quoteString(name)}) {${selection}}`,
      )
    }
    this.text = `{${rootFields.join('\n')}}`
  }

  /** The indexes of the fields that failed schema validation, which prevents the whole query from running. */
  findInvalidFields(body: unknown): Set<number> {
    if (getField(body, 'data') !== undefined) return new Set()
    const lines = this.text.split('\n')
    const indexes = toList(getField(body, 'errors'))
      .flatMap((error) => toList(getField(error, 'locations')))
      .flatMap(
        (location) =>
          /^\{?q(\d+):/.exec(lines[Number(getField(location, 'line')) - 1] ?? '')?.[1] ?? [],
      )
    return new Set(indexes.map(Number))
  }

  /** Returns the outcome of each lookup, in order. */
  parseOutcomes(body: unknown): Outcome[] {
    const data = getField(body, 'data')
    const errors = toList(getField(body, 'errors'))
      .map((error) => ({ type: getField(error, 'type'), path: toList(getField(error, 'path')) }))
      .filter(({ type }) => type !== 'NOT_FOUND')
    // A null is a miss only if no other error can be its cause.
    const getErrorOutcome = (...path: string[]): Outcome | undefined => {
      if (getField(data, ...path)) return undefined
      const matchingError = errors.find((each) =>
        path.every((step, depth) => (each.path[depth] ?? step) === step),
      )
      if (matchingError)
        return /^(?:FORBIDDEN|INSUFFICIENT)/.test(String(matchingError.type))
          ? 'refused'
          : 'dropped'
      return getField(data, ...path) === null ? undefined : 'dropped'
    }
    return this.lookups.map((lookup, index) => {
      const key = `q${index}`
      const alias = this.aliases.get(lookup.repository ?? '')
      if (alias === undefined)
        return getErrorOutcome(key) ?? { repository: null, value: getField(data, key) }
      const repositoryData = getField(data, alias)
      if (!repositoryData) return getErrorOutcome(alias) ?? { repository: null, value: null }
      const repository = parseRepository(repositoryData)
      if (!repository) return 'refused'
      if (lookup.field === '') return { repository, value: repository }
      return getErrorOutcome(alias, key) ?? { repository, value: getField(repositoryData, key) }
    })
  }
}

/** Undefined for a repository that GitHub has disabled: only its page shows what readers get. */
function parseRepository(repositoryData: unknown): Repository | undefined {
  const fullName = getTextField(repositoryData, 'nameWithOwner')
  if (fullName === undefined || getField(repositoryData, 'isDisabled') === true) return undefined
  return {
    fullName,
    defaultBranch: getTextField(repositoryData, 'defaultBranchRef', 'name'),
    isPublic: getField(repositoryData, 'isPrivate') === false,
    hasDiscussions: getField(repositoryData, 'hasDiscussionsEnabled') === true,
  }
}

interface PendingLookup extends FieldLookup {
  attemptCount: number
  resolve(result: FieldResult | undefined): void
}

const maxAttemptCount = 4
/** The wait for more lookups increases by this much with each query that is not full. */
const batchWaitStepMs = 5
const maxBatchWaitMs = 2000

/** Deduplicates lookups and batches them into GraphQL queries, in FIFO order. */
export class QueryBatcher {
  private readonly results = new Map<string, Promise<FieldResult | undefined>>()
  /** The repositories in responses so far, keyed by lower-case name. */
  private readonly repositories = new Map<string, Repository | null>()
  /** Retries and follow-up lookups go first, so that a rate limit leaves no link partly checked. */
  private readonly priorityQueue: PendingLookup[] = []
  private readonly normalQueue: PendingLookup[] = []
  private readonly size = new BatchSize()
  private waitingWeight = 0
  private batchWaitMs = 0
  private isDraining = false

  constructor(
    private readonly api: GitHubApi,
    private readonly restQueue: PQueue,
    private readonly stopSignal: AbortSignal,
  ) {}

  /** Rejects with InconclusiveError if GitHub gives no usable result. */
  async queryField(lookup: FieldLookup, position: 'first' | 'last'): Promise<FieldResult> {
    const repository = lookup.repository?.toLowerCase()
    // Every response for a repository's field also describes the repository.
    const repositoryData = lookup.field === '' ? this.repositories.get(repository ?? '') : undefined
    if (repositoryData !== undefined) return { repository: repositoryData, value: repositoryData }
    const key = `${repository ?? ''} ${lookup.field}`
    const resultPromise = this.results.get(key) ?? this.enqueue({ ...lookup, repository }, position)
    this.results.set(key, resultPromise)
    const result = await resultPromise
    if (!result) throw new InconclusiveError()
    return result
  }

  private enqueue(
    lookup: FieldLookup,
    position: 'first' | 'last',
  ): Promise<FieldResult | undefined> {
    return new Promise((resolve) => {
      this.add(
        { ...lookup, attemptCount: 0, resolve },
        position === 'first' ? this.priorityQueue : this.normalQueue,
      )
      if (!this.isDraining) void this.drain()
    })
  }

  private add(pending: PendingLookup, queue: PendingLookup[]): void {
    queue.push(pending)
    this.waitingWeight += pending.weight
  }

  private async drain(): Promise<void> {
    this.isDraining = true
    while (this.waitingWeight > 0 && this.api.canQuery) {
      // REST confirms the current misses before the next query, or all would be deferred to the
      // end.
      await this.restQueue.onIdle()
      await this.waitForBatch()
      await this.sendBatch(this.takeBatch(this.size.weight))
    }
    for (const pending of this.takeBatch(Infinity)) pending.resolve(undefined)
    this.isDraining = false
  }

  /**
   * Waits until the batch is full or no more lookups arrive, since even a small query costs a
   * point.
   */
  private async waitForBatch(): Promise<void> {
    const isFull = (): boolean => this.waitingWeight >= this.size.weight
    if (isFull()) return
    this.batchWaitMs = Math.min(this.batchWaitMs + batchWaitStepMs, maxBatchWaitMs)
    for (let before = 0; this.waitingWeight > before && !isFull();) {
      before = this.waitingWeight
      await systemClock.sleep(this.batchWaitMs, this.stopSignal)
    }
  }

  private takeBatch(maxWeight: number): PendingLookup[] {
    let weight = 0
    const batch = [this.priorityQueue, this.normalQueue].flatMap((queue) => {
      let count = 0
      for (; count < queue.length && weight < maxWeight; count++)
        weight += queue[count]?.weight ?? 0
      return queue.splice(0, count)
    })
    this.waitingWeight -= weight
    return batch
  }

  private async sendBatch(batch: PendingLookup[]): Promise<void> {
    const query = new Query(batch)
    const { body, ms } = await this.api.query(query.text)
    const invalidIndexes = query.findInvalidFields(body)
    if (invalidIndexes.size > 0) {
      for (const [index, pending] of batch.entries()) {
        if (invalidIndexes.has(index)) pending.resolve(undefined)
        else this.add(pending, this.priorityQueue)
      }
      return
    }
    const hasData = Boolean(getField(body, 'data'))
    const outcomes = hasData ? query.parseOutcomes(body) : []
    const retryOutcomes = outcomes.filter((_, index) => batch[index]?.attemptCount !== 0)
    const isRetry = batch.some(({ attemptCount }) => attemptCount > 0)
    // Retries go first, so if none succeeds in a query that ran, their fields fail at any batch size.
    const isFieldFailure = hasData && isRetry && retryOutcomes.every((each) => each === 'dropped')
    let dropped = 0
    for (const [index, pending] of batch.entries()) {
      const outcome = outcomes[index] ?? 'dropped'
      const mayRetry = !isFieldFailure || pending.attemptCount === 0
      if (outcome === 'dropped') dropped++
      if (outcome === 'dropped' && mayRetry && ++pending.attemptCount < maxAttemptCount)
        this.add(pending, this.priorityQueue)
      else
        pending.resolve(
          typeof outcome === 'string' ? undefined : this.cacheRepository(pending, outcome),
        )
    }
    if (isFieldFailure) this.size.revertFailure()
    // A few dropped lookups may be field errors. Only many indicate that the query was too large.
    else if (dropped > batch.length / 4) this.size.recordFailure(sumWeights(batch), isRetry)
    else if (!isRetry) this.size.recordResponse(ms)
  }

  /** Caches the repository of `result`, so that all results share one object. */
  private cacheRepository({ repository: name }: FieldLookup, result: FieldResult): FieldResult {
    if (name === undefined) return result
    const repository = result.repository && (this.repositories.get(name) ?? result.repository)
    this.repositories.set(name, repository)
    return { repository, value: result.value }
  }
}

function sumWeights(batch: PendingLookup[]): number {
  return batch.reduce((sum, { weight }) => sum + weight, 0)
}
