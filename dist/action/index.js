import { createRequire } from 'node:module'

const bundle = createRequire(import.meta.url)('../shared/index.js')
await bundle.entryPoints.action()
