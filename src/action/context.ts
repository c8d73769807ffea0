import { resolveCommit, isShallow, readParentCommits } from '../diff/file-changes.js'
import type { SourceContext } from '../formatters/source-link.js'
import { runGit } from '../repo/git.js'
import { findRemote } from '../repo/remote.js'
import type { Logger, Variables } from '../util/environment.js'
import { UsageError } from '../util/errors.js'
import { readEventPayload, type EventPayload } from '../util/github-event.js'

/** The workflow run's metadata, from the runner's environment variables and event payload. */
export interface WorkflowContext {
  eventName: string
  payload: EventPayload
  repository?: { owner: string; repo: string }
  sha?: string
  ref?: string
  defaultBranch?: string
  /** False only when the run is known to be for another branch, a tag or a pull request. */
  onDefaultBranch: boolean
  /** The event is `pull_request*` or `merge_group`. */
  isPullRequest: boolean
  /** A fork's pull request: `permissions` cannot grant its token write access. */
  hasReadOnlyToken: boolean
  /** The workflow's file, or else its name. */
  workflow?: string
  job?: string
  serverUrl: string
  apiUrl: string
  runUrl?: string
}

export function readWorkflowContext(variables: Variables): WorkflowContext {
  const readVariable = (name: string): string | undefined =>
    variables[name] === '' ? undefined : variables[name]
  const readUrlVariable = (name: string): string | undefined =>
    readVariable(name)?.replace(/\/$/, '')

  const eventName = readVariable('GITHUB_EVENT_NAME') ?? ''
  const payload = readEventPayload(variables)
  const [owner, repo] = readVariable('GITHUB_REPOSITORY')?.split('/') ?? []
  const repository = owner && repo ? { owner, repo } : undefined
  const ref = readVariable('GITHUB_REF')
  const branch = ref?.match(/^refs\/heads\/(.+)/)?.[1]
  // A schedule only runs on the default branch, and its payload may omit the repository.
  const defaultBranch =
    payload.repository?.default_branch ?? (eventName === 'schedule' ? branch : undefined)
  const isPullRequest = eventName.startsWith('pull_request') || eventName === 'merge_group'
  const isOtherRef = ref !== undefined && (!branch || branch !== (defaultBranch ?? branch))
  const serverUrl = readUrlVariable('GITHUB_SERVER_URL') ?? 'https://github.com'
  const runId = readVariable('GITHUB_RUN_ID')

  return {
    eventName,
    payload,
    repository,
    sha: readVariable('GITHUB_SHA'),
    ref,
    defaultBranch,
    onDefaultBranch: !isPullRequest && !isOtherRef,
    isPullRequest,
    hasReadOnlyToken: isPullRequest && eventName !== 'pull_request_target' && isFromFork(payload),
    workflow:
      readVariable('GITHUB_WORKFLOW_REF')?.match(/^[^/]+\/[^/]+\/([^@]+)/)?.[1] ??
      readVariable('GITHUB_WORKFLOW'),
    job: readVariable('GITHUB_JOB'),
    serverUrl,
    apiUrl: readUrlVariable('GITHUB_API_URL') ?? 'https://api.github.com',
    runUrl:
      repository && runId
        ? `${serverUrl}/${repository.owner}/${repository.repo}/actions/runs/${runId}`
        : undefined,
  }
}

export function isFromFork({ pull_request: pull, repository }: EventPayload): boolean {
  const head = pull?.head?.repo
  const base = pull?.base?.repo?.full_name ?? repository?.full_name
  if (head?.full_name !== undefined && base !== undefined) return head.full_name !== base
  // A fork that has been deleted is null.
  return head === null || head?.fork === true
}

/**
 * Returns the commit for permalinks. Git takes precedence over the event, since actions/checkout
 * may have a different `ref` or `repository` input.
 */
export function getSourceContext(
  root: string,
  context: WorkflowContext,
  variables: Variables,
): SourceContext | undefined {
  const workflowRepository =
    context.repository && `${context.repository.owner}/${context.repository.repo}`
  const origin = findRemote(root, variables)?.repository
  const repository = origin === workflowRepository?.toLowerCase() ? workflowRepository : origin
  const sha = getPermalinkCommit(root, context.sha)
  if (repository === undefined || sha === undefined) return undefined
  return { serverUrl: context.serverUrl, repository, sha }
}

function getPermalinkCommit(root: string, eventSha: string | undefined): string | undefined {
  const head = resolveCommit(root, 'HEAD')
  if (head === undefined || head === eventSha) return eventSha
  // A commit made by an earlier step is not on GitHub, so use its nearest pushed ancestor.
  const unpushed = runGit(root, ['rev-list', '--boundary', 'HEAD', '--not', '--remotes', '--tags'])
  const isFetched = resolveCommit(root, 'FETCH_HEAD') === head
  return (isFetched ? undefined : /^-(\w+)$/m.exec(unpushed ?? '')?.[1]) ?? head
}

