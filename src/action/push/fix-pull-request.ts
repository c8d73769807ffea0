// The pull request of fixes that scheduled and manual runs keep for the default branch.
import type { Settings } from '../../config/settings.js'
import { formatMarkdownLink } from '../../formatters/escape.js'
import { joinParagraphs } from '../../formatters/markdown-sections.js'
import type { Report } from '../../formatters/report.js'
import type { SourceContext } from '../../formatters/source-link.js'
import { formatCount, getReplacementUrl } from '../../formatters/text-fragments.js'
import { computeDigest } from '../../history/keys.js'
import type { FindingData } from '../../rules/finding.js'
import type { Environment } from '../../util/environment.js'
import { getErrorMessage } from '../../util/errors.js'
import { getRedactor } from '../../util/redact.js'
import { createOnce, explainApiFailure, type Api } from '../api-client.js'
import type { WorkflowContext } from '../context.js'
import {
  compareAndSwapBranch,
  createCommit,
  fetchBranchHead,
  isReplaceableCommit,
  PushError,
  type CommitPlan,
} from './commit.js'
import { renderEditTables } from './edit-table.js'

export interface RunContext {
  /** Describes the files after `fix`. */
  report: Report
  source?: SourceContext
  settings: Settings
  workflow: WorkflowContext
  environment: Environment
}

/** The limit of the tables and the fingerprints, so that a body stays under GitHub's 65,536 characters. */
const maxContentBytes = 60_000
const maxFingerprintCount = 5000
const fingerprintsPattern = /^<!-- rotwatch-edits ([\w ]*) -->/m
const pausedNote =
  '> **Updates are paused.** This branch has commits that rotwatch did not create. Merge this pull request, or close it and delete the branch.'

/**
 * Opens, updates or closes the pull request, so that it has the edits of `plan`. Returns its status
 * as a Markdown sentence, or undefined if there is nothing to report.
 */
export async function updateFixPullRequest(
  api: Api,
  plan: CommitPlan,
  context: RunContext,
): Promise<string | undefined> {
  const { client, repository } = api
  const { report, settings, workflow, environment } = context
  const branch = getBranchName(settings.id)
  const listing = { ...repository, head: `${repository.owner}:${branch}` }
  const pulls = await listFixPulls(api, settings)
  const open = pulls.find(({ state }) => state === 'open')
  const formatLink = ({ number, html_url: url }: { number: number; html_url: string }): string =>
    formatMarkdownLink(`Pull request ${number}`, url)
  async function editPull(fields: { body: string; state?: 'closed' }): Promise<void> {
    if (open && open.body !== fields.body)
      await requestPulls(
        client.rest.pulls.update({ ...repository, pull_number: open.number, ...fields }),
      )
  }
  const rejections = indexRejectedEdits(pulls)
  function formatRejectionNote(findings: FindingData[]): string | undefined {
    const [pull] = findings.flatMap(
      (each) => rejections.get(getEditFingerprint(each, settings)) ?? [],
    )
    return pull && `${formatLink(pull)} was closed, so its fixes are not proposed again.`
  }
  const rejectionNote = formatRejectionNote(report.findings.filter(({ fix }) => fix))
  if (!open && plan.files.length === 0) return rejectionNote
  // An incomplete run would withdraw the edits of the links that it did not check.
  if (open && report.incomplete) return `${formatLink(open)} has the fixes of an earlier run.`

  // `plan` has a rejected edit only if the pull request was closed after `fetchRejectionPredicate`, or if that failed.
  const lateRejectionNote = formatRejectionNote(plan.fixed)
  if (!open && lateRejectionNote !== undefined) return lateRejectionNote

  const headSha = await fetchBranchHead(api, branch)
  const head =
    headSha === undefined
      ? undefined
      : (await client.rest.git.getCommit({ ...repository, commit_sha: headSha })).data
  const isMerged = pulls.some((pull) => pull.merged_at && pull.head.sha === headSha)
  if (head && !isReplaceableCommit(head) && !isMerged) {
    if (!open)
      throw new PushError(
        `The branch ${branch} has commits that rotwatch did not create. Merge or delete it.`,
      )
    if (!open.body?.includes(pausedNote))
      await editPull({ body: joinParagraphs([pausedNote, open.body?.slice(0, 65_000)]) })
    return `${formatLink(open)} has fixes. It is not updated, since someone has committed to its branch.`
  }

  if (plan.files.length === 0) {
    await editPull({
      body: 'No link is left to fix, so rotwatch closed this pull request.',
      state: 'closed',
    })
    if (head) await compareAndSwapBranch(api, branch, head.sha)
    return rejectionNote
  }
  const sha = await createCommit(api, plan, { existing: head, isReplaceable: true })
  if (!head) await client.rest.git.createRef({ ...repository, ref: `refs/heads/${branch}`, sha })
  else if (sha !== head.sha) await compareAndSwapBranch(api, branch, head.sha, sha)

  const body = renderBody(plan, context)
  await editPull({ body })
  const request = {
    ...repository,
    title: 'Fix links',
    body,
    head: branch,
    base: workflow.defaultBranch ?? '',
  }
  const pull =
    open ??
    (await requestPulls(
      createOnce<{ data: { number: number; html_url: string } }>(
        () => client.rest.pulls.create(request),
        async () => (await client.rest.pulls.list(listing)).data.map((data) => ({ data }))[0],
        environment.clock,
      ),
    ))
  return `${formatLink(pull)} fixes ${formatCount(plan.fixed.length, 'link')}. ${rejectionNote ?? ''}`.trim()
}

