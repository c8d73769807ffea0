import { listenForInterruption, tuneV8, watchStandardStreams } from '../pipeline/process.js'
import { systemClock } from '../util/environment.js'
import { main } from './main.js'
import { ToolkitClient } from './toolkit-client.js'

watchStandardStreams()
tuneV8()
const toolkit = new ToolkitClient()
process.exitCode = await main({ clock: systemClock, signal: listenForInterruption(), toolkit })
await toolkit.close()
