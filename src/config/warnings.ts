import fs from 'node:fs'
import path from 'node:path'
import { getDirectoryUrl } from './link-patterns.js'
import { formatValue } from './option-types/option-type.js'
import type { Format } from './options.js'
import { regexPrefix, type Pattern } from './regex.js'
import type { Settings } from './settings.js'

/** Valid patterns that can match no URL. The first two entries apply to prefixes and globs. */
const patternMistakes: [form: RegExp, advice: string][] = [
  [
    /^(?!re:|resolved:)(?:\^|\(\?|\.[*+].|.*\\[./dw]|.*\/\.\*$)/,
    'looks like a regular expression. Put re: before it',
  ],
  [
    /^(?!re:|resolved:).*\shttps?:\/\/|^https?:.*,https?:\/\//,
    'looks like several patterns. Write each as a separate item',
  ],
  [/^re:\s/, 'has a space after re:, which it would have to match. Remove it'],
  [/^[“‘„].*[”’“]$/, 'is in curly quotes. Use straight quotes'],
]

/** Returns a warning for each setting that is valid but cannot have its intended effect. */
export function getConfigWarnings(settings: Settings): string[] {
  const { site, checkAgainst, header, formatOption } = settings
  const hasUnusedHeader = !site && !checkAgainst && header.some(({ prefix }) => !prefix)
  const headerWarning = `A header without a URL prefix is sent only to ${formatOption('site')} and ${formatOption('checkAgainst')}: neither is set.`
  const patternWarnings = Object.entries(getPatternsByOption(settings)).flatMap(
    ([name, patterns]) =>
      patterns.flatMap(({ source }) => {
        const mistake = patternMistakes.find(([syntax]) => syntax.test(source))
        return mistake ? [`${name}: the pattern ${formatValue(source)} ${mistake[1]}.`] : []
      }),
  )
  return [
    ...(hasUnusedHeader ? [headerWarning] : []),
    ...patternWarnings,
    ...getCheckoutPatternWarnings(settings),
    ...getExcludedUrlWarnings(settings),
  ]
}

const formatsByExtension: [ending: RegExp, format: Format][] = [
  [/\.sarif(?:\.json)?$/i, 'sarif'],
  [/\.json$/i, 'json'],
  [/\.(?:md|markdown)$/i, 'markdown'],
  [/\.xml$/i, 'junit'],
]

/**
 * Warns if the extension of `output` implies a non-text format. Called only if `format` is unset.
 */
export function getFormatWarnings({ output = '', formatOption }: Settings): string[] {
  const [, format] = formatsByExtension.find(([extension]) => extension.test(output)) ?? []
  if (format === undefined) return []
  const name = path.basename(output)
  return [
    `Writing the report to ${name} as text. For ${format}, set ${formatOption('format', format)}.`,
  ]
}

/**
 * Warns if a `resolved:` pattern for a host, such as `mastodon`, also matches the checkout's path.
 */
function getCheckoutPatternWarnings({ ignore, root }: Settings): string[] {
  return ignore
    .filter(
      ({ matchesResolvedUrl, test }) =>
        matchesResolvedUrl && test(getDirectoryUrl(root)) && !test('file:///x/'),
    )
    .filter(({ source }) => !source.includes('file:'))
    .map(
      ({ source }) =>
        `ignore: the pattern ${formatValue(source)} matches the repository's own path, so every local link is skipped.`,
    )
}

const urlStart = /^(?:\(\?i\))?\^?(?:https?\??:|mailto:)/i
const hostStart = /^\^?(?:www\\?\.\w+\\?\.|(?:[\w-]+\\?\.)+(?:com|net|io)(?:\/|$))/i

/** Warns about URLs in `exclude`, which takes URLs in lychee but file patterns in rotwatch. */
function getExcludedUrlWarnings({ exclude, workingDirectory, formatOption }: Settings): string[] {
  return exclude.flatMap((input) => {
    const raw = input.replace(regexPrefix, '')
    const isHost =
      hostStart.test(raw) && !fs.existsSync(path.resolve(workingDirectory, raw.replace(/\/.*/, '')))
    if (!isHost && !urlStart.test(raw)) return []
    const isRegex = regexPrefix.test(input) || /^[(^]|^https\?|\\|\.[*+]/.test(raw)
    const urlGlob = isHost && !isRegex ? `*://*${raw}*` : raw
    const pattern = isRegex ? `re:${raw}` : urlGlob
    return [
      `${formatOption('exclude')} matches files, and ${formatValue(input)} is a URL, so it has no effect. Use ${formatOption('ignore', pattern)}.`,
    ]
  })
}

function getPatternsByOption(settings: Settings): Record<string, readonly Pattern[]> {
  const { ignore, preferGet, preferHead, hosts, allow, disallow, replace, routeMap } = settings
  return {
    ignore,
    'prefer-get': preferGet,
    'prefer-head': preferHead,
    hosts: hosts.flatMap(({ match }) => match),
    allow: [...(allow.links ?? []), ...(allow.images ?? [])],
    disallow: [...(disallow.links ?? []), ...(disallow.images ?? [])],
    replace: replace.map(({ from }) => from),
    'route-map': routeMap.map(({ from }) => from),
  }
}
