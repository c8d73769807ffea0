import { percentDecode } from '../../resolve/url.js'
import { getField, getTextField, toList } from '../../util/data.js'
import { quoteString, type QueryBatcher, type FieldResult } from './batches.js'
import {
  rejectInconclusive,
  InconclusiveError,
  getRefCandidates,
  type Content,
  type FoundSubject,
  type GitHubLink,
  type RefAndPath,
  type RemoteFile,
  type Repository,
} from './routes.js'

/**
 * The GraphQL result for a link. Only `found` is conclusive; the rest saves REST requests for a
 * miss.
 */
export interface BatchResult {
  /** Null if GitHub returned none. */
  repository: Repository | null
  found?: FoundSubject
  /** For a file or a directory: the candidate whose ref exists. */
  candidate?: RefAndPath
}

type QueryRepository = (field: string, weight?: number) => Promise<FieldResult>

const exists = '{ __typename }'
const withText = '{ __typename ... on Blob { text isTruncated } }'
const commentIds = 'comments(first: 100) { nodes { fullDatabaseId } }'
const withComments = `{ ... on Issue { ${commentIds} } ... on PullRequest { ${commentIds} } }`
/**
 * The weight of a file's text or a comment list. It limits a query to 100 lists, which cost one
 * point.
 */
const largeFieldWeight = 4

/** Looks up GitHub links in GraphQL batches. Every method may reject with InconclusiveError. */
export class BatchLookup {
  constructor(private readonly batches: QueryBatcher) {}

  async hasOwner(login: string, position: 'first' | 'last'): Promise<boolean> {
    const lookup = { field: `repositoryOwner(login: ${quoteString(login)}) ${exists}`, weight: 1 }
    return (await this.batches.queryField(lookup, position)).value !== null
  }

  async getRepository(repository: string): Promise<Repository | null> {
    return (await this.batches.queryField({ repository, field: '', weight: 1 }, 'first')).repository
  }

  /** If `needsText` is set, for a link with a fragment, the same query fetches the file's text. */
  async findSubject({ repository, subject }: GitHubLink, needsText: boolean): Promise<BatchResult> {
    let queryCount = 0
    const queryField: QueryRepository = (field, weight = 1) =>
      this.batches.queryField({ repository, field, weight }, queryCount++ === 0 ? 'last' : 'first')
    switch (subject.kind) {
      case 'repository':
      case 'list':
        return toBatchResult(await queryField(''), { readFile: () => fetchRootReadme(queryField) })
      case 'content':
        return findContent(queryField, subject, needsText)
      case 'issue':
      case 'pull':
        return findThread(queryField, subject.number)
      case 'discussion':
      case 'milestone':
        return toBatchResult(
          await queryField(`${buildNumberedField(subject.kind, subject.number)} ${exists}`),
        )
      // The site shows a tag that has no release, and every release that readers see has a tag.
      case 'release': {
        const tag = quoteString(`refs/tags/${percentDecode(subject.tag)}`)
        return toBatchResult(await queryField(`ref(qualifiedName: ${tag}) ${exists}`))
      }
      case 'label':
        return toBatchResult(
          await queryField(`label(name: ${quoteString(subject.name)}) ${exists}`),
        )
      case 'discussions': {
        const result = await queryField('')
        return toBatchResult(
          result.repository?.hasDiscussions ? result : { ...result, value: null },
        )
      }
      case 'commit':
        return findCommit(queryField, subject.sha)
      case 'view':
        return findAll(queryField, subject.objects)
      case 'page':
        throw new InconclusiveError()
    }
  }
}

function buildObjectField(expression: string, selection = exists): string {
  return `object(expression: ${quoteString(expression)}) ${selection}`
}

/** Rejects a `number` above GraphQL's `Int` range, which would invalidate the whole query. */
function buildNumberedField(name: string, number: string): string {
  if (Number(number) >= 2 ** 31) throw new InconclusiveError()
  return `${name}(number: ${Number(number)})`
}

function toBatchResult(
  { repository, value }: FieldResult,
  found: Partial<FoundSubject> = {},
): BatchResult {
  if (!repository || value === null) return { repository }
  return {
    repository,
    found: { repository, readFile: rejectInconclusive, hasComment: rejectInconclusive, ...found },
  }
}

