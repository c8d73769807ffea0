import { getErrorStatus, isForbidden, isRateLimited, type Api, type Client } from '../api-client.js'
import { parseCheckboxes } from './body.js'
import { hasMarker } from './state.js'

export interface FoundIssue {
  number: number
  open: boolean
  body: string
}

interface Listing {
  nodes: {
    number: number
    state: 'OPEN' | 'CLOSED'
    body: string
    author: { __typename: string; login: string } | null
  }[]
  pageInfo: { hasNextPage: boolean; endCursor: string }
}

const query = `query ($owner: String!, $repo: String!, $creator: String!, $after: String) {
  repository(owner: $owner, name: $repo) {
    issues(
      filterBy: { createdBy: $creator }
      orderBy: { field: CREATED_AT, direction: DESC }
      first: 100
      after: $after
    ) {
      nodes { number state body author { __typename login } }
      pageInfo { hasNextPage endCursor }
    }
  }
}`

/**
 * Lists the issues (not pull requests) by `creator`, newest first, and stops after the page with
 * one that satisfies `isMatch`. Returns undefined if the GraphQL request fails.
 */
async function queryIssuesBy(
  { client, repository }: Api,
  creator: string,
  isMatch: (issue: FoundIssue) => boolean,
): Promise<FoundIssue[] | undefined> {
  const issues: FoundIssue[] = []
  try {
    for (let after: string | undefined; ;) {
      const variables = { ...repository, creator, after }
      const response: { repository: { issues: Listing } } = await client.graphql(query, variables)
      const { nodes, pageInfo } = response.repository.issues
      for (const { number, state, body, author } of nodes) {
        // GraphQL omits `[bot]` from a login, and a user may have the same name without it.
        const login = author?.__typename === 'Bot' ? toBotLogin(author.login) : author?.login
        if (login === creator) issues.push({ number, open: state === 'OPEN', body })
      }
      if (!pageInfo.hasNextPage || issues.some(isMatch)) return issues
      after = pageInfo.endCursor
    }
  } catch (error) {
    if (isRateLimited(error)) throw error
    return undefined
  }
}

/** Converts an app's login to the REST API's form, which ends in `[bot]`. */
function toBotLogin(login: string): string {
  return login.replace(/(?:\[bot\])?$/, '[bot]')
}

type ListedIssue = Awaited<ReturnType<Client['rest']['issues']['listForRepo']>>['data'][number]

const workflowBot = 'github-actions[bot]'
const perPage = 100
const maxAppSearchPageCount = 3
/** Every run edits the issue, so it is among its author's most recently updated issues. */
const maxFallbackPageCount = 5

/**
 * Returns a function that finds the tracking issue of `id`. Anyone can copy a marker, so only
 * issues created by the token's own identity match. The search API is not used: its index lags.
 */
