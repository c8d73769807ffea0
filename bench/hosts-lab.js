// The part of hosts.bench.js that runs inside the namespaces. Prints its result rows as JSON.
import { execFileSync } from 'node:child_process'
import dgram from 'node:dgram'
import { once } from 'node:events'
import http from 'node:http'
import os from 'node:os'
import path from 'node:path'
import { lycheeVersion, lycheeSkippedRow } from './lychee.js'
import { createLimitRow, measureInterleaved, createTemporaryDirectory } from './support.js'
import {
  createCheckers,
  createDocuments,
  createAccuracyRows,
  createHtmlPage,
  createResultRows,
} from './web-support.js'

const dnsLatencyMs = 100
const page = createHtmlPage(10_000)
const traffic = {}

function enterNamespaces() {
  execFileSync('ip', ['link', 'set', 'lo', 'up'])
  if (Object.keys(os.networkInterfaces()).join() !== 'lo') throw new Error('Run hosts.bench.js.')
  const directory = createTemporaryDirectory({ 'resolv.conf': 'nameserver 127.0.0.1\n' })
  execFileSync('mount', ['--bind', path.join(directory, 'resolv.conf'), '/etc/resolv.conf'])
}

/** Resolves `host-N.org` to a distinct loopback address, and every other name to NXDOMAIN. */
function createDnsResponse(query) {
  const nameEnd = query.indexOf(0, 12)
  const number = /host-(\d+).org$/.exec(query.toString('latin1', 12, nameEnd))?.[1]
  const hasRecord = number !== undefined && query.readUInt16BE(nameEnd + 1) === 1
  const head = [query[0], query[1], 0x81, number ? 0x80 : 0x83, 0, 1, 0, +hasRecord, 0, 0, 0, 0]
  const record = [0xc0, 12, 0, 1, 0, 1, 0, 0, 0, 60, 0, 4, 127, 1, number >> 8, number & 255]
  return Buffer.from([...head, ...query.subarray(12, nameEnd + 5), ...(hasRecord ? record : [])])
}

async function startServers() {
  const dnsServer = dgram.createSocket({ type: 'udp4', recvBufferSize: 2 ** 22 })
  dnsServer.on('message', (query, { port, address }) => {
    setTimeout(() => dnsServer.send(createDnsResponse(query), port, address), dnsLatencyMs)
  })
  await once(dnsServer.bind(53, '127.0.0.1').unref(), 'listening')
  const web = http.createServer({ keepAliveTimeout: 75_000 }, ({ url }, response) => {
    const body = url.includes('dead') ? '' : page
    traffic.requests++
    traffic.bytes += body.length
    const headers = { 'content-type': 'text/html', 'content-length': body.length }
    response.writeHead(body ? 200 : 404, headers).end(body)
  })
  await once(web.listen({ port: 80, backlog: 4096 }).unref(), 'listening')
}

/** One host in 50 does not exist, and one URL in 20 is a 404. */
function createUrls(hostCount, urlCount) {
  return Array.from({ length: urlCount }, (_, index) => {
    const host = index % hostCount
    const name = host % 50 === 9 ? `dead-${host}.org` : `host-${host}.org`
    return `http://${name}/${index % 20 === 7 ? 'dead' : 'page'}/${index}`
  })
}

/**
 * The open-file limit applies only to rotwatch: under it, lychee reports working links as broken
 * and exits early.
 */
async function compareCheckers(name, urls, rounds) {
  const cwd = createTemporaryDirectory(createDocuments(urls))
  const { rotwatch } = createCheckers(urls, cwd, traffic, ['prlimit', '--nofile=1024'])
  const otherCheckers = lycheeVersion ? { theirs: createCheckers(urls, cwd, traffic).lychee } : {}
  const { ours, theirs } = await measureInterleaved({ ours: rotwatch, ...otherCheckers }, rounds)
  const rows = [
    ...createResultRows(`${name}: rotwatch`, ours),
    ...(theirs ? createResultRows(`${name}: ${lycheeVersion}`, theirs) : [lycheeSkippedRow]),
    ...createAccuracyRows(name, ours),
  ]
  return { ours, theirs, rows }
}

enterNamespaces()
await startServers()
const manyHosts = await compareCheckers('1,200 hosts', createUrls(1200, 1200))
const manyUrls = await compareCheckers('20,000 URLs on 2,000 hosts', createUrls(2000, 20_000), 1)
const createRatioRows = (name, { ours, theirs }, limit) =>
  theirs
    ? [createLimitRow(`${name}: time over lychee's`, ours.seconds / theirs.seconds, limit)]
    : []
console.log(
  JSON.stringify([
    ...manyHosts.rows,
    ...createRatioRows('1,200 hosts', manyHosts, 2),
    ...manyUrls.rows,
    ...createRatioRows('20,000 URLs on 2,000 hosts', manyUrls, 2.5),
    createLimitRow('20,000 URLs on 2,000 hosts: memory', manyUrls.ours.megabytes, 400, 'MB'),
  ]),
)
