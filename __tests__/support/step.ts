import path from 'node:path'
import { summary } from '@actions/core'
import { afterAll } from '@jest/globals'
import { main } from '../../src/action/main.js'
import { ToolkitClient } from '../../src/action/toolkit-client.js'
import { systemClock, type Environment } from '../../src/util/environment.js'
import { createClockOption, getDate } from '../history/runs.js'
import { dist, runAction, runOnMockRunner, type ActionOptions } from './dist.js'
import { runInProcess } from './in-process.js'

export interface StepOptions extends ActionOptions {
  /** The day on which the clock starts, for `getDate`. */
  day?: number
  /** Starts dist/ in a new process, which `onStart` and Node's own variables require. */
  isSpawned?: boolean
  /** For a step in this process. Set the equivalent in `env` for a spawned one. */
  environment?: Pick<Environment, 'lookup' | 'trustedCertificates'>
}

/** All steps of a test file share one toolkit process. */
export const toolkit = new ToolkitClient(path.join(dist, 'cache/index.js'))
afterAll(() => toolkit.close())

/** `@actions/core` caches the path in `GITHUB_STEP_SUMMARY` for all test files of a worker. */
const clearSummaryPath = () => Object.assign(summary, { _filePath: undefined })

/**
 * Like `runAction`, but calls the Action's `main` in this process.
 * Await each step before the next. With `ROTWATCH_NODE`, every step is spawned.
 */
export function runStep({ day, isSpawned, environment, ...options }: StepOptions) {
  if (isSpawned || process.env.ROTWATCH_NODE) {
    const nodeOptions = [day === undefined ? '' : createClockOption(day), options.env?.NODE_OPTIONS]
    return runAction({ ...options, env: { ...options.env, NODE_OPTIONS: nodeOptions.join(' ') } })
  }
  const offsetMs = day === undefined ? 0 : Date.parse(getDate(day)) - Date.now()
  const clock = { ...systemClock, now: () => Date.now() + offsetMs }
  clearSummaryPath()
  return runOnMockRunner(options, (spawnOptions) =>
    runInProcess(() => main({ ...environment, clock, toolkit }), spawnOptions),
  ).finally(clearSummaryPath)
}