async function findCommit(queryField: QueryRepository, sha: string): Promise<BatchResult> {
  const { repository, value } = await queryField(buildObjectField(sha))
  return toBatchResult({
    repository,
    value: getField(value, '__typename') === 'Commit' ? value : null,
  })
}

async function findAll(queryField: QueryRepository, expressions: string[]): Promise<BatchResult> {
  let batchResult: BatchResult = { repository: null }
  for (const expression of expressions) {
    batchResult = toBatchResult(await queryField(buildObjectField(expression)))
    if (!batchResult.found) break
  }
  return batchResult
}

/**
 * Issues, pull requests and discussions share one number sequence, and the site redirects between
 * them.
 */
async function findThread(queryField: QueryRepository, number: string): Promise<BatchResult> {
  const thread = buildNumberedField('issueOrPullRequest', number)
  const hasComment: FoundSubject['hasComment'] = async (list, id) => {
    if (list !== 'issues') throw new InconclusiveError()
    const { value } = await queryField(`${thread} ${withComments}`, largeFieldWeight)
    const comments = toList(getField(value, 'comments', 'nodes'))
    return (
      comments.some((each) => getTextField(each, 'fullDatabaseId') === id) || rejectInconclusive()
    )
  }
  const batchResult = toBatchResult(await queryField(`${thread} ${exists}`), { hasComment })
  if (batchResult.found || !batchResult.repository?.hasDiscussions) return batchResult
  // The comments of an issue that became a discussion have new ids, and the link still opens.
  const discussion = await queryField(`${buildNumberedField('discussion', number)} ${exists}`)
  return toBatchResult(discussion, { hasComment: () => Promise.resolve(true) })
}

async function findContent(
  queryField: QueryRepository,
  content: Content,
  needsText: boolean,
): Promise<BatchResult> {
  const findCandidate = async (candidate: RefAndPath): Promise<BatchResult> => {
    const expression = `${candidate.ref}:${candidate.path.join('/')}`
    const result = await (needsText
      ? queryField(buildObjectField(expression, withText), largeFieldWeight)
      : queryField(buildObjectField(expression)))
    const isDirectory = getField(result.value, '__typename') !== 'Blob'
    const readFile = (): Promise<RemoteFile> =>
      isDirectory
        ? fetchReadme(queryField, candidate)
        : toRemoteFile(candidate.path.at(-1) ?? '', result.value)
    return { ...toBatchResult(result, { isDirectory, readFile }), candidate }
  }
  let batchResult: BatchResult = { repository: null }
  for (const candidate of getRefCandidates(content)) {
    batchResult = await findCandidate(candidate)
    // Git allows no branch `main/x` beside `main`, so the first ref that exists is the link's.
    if (
      batchResult.found ||
      !batchResult.repository ||
      batchResult.repository.defaultBranch === candidate.ref
    )
      return batchResult
    if ((await queryField(buildObjectField(candidate.ref))).value !== null) return batchResult
  }
  // The site redirects a missing `master` to the default branch.
  const [ref, ...path] = content.parts
  const fallbackBranch = ref === 'master' ? batchResult.repository?.defaultBranch : undefined
  const moved =
    fallbackBranch === undefined ? undefined : await findCandidate({ ref: fallbackBranch, path })
  return moved?.found ? moved : { repository: batchResult.repository }
}

/** Fetches `README.md` from `.github`, or else from the root. REST finds other README names. */
async function fetchRootReadme(queryField: QueryRepository): Promise<RemoteFile> {
  const [preferred, rootReadme] = await Promise.all(
    ['.github/README.md', 'README.md'].map((path) =>
      queryField(buildObjectField(`HEAD:${path}`, withText), largeFieldWeight),
    ),
  )
  return toRemoteFile('README.md', preferred?.value ?? rootReadme?.value)
}

async function fetchReadme(
  queryField: QueryRepository,
  { ref, path }: RefAndPath,
): Promise<RemoteFile> {
  const expression = `${ref}:${[...path, 'README.md'].join('/')}`
  return toRemoteFile(
    'README.md',
    (await queryField(buildObjectField(expression, withText), largeFieldWeight)).value,
  )
}

function toRemoteFile(name: string, blob: unknown): Promise<RemoteFile> {
  const text = getTextField(blob, 'text')
  if (text === undefined || getField(blob, 'isTruncated') === true) return rejectInconclusive()
  return Promise.resolve({ name, content: Buffer.from(text) })
}
