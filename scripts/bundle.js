// Rebuilds dist/, or the directory passed as an argument. All code is bundled once in `shared/`,
// as CommonJS, for which V8 can cache the functions that ran. Each entry point loads it.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import ncc from '@vercel/ncc'
import { generateDtsBundle } from 'dts-bundle-generator'
import ts from 'typescript'
import { collectLicences } from './licences.js'

const dist = path.resolve(process.argv[2] ?? 'dist')

// The code requires at least the Action's Node 24, and fails with obscure errors on older versions.
const cliPreamble = `#!/usr/bin/env node
if (Number.parseInt(process.versions.node) < 24) {
  console.error('rotwatch: Node 26 or later is needed, but %s is %s.', process.execPath, process.version)
  process.exit(2)
}
`

/** Only the CLI has a code cache, because it is started repeatedly. */
function createCliScript() {
  const { outputText } = ts.transpileModule(fs.readFileSync('src/cli/code-cache.ts', 'utf8'), {
    compilerOptions: { module: 'commonjs', target: 'es2020', esModuleInterop: true },
  })
  return `${cliPreamble}${outputText}
// The run replaces this exit code, unless the event loop empties before it finishes.
process.exitCode = 2
requireWithCodeCache(require.resolve('../shared/index.js')).entryPoints.cli()
`
}

/** V8 stores ASCII source in one byte per character, which halves the time to load it. */
function escapeNonAscii(code) {
  return code.replace(/\\[\0-\x7f]|\\?([^\0-\x7f])/g, (match, character) =>
    character ? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}` : match,
  )
}

function writeOutput(name, content, mode = 0o644) {
  const file = path.join(dist, name)
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(file, content, { mode })
}

const { code, assets, stats } = await ncc(path.resolve('src/bundle.ts'), {
  cache: false,
  esm: false,
  quiet: true,
  transpileOnly: true,
  // Only the downloads of `@actions/artifact`, which are not used, call unzip-stream. One of its
  // dependencies has no licence, so a built-in module satisfies the import.
  externals: { 'unzip-stream': 'node:stream' },
}).catch((error) => {
  // Node would print the line that threw, and ncc's own code is one line of megabytes.
  console.error(error.message)
  process.exit(1)
})

fs.rmSync(dist, { recursive: true, force: true })
// `shared` is a sibling of the entry point directories, which the code loads as `../worker` and
// `../cache`.
writeOutput('shared/index.js', escapeNonAscii(code))
for (const [file, { source }] of Object.entries(assets)) writeOutput(`shared/${file}`, source)
// The CLI is CommonJS too, which saves starting Node's ES module loader.
for (const [directory, type] of Object.entries({
  '.': 'module',
  shared: 'commonjs',
  cli: 'commonjs',
}))
  writeOutput(`${directory}/package.json`, `${JSON.stringify({ type }, null, 2)}\n`)
writeOutput('licenses.txt', collectLicences(stats))

const { entryPoints, ...library } = createRequire(import.meta.url)(
  path.join(dist, 'shared/index.js'),
)
const moduleHeader = `import { createRequire } from 'node:module'

const bundle = createRequire(import.meta.url)('../shared/index.js')
`
for (const name of Object.keys(entryPoints)) {
  if (name === 'cli') writeOutput('cli/index.js', createCliScript(), 0o755)
  else writeOutput(`${name}/index.js`, `${moduleHeader}await bundle.entryPoints.${name}()\n`)
}
writeOutput(
  'library/index.js',
  `${moduleHeader}export const { ${Object.keys(library).join(', ')} } = bundle\n`,
)

const [types] = generateDtsBundle(
  [{ filePath: 'src/index.ts', output: { exportReferencedTypes: false, noBanner: true } }],
  { preferredConfigPath: 'tsconfig.json' },
)
writeOutput('library/index.d.ts', types)
