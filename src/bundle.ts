// The root module of the bundle that all entry points in dist/ share. The library is exported
// statically, so that it loads synchronously. The other entry points run on import.
export * from './index.js'

export const entryPoints = {
  action: () => import('./action/index.js'),
  cli: () => import('./cli/index.js'),
  worker: () => import('./extract/worker.js'),
  cache: () => import('./action/toolkit-process.js'),
}
