import { getParentPath, listAncestors } from '../../repo/tree.js'
import type { PathRewrite, Redirect } from '../host-redirects.js'
import type { LocalTarget, Target } from '../target.js'
import { getRouteKey } from './targets.js'

export interface RouteEntry {
  path: string
  target: LocalTarget | Extract<Target, { kind: 'indeterminate' }>
}

interface CompiledRedirect extends Redirect {
  index: number
  rewrite?: PathRewrite
}

/** Consecutive files and redirects of a route table. Tables share a layer instead of copying it. */
export class RouteLayer {
  readonly entries = new Map<string, RouteEntry[]>()
  /** The first host path of each route key. */
  readonly paths = new Map<string, string>()
  readonly bySource = new Map<string, RouteEntry>()
  readonly exactRedirects = new Map<string, CompiledRedirect[]>()
  readonly patternRedirects: CompiledRedirect[] = []
  private directories: Set<string> | undefined

  addEntry(entry: RouteEntry, file: string | undefined): void {
    const key = getRouteKey(entry.path)
    const others = this.entries.get(key)
    others?.push(entry)
    if (!others) {
      this.entries.set(key, [entry])
      this.paths.set(key, entry.path)
    }
    if (file !== undefined && !this.bySource.has(file)) this.bySource.set(file, entry)
    if (this.directories) for (const each of listDirectories(key)) this.directories.add(each)
  }

  /** Whether a route key starts with `directory` and a slash. */
  hasKeysBelow(directory: string): boolean {
    this.directories ??= new Set(this.paths.keys().flatMap(listDirectories))
    return this.directories.has(directory)
  }
}

function listDirectories(key: string): string[] {
  return key === '' ? [] : listAncestors(getParentPath(key))
}
