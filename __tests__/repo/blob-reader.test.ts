import { pathToFileURL } from 'node:url'
import { expect, it } from '@jest/globals'
import { BlobReader } from '../../src/repo/blob-reader.js'
import { createTemporaryDirectory, makeRepository, runGit } from '../support/repository.js'

it('reads a blob if a partial clone cannot fetch another blob of its batch', () => {
  const origin = makeRepository({ 'a.md': 'A\n', 'b.md': 'B\n' }, { git: true })
  runGit(origin, 'config', 'uploadpack.allowFilter', 'true')
  const clone = createTemporaryDirectory()
  runGit(clone, 'clone', '-q', '--filter=blob:none', '-n', pathToFileURL(origin).href, '.')
  const [id, missingId] = runGit(clone, 'rev-parse', 'HEAD:a.md', 'HEAD:b.md').split('\n')
  runGit(clone, 'cat-file', 'blob', id)
  runGit(clone, 'remote', 'set-url', 'origin', './missing.git')
  const blobs = new BlobReader(clone)
  blobs.enqueueBlob('a.md', id)
  blobs.enqueueBlob('b.md', missingId)
  expect(blobs.readBlob('a.md', id)?.toString()).toBe('A\n')
  expect(blobs.readBlob('b.md', missingId)).toBeUndefined()
})
