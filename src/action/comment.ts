import type { Settings } from '../config/settings.js'
import { formatMarkdownCode, formatMarkdownLink } from '../formatters/escape.js'
import { joinParagraphs, fitSections } from '../formatters/markdown-sections.js'
import { buildSections } from '../formatters/markdown.js'
import { hasProblems } from '../formatters/report.js'
import type { SourceContext } from '../formatters/source-link.js'
import {
  formatFixNote,
  formatIncompleteQuote,
  formatProblemCounts,
} from '../formatters/text-fragments.js'
import { computeDigest } from '../history/keys.js'
import type { Environment } from '../util/environment.js'
import {
  createOnce,
  explainPullRequestFailure,
  isForbidden,
  openApi,
  type Api,
} from './api-client.js'
import type { WorkflowContext } from './context.js'
import type { PushOutcome } from './push/push-fixes.js'

interface CommentContent extends PushOutcome {
  source?: SourceContext
  /** The value of `--since` that reproduces the run. */
  since?: string
}

/** GitHub allows 65,536 characters, but a comment that long would bury the conversation. */
const maxBytes = 40_000

/** Posts or edits the pull request's comment. Logs failures and never rejects. */
export async function updateComment(
  content: CommentContent,
  settings: Settings,
  context: WorkflowContext,
  environment: Environment,
): Promise<void> {
  const { report, status } = content
  const { log, clock } = environment
  const number = context.payload.pull_request?.number
  const isClean = !hasProblems(report.findings) && status === undefined
  // An incomplete run does not show that earlier findings are resolved.
  if (settings.comment === false || !number || (isClean && report.incomplete)) return
  try {
    const api = await openApi(settings, context, environment)
    if (!api) return
    const { client, repository } = api
    const marker = `<!-- rotwatch-comment ${computeDigest(settings.id, 12)} -->`
    const body = `${marker}\n\n${renderComment(content, context)}`
    const findComment = (): Promise<OwnComment | undefined> => findOwnComment(api, number, marker)
    const existing = await findComment()
    if (existing) {
      if (existing.body !== body)
        await client.rest.issues.updateComment({ ...repository, comment_id: existing.id, body })
    } else if (!isClean) {
      const request = { ...repository, issue_number: number, body }
      await createOnce<unknown>(() => client.rest.issues.createComment(request), findComment, clock)
    }
  } catch (error) {
    const reason = explainPullRequestFailure(error, context)
    // With `comment: auto` the comment is optional, so a missing permission is not a warning.
    const isOptional = settings.comment === 'auto' && (isForbidden(error) || isClean)
    log[isOptional ? 'info' : 'warn'](`The pull request's comment was not written. ${reason}`)
  }
}

interface OwnComment {
  id: number
  body?: string
}

/** Anyone can copy `marker`, so only a comment by the token's own identity matches. */
async function findOwnComment(
  { client, repository }: Api,
  number: number,
  marker: string,
): Promise<OwnComment | undefined> {
  const request = { ...repository, issue_number: number, per_page: 100 }
  const comments = await client.paginate(client.rest.issues.listComments, request)
  const marked = comments.filter(({ body }) => body?.startsWith(marker))
  if (marked.length === 0) return undefined
  const { fetchTokenLogin } = await import('./issue/finder.js')
  const login = await fetchTokenLogin(client)
  return marked.find(({ user }) => user?.login === login)
}

function renderComment(
  { report, status, editTables, source, since }: CommentContent,
  { runUrl, payload }: WorkflowContext,
): string {
  const problems = report.findings.filter(({ severity }) => severity !== 'notice')
  const fixNote = formatFixNote({ ...report, findings: problems }, formatMarkdownCode, since)

  const scope = report.summary.existing === undefined ? '' : ' in this change'
  const summaryLink = formatMarkdownLink('job summary', runUrl)
  const head = payload.pull_request?.head?.sha?.slice(0, 7)
  const top = joinParagraphs([
    problems.length > 0
      ? `## rotwatch found ${formatProblemCounts(problems)}${scope}`
      : '## rotwatch: all link problems are resolved',
    formatIncompleteQuote(report),
    status,
    fixNote && `${fixNote}.`,
  ])
  const bottom = joinParagraphs([
    editTables,
    `<sub>Checked ${formatMarkdownCode(head ?? 'HEAD')}. Each run edits this comment. The ${summaryLink} has the full report.</sub>`,
  ])
  const sections = buildSections({ ...report, fixed: [] }, source).filter(
    ({ collapsed }) => !collapsed,
  )
  const bytes = maxBytes - Buffer.byteLength(top + bottom)
  const lists = fitSections(sections, { bytes, overflowHint: `see the ${summaryLink}.` })
  return joinParagraphs([top, ...lists, bottom])
}
