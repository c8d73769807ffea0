// The entry point of the child process in which `toolkit-client.ts` runs the storage libraries.
import path from 'node:path'
import { createInterface } from 'node:readline'
import type { ArtifactClient } from '@actions/artifact'
import { getErrorMessage } from '../util/errors.js'
import type { ToolkitRequest } from './toolkit-client.js'

/** Uploads `files` as the artifact `name`, replacing one that an earlier step of the run uploaded. */
async function replaceArtifact(
  client: ArtifactClient,
  { name, files }: ToolkitRequest,
): Promise<number | undefined> {
  try {
    return (await client.uploadArtifact(name, files, '.')).id
  } catch (error) {
    if (!getErrorMessage(error).includes('(409)')) throw error
    await client.deleteArtifact(name)
    return (await client.uploadArtifact(name, files, '.')).id
  }
}

/** Returns the id of the artifact, if `request` is an upload. */
async function runOperation(request: ToolkitRequest): Promise<number | undefined> {
  const { operation, name, files } = request
  if (operation === 'upload') {
    const { DefaultArtifactClient } = await import('@actions/artifact')
    return replaceArtifact(new DefaultArtifactClient(), request)
  }
  const { restoreCache, saveCache } = await import('@actions/cache')
  if (operation === 'restore') await restoreCache(files, name, [name])
  else if ((await saveCache(files, name)) === -1) throw new Error('refused')
  return undefined
}

for await (const line of createInterface(process.stdin)) {
  const request = JSON.parse(line) as ToolkitRequest
  // The libraries take their settings only from the environment and the working directory.
  for (const name of Object.keys(process.env)) Reflect.deleteProperty(process.env, name)
  Object.assign(process.env, request.variables)
  process.chdir(request.directory)
  const result = await runOperation(request).catch((error: unknown) => {
    // The same format as the failures that the cache library catches and logs itself.
    process.stdout.write(`Failed to ${request.operation}: ${getErrorMessage(error)}\n`)
  })
  // Windows cannot remove the working directory of a process.
  process.chdir(path.dirname(process.execPath))
  process.stdout.write(`${request.terminator}${result ?? ''}\n`)
}
// The libraries leave some responses unread, and their sockets would keep the process alive.
process.exit()