/**
 * Fetch depths to try for the merge base, when the head is checked out instead of the merge commit.
 */
const searchDepths = [100, 5000]

/**
 * Returns the base commit of the pull request, fetching it if necessary. Warns and returns
 * undefined if it is unavailable. Throws if the checkout does not contain the pull request.
 */
export function resolvePullRequestBase(
  root: string,
  context: WorkflowContext,
  log: Logger,
): string | undefined {
  if (resolveCommit(root, 'HEAD') === undefined) {
    log.warn(
      'Git cannot read the checkout, so every link is checked, not only what the pull request ' +
        'changes. In a container, install git before actions/checkout, and then run ' +
        '`git config --global --add safe.directory "$GITHUB_WORKSPACE"`.',
    )
    return undefined
  }
  const base = findBase(root, context)
  if (base === undefined) {
    log.warn(
      'The base of the pull request could not be fetched, so every link is checked, not only what ' +
        'it changes. Give actions/checkout "fetch-depth: 0", or let it keep its credentials.',
    )
  }
  return base
}

function findBase(root: string, context: WorkflowContext): string | undefined {
  const { pull_request: pull, merge_group: group } = context.payload
  const head = parseCommitId(pull?.head?.sha ?? group?.head_sha)
  const base = parseCommitId(pull?.base?.sha ?? group?.base_sha)
  const checkedOutSha = resolveCommit(root, 'HEAD')
  const [firstParent, secondParent] = readParentCommits(root, 'HEAD')

  const isEventsCommit = checkedOutSha === context.sha && checkedOutSha !== base
  if (group && (checkedOutSha === head || isEventsCommit)) return ensureCommit(root, base)
  // The base branch may have advanced since the event, so prefer the merge commit's first parent.
  const isMerge = secondParent === head || (isEventsCommit && context.eventName === 'pull_request')
  if (secondParent !== undefined && isMerge && checkedOutSha !== head)
    return ensureCommit(root, firstParent)

  if (head !== undefined && !containsCommit(root, head)) {
    const merged = findShallowMergeBase(root, head)
    if (merged !== undefined) return ensureCommit(root, merged)
    // actions/checkout refuses to check out a fork's code under pull_request_target.
    const advice =
      context.eventName === 'pull_request_target'
        ? 'Run on pull_request, not pull_request_target: a fork then gets annotations and the summary too.'
        : 'Give actions/checkout no "ref", so that it checks out the merge commit.'
    throw new UsageError(
      `The checkout does not contain the change of this pull request (${head.slice(0, 7)}), so there ` +
        `would be nothing to check. ${advice} To check the whole checkout, set "since: none".`,
    )
  }
  return base === undefined ? undefined : fetchMergeBase(root, base, head ?? 'HEAD')
}

export function parseCommitId(sha: string | undefined): string | undefined {
  return sha !== undefined && /^[\da-f]{40,64}$/.test(sha) ? sha : undefined
}

function containsCommit(root: string, commit: string): boolean {
  return (
    readParentCommits(root, 'HEAD').includes(commit) ||
    runGit(root, ['merge-base', '--is-ancestor', commit, 'HEAD']) !== undefined
  )
}

/**
 * Returns the base if a step has committed on top of the merge commit, whose parents a shallow
 * clone hides.
 */
function findShallowMergeBase(root: string, head: string): string | undefined {
  const oldest = runGit(root, ['rev-list', '--max-parents=0', 'HEAD'])?.split('\n') ?? []
  return oldest
    .map((commit) => readParentCommits(root, commit))
    .find(([, second]) => second === head)?.[0]
}

function fetchCommits(root: string, commits: string[], depth: number): void {
  // A depth would make a full clone shallow, and later steps may need its history.
  const limit = isShallow(root) ? [`--depth=${depth}`] : []
  const options = ['--quiet', '--no-tags', '--no-recurse-submodules']
  runGit(root, ['fetch', ...options, ...limit, 'origin', ...commits])
}

export function ensureCommit(root: string, commit: string | undefined): string | undefined {
  if (commit === undefined) return undefined
  if (resolveCommit(root, commit) === undefined) fetchCommits(root, [commit], 1)
  return resolveCommit(root, commit)
}

function fetchMergeBase(root: string, base: string, head: string): string | undefined {
  const findCommonAncestor = (): string | undefined => runGit(root, ['merge-base', base, 'HEAD'])
  for (const depth of searchDepths) {
    if (findCommonAncestor() === undefined)
      fetchCommits(root, [base, resolveCommit(root, head) ?? head], depth)
  }
  return findCommonAncestor()
}

export function isPeriodicRun({ eventName, onDefaultBranch }: WorkflowContext): boolean {
  return onDefaultBranch && ['schedule', 'workflow_dispatch'].includes(eventName)
}
