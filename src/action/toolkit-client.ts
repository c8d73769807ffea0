import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Environment, Variables } from '../util/environment.js'
import { normalizeProxyUrl } from '../util/proxy-url.js'

/*
 * `@actions/cache` unpacks into the workspace, finds an entry only under the same literal
 * path, and reports failure only in its log. Both it and `@actions/artifact` wait minutes for an
 * unresponsive server. So they run in a child process, in an empty directory, with a timeout, and
 * the cause of a failure is parsed from their log.
 */

const fileName = 'rotwatch-history.json'
/** The cache library stops retrying after about 30 s. The artifact library fits in three attempts. */
const timeoutMs = 45_000
const failureLine =
  /^(?:::\w+::)?(?:Failed to (?:restore|save|upload|reserve cache)|Cache (?:restore|save) skipped): (?:Error: )?(.+)/m

export function hasCacheService(variables: Variables): boolean {
  return Boolean(variables.ACTIONS_RESULTS_URL) || Boolean(variables.ACTIONS_CACHE_URL)
}

/**
 * Whether the runner offers the artifact service, whose token is a JWT that names the run and the
 * job. GitHub Enterprise Server has an older service, which the library does not support.
 */
export function hasArtifactService(variables: Variables): boolean {
  const host = URL.parse(variables.GITHUB_SERVER_URL ?? '')?.hostname ?? 'github.com'
  const claims = Buffer.from(variables.ACTIONS_RUNTIME_TOKEN?.split('.')[1] ?? '', 'base64url')
  return (
    Boolean(variables.ACTIONS_RESULTS_URL) &&
    claims.includes('Actions.Results:') &&
    /^github\.com$|\.ghe\.com$|\.localhost$/.test(host)
  )
}

/** The `Environment` of the Action, which also has the runner's storage services. */
export interface ActionEnvironment extends Environment {
  toolkit: ToolkitClient
}

/** One line of the toolkit process's standard input, as JSON. */
export interface ToolkitRequest {
  operation: 'restore' | 'save' | 'upload'
  name: string
  files: string[]
  directory: string
  variables: Variables
  /** Starts the line that ends the response. The result follows it. */
  terminator: string
}

const moduleDirectory = path.dirname(fileURLToPath(import.meta.url))

/**
 * Runs the storage libraries in one child process, which the first operation starts. Await each
 * operation before the next. All of them reject with the cause.
 */
export class ToolkitClient {
  private child: ChildProcessWithoutNullStreams | undefined

  constructor(private readonly script = path.join(moduleDirectory, '..', 'cache', 'index.js')) {}

  /** Uploads `files` (content by file name) as the artifact `name`, and returns its id. */
  uploadArtifact(
    name: string,
    files: Record<string, string>,
    variables: Variables,
  ): Promise<number> {
    return runInTemporaryDirectory(variables, async (directory) => {
      for (const [file, content] of Object.entries(files)) {
        fs.writeFileSync(path.join(directory, file), content)
      }
      return Number(
        await this.runOperation('upload', name, Object.keys(files), directory, variables),
      )
    })
  }

  /** Returns the content of the newest cache entry whose key starts with `prefix`. */
  restoreEntry(prefix: string, variables: Variables): Promise<Buffer | undefined> {
    return runInTemporaryDirectory(variables, async (directory) => {
      await this.runOperation('restore', prefix, [fileName], directory, variables)
      const file = path.join(directory, fileName)
      return fs.existsSync(file) ? fs.readFileSync(file) : undefined
    })
  }

  /** Saves a cache entry under `key`, which must be unused. */
  saveEntry(key: string, content: string, variables: Variables): Promise<void> {
    return runInTemporaryDirectory(variables, async (directory) => {
      fs.writeFileSync(path.join(directory, fileName), content)
      await this.runOperation('save', key, [fileName], directory, variables)
    })
  }

  /** Ends the child process, which would otherwise keep this process alive. */
  async close(): Promise<void> {
    if (!this.child) return
    this.child.stdin.end()
    await once(this.child, 'exit')
  }

