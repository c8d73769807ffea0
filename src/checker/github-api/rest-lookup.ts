import PQueue from 'p-queue'
import { getField, getTextField } from '../../util/data.js'
import type { BatchResult } from './batch-lookup.js'
import type { GitHubApi, RestResponse } from './client.js'
import {
  InconclusiveError,
  getRefCandidates,
  type FoundSubject,
  type GitHubLink,
  type RefAndPath,
  type RemoteFile,
  type Repository,
} from './routes.js'

/** Why a repository is unavailable. `hidden`: private or deleted. `blocked`: by GitHub. */
export type UnavailableReason = 'hidden' | 'blocked'

/** The repository exists, but the link's subject does not. */
export interface Missing {
  repository: Repository
  status: 404 | 410
}

/** The fields retained from the REST response for `path`. */
interface Entry {
  path: string
  status: number
  moved: boolean
  /** Meaningful only in a repository response. */
  repository: Repository
  /** The file or branch name. */
  name: string
  htmlUrl: string | undefined
  isDirectory: boolean
  file: RemoteFile | undefined
}

const conclusiveStatuses = [200, 404, 410, 422, 451]

/**
 * Looks up GitHub links through REST, once per path. Every method may reject with
 * InconclusiveError.
 */
export class RestLookup {
  private readonly entries = new Map<string, Promise<Entry>>()
  /** The lower-case names of organisations that reject this token. */
  private readonly forbiddenOwners = new Set<string>()
  /**
   * Requests are serial, since a response may add to `forbiddenOwners` and make the next
   * unnecessary.
   */
  private readonly requestQueue = new PQueue({ concurrency: 1 })

  constructor(private readonly api: GitHubApi) {}

  async hasOwner(login: string): Promise<boolean> {
    return (await this.getEntry(`/users/${login.toLowerCase()}`)).status !== 404
  }

  async getRepository(name: string): Promise<Repository | UnavailableReason> {
    const { status, repository } = await this.getEntry(`/repos/${name}`)
    if (status === 200) return { ...repository, fullName: repository.fullName || name }
    return status === 451 ? 'blocked' : 'hidden'
  }

  async findSubject(
    link: GitHubLink,
    batchResult: BatchResult | undefined,
  ): Promise<FoundSubject | Missing | UnavailableReason> {
    const { subject } = link
    const getRepository = async (): Promise<Repository | UnavailableReason> =>
      batchResult?.repository ?? this.getRepository(link.repository)
    const paths = getApiPaths(link, batchResult)
    if (paths.length === 0) throw new InconclusiveError()
    if (batchResult?.found && subject.kind !== 'content')
      return this.createFoundSubject(link, batchResult.found.repository)
    // One repository response is shared by all links into that repository.
    if (batchResult?.repository === null || paths[0] === '') {
      const repository = await getRepository()
      if (typeof repository === 'string') return repository
      if (paths[0] === '') return this.createFoundSubject(link, repository)
    }

    const entry = await this.findFirstExisting(
      link,
      paths,
      getRepository,
      batchResult?.candidate !== undefined,
    )
    if (entry.status === 200 && !entry.moved)
      return this.createFoundSubject(link, batchResult?.repository, entry)
    const repository = await getRepository()
    if (typeof repository === 'string') return repository
    if (entry.status === 200) return this.createFoundSubject(link, repository, entry)
    if (entry.status === 451) return 'blocked'
    // Discussions share the issue number sequence, and only GraphQL can look them up.
    const mayBeDiscussion = repository.hasDiscussions && subject.kind === 'issue'
    if (mayBeDiscussion && !batchResult?.repository && entry.status === 404)
      throw new InconclusiveError()
    return { repository, status: entry.status === 410 ? 410 : 404 }
  }

  /** Returns the entry of the first path that exists, or else that of `primaryPath`. */
  private async findFirstExisting(
    link: GitHubLink,
    [primaryPath = '', ...others]: string[],
    getRepository: () => Promise<Repository | UnavailableReason>,
    isRefKnown: boolean,
  ): Promise<Entry> {
    const { subject } = link
    const getRepositoryEntry = (path: string): Promise<Entry> =>
      this.getEntry(`/repos/${link.repository}${path}`)
    const first = await getRepositoryEntry(primaryPath)
    if (first.status === 200 || isRefKnown) return first
    const repository = await getRepository()
    if (typeof repository === 'string') return first
    const [ref = '', ...path] = subject.kind === 'content' ? subject.parts : []
    // Git allows no branch `main/x` beside `main`, so such a link has one candidate.
    if (ref === repository.defaultBranch) return first
    for (const other of others) {
      const entry = await getRepositoryEntry(other)
      if (entry.status === 200) return entry
    }
    if (subject.kind !== 'content') return first
    // The site redirects a renamed branch, and a missing `master` to the default branch.
    const branch = await getRepositoryEntry(`/branches/${encodeURIComponent(ref)}`)
    const fallbackBranch = ref === 'master' ? repository.defaultBranch : undefined
    const current = branch.status === 200 ? branch.name : fallbackBranch
    return current === undefined || current === ref
      ? first
      : getRepositoryEntry(buildContentsPath({ ref: current, path }))
  }

