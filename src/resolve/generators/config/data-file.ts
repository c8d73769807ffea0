import { parse as parseToml } from 'smol-toml'
import { parseDocument, type Document } from 'yaml'
import { getPage } from '../../../extract/page.js'
import { isRecord, toText, toTextList } from '../../../util/data.js'
import { getErrorMessage } from '../../../util/errors.js'
import { convertYamlDocument } from '../../../util/yaml.js'
import type { Detection } from '../../routes/site.js'

export type Data = Record<string, unknown>

/**
 * Parses a TOML, YAML or JSON `file`; returns undefined if it is missing, and logs a warning if it
 * is malformed. `adapt` can resolve custom YAML tags.
 */
export function readDataFile(
  { tree, log }: Detection,
  file: string,
  adapt?: (document: Document) => void,
): unknown {
  const text = tree.text(file)?.replace(/\r\n?/g, '\n')
  if (text === undefined) return undefined
  const warn = (error: unknown): void => {
    const [cause = ''] = getErrorMessage(error).split('\n')
    log.warn(`Could not read ${file} completely, so some of its settings may be ignored: ${cause}`)
  }
  try {
    if (file.endsWith('.toml')) return parseToml(text)
    const parseYaml = (): { json: string; errors: string[] } => {
      const document = parseDocument(text, { logLevel: 'silent', uniqueKeys: false, merge: true })
      adapt?.(document)
      // `JSON.stringify` throws on a value that is circular through an alias.
      const json = JSON.stringify(convertYamlDocument(document))
      return { json, errors: document.errors.slice(0, 1).map(getErrorMessage) }
    }
    const { json, errors } = adapt
      ? parseYaml()
      : getPage(tree, file).getCachedValue('yaml', parseYaml, text)
    // The generators' parsers are more lenient, so the partial result is used.
    for (const error of errors) warn(error)
    return JSON.parse(json)
  } catch (error) {
    warn(error)
    return {}
  }
}

export function toRecord(value: unknown): Data {
  return isRecord(value) ? value : {}
}

/** Normalizes a setting that is either a string or a list of strings. */
export function toStringList(value: unknown): string[] {
  const singleValue = toText(value)
  return singleValue === undefined ? toTextList(value) : [singleValue]
}

/** Deep-merges records; any other value in `overrides` replaces the one in `base`. */
export function mergeData(base: Data, overrides: Data): Data {
  const result = new Map(Object.entries(base))
  for (const [key, value] of Object.entries(overrides)) {
    const old = result.get(key)
    result.set(key, isRecord(old) && isRecord(value) ? mergeData(old, value) : value)
  }
  return Object.fromEntries(result)
}

/** Returns the path of a site's `url`, such as `/docs/`. `url` may be only a path. */
export function parseBasePath(url: string | undefined): string {
  const path = url?.replace(/^(?:https?:)?\/\/[^/]*/i, '') ?? ''
  return path.startsWith('/') ? path : '/'
}