  private async runOperation(
    operation: ToolkitRequest['operation'],
    name: string,
    files: string[],
    directory: string,
    runnerVariables: Variables,
  ): Promise<string> {
    const variables: Record<string, string | undefined> = {
      ...runnerVariables,
      GITHUB_WORKSPACE: directory,
      RUNNER_TEMP: directory,
    }
    // The storage client throws for a proxy URL without a scheme, even if `NO_PROXY` exempts the host.
    for (const [key, value] of Object.entries(variables)) {
      if (value && /^(?:https?|all)_proxy$/i.test(key)) variables[key] = normalizeProxyUrl(value)
    }
    const child = this.child ?? this.startProcess(variables)
    const terminator = crypto.randomUUID()
    const request = { operation, name, files, directory, variables, terminator }
    const [log = '', result = ''] = (await sendRequest(child, request)).split(terminator)
    const cause = parseFailureCause(log)
    if (cause !== undefined) throw createRedactedError(cause.replace(/%0A.*/, ''))
    return result
  }

  private startProcess(env: Variables): ChildProcessWithoutNullStreams {
    const child = spawn(process.execPath, [this.script], { env })
    const clearChild = (): void => {
      if (this.child === child) this.child = undefined
    }
    child.on('error', clearChild).on('exit', clearChild)
    // `sendRequest` reports the exit that causes a failed write.
    child.stdin.on('error', () => undefined)
    for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8')
    return (this.child = child)
  }
}

/** Removes query strings from `cause`, since that of a download or upload URL is a credential. */
function createRedactedError(cause: string): Error {
  return new Error(cause.replace(/\?\S+/g, '').trim())
}

/** Returns the output of `child` for `request`. Kills `child` after `timeoutMs`. */
async function sendRequest(
  child: ChildProcessWithoutNullStreams,
  request: ToolkitRequest,
): Promise<string> {
  const { promise, resolve, reject } = Promise.withResolvers<string>()
  let [output, errorOutput] = ['', '']
  const onOutput = (text: string): void => {
    output += text
    if (output.includes(request.terminator) && output.endsWith('\n')) resolve(output)
  }
  const onErrorOutput = (text: string): void => void (errorOutput += text)
  const onClose = (code: number | null, signal: string | null): void => {
    const cause = child.killed
      ? `the service did not respond in ${timeoutMs / 1000} s`
      : `the toolkit process exited with ${signal ?? String(code)}. ${errorOutput}`
    reject(createRedactedError(cause))
  }
  child.on('error', reject).on('close', onClose)
  child.stdout.on('data', onOutput)
  child.stderr.on('data', onErrorOutput)
  child.stdin.write(`${JSON.stringify(request)}\n`)
  const timer = setTimeout(() => {
    child.kill()
    // A process that the child started may hold its pipes open.
    for (const stream of child.stdio) stream?.destroy()
  }, timeoutMs)
  try {
    return await promise
  } finally {
    clearTimeout(timer)
    child.off('error', reject).off('close', onClose)
    child.stdout.off('data', onOutput)
    child.stderr.off('data', onErrorOutput)
  }
}

async function runInTemporaryDirectory<T>(
  variables: Variables,
  task: (directory: string) => Promise<T>,
): Promise<T> {
  const { RUNNER_TEMP: runnerTemp = '' } = variables
  const parent = fs.existsSync(runnerTemp) ? runnerTemp : os.tmpdir()
  const directory = fs.mkdtempSync(path.join(fs.realpathSync(parent), 'rotwatch-'))
  try {
    return await task(directory)
  } finally {
    fs.rmSync(directory, { recursive: true, force: true, maxRetries: 3 })
  }
}

/**
 * Parses the cause of a failure from the library's log. The library logs a rejected request to
 * finalize an entry as a plain warning.
 */
function parseFailureCause(log: string): string | undefined {
  const cause = failureLine.exec(log)?.[1]
  return cause === 'refused' ? (/^::warning::(.+)/m.exec(log)?.[1] ?? cause) : cause
}