  private createFoundSubject(
    link: GitHubLink,
    repository: Repository | null | undefined,
    entry?: Entry,
  ): FoundSubject {
    const repositoryPath = `/repos/${link.repository}`
    const readme = entry?.isDirectory
      ? entry.path.replace(`${repositoryPath}/contents`, `${repositoryPath}/readme`)
      : `${repositoryPath}/readme`
    return {
      repository: repository ?? undefined,
      transferredTo: entry?.moved && link.subject.kind === 'issue' ? entry.htmlUrl : undefined,
      isDirectory: entry?.isDirectory,
      readFile: async () =>
        (entry && !entry.isDirectory ? entry : await this.getEntry(readme)).file,
      hasComment: async (list, id) =>
        (await this.getEntry(`${repositoryPath}/${list}/comments/${id}`)).status === 200,
    }
  }

  private getEntry(path: string): Promise<Entry> {
    const entry = this.entries.get(path) ?? this.requestQueue.add(() => this.request(path))
    this.entries.set(path, entry)
    return entry
  }

  private async request(path: string): Promise<Entry> {
    const owner = path.split('/')[2]?.toLowerCase() ?? ''
    if (this.forbiddenOwners.has(owner)) throw new InconclusiveError()
    const response = await this.api.get(path)
    const { status, data } = response
    // A repository that broke GitHub's terms is blocked with 403, and one taken down by law with 451.
    if (status === 403 && getField(data, 'block'))
      return parseEntry({ ...response, status: 451 }, path)
    if (conclusiveStatuses.includes(status)) return parseEntry(response, path)
    if (/allow list|SAML/.test(getTextField(data, 'message') ?? '')) this.forbiddenOwners.add(owner)
    throw new InconclusiveError()
  }
}

/**
 * Returns candidate API paths, relative to the repository. After a GraphQL miss, one is sufficient.
 */
function getApiPaths({ subject }: GitHubLink, batchResult: BatchResult | undefined): string[] {
  const selectPaths = (paths: string[]): string[] =>
    batchResult?.repository ? paths.slice(-1) : paths
  switch (subject.kind) {
    case 'repository':
    case 'list':
      return ['']
    case 'content':
      return (batchResult?.candidate ? [batchResult.candidate] : getRefCandidates(subject)).map(
        buildContentsPath,
      )
    case 'issue':
      return [`/issues/${subject.number}`]
    // The site redirects /pull/7 to issue 7, and shows a tag that has no release.
    case 'pull':
      return selectPaths([`/pulls/${subject.number}`, `/issues/${subject.number}`])
    case 'release':
      return selectPaths([`/releases/tags/${subject.tag}`, `/git/ref/tags/${subject.tag}`])
    case 'commit':
      return [`/commits/${subject.sha}`]
    case 'milestone':
      return [`/milestones/${subject.number}`]
    case 'discussion':
    case 'discussions':
    case 'label':
    case 'view':
    case 'page':
      return []
  }
}

function buildContentsPath({ ref, path }: RefAndPath): string {
  return `${['/contents', ...path.map(encodeURIComponent)].join('/')}?ref=${encodeURIComponent(ref)}`
}

function parseEntry({ status, moved, data }: RestResponse, path: string): Entry {
  const getText = (key: string): string | undefined => getTextField(data, key)
  const content = getText('encoding') === 'base64' ? getText('content') : undefined
  // For a `/readme` request, only the response has the file name.
  const name = getText('name') ?? /([^/?]*)(?:\?|$)/.exec(path)?.[1] ?? ''
  return {
    path,
    status,
    moved,
    repository: {
      fullName: getText('full_name') ?? '',
      defaultBranch: getText('default_branch'),
      isPublic: getField(data, 'private') !== true,
      hasDiscussions: getField(data, 'has_discussions') === true,
    },
    name,
    htmlUrl: getText('html_url'),
    isDirectory: Array.isArray(data),
    file: content === undefined ? undefined : { name, content: Buffer.from(content, 'base64') },
  }
}