type FixPull = Awaited<ReturnType<Api['client']['rest']['pulls']['list']>>['data'][number]

/** Lists the open and closed pull requests of fixes, newest first. */
function listFixPulls({ client, repository }: Api, { id }: Settings): Promise<FixPull[]> {
  const head = `${repository.owner}:${getBranchName(id)}`
  const pages = client.paginate(client.rest.pulls.list, {
    ...repository,
    head,
    state: 'all',
    per_page: 100,
  })
  return requestPulls(pages.then((data) => ({ data })))
}

/** Maps the fingerprint of each edit in a closed, unmerged pull request to that pull request. */
function indexRejectedEdits(pulls: FixPull[]): Map<string, FixPull> {
  return new Map(
    pulls
      .filter((pull) => pull.state === 'closed' && !pull.merged_at)
      .flatMap((pull) =>
        (fingerprintsPattern.exec(pull.body ?? '')?.[1]?.split(' ') ?? []).map(
          (fingerprint) => [fingerprint, pull] as const,
        ),
      ),
  )
}

/** Returns a predicate for the edits of the pull requests that a person has closed. */
export async function fetchRejectionPredicate(
  api: Api,
  settings: Settings,
): Promise<(finding: FindingData) => boolean> {
  const rejections = indexRejectedEdits(await listFixPulls(api, settings))
  return (finding) => rejections.has(getEditFingerprint(finding, settings))
}

/** Returns the data of a response from the pull requests API, or throws a PushError. */
async function requestPulls<Data>(response: Promise<{ data: Data }>): Promise<Data> {
  try {
    return (await response).data
  } catch (error) {
    throw new PushError(
      getErrorMessage(error).includes('not permitted to create')
        ? 'In Settings > Actions > General, select "Allow GitHub Actions to create and approve pull requests".'
        : explainApiFailure(error, 'pull-requests: write'),
      { cause: error },
    )
  }
}

function getBranchName(id: string): string {
  const name = id.replace(/[^\w-]/g, '-').slice(0, 60)
  return `rotwatch/${name === id ? id : `${name}-${computeDigest(id, 8)}`}`
}

/** Identifies an edit independently of its line, and of whether `finding` is redacted. */
function getEditFingerprint(finding: FindingData, settings: Settings): string {
  const urls = [finding.url, getReplacementUrl(finding)].map((url) =>
    getRedactor(settings).redactText(url),
  )
  return computeDigest(JSON.stringify([finding.file, ...urls]), 8)
}

function renderBody(plan: CommitPlan, { source, settings }: RunContext): string {
  const fingerprints = new Set(plan.fixed.map((finding) => getEditFingerprint(finding, settings)))
  const marker = `<!-- rotwatch-edits ${[...fingerprints].sort().slice(0, maxFingerprintCount).join(' ')} -->`

  return joinParagraphs([
    `rotwatch fixed ${formatCount(plan.fixed.length, 'link')} in ${formatCount(plan.files.length, 'file')}.`,
    renderEditTables(plan, source, maxContentBytes - marker.length),
    '---',
    'Each run updates this pull request, until you commit to its branch. If you close it, none of these edits is proposed again. To reject only one, list its link under `ignore` in `rotwatch.yml`.',
    marker,
  ])
}
