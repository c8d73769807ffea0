// Loaded into each measured process, to report its CPU time and peak memory on descriptor 3.
import fs from 'node:fs'
import { isMainThread } from 'node:worker_threads'

if (isMainThread) {
  process.once('exit', () => {
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage()
    const usage = { cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 }
    fs.writeSync(3, JSON.stringify(usage))
  })
}
