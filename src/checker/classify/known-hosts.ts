import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import { percentDecode } from '../../resolve/url.js'
import { getField } from '../../util/data.js'
import type { HttpResponse, RedirectChain } from '../http/exchange.js'
import { createBroken, createUnverified, type Problem } from '../http/failures.js'
import { createSoft404 } from './soft-404.js'

/**
 * The response to a probe request. `data` is the parsed body, if it is JSON within the size limit.
 */
export interface ProbeResponse {
  status: number
  contentType: string
  data: unknown
  /** The first 4 KB of the body. */
  excerpt: string
}

/** Resolves with undefined if no response is received. */
export type SendProbe = (url: string) => Promise<ProbeResponse | undefined>

/** `alive` confirms the link. With undefined, the page's own verdict applies. */
export type ProbeResult = 'alive' | Problem | undefined

/**
 * Host-specific behavior. It is undocumented, so only a response of exactly the expected shape may
 * determine a verdict.
 */
interface KnownHost {
  /** Without `www.`. */
  names: string[]
  /** References for this behavior. */
  source: string
  /** Queries an API about a link whose page is the same whether or not the resource exists. */
  probeLink?(link: URL, sendProbe: SendProbe): Promise<ProbeResult>
  /** Detects a problem in a redirect chain that starts at this host and ends in a 2xx response. */
  inspectResponse?(chain: RedirectChain, response: HttpResponse): Problem | undefined
  /** Image bodies are read too, since they may contain an error message. */
  readsImageBodies?: true
  /** Its scripts convert a fragment to lower case, or resolve it in a document that they fetch. */
  anchors?: 'lower-case' | 'fetched-document'
  /** Paths of file viewer pages that serve the raw file when requested as an image. */
  imagePages?: RegExp
  /** The status of content that the host has taken down for all users. */
  takedownStatus?: number
  /** The concurrency limit, for a host that throttles CI runners at the default. */
  concurrency?: number
  /** The minimum interval that the host requires between requests for paths under `pathPrefix`. */
  rateLimit?: { pathPrefix: string; intervalMs: number }
}

