import { joinPath } from '../../repo/tree.js'
import { getTextField, parseJson } from '../../util/data.js'
import type { Detection } from '../routes/site.js'
import { joinRoute, listFiles, stripExtension } from '../routes/targets.js'
import { createGenerator } from './common/site-roots.js'
import { ScriptReader } from './config/script.js'
import { Setting } from './config/setting.js'
import { createLiteral } from './config/value.js'
import {
  describeAppSite,
  describePlainContent,
  type App,
  type AppRoute,
} from './javascript/app-site.js'
import {
  findModule,
  findFirstDirectory,
  resolveConfigPath,
  type Project,
} from './javascript/project.js'

export const tanstackMarker =
  /(^|\/)(tsr\.config\.json|((src|app)\/)?routeTree\.gen\.[jt]s|((src|app)\/)?(routes|pages)\/__root\.[jt]sx?)$/

export const generator = createGenerator(tanstackMarker, (detection, root) => {
  const app = readTanstackApp(detection, root)
  return describeAppSite(app, describePlainContent(app))
})

type OptionGetter = (name: string) => string | undefined

export function readTanstackApp(detection: Detection, root: string): App {
  const project = { tree: detection.tree, root }
  const scripts = new ScriptReader(detection, root)
  const findProjectModule = (name: string): string | undefined =>
    findModule(project.tree, root, name)
  const plugin = scripts.readScript(findProjectModule('vite.config')).findCalls(/^@tanstack\//)
  const json = parseJson(project.tree.text(joinPath(root, 'tsr.config.json')))
  const getOption: OptionGetter = (name) =>
    plugin.flatMap(({ options }) => options.findStrings(new RegExp(`^${name}$`)))[0] ??
    getTextField(json, name)
  const [router] = ['src/router', 'src/main', 'app/router'].flatMap((name) =>
    scripts.readScript(findProjectModule(name)).findCalls(/create(TanStack)?Router$/),
  )
  const generatedTree =
    findProjectModule(getOption('generatedRouteTree') ?? 'src/routeTree.gen') ??
    findProjectModule('app/routeTree.gen') ??
    findProjectModule('routeTree.gen')
  const fromFiles = listFileRoutes(project, getOption)
  return {
    ...project,
    base: router?.options.get('basepath') ?? new Setting(createLiteral('/')),
    routeSuffix: '',
    // Only the generated tree has virtual routes, and only the files have routes added after it was
    // generated.
    routes: [
      ...fromFiles,
      ...(generatedTree === undefined ? [] : readGeneratedRoutes(project, generatedTree)),
    ],
    locales: [],
    defaultLocale: undefined,
    *describeRoutes() {
      for (const { route, file } of fromFiles) {
        if (/\/__virtual\.\w+$/.test(file))
          yield { unverified: [[route, { code: 'virtual-routes', params: { file } }]] }
      }
    },
  }
}

function readGeneratedRoutes({ tree }: Project, file: string): AppRoute[] {
  const [, rest = ''] = (tree.text(file) ?? '').split('interface FileRoutesByFullPath {')
  const [body = ''] = rest.split(/^\}/m)
  return Array.from(body.matchAll(/^ *["'](\/[^"']*)["']:/gm), ([, path = '']) => ({
    route: convertParameters(path),
    file,
  }))
}

function listFileRoutes(project: Project, getOption: OptionGetter): AppRoute[] {
  const named = getOption('routesDirectory')
  const defaultDirectories = ['src/routes', 'app/routes', 'routes', 'src/pages']
  // In TanStack Start, `routesDirectory` is relative to the source directory.
  const directory =
    findFirstDirectory(
      project,
      named === undefined ? defaultDirectories : [named, `src/${named}`],
    ) ?? resolveConfigPath(project.root, 'src/routes')
  const ignored = getOption('routeFileIgnorePrefix') ?? '-'
  const tokens = [
    getOption('indexToken') ?? 'index',
    getOption('routeToken') ?? 'route',
    '__virtual',
  ]
  return listFiles(project.tree, directory).flatMap(({ file, path }) => {
    if (!/\.([jt]sx?|vue)$/.test(path) || path.split('/').some((name) => name.startsWith(ignored)))
      return []
    const segments = stripExtension(path).match(/(?:\[[^[\]]*\]|[^./])+/g) ?? []
    const getLastSegment = (): string => segments.at(-1) ?? ''
    if (
      /^(lazy|component|errorComponent|notFoundComponent|pendingComponent|loader)$/.test(
        getLastSegment(),
      ) &&
      segments.length > 1
    )
      segments.pop()
    if (getLastSegment().startsWith('_') && !tokens.includes(getLastSegment())) return []
    if (tokens.includes(getLastSegment())) segments.pop()
    const visible = segments.filter((segment) => !/^(_|\(.*\)$)/.test(segment))
    const names = visible.map((segment) =>
      segment.replace(/_$/, '').replace(/\[([^[\]]*)\]/g, '$1'),
    )
    return [{ route: convertParameters(joinRoute(...names)), file }]
  })
}

/** Rewrites `$id`, `$`, `{$id}` and `{-$id}` in the notation of Next.js. */
function convertParameters(path: string): string {
  return path
    .replace(/\{-\$(\w+)\}/g, '[[$1]]')
    .replace(/\{\$(\w+)\}|\$(\w+)/g, '[$1$2]')
    .replace(/\{\$\}/g, '[...rest]')
    .replace(/\$/g, '[[...rest]]')
}
