import { loadSettings } from '../config/load.js'
import { describeDefault, optionGroups, type Option } from '../config/option-catalog.js'
import { version } from '../config/version.js'
import { escapeDiff, escapeLogMessage, wrapInStopCommands } from '../formatters/escape.js'
import { renderReport } from '../formatters/index.js'
import { formatProblemCounts, formatUnchecked } from '../formatters/text-fragments.js'
import { writeOutput } from '../pipeline/output.js'
import {
  describeFailure,
  exitCodes,
  getExitCode,
  listenForInterruption,
  writeStdout,
} from '../pipeline/process.js'
import { runCheck } from '../pipeline/run.js'
import { systemClock, type Logger } from '../util/environment.js'
import { wrapText } from '../util/text.js'
import { parseArguments, UnknownFlagsError, type Invocation } from './arguments.js'
import { applyOperands, formatSiteHint } from './operands.js'
import { createProgressLine, createTerminalLogger, shouldUseColor } from './terminal.js'

const width = 100
const indent = 31

const usage = `Checks the links in Markdown, MDX, HTML, sitemaps and live sites.

Usage
  rotwatch [options] [PATH...]    Check files, directories and globs. Default: the Markdown, MDX
                                  and sitemaps that git does not ignore.
  rotwatch [options] URL...       Check these URLs. --site checks a whole site.
  rotwatch [options] -            Check the Markdown, or the list of URLs, on the standard input.
  rotwatch init                   Write a GitHub workflow, and a config from another checker's.
  rotwatch merge REPORT...        Merge the JSON reports of shards.
  rotwatch help | --help | --version

Examples
  rotwatch --offline docs README.md
  rotwatch --since main --fix
  rotwatch --ignore 'https://*.internal.example/*' --rules 'permanent-redirect: off'
  rotwatch --site https://docs.example.com --crawl --format sarif --output links.sarif`

const notes = `Command line only
  --staged                     Check the files as git has staged them, with --since HEAD.
  --stdin-filename PATH        Check the standard input as if it were saved at PATH.
  --no-progress                Print no progress.
  -c, -f, -o, -v, --json       Short for --config, --format, --output, --verbose, --format json.

Values
  ...        Repeat the flag for each item. The list replaces that of the config file.
  PATTERN    Matches the URL as written: re:REGEX, a glob if it has a *, else a prefix.
  TIME       Such as 500ms, 20s or 6d. A bare number is seconds.
  --no-NAME  Disables a boolean option.

Flags override the config file (rotwatch.yml, .rotwatch.yml or .github/rotwatch.yml), whose keys are
the same names. Without one, the config of lychee, markdown-link-check, linkspector or linkinator
is read.

Exit codes
  0  Passed.
  1  There are findings at or above --fail-on.
  2  Could not run.`

export function renderHelp(): string {
  const groups = optionGroups
    .filter(({ title }) => title !== 'Action only')
    .map(({ title, options }) => {
      const flags = options.filter(({ key }) => key !== 'paths' && key !== 'merge')
      return [title, ...flags.map(describeFlag)].join('\n')
    })
  return `${[usage, ...groups, notes].join('\n\n')}\n`
}

function describeFlag(option: Option): string {
  const { name, kind, description } = option
  const flag = `  --${name} ${kind.placeholder}${kind.shape === 'list' ? '...' : ''}`
  const defaultText = describeDefault(option)
  const text = (defaultText ? `${description} Default: ${defaultText}.` : description).replaceAll(
    '`',
    '',
  )
  return (
    flag.padEnd(indent - 1) + ' ' + wrapText(text, width - indent).join(`\n${' '.repeat(indent)}`)
  )
}

const { stdout, stderr, env: variables } = process
const progress = createProgressLine(stderr, systemClock)

/** Runs the CLI, and returns the exit code. */
export async function main(argv: string[]): Promise<number> {
  try {
    const invocation = parseArguments(argv)
    const { command, options } = invocation
    if (command === 'check') return await check(invocation)
    if (command === 'init') {
      const { init } = await import('./init.js')
      await init(options, { cwd: process.cwd(), log: createLogger(false) })
    } else writeStdout(command === 'help' ? renderHelp() : `${version}\n`)
    return exitCodes.passed
  } catch (error) {
    progress.clear()
    const lines = error instanceof UnknownFlagsError ? error.lines : [describeFailure(error)]
    for (const line of lines) stderr.write(`rotwatch: ${escapeLogMessage(line)}\n`)
    return exitCodes.couldNotRun
  }
}

async function check(invocation: Invocation): Promise<number> {
  const { options, urls, staged, showsProgress } = invocation
  const loaded = await loadSettings(options, {
    cwd: process.cwd(),
    variables,
    log: createLogger(false),
  })
  const settings = await applyOperands({ ...loaded, staged }, invocation)
  // Listen only after reading standard input, so that Ctrl-C can still interrupt the read.
  const signal = listenForInterruption()
  const { format, failOn, output } = settings
  const log = createLogger(settings.verbose)
  const report = await runCheck(
    settings,
    { variables, log, clock: systemClock, signal },
    {
      onProgress: (state) => {
        if (showsProgress) progress.update(state)
      },
    },
  )
  progress.clear()
  // A diff moves the report to stderr. It is omitted if stdout has a machine-readable report.
  const diff = format === 'text' || output !== undefined ? report.diff : undefined
  if (diff !== undefined) printDiff(diff)
  const printReport = (): void => {
    const stream = diff === undefined ? stdout : stderr
    const color = shouldUseColor(stream, variables)
    const text = renderReport(report, format, { color, columns: stream.columns, failOn })
    if (stream === stdout) writeStdout(text)
    else stream.write(text)
  }
  if (output === undefined) printReport()
  else {
    try {
      writeOutput(report, settings)
    } catch (error) {
      // Print the report, so that the result of a long run is not lost.
      printReport()
      throw error
    }
    const confirmation = `Wrote the report to ${output}: ${formatProblemCounts(report.findings)}.`
    log.info([confirmation, formatUnchecked(report)].filter(Boolean).join(' '))
  }
  if (urls[0] !== undefined && settings.site === undefined) log.info(formatSiteHint(urls[0]))
  return settings.pipedError !== undefined ? exitCodes.couldNotRun : getExitCode(report, failOn)
}

function printDiff(diff: string): void {
  if (stdout.isTTY) writeStdout(escapeDiff(diff))
  else writeStdout(variables.GITHUB_ACTIONS ? wrapInStopCommands(diff) : diff)
}

function createLogger(verbose: boolean): Logger {
  const write = (text: string): void => {
    progress.clear()
    stderr.write(text)
  }
  return createTerminalLogger({ write }, { verbose, color: shouldUseColor(stderr, variables) })
}
