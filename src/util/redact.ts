// Secrets are masked where data leaves a run: the report, the log, errors and history keys.
import querystring from 'node:querystring'
import { createHash } from './hash.js'
import { memoizeWeakly } from './memoize.js'

/** The settings that contain secrets. */
export interface SecretSettings {
  header?: { name: string; value: string; prefix?: URL }[]
  token?: string
  vercelBypass?: string
  site?: string
  checkAgainst?: string
  sitemap?: string[]
}

export const mask = '***'
/** Masking a shorter value, such as "1" or "en", would corrupt URLs and protect nothing. */
const minSecretLength = 5
/** A longer user name is treated as a token, as in `https://TOKEN:x-oauth-basic@host`. */
const maxUserNameLength = 19
const publicHeader = /^(?:accept.*|user-agent|referer|origin|host|cache-control|content-type)$/i
const secretParameterName =
  /token|secret|passw|signature|credential|session|sessid|bypass|api.?key|access.?key|(?:^|[^a-z])(?:key|sig|sid|pwd|pass|jwt|code|auth|authorization|hmac|ticket|rlkey|authkey)$/i
/** Report fields that hold a code, a date or repository content, which masking would corrupt. */
const verbatimField =
  /^(?:code|rule|severity|reason|verdict|kind|incomplete|firstFailure|lastSuccess|name|root|folder|diff)$/

/** Masks the password, or the token in place of a user name, of every URL in `text`. */
export function redactUserInfo(text: string): string {
  if (!text.includes('@')) return text
  return text.replace(/(?<=\/\/)[^\s/?#]+(?=@)/g, (userInfo) => {
    const user = /^([^:]*):./.exec(userInfo)?.[1]
    return user === undefined || user.length > maxUserNameLength ? mask : `${user}:${mask}`
  })
}

/** Replaces `value` with a mask and a short digest if `name` is that of a secret URL parameter. */
export function redactParameter(name: string, value: string): string {
  if (!secretParameterName.test(name) || /^\*{3}[\da-f]{6}$/.test(value)) return value
  return mask + createHash('sha256').update(value).digest('hex').slice(0, 6)
}

export function getBasicToken({ username, password }: URL): string {
  const credentials = [username, password].map((part) => querystring.unescape(part))
  return Buffer.from(credentials.join(':')).toString('base64')
}

/** Masks URL credentials and a list of secrets, in any letter case and percent-encoding. */
export class Redactor {
  private readonly patterns: string[]

  constructor(private readonly secrets: string[]) {
    const encodings = secrets
      .filter((secret) => secret.length >= minSecretLength)
      .flatMap((secret) => [secret, Buffer.from(secret).toString('latin1')])
    this.patterns = [...new Set(encodings.map(normalizeText))]
  }

  redactText(text: string): string {
    const redacted = redactUserInfo(text)
    if (!this.hasSecret(redacted)) return redacted
    // A parameter is masked as in a history key, so the raw and the redacted URL have the same key.
    const parameter = /(?<=[?&;#])([\w.%[\]-]{1,64})=([^?&;#\s]+)/g
    return this.maskSecrets(
      redacted.replace(parameter, (match, name: string, value: string) =>
        this.hasSecret(value) ? `${name}=${redactParameter(name, value)}` : match,
      ),
    )
  }

  /** Redacts a URL, or the URL in a history key `FILE: URL`. A repository path is unchanged. */
  redactKey(key: string): string {
    if (isAbsoluteUrl(key) && !key.includes(': ')) return this.redactText(key)
    const [file = '', ...rest] = key.split(': ')
    const parts = rest.map((part) => this.redactText(part))
    return [isAbsoluteUrl(file) ? this.redactText(file) : file, ...parts].join(': ')
  }

  /**
   * Redacts every string in `data`, in place. The credentials in an object's `url` or `key` are
   * secrets within that object only: a document must not be able to mask text in other findings.
   */
  redactData(data: object, isParams = false): void {
    const fields = data as Record<string, unknown>
    const link = fields.url ?? fields.key
    const credentials = typeof link === 'string' ? getCredentials(link) : []
    const scoped = credentials.length > 0 ? new Redactor([...this.secrets, ...credentials]) : this
    for (const [name, value] of Object.entries(fields)) {
      if (typeof value === 'object' && value !== null) scoped.redactData(value, name === 'params')
      if (typeof value !== 'string' || (!isParams && verbatimField.test(name))) continue
      if (name === 'key' || name === 'file') fields[name] = this.redactKey(value)
      else fields[name] = (name === 'url' ? this : scoped).redactText(value)
    }
  }

  hasSecret(text: string): boolean {
    if (this.patterns.length === 0) return false
    const normalized = normalizeText(text)
    return this.patterns.some((pattern) => normalized.includes(pattern))
  }

  /** Uses substring search: a regular expression for a long secret exceeds V8's size limit. */
  private maskSecrets(text: string): string {
    const normalized = normalizeText(text)
    const isMasked = new Uint8Array(normalized.length)
    for (const pattern of this.patterns) {
      let index = normalized.indexOf(pattern)
      for (; index >= 0; index = normalized.indexOf(pattern, index + pattern.length)) {
        isMasked.fill(1, index, index + pattern.length)
      }
    }
    let index = -1
    return text.replace(/%(?:25)*[\da-f]{2}|[^]/gi, (character) => {
      if (!isMasked[++index]) return character
      return isMasked[index - 1] ? '' : mask
    })
  }
}

/** The Redactor for the secrets in `settings`. */
export const getRedactor = memoizeWeakly(
  (settings: SecretSettings) => new Redactor(listSecrets(settings)),
)

function listSecrets(settings: SecretSettings): string[] {
  const { header = [], token = '', vercelBypass = '', sitemap = [] } = settings
  const urls = [settings.site ?? '', settings.checkAgainst ?? '', ...sitemap]
  const values = header.filter(({ name }) => !publicHeader.test(name)).map(({ value }) => value)
  // The text after "Bearer " or "session=" is a secret by itself too.
  const parts = values.flatMap((value) =>
    value.split(';').map((part) => part.trim().replace(/^[\w-]+[ =]/, '')),
  )
  // A value that is part of the site's host name, as in `X-Environment: staging`, is no secret.
  const hosts = [...urls, ...header.map(({ prefix }) => prefix?.href ?? '')].map(
    (url) => URL.parse(url)?.host ?? '',
  )
  return [...values, ...parts, token, vercelBypass, ...urls.flatMap(getCredentials)].filter(
    (secret) => !hosts.some((host) => host.includes(secret.toLowerCase())),
  )
}

/** The password, or else the user name, of `text` as a URL, and its Basic token. */
function getCredentials(text: string): string[] {
  const url = text.includes('@') ? URL.parse(text, 'https://host.invalid') : null
  if (!url?.username && !url?.password) return []
  const isToken = !url.password || url.username.length > maxUserNameLength
  const parts = [url.password, isToken ? url.username : '']
  return [...parts.map((part) => querystring.unescape(part)), getBasicToken(url)]
}

function isAbsoluteUrl(text: string): boolean {
  return /^https?:\/\//i.test(text)
}

/** Maps each percent escape, and each other UTF-16 unit, of `text` to exactly one unit. */
function normalizeText(text: string): string {
  return text
    .replace(/%(?:25)*([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
    .replaceAll('+', ' ')
}
