import fs from 'node:fs'
import path from 'node:path'
import { actionReference, schemaUrl } from '../config/address.js'
import type { ConfigContext } from '../config/config-file.js'
import {
  assertStaysInCheckout,
  resolveDirectories,
  getPosixRelativePath,
  type Directories,
} from '../config/directories.js'
import { findConfig, findOwnConfig } from '../config/discovery.js'
import { optionFormatters } from '../config/option-names.js'
import type { FileType, Options } from '../config/options.js'
import type { ThirdPartyConfig } from '../config/third-party/discovery.js'
import { countOtherDocs, getExtendedFileTypes } from '../pipeline/find-files.js'
import { openTree } from '../repo/work-tree.js'
import { detectSites } from '../resolve/generators/detect.js'
import type { Logger } from '../util/environment.js'
import { getErrorCode, getErrorMessage, UsageError } from '../util/errors.js'
import { createDirectories, writeNewFile } from '../util/file-system.js'

export const workflow = `name: Links

on:
  pull_request:
  merge_group:
  schedule:
    - cron: '17 5 * * 1'
  workflow_dispatch:

permissions:
  contents: read
  actions: read # the history, once the cache has expired
  issues: write # the tracking issue
  pull-requests: write # the comment and fixes

jobs:
  links:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      # Name your copy of rotwatch: a fork, as OWNER/NAME@main or OWNER/NAME@COMMIT, or a
      # vendored directory, such as ./.github/actions/rotwatch.
      - uses: ${actionReference}
        with:
          fail-on: auto # errors fail the job, unless they are in the tracking issue
          # push-fixes: true # commit fixes to pull requests; needs contents: write
`

const pushFixesWorkflow = workflow
  .replace('contents: read', 'contents: write # the commits of fixes')
  .replace(
    /actions\/checkout.*/,
    '$&\n        with:\n          fetch-depth: 0 # so that git can show where files were moved',
  )
  .replace(/# (push-fixes: true).*/, '$1')

/**
 * Writes the workflow and, if needed, a rotwatch.yml translated from third-party configs. Never
 * overwrites a file.
 */
export async function init(
  options: Pick<Options, 'workingDirectory' | 'config' | 'pushFixes'>,
  { cwd, log }: { cwd: string; log: Logger },
): Promise<void> {
  const directories = resolveDirectories(
    cwd,
    options.workingDirectory || undefined,
    optionFormatters.flag,
  )
  const context = { ...directories, log }
  const found = await findConfig(options.config || undefined, context)
  const isWorkflowNew = createFileIfMissing(
    path.join(directories.root, '.github', 'workflows', 'rotwatch.yml'),
    options.pushFixes ? pushFixesWorkflow : workflow,
    context,
  )
  if (isWorkflowNew)
    log.info(`It has "uses: ${actionReference}". Change that unless it is your copy of rotwatch.`)
  const types = detectFileTypes(directories)
  // A new rotwatch.yml would shadow an existing rotwatch config with another name.
  const own = found && ('own' in found ? found.own : findOwnConfig(context))
  if (own) {
    log.info(`Kept ${own.name}, which already exists.`)
    if (types)
      log.info(`To check all of the docs here, it needs file-types: [${types.join(', ')}].`)
    return
  }
  const thirdParty = found && 'thirdParty' in found ? found.thirdParty : undefined
  if (!thirdParty && !types) return
  // In rotwatch.yml, `base` would take precedence over the generator's routes.
  if (thirdParty?.data.base !== undefined && (await hasGenerator(context)))
    delete thirdParty.data.base
  const file = path.join(thirdParty?.baseDirectory ?? directories.workingDirectory, 'rotwatch.yml')
  createFileIfMissing(file, await renderConfig(thirdParty, types), context)
}

async function hasGenerator({ root, log }: ConfigContext): Promise<boolean> {
  const tree = openTree(root)
  return (await detectSites({ tree, log, generator: 'auto', workingDirectory: '' })).length > 0
}

/**
 * Returns the `file-types` that cover all docs in the working directory, or undefined if the
 * defaults do.
 */
function detectFileTypes({ root, workingDirectory }: Directories): FileType[] | undefined {
  const tree = openTree(root)
  const docs = countOtherDocs(
    tree,
    tree.listFilesUnder(getPosixRelativePath(root, workingDirectory).replace(/^\.$/, '')),
  )
  return docs.size > 0 ? getExtendedFileTypes(docs) : undefined
}

async function renderConfig(
  thirdParty: ThirdPartyConfig | undefined,
  types: FileType[] | undefined,
): Promise<string> {
  const { toYaml } = await import('../config/syntax/yaml.js')
  const header = `# yaml-language-server: $schema=${schemaUrl}\n`
  const origin = thirdParty ? `# Made from ${thirdParty.names.join(', ')}.\n` : ''
  return header + origin + toYaml({ ...(types && { 'file-types': types }), ...thirdParty?.data })
}

/** Returns whether `file` was created. */
function createFileIfMissing(file: string, content: string, context: ConfigContext): boolean {
  const { workingDirectory, root, log } = context
  const name = getPosixRelativePath(workingDirectory, file)
  assertStaysInCheckout(path.dirname(file), `Cannot write ${name}`, root, root)
  try {
    createDirectories(path.dirname(file))
    writeNewFile(file, content)
    log.info(`Wrote ${name}.`)
    return true
  } catch (error) {
    if (getErrorCode(error) !== 'EEXIST' || !fs.existsSync(path.dirname(file) + path.sep)) {
      throw new UsageError(`Cannot write ${name}: ${getErrorMessage(error)}.`, { cause: error })
    }
    log.info(`Kept ${name}, which already exists.`)
    return false
  }
}
