import type { Hash } from 'node:crypto'

/**
 * Lazily loads `createHash`. `node:crypto` takes 4 ms to load, and most short runs do not need it.
 */
export function createHash(algorithm: 'sha1' | 'sha256'): Hash {
  return process.getBuiltinModule('node:crypto').createHash(algorithm)
}

/** Returns 132 bits of the SHA-256 of `data`, in base64url. */
export function getDigest(data: string | Uint8Array): string {
  return process.getBuiltinModule('node:crypto').hash('sha256', data, 'base64url').slice(0, 22)
}
