import { parseJson } from '../../util/data.js'
import { memoize } from '../../util/memoize.js'
import { depths, type FetchOptions } from '../http/exchange.js'
import type { PageFetcher } from '../http/page-fetcher.js'
import type { Verdict } from '../verdict.js'
import {
  findKnownHost,
  type SendProbe,
  type ProbeResponse,
  type ProbeResult,
} from './known-hosts.js'

/** An unpublished npm package has a timestamp for each version: this limit fits about 1,000. */
const maxBodyBytes = 2 ** 16

/** Queries the APIs of known hosts whose pages do not show that a link is broken. */
export class HostProbes {
  constructor(private readonly fetcher: PageFetcher) {}

  /** Returns undefined if the host of `link` has no probe. */
  probeLink(link: URL): Promise<ProbeResult> | undefined {
    return link.port === '' ? findKnownHost(link)?.probeLink?.(link, this.requestCached) : undefined
  }

  /** Returns `verdict`, unless a probe reports a problem for one of its redirect targets. */
  async probeRedirectTargets(verdict: Verdict): Promise<Verdict> {
    if (verdict.kind === 'skipped' || verdict.kind === 'broken') return verdict
    const { redirects = [] } = verdict
    for (const { to } of redirects) {
      const url = URL.parse(to)
      const probeResult = url && (await this.probeLink(url))
      if (probeResult && probeResult !== 'alive') return { ...probeResult, redirects }
    }
    return verdict
  }

  private readonly requestCached: SendProbe = memoize((url: string) => this.sendProbe(new URL(url)))

  private async sendProbe({ href, origin }: URL): Promise<ProbeResponse | undefined> {
    const fetchOptions: FetchOptions = {
      depth: depths.prefix,
      headers: { accept: 'application/json, */*;q=0.8' },
      bodyRequest: { maxBytes: maxBodyBytes, shouldKeepBody: (type: string) => /json/i.test(type) },
    }
    const { reply, end } = (await this.fetcher.fetchUrl(href, origin, fetchOptions)).chain
    if (reply.kind !== 'response' || end.origin !== origin) return undefined
    const { status, headers, excerpt, body } = reply
    const data = parseJson(body?.toString() ?? excerpt)
    return { status, contentType: headers['content-type'] ?? '', data, excerpt }
  }
}
