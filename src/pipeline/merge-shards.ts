import fs from 'node:fs'
import path from 'node:path'
import { compileFileGlob } from '../config/file-glob.js'
import type { Settings } from '../config/settings.js'
import { resolveCommit } from '../diff/file-changes.js'
import type { Draft } from '../fix/fixer.js'
import { formatDraftsPatch } from '../fix/patch.js'
import { mergeReports } from '../formatters/merge.js'
import type { FileEdits, Report } from '../formatters/report.js'
import { computeDigest } from '../history/keys.js'
import { openDiskTree } from '../repo/work-tree.js'
import type { Diagnosis } from '../rules/finding.js'
import { applyEditsToBytes, decodeText } from '../util/encoding.js'
import { getErrorMessage, UsageError } from '../util/errors.js'
import { getRedactor } from '../util/redact.js'
import type { CheckedRun } from './build-report.js'
import { splitGlob } from './input-paths.js'

/**
 * Settings that may differ between the shards of one run: they belong to one job or machine, are
 * secret, only apply to `merge`, or are compared as part of the scope.
 */
const perShardSettings = new Set<string>([
  ...(['shard', 'root', 'workingDirectory', 'id', 'history', 'download'] as const),
  ...(['format', 'output', 'failOn', 'writeSitemap'] as const),
  ...(['timeLimitMs', 'scanCache', 'concurrency', 'hostConcurrency'] as const),
  ...(['token', 'header', 'vercelBypass'] as const),
  ...(['archiveUrl', 'archivesUnseenUrls'] as const),
  ...(['issue', 'issueTitle', 'issueLabels', 'issueAssignees', 'review', 'comment'] as const),
  ...(['paths', 'sitemap', 'site', 'fileTypes'] as const),
] satisfies (keyof Settings)[])

/** The `shard` field of a shard's report, which `mergeShards` reads. */
export function createShardData(
  { report, scope, observations, ownFiles, beforeFix, fileEdits, scannedFiles }: CheckedRun,
  shard: NonNullable<Settings['shard']>,
  settings: Settings,
  accepted: Diagnosis[] | undefined,
): Report['shard'] {
  return {
    ...shard,
    scope: getRedactor(settings).redactText(scope),
    commit: resolveCommit(settings.root, 'HEAD'),
    settingDigests: getSettingDigests(settings),
    observations,
    ownFiles,
    explanations: [...report.findings, ...(report.fixed ?? [])].map((each) => each.explanation),
    beforeFix,
    fileEdits,
    baseline: accepted && {
      accepted,
      scannedFiles: [...scannedFiles].map((file) => getRedactor(settings).redactText(file)),
    },
  }
}

function getSettingDigests(settings: Settings): Record<string, string> {
  const redactor = getRedactor(settings)
  const normalizeValue = (_key: string, value: unknown): unknown => {
    if (value instanceof Set) return [...value].sort()
    if (typeof value !== 'string') return value
    // Each runner may have its checkout at a different path.
    const isInCheckout = (value + path.sep).startsWith(settings.root + path.sep)
    return redactor.redactText(isInCheckout ? path.relative(settings.root, value) : value)
  }
  return Object.fromEntries(
    Object.entries(settings)
      .filter(([name, value]) => value !== undefined && !perShardSettings.has(name))
      .map(([name, value]) => [name, computeDigest(JSON.stringify([value], normalizeValue), 8)]),
  )
}

/** Merges the reports at the paths, directories or globs in `merge`. */
export function mergeShards({ merge, workingDirectory, root }: Settings): CheckedRun {
  const inputs = merge
    .flatMap((input) => findReportFiles(input, workingDirectory))
    .map((file) => {
      try {
        return {
          file,
          text: decodeText(fs.readFileSync(path.resolve(workingDirectory, file))).text,
        }
      } catch (error) {
        throw new UsageError(`merge: ${file} cannot be read: ${getErrorMessage(error)}.`, {
          cause: error,
        })
      }
    })
  const { fileEdits, ...merged } = mergeReports(inputs)
  const editsByFile = Map.groupBy(fileEdits, ({ file }) => file)
  // Two patches of one file conflict, so the concatenated diffs would not apply.
  if (editsByFile.size < fileEdits.length)
    merged.report.diff = createCombinedDiff(editsByFile, root)
  return merged
}

/** Applies the edits of all shards to the files under `root`, in memory. */
function createCombinedDiff(editsByFile: Map<string, FileEdits[]>, root: string): string {
  const tree = openDiskTree(root)
  const drafts = new Map<string, Draft>()
  for (const [file, shardEdits] of editsByFile) {
    const before = tree.hasFile(file) ? tree.read(file) : undefined
    if (!before || shardEdits.some((each) => each.digest !== computeDigest(before, 64))) {
      throw new UsageError(
        `merge: the shards' diffs cannot be combined, because ${file} is missing or is not the version that they checked. Run merge in a checkout of the same commit.`,
      )
    }
    const edits = shardEdits.flatMap((each) => each.edits).sort((a, b) => a.start - b.start)
    drafts.set(file, { before, after: applyEditsToBytes(before, edits), edits })
  }
  return formatDraftsPatch(drafts)
}

function findReportFiles(input: string, workingDirectory: string): string[] {
  const absolute = path.resolve(workingDirectory, input)
  const exists = fs.existsSync(absolute)
  if (exists && !fs.statSync(absolute).isDirectory()) return [input]
  const [base, glob] = exists ? [input, '**/*.json'] : splitGlob(input, workingDirectory)
  const directory = path.resolve(workingDirectory, base)
  const searchable = glob !== '' && fs.existsSync(directory)
  const files = searchable ? openDiskTree(directory).files.filter(compileFileGlob(glob)) : []
  if (files.length === 0) throw new UsageError(`merge: "${input}" matches no report.`)
  return files.map((file) => path.join(base, file))
}
