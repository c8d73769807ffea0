import fs from 'node:fs'
import os from 'node:os'
import { Readable } from 'node:stream'
import { jest } from '@jest/globals'
import { main } from '../../src/cli/main.js'
import { runCli, type SpawnOptions } from './dist.js'

interface ProcessOptions extends Omit<SpawnOptions, 'onStart'> {
  /** The content of the standard input. */
  input?: string | Buffer
}

/** Sets the properties of `process.env`, since modules hold references to that object. */
function replaceVariables(variables: NodeJS.ProcessEnv) {
  for (const name of Object.keys(process.env)) Reflect.deleteProperty(process.env, name)
  for (const [name, value] of Object.entries(variables)) {
    if (value !== undefined) process.env[name] = value
  }
}

/**
 * Calls `runMain` with the working directory, variables and streams that `runNode` gives a child,
 * and then restores them. Await each call before the next.
 */
export async function runInProcess(
  runMain: () => Promise<number>,
  { cwd, env, input = '' }: ProcessOptions,
) {
  const [originalDirectory, originalVariables] = [process.cwd(), { ...process.env }]
  const output = { stdout: '', stderr: '' }
  const nullDescriptor = fs.openSync(os.devNull, 'w')
  const restoreStreams = (['stdout', 'stderr'] as const).map((name) => {
    const { write, fd, isTTY, columns } = process[name]
    const recordText = (text: string) => Boolean((output[name] += text))
    const pipe = { write: recordText, fd: nullDescriptor, isTTY: false, columns: undefined }
    Object.assign(process[name], pipe)
    return () => Object.assign(process[name], { write, fd, isTTY, columns })
  })
  const stdinSpy = jest
    .spyOn(process, 'stdin', 'get')
    .mockReturnValue(Readable.from([Buffer.from(input)]) as typeof process.stdin)
  const signals = ['SIGINT', 'SIGTERM'] as const
  const originalListeners = new Set(signals.flatMap((name) => process.listeners(name)))
  replaceVariables({ PATH: process.env.PATH, ...env })
  process.chdir(cwd)
  try {
    return { code: await runMain(), ...output }
  } finally {
    process.chdir(originalDirectory)
    replaceVariables(originalVariables)
    for (const name of signals) {
      for (const listener of process.listeners(name)) {
        if (!originalListeners.has(listener)) process.off(name, listener)
      }
    }
    stdinSpy.mockRestore()
    for (const restoreStream of restoreStreams) restoreStream()
    fs.closeSync(nullDescriptor)
  }
}

/** Like `runCli`, but calls the CLI's `main` in this process, unless `ROTWATCH_NODE` is set. */
export function runCommand(args: string[], options: ProcessOptions) {
  if (!process.env.ROTWATCH_NODE) return runInProcess(() => main(args), options)
  return runCli(args, {
    ...options,
    onStart: ({ stdin }) => stdin?.on('error', () => undefined).end(options.input),
  })
}
