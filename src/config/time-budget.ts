import vm from 'node:vm'
import { getErrorCode, UsageError } from '../util/errors.js'

const maxBudgetMs = 3000
const refillPerCallMs = 2
/**
 * A match of this many steps finishes within a second. A `vm` timeout costs more than most matches.
 */
const maxStepsWithoutTimeout = 1e8
/** A match of this many steps finishes within `refillPerCallMs`. */
const maxUntimedSteps = 2e5

let sandbox: { context: vm.Context; script: vm.Script } | undefined

/** The properties of a pattern that bound its backtracking. */
export interface PatternComplexity {
  /** The number of unbounded quantifiers. Infinity if quantifiers are nested. */
  repeatCount: number
  /** The number of alternations and optional parts. */
  branchCount: number
  /** Whether the pattern matches only at the start of the text. */
  isAnchored: boolean
}

const unbounded: PatternComplexity = { repeatCount: Infinity, branchCount: 0, isAnchored: false }

/**
 * Returns a function that runs possibly unbounded `work` on `text`, such as a regex match. All
 * calls share one time budget, which limits both a single slow call and many moderately slow calls.
 * Throws a UsageError with `timeoutMessage` once the budget is exhausted.
 */
export function createTimeBudget(
  timeoutMessage: string,
  { repeatCount, branchCount, isAnchored }: PatternComplexity = unbounded,
): <T>(text: string, work: () => T) => T {
  let remainingMs = maxBudgetMs
  return <T>(text: string, work: () => T): T => {
    if (remainingMs < 1) throw new UsageError(timeoutMessage)
    const maxSteps = (text.length + 2) ** (repeatCount + (isAnchored ? 0 : 1)) * 2 ** branchCount
    if (maxSteps <= maxUntimedSteps) return work()
    const runTimed = (): T => {
      const start = performance.now()
      const result = work()
      remainingMs = Math.min(
        maxBudgetMs,
        remainingMs + refillPerCallMs - (performance.now() - start),
      )
      return result
    }
    if (maxSteps <= maxStepsWithoutTimeout) return runTimed()
    try {
      return runWithTimeout(runTimed, remainingMs)
    } catch (error) {
      if (getErrorCode(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error
      remainingMs = 0
      throw new UsageError(timeoutMessage)
    }
  }
}

/** Runs `work` in a `vm` context, because only a `vm` timeout can interrupt a native RegExp. */
function runWithTimeout<T>(work: () => T, timeoutMs: number): T {
  sandbox ??= { context: vm.createContext(), script: new vm.Script('work()') }
  sandbox.context.work = work
  return sandbox.script.runInContext(sandbox.context, { timeout: Math.ceil(timeoutMs) }) as T
}
