/** Accessors for parsed config and front matter, whose structure is not validated. */

export function getField(value: unknown, ...keys: string[]): unknown {
  return keys.reduce<unknown>(
    (current, key) => (isRecord(current) && Object.hasOwn(current, key) ? current[key] : undefined),
    value,
  )
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Returns a string unchanged, a number as a string, and undefined for any other value. */
export function toText(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value)
  return typeof value === 'string' ? value : undefined
}

/** Returns the field of `value` at the path `keys`, converted by `toText`. */
export function getTextField(value: unknown, ...keys: string[]): string | undefined {
  return toText(getField(value, ...keys))
}

export function toList(value: unknown): unknown[] {
  return Array.isArray(value) ? value : []
}

export function toTextList(value: unknown): string[] {
  return toList(value).flatMap((item) => toText(item) ?? [])
}

export function getRecordEntries(value: unknown): [string, unknown][] {
  return isRecord(value) ? Object.entries(value) : []
}

/** Returns undefined if `text` is undefined or invalid JSON. */
export function parseJson(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? '')
  } catch {
    return undefined
  }
}