const knownHosts: KnownHost[] = [
  {
    names: ['youtube.com', 'm.youtube.com', 'youtube-nocookie.com', 'youtu.be'],
    source: 'lycheeverse/lychee#214 and #906; TheTechRobo/youtubevideofinder#116',
    probeLink: probeVideo,
  },
  {
    names: ['img.shields.io'],
    source: 'badges/shields#8764, #11479 and #11792',
    readsImageBodies: true,
    inspectResponse({ start, end }, { excerpt }) {
      const [, badgeText = '', error] =
        /^\s*<svg[^>]*><title>([^<]*(not found|retired badge|no longer available))</i.exec(
          excerpt,
        ) ?? []
      // A badge's text may come from its URL.
      const decodedPath = percentDecode(start.pathname + start.search).replace(/[-_+]/g, ' ')
      const isStatic = /^\/(?:badge|static)\//.test(end.pathname)
      if (!error || isStatic || decodedPath.toLowerCase().includes(error.toLowerCase()))
        return undefined
      return createBroken('soft-404', { code: 'badge-error', params: { text: badgeText } })
    },
  },
  {
    names: ['npmjs.com', 'npmjs.org'],
    source: 'coder/coder#26996; ddev/ddev#7706; npm/registry-issue-archive#277',
    probeLink: createRegistryProbe({
      path: /^\/package\/((?:@[\w.-]+\/)?[\w.-]+)(\/.*)?$/,
      getApiUrl: (name) => `https://registry.npmjs.org/${name.replace('/', '%2F')}`,
      // A package with a scope may be private.
      isNotFoundBody: (data, name) =>
        getField(data, 'error') === 'Not found' && !name.startsWith('@'),
      isUnpublished: (data) =>
        getField(data, 'time', 'unpublished') instanceof Object && !getField(data, 'versions'),
      subject: { code: 'npm-package-missing' },
    }),
  },
  {
    names: ['pypi.org'],
    source: 'pypa/packaging.python.org#1744',
    probeLink: createRegistryProbe({
      path: /^\/project\/([\w.-]+)(\/.*)?$/,
      getApiUrl: (name) => `https://pypi.org/pypi/${name}/json`,
      isNotFoundBody: (data) => data instanceof Object,
      subject: { code: 'pypi-project-missing' },
    }),
  },
  {
    names: ['crates.io'],
    source: 'rust-lang/crates.io, src/middleware/frontend_html.rs and its data access policy',
    rateLimit: { pathPrefix: '/api/', intervalMs: 1000 },
    probeLink: createRegistryProbe({
      path: /^\/crates\/([\w-]+)(\/.*)?$/,
      isIndexed: isCrateIndexed,
      getApiUrl: (name) => `https://crates.io/api/v1/crates/${name}`,
      isNotFoundBody: (data) => Array.isArray(getField(data, 'errors')),
      subject: { code: 'crate-missing' },
    }),
  },
  {
    names: ['hub.docker.com'],
    source: 'sherlock-project/sherlock, data.json',
    probeLink: createRegistryProbe({
      path: /^\/(?:r\/(?=[\w.-]+\/[\w.-])|(?=_\/))([\w.-]+\/[\w.-]+)(\/.*)?$/,
      getApiUrl: (name) =>
        `https://hub.docker.com/v2/repositories/${name.replace(/^_\//, 'library/')}/`,
      isNotFoundBody: (data) => getField(data, 'message') === 'object not found',
      subject: { code: 'docker-image-missing' },
    }),
  },
  {
    names: ['discord.gg', 'discord.com', 'discordapp.com'],
    source: 'uptime-lab/compute-blade#10; emiliaprotocol/emilia-protocol#534',
    async probeLink({ hostname, pathname }, sendProbe) {
      const [, directory, code] = /^\/(invite\/)?([\w-]+)\/?$/.exec(pathname) ?? []
      if (!code || (!directory && !hostname.endsWith('.gg'))) return undefined
      const response = await sendProbe(`https://discord.com/api/v9/invites/${code}`)
      if (isJson(response, 200)) return 'alive'
      const isDenied = isJson(response, 404) || isJson(response, 400)
      const error = isDenied ? getField(response?.data, 'code') : undefined
      if (error !== 10006 && error !== 50270) return undefined
      return createNotFound({ code: 'discord-invite-expired', params: { invite: code } })
    },
  },
  {
    names: ['github.com'],
    source: 'koalaman/shellcheck.net#27; opensearch-project/opensearch-migrations#496',
    anchors: 'fetched-document',
    imagePages: /^\/[^/]+\/[^/]+\/blob\//,
    takedownStatus: 451,
    concurrency: 2,
    inspectResponse({ start, end }) {
      const page = /^\/[^/]+\/[^/]+\/wiki(?:\/([^/]*))?\/?$/.exec(start.pathname)
      const landing = /^\/[^/]+\/[^/]+(\/wiki)?\/?$/.exec(end.pathname)
      if (!page || !landing || end.host !== start.host) return undefined
      if (!landing[1]) return createSoft404({ code: 'github-wiki-missing' })
      if (/^(?:home|)$/i.test(page[1] ?? '')) return undefined
      return createSoft404({ code: 'github-wiki-page-missing' })
    },
  },
  {
    names: ['aka.ms'],
    source: 'unconfirmed',
    inspectResponse({ end }) {
      const isSearch = /(?:^|\.)bing\.com$/.test(end.host) && end.searchParams.get('ref') === 'aka'
      return isSearch ? createSoft404({ code: 'short-link-missing' }) : undefined
    },
  },
  {
    names: ['join.slack.com'],
    source: 'opencollective/opencollective#7023',
    inspectResponse: createAppShellInspector(/\/shared_invite\//, 'invite'),
  },
  {
    names: ['x.com', 'twitter.com'],
    source: 'unconfirmed',
    inspectResponse: createAppShellInspector(/\/status\/\d/, 'post'),
  },
  { names: ['gitlab.com'], source: 'sphinx-doc/sphinx#9255', anchors: 'fetched-document' },
  { names: ['developer.mozilla.org'], source: 'mdn/yari#2266', anchors: 'lower-case' },
]

const byName = new Map(knownHosts.flatMap((host) => host.names.map((name) => [name, host])))

export function findKnownHost({ hostname }: URL): KnownHost | undefined {
  return byName.get(hostname.replace(/^www\./, ''))
}

interface Registry {
  /** Captures the package name and the remaining path. */
  path: RegExp
  /** A lookup with no rate limit, which is tried first and can only confirm that `name` exists. */
  isIndexed?(name: string, sendProbe: SendProbe): Promise<boolean>
  getApiUrl(name: string): string
  /** Whether the JSON of a 200 response describes a package that has been removed. */
  isUnpublished?(data: unknown): boolean
  /** Whether the JSON of a 404 response is the registry's own "no such package" error. */
  isNotFoundBody(data: unknown, name: string): boolean
  subject: Diagnostic
}

function createRegistryProbe(registry: Registry): KnownHost['probeLink'] {
  return async ({ pathname }, sendProbe) => {
    const [, name, rest = '/'] =
      registry.path.exec(pathname.replace(/%40|%2F/gi, percentDecode)) ?? []
    if (name === undefined) return undefined
    // An existing package does not confirm one of its versions or tabs.
    const resultIfFound = rest === '/' ? 'alive' : undefined
    if (await registry.isIndexed?.(name, sendProbe)) return resultIfFound
    const response = await sendProbe(registry.getApiUrl(name))
    const params = { subject: registry.subject, name }
    if (isJson(response, 200)) {
      if (!registry.isUnpublished?.(response?.data)) return resultIfFound
      return createNotFound({ code: 'package-unpublished', params })
    }
    if (!isJson(response, 404) || !registry.isNotFoundBody(response?.data, name)) return undefined
    return createNotFound({ code: 'package-missing', params })
  }
}

/** A miss is inconclusive: the index distinguishes `-` from `_` in `name`, and the website does not. */
async function isCrateIndexed(name: string, sendProbe: SendProbe): Promise<boolean> {
  const key = name.toLowerCase()
  const directory =
    ['1', '2', `3/${key.charAt(0)}`][key.length - 1] ?? `${key.slice(0, 2)}/${key.slice(2, 4)}`
  const response = await sendProbe(`https://index.crates.io/${directory}/${key}`)
  return response?.status === 200 && response.excerpt.toLowerCase().includes(`"name":"${key}"`)
}

/** For a host that serves the same app shell for missing resources and has no API to probe. */
function createAppShellInspector(path: RegExp, resourceType: string): KnownHost['inspectResponse'] {
  return ({ start }, { facts }) => {
    if (!facts?.scripted || !path.test(start.pathname)) return undefined
    const params = { host: start.host, type: resourceType }
    return createUnverified('scripted-page', { code: 'same-page-for-all', params })
  }
}

async function probeVideo(link: URL, sendProbe: SendProbe): Promise<ProbeResult> {
  const id = parseVideoId(link)
  if (id === undefined) return undefined
  const video = encodeURIComponent(`https://www.youtube.com/watch?v=${id}`)
  const embedding = await sendProbe(`https://www.youtube.com/oembed?format=json&url=${video}`)
  // 401 is for a video that plays, but may not be embedded.
  if (isJson(embedding, 200) || embedding?.status === 401) return 'alive'
  const thumbnail = await sendProbe(`https://img.youtube.com/vi/${id}/0.jpg`)
  const hasNoThumbnail =
    thumbnail?.status === 404 &&
    (thumbnail.contentType.startsWith('image/') || embedding?.status === 404)
  if (!hasNoThumbnail) return undefined
  if (embedding?.status !== 403) {
    return createNotFound({ code: 'video-missing', params: { id } })
  }
  return createUnverified('login-required', { code: 'video-private', params: { id } })
}

function parseVideoId({ hostname, pathname, searchParams }: URL): string | undefined {
  const path = hostname === 'youtu.be' ? `/v${pathname}` : pathname
  const id =
    path === '/watch'
      ? searchParams.get('v')
      : /^\/(?:embed|shorts|live|v)\/(.*?)\/?$/.exec(path)?.[1]
  // Two of the player's own paths have the same length as a video id.
  return id && /^(?!videoseries|live_stream)[\w-]{11}$/.test(id) ? id : undefined
}

function isJson(response: ProbeResponse | undefined, status: number): boolean {
  return response?.status === status && /^application\/json\b/i.test(response.contentType)
}

function createNotFound(cause: Diagnostic): Problem {
  return { ...createBroken('not-found', cause), status: 404 }
}
