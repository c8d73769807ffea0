/**
 * Caches the result of `compute` by its first argument. Other arguments are used only on a cache
 * miss.
 */
export function memoize<Key, Rest extends unknown[], Value>(
  compute: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  const cache = new Map<Key, Value>()
  return (key, ...rest) => {
    const cached = cache.get(key)
    if (cached !== undefined || cache.has(key)) return cached as Value
    const value = compute(key, ...rest)
    cache.set(key, value)
    return value
  }
}

/** Calls `compute` on first use, and caches the result. */
export function once<T>(compute: () => T): () => T {
  let cache: { value: T } | undefined
  return () => (cache ??= { value: compute() }).value
}

/** As `memoize`, but an entry does not keep its key alive. */
export function memoizeWeakly<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const cache = new WeakMap<Key, Value>()
  return (key) => {
    if (!cache.has(key)) cache.set(key, compute(key))
    return cache.get(key) as Value
  }
}
