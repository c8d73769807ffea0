import fs from 'node:fs'
import path from 'node:path'
import { decodeText, replacementCharacter } from '../util/encoding.js'
import type { Logger } from '../util/environment.js'
import { getErrorCode, getErrorMessage, UsageError } from '../util/errors.js'
import { statIfExists } from '../util/file-system.js'
import {
  isLexicallyInside,
  getPosixRelativePath,
  isPhysicallyInside,
  type Directories,
} from './directories.js'
import { isMapping, formatValue } from './option-types/option-type.js'
import { formatOffsetLocation, type ParsedText } from './syntax/parsed.js'

/** A handle to a rotwatch or third-party config file. */
export interface ConfigFile {
  /** The path relative to the working directory, for messages. */
  name: string
  /** The directory that paths in the file are relative to. */
  baseDirectory: string
  /** Throws a UsageError. */
  read: () => string
}

export interface ConfigContext extends Directories {
  log: Logger
}

const maxConfigBytes = 1024 * 1024
const outsideSymlinkReason = 'it is a symlink to a path outside the repository'

/** Returns the first of `names` that is a file in `baseDirectory`. */
export function findConfigFile(
  baseDirectory: string,
  names: string[],
  context: ConfigContext,
): ConfigFile | undefined {
  for (const file of names.map((name) => path.join(baseDirectory, name))) {
    if (!statIfExists(file)?.isFile()) continue
    const name = getPosixRelativePath(context.workingDirectory, file)
    if (isPhysicallyInside(context.root, file))
      return { name, baseDirectory, read: () => readText(file, name, context.log) }
    context.log.warn(`${name} is not read: ${outsideSymlinkReason}.`)
  }
  return undefined
}

/**
 * Opens the file specified by the `config` option. Any path is allowed, except a path in the
 * repository that resolves outside it through a symlink.
 */
export function openConfigFile(input: string, context: ConfigContext): ConfigFile {
  const { workingDirectory, root, log } = context
  const file = path.resolve(workingDirectory, input)
  if (/\.[cm]?[jt]s$/i.test(file)) {
    throw new UsageError(
      `config: ${input} is a script, and scripts are never run. Use YAML or JSON.`,
    )
  }
  if (isLexicallyInside(root, file) && !isPhysicallyInside(root, file)) {
    throw new UsageError(`config: ${input} is not read: ${outsideSymlinkReason}.`)
  }
  // Read eagerly, because the file may be a pipe.
  const text = readText(file, input, log)
  return { name: input, baseDirectory: workingDirectory, read: () => text }
}

function readText(file: string, name: string, log: Logger): string {
  try {
    const { text } = decodeText(readBounded(file))
    const invalidOffset = text.indexOf(replacementCharacter)
    if (invalidOffset >= 0) {
      log.warn(
        `${formatOffsetLocation(name, text, invalidOffset)}: the encoding is not UTF-8, so non-ASCII characters are misread. Save the file as UTF-8.`,
      )
    }
    return text
  } catch (error) {
    const reasons = new Map([
      ['ENOENT', 'there is no such file'],
      ['EISDIR', 'it is a directory'],
    ])
    const reason = reasons.get(getErrorCode(error) ?? '') ?? getErrorMessage(error)
    throw new UsageError(`The config file ${name} cannot be read: ${reason}.`, { cause: error })
  }
}

/**
 * Reads at most `maxConfigBytes`. Counts while reading, because a pipe or a device has no size and
 * may be endless.
 */
function readBounded(file: string): Buffer {
  const bytes = Buffer.alloc(maxConfigBytes + 1)
  const descriptor = fs.openSync(file, 'r')
  try {
    for (let length = 0; length <= maxConfigBytes;) {
      const count = fs.readSync(descriptor, bytes, length, bytes.length - length, null)
      if (count === 0) return bytes.subarray(0, length)
      length += count
    }
    throw new Error('it is larger than 1 MB')
  } finally {
    fs.closeSync(descriptor)
  }
}

/** Imports the parser for the extension of `name` lazily, because most runs have no config file. */
async function loadParser(name: string): Promise<(name: string, text: string) => ParsedText> {
  if (/\.json$/i.test(name)) return (await import('./syntax/json.js')).parseJson
  if (/\.toml$/i.test(name)) return (await import('./syntax/toml.js')).parseToml
  return (await import('./syntax/yaml.js')).parseYaml
}

export interface ParsedConfig extends ParsedText {
  data: Record<string, unknown>
}

export async function parseConfigFile({ name, read }: ConfigFile): Promise<ParsedConfig> {
  const parse = await loadParser(name)
  const { data, getLocation } = parse(name, read())
  if (data === null || isMapping(data)) return { data: data ?? {}, getLocation }
  const found = Array.isArray(data) ? formatValue(data) : 'a single value'
  throw new UsageError(`${name}: expected options as "name: value", but got ${found}.`)
}
