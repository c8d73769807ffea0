import type { Node } from '@babel/types'
import { once } from '../../../util/memoize.js'

/** Limits the time and memory of config evaluation. One step is about one value created or visited. */
export class Budget {
  private stepCount = 0
  private freeStepCount = 0

  /** `onExceeded` is called once. Each step also counts against `parent`. */
  constructor(
    private readonly maxSteps: number,
    private readonly onExceeded?: () => void,
    private readonly parent?: Budget,
  ) {}

  get isExceeded(): boolean {
    return this.stepCount > this.maxSteps || this.parent?.isExceeded === true
  }

  /** Adds `steps`, and returns whether the total is within the limit. Call it before the work. */
  consumeSteps(steps: number): boolean {
    if (this.isExceeded) return false
    if (steps <= this.freeStepCount) {
      this.freeStepCount -= steps
      return true
    }
    this.stepCount += steps
    // Rejected steps do not count against the parent.
    if (this.stepCount <= this.maxSteps) return this.parent?.consumeSteps(steps) ?? true
    this.onExceeded?.()
    return false
  }

  /** Runs `task`, whose first `steps` steps do not count. */
  runWithFreeSteps<T>(steps: number, task: () => T): T {
    this.freeStepCount = steps
    try {
      return task()
    } finally {
      this.freeStepCount = 0
    }
  }

  /** `consumeSteps` for a string of `length` characters. */
  consumeTextSteps(length: number): boolean {
    return this.consumeSteps(Math.ceil(length / 16))
  }
}

export const maxStepsPerSite = 1_000_000
export const maxStepsPerTree = 2_000_000

export type Literal = string | number | boolean | null | undefined

/** The possible values of an expression. Object fields are evaluated lazily. */
export type Values = Value[]

/** The offsets of a literal in `file`, with its quotes or brackets. */
export interface SourceRange {
  file: string
  start: number
  end: number
}

/** Only a value that is written as one literal has a `range`. */
export type Value = Variant & { range?: SourceRange; keyRanges?: Map<string, SourceRange> }

type Variant =
  | { kind: 'literal'; value: Literal }
  | { kind: 'regexp'; pattern: string; flags: string }
  /** `isOpen` means that the object may have additional, unknown fields. */
  | { kind: 'object'; fields: Map<string, () => Values>; isOpen: boolean }
  | { kind: 'array'; items: Values[] }
  | { kind: 'function'; source: string; apply: (args: Values[]) => Values }
  /** A package export, or the result of calling it with `args`. */
  | { kind: 'foreign'; name: string; args: Values[] }
  | { kind: 'unknown' }

export const unknown: Values = [{ kind: 'unknown' }]

export function createLiteral(value: Literal): Values {
  return [{ kind: 'literal', value }]
}

export function isUnset(value: Value): boolean {
  return value.kind === 'literal' && (value.value === undefined || value.value === null)
}

export function getTruthiness(value: Value): boolean | undefined {
  if (value.kind === 'literal') return Boolean(value.value)
  return value.kind === 'unknown' || value.kind === 'foreign' ? undefined : true
}

export function fromJson(data: unknown): Values {
  if (Array.isArray(data)) return [{ kind: 'array', items: data.map(fromJson) }]
  if (typeof data !== 'object' || data === null) return createLiteral(data as Literal)
  const fields = Object.entries(data).map(
    ([key, item]) => [key, once(() => fromJson(item))] as const,
  )
  return [{ kind: 'object', fields: new Map(fields), isOpen: false }]
}

/** Wrappers of up to this many values are read even past the budget, so literal settings stay known. */
const maxFreeWrapperSize = 16

/**
 * Lists the objects that supply the fields of `value`. For a wrapper such as `defineConfig(a)`,
 * these are its arguments.
 */
export function listFieldSources(
  value: Value,
  budget: Budget,
): Extract<Value, { kind: 'object' }>[] {
  const visited = new Set([value])
  let visitCount = 0
  for (const item of visited) {
    for (const arg of item.kind === 'foreign' ? item.args : []) {
      for (const alternative of arg.flatMap(unwrapFunction)) {
        if (!budget.consumeSteps(1) && ++visitCount > maxFreeWrapperSize) return []
        visited.add(alternative)
      }
    }
  }
  return [...visited].filter((item) => item.kind === 'object')
}

/** Returns the result of a function for unknown arguments, and any other `value` unchanged. */
export function unwrapFunction(value: Value): Values {
  return value.kind === 'function' ? value.apply([]) : [value]
}

const maxAlternatives = 32

/** The first `maxAlternatives` distinct `values`. */
export function limitAlternatives(values: Values): Values {
  return [...new Set(values)].slice(0, maxAlternatives)
}

/** The possible values of the property `key` of any of `values`. */
export function getMember(values: Values, key: string, budget: Budget): Values {
  budget.consumeSteps(values.length)
  return limitAlternatives(values.flatMap((value) => readProperty(value, key, budget)))
}

/** Returns copies of `values` in which `update` has replaced the property at the path `keys`. */
export function updateMember(
  values: Values,
  [key, ...rest]: string[],
  update: (previous: Values) => Values,
  budget: Budget,
): Values {
  if (key === undefined) return limitAlternatives(update(values))
  return values.map((value): Value => {
    const objects = listFieldSources(value, budget)
    const fields = new Map(
      objects
        .flatMap((object) => [...object.fields.keys()])
        .map((name) => [name, once(() => getMember([value], name, budget))]),
    )
    if (objects.length === 0) return value
    if (!budget.consumeSteps(fields.size * 5)) return { kind: 'unknown' }
    fields.set(
      key,
      once(() => updateMember(getMember([value], key, budget), rest, update, budget)),
    )
    const copy: Value = { kind: 'object', fields, isOpen: objects.some(({ isOpen }) => isOpen) }
    return value.kind === 'foreign' ? { ...value, args: [[copy]] } : copy
  })
}

function readProperty(value: Value, key: string, budget: Budget): Values {
  if (value.kind === 'literal') return isUnset(value) ? createLiteral(undefined) : unknown
  if (value.kind === 'array') return (/^\d+$/.test(key) && value.items[Number(key)]) || unknown
  if (value.kind === 'foreign' && value.args.length === 0) {
    const name = `${value.name}.${key}`
    return budget.consumeTextSteps(name.length) ? [{ ...value, name }] : unknown
  }
  const objects = listFieldSources(value, budget)
  const found = objects.flatMap(({ fields }) => fields.get(key)?.() ?? [])
  if (found.length > 0) return found
  return objects.length === 0 || objects.some(({ isOpen }) => isOpen)
    ? unknown
    : createLiteral(undefined)
}

export function listChildNodes(node: Node): Node[] {
  const isNode = (child: unknown): child is Node =>
    typeof child === 'object' && child !== null && 'type' in child
  // `flat` is several times slower.
  const children: Node[] = []
  for (const value of Object.values(node) as unknown[]) {
    if (isNode(value)) children.push(value)
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) children.push(item)
  }
  return children
}
