import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { createErrorResponse, startGithubApi } from './github-api.js'
import { createTemporaryDirectory, runGit } from './repository.js'

interface Pull {
  number: number
  state: string
  body: string
  merged_at: string | null
  html_url: string
  head: { ref: string; sha?: string }
}

interface TreeEntry {
  path: string
  mode: string
  content?: string
  sha?: string
}

/** Starts a mock of the git, pull request and comment APIs, backed by the repository `origin`. */
export async function startGitApi(origin: string) {
  const api = await startGithubApi({ contents: 'write', issues: 'write', 'pull-requests': 'write' })
  const pulls: Pull[] = []
  const comments: { id: number; issue: string; body: string; user: { login: string } }[] = []
  const protectedBranches = new Set<string>()
  const env = { ...process.env, GIT_INDEX_FILE: path.join(createTemporaryDirectory(), 'index') }
  const runPlumbing = (args: string[], input?: string | Buffer) =>
    execFileSync('git', args, { cwd: origin, env, input, encoding: 'utf8' }).trim()
  const writeBlob = (content?: string | Buffer) =>
    runPlumbing(['hash-object', '-w', '--stdin'], content)
  const resolveBranch = (branch: string) =>
    runGit(origin, 'for-each-ref', '--format=%(objectname)', `refs/heads/${branch}`) || undefined
  const parseBranch = (ref: string) => decodeURIComponent(ref).replace(/^heads\//, '')
  const repo = '/repos/{owner}/{repo}'

  api.route(`GET ${repo}`, undefined, () => ({ body: { node_id: 'R_1' } }))
  api.route(`POST ${repo}/git/blobs`, 'contents: write', ({ body }) => ({
    status: 201,
    body: { sha: writeBlob(Buffer.from(String(body.content), 'base64')) },
  }))
  api.route(`POST ${repo}/git/trees`, 'contents: write', ({ body }) => {
    runPlumbing(['read-tree', String(body.base_tree)])
    const entries = body.tree as TreeEntry[]
    const directory = createTemporaryDirectory()
    const paths = entries.map(({ content = '' }, index) => {
      fs.writeFileSync(path.join(directory, String(index)), content)
      return path.join(directory, String(index))
    })
    const ids = runPlumbing(
      ['hash-object', '-w', '--no-filters', '--stdin-paths'],
      paths.join('\n'),
    ).split('\n')
    runPlumbing(
      ['update-index', '-z', '--index-info'],
      entries
        .map(({ path: file, mode, sha }, index) => `${mode} ${sha ?? ids[index]}\t${file}\0`)
        .join(''),
    )
    return { status: 201, body: { sha: runPlumbing(['write-tree']) } }
  })
  api.route(`POST ${repo}/git/commits`, 'contents: write', ({ body }) => {
    const parents = (body.parents as string[]).flatMap((parent) => ['-p', parent])
    const sha = runGit(
      origin,
      'commit-tree',
      String(body.tree),
      ...parents,
      '-m',
      String(body.message),
    )
    return { status: 201, body: { sha } }
  })
  api.route(`GET ${repo}/git/commits/{commit_sha}`, 'contents: read', ({ params }) => {
    const format = '--format=%H%x00%T%x00%P%x00%B'
    const [sha, tree, parents, message] = runGit(
      origin,
      'show',
      '-s',
      format,
      params.commit_sha,
    ).split('\0')
    return {
      body: {
        sha,
        message,
        tree: { sha: tree },
        parents: parents.split(' ').map((parent) => ({ sha: parent })),
      },
    }
  })
  api.route(`GET ${repo}/git/ref/{ref}`, 'contents: read', ({ params }) => {
    const sha = resolveBranch(parseBranch(params.ref))
    return sha ? { body: { object: { sha } } } : createErrorResponse(404, 'Not Found')
  })
  api.route(`POST ${repo}/git/refs`, 'contents: write', ({ body }) => {
    runGit(origin, 'update-ref', String(body.ref), String(body.sha), '')
    return { status: 201, body: {} }
  })
  api.route(`PATCH ${repo}/git/refs/{ref}`, 'contents: write', ({ params, body }) => {
    const branch = parseBranch(params.ref)
    if (protectedBranches.has(branch))
      return createErrorResponse(422, `Protected branch update failed for refs/heads/${branch}.`)
    if (
      !body.force &&
      runGit(origin, 'merge-base', branch, String(body.sha)) !== resolveBranch(branch)
    )
      return createErrorResponse(422, 'Update is not a fast forward')
    runGit(origin, 'update-ref', `refs/heads/${branch}`, String(body.sha))
    return { body: {} }
  })
  api.mutations = {
    updateRefs({ input }) {
      for (const { name, afterOid, beforeOid } of input.refUpdates)
        runGit(origin, 'update-ref', name, afterOid, beforeOid)
      return {}
    },
  }

  api.route(`GET ${repo}/pulls`, 'pull-requests: read', ({ query, paginate }) =>
    paginate(
      pulls
        .filter(({ head }) => `octo:${head.ref}` === query.get('head'))
        .filter(({ state }) => ['all', state].includes(query.get('state') ?? 'open'))
        .reverse(),
    ),
  )
  api.route(`POST ${repo}/pulls`, 'pull-requests: write', ({ body }) => {
    const number = 101 + pulls.length
    const url = `https://github.com/octo/docs/pull/${number}`
    const head = { ref: String(body.head) }
    pulls.push({
      number,
      state: 'open',
      body: String(body.body),
      merged_at: null,
      html_url: url,
      head,
    })
    return { status: 201, body: pulls.at(-1) }
  })
  api.route(`PATCH ${repo}/pulls/{pull_number}`, 'pull-requests: write', ({ params, body }) => ({
    body: Object.assign(pulls[Number(params.pull_number) - 101], body),
  }))

  const commentsRoute = `${repo}/issues/{issue_number}/comments`
  api.route(`GET ${commentsRoute}`, 'pull-requests: read', ({ params, paginate }) =>
    paginate(comments.filter(({ issue }) => issue === params.issue_number)),
  )
  api.route(`POST ${commentsRoute}`, 'pull-requests: write', ({ params, body }) => {
    const user = { login: api.login }
    comments.push({
      id: comments.length,
      issue: params.issue_number,
      body: String(body.body),
      user,
    })
    return { status: 201, body: comments.at(-1) }
  })
  api.route(
    `PATCH ${repo}/issues/comments/{comment_id}`,
    'pull-requests: write',
    ({ params, body }) => ({
      body: Object.assign(comments[Number(params.comment_id)], body),
    }),
  )
  return Object.assign(api, { pulls, comments, protectedBranches, resolveBranch })
}