export function createIssueFinder(api: Api, id: string): () => Promise<FoundIssue | undefined> {
  const { client, repository } = api
  const listing = { ...repository, state: 'all', per_page: perPage } as const
  const isMarked = (issue: ListedIssue): boolean =>
    !issue.pull_request && hasMarker(issue.body ?? '', id)
  let tokenOwner: { login?: string } | undefined
  let bot = workflowBot
  const creatorsWithoutIssue = new Set<string>()

  /**
   * Finds the tracking issue among the issues by `creator`. REST is used only for the newest page,
   * since it also lists pull requests, and a bot may have created thousands.
   */
  async function findIssueByCreator(creator: string): Promise<FoundIssue | undefined> {
    const { issue, isLast } = await searchIssuePage(creator, 'created', 1)
    // An issue created since the last search is on the newest page.
    if (issue ?? (isLast || creatorsWithoutIssue.has(creator))) return issue
    const older = await findOlderIssue(creator)
    if (!older) creatorsWithoutIssue.add(creator)
    return older
  }

  async function findOlderIssue(creator: string): Promise<FoundIssue | undefined> {
    const isTrackingIssue = ({ body }: FoundIssue): boolean => hasMarker(body, id)
    const issues = await queryIssuesBy(api, creator, isTrackingIssue)
    if (issues?.length) return issues.find(isTrackingIssue)
    // On some enterprises GraphQL lists none for an app that has some: renovatebot/renovate#44730.
    for (let page = 1; page <= (issues ? maxFallbackPageCount : Infinity); page++) {
      const { issue, isLast } = await searchIssuePage(creator, 'updated', page)
      if (issue ?? isLast) return issue
    }
    return undefined
  }

  async function searchIssuePage(
    creator: string,
    sort: 'created' | 'updated',
    page: number,
  ): Promise<{ issue?: FoundIssue; isLast: boolean }> {
    const { data } = await client.rest.issues.listForRepo({ ...listing, creator, sort, page })
    const found = data.find((each) => each.user?.login === creator && isMarked(each))
    const issue = found && {
      number: found.number,
      open: found.state === 'open',
      body: found.body ?? '',
    }
    return { issue, isLast: data.length < perPage }
  }

  /**
   * Whether a GitHub App may have created the issue. Every run edits it, so only the most recently
   * updated issues are read.
   */
  async function mayHaveAppIssue(): Promise<boolean> {
    for (let page = 1; page <= maxAppSearchPageCount; page++) {
      const { data } = await client.rest.issues.listForRepo({ ...listing, sort: 'updated', page })
      if (data.some((issue) => issue.user?.type === 'Bot' && isMarked(issue))) return true
      if (data.length < perPage) return false
    }
    return true
  }

  return async () => {
    tokenOwner ??= { login: await fetchUserLogin(client) }
    if (tokenOwner.login !== undefined) return findIssueByCreator(tokenOwner.login)
    // An installation token: usually the workflow's, but possibly a GitHub App's.
    const issue = await findIssueByCreator(bot)
    if (issue || bot !== workflowBot || !(await mayHaveAppIssue())) return issue
    bot = await fetchAppLogin(client)
    return bot === workflowBot ? undefined : findIssueByCreator(bot)
  }
}

/**
 * Returns the fingerprints acknowledged in the tracking issues of every `id` updated after `since`.
 */
export async function findAcknowledgedFingerprints(
  { client, repository }: Api,
  since: Date,
): Promise<Set<string>> {
  const creators = new Set([workflowBot, await fetchTokenLogin(client)])
  const listing = {
    ...repository,
    state: 'all',
    since: since.toISOString(),
    per_page: perPage,
  } as const
  const bodies: string[] = []
  for (const creator of creators) {
    const issues = await client.paginate(client.rest.issues.listForRepo, { ...listing, creator })
    bodies.push(...issues.flatMap((issue) => (issue.pull_request ? [] : (issue.body ?? []))))
  }
  return new Set(bodies.flatMap((body) => [...parseCheckboxes(body).ticked]))
}

/** Returns the login of the user or app that the token acts as. */
export async function fetchTokenLogin(client: Client): Promise<string> {
  return (await fetchUserLogin(client)) ?? fetchAppLogin(client)
}

/**
 * Returns the owner of a personal token; undefined for an installation token, which GitHub rejects.
 */
async function fetchUserLogin(client: Client): Promise<string | undefined> {
  try {
    return (await client.rest.users.getAuthenticated()).data.login
  } catch (error) {
    // An invalid token also fails the next request, which reports it.
    if (isForbidden(error) || getErrorStatus(error) === 401) return undefined
    throw error
  }
}

/** Returns the login of the token's app, which only GraphQL provides. */
async function fetchAppLogin(client: Client): Promise<string> {
  try {
    const { viewer } = await client.graphql<{ viewer: { login: string } }>('{ viewer { login } }')
    return toBotLogin(viewer.login)
  } catch (error) {
    if (isForbidden(error)) return workflowBot
    throw error
  }
}
