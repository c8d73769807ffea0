import { getPage } from '../../extract/page.js'
import { listAncestors, getBaseName, joinPath, getParentPath, type Tree } from '../../repo/tree.js'
import { getRecordEntries, getField, getTextField, toText } from '../../util/data.js'
import { memoize, once } from '../../util/memoize.js'
import { parseYamlData } from '../../util/yaml.js'
import type { RouteSet } from '../routes/route-table.js'
import type { Site } from '../routes/site.js'
import { joinRoute } from '../routes/targets.js'
import { getAsciidocParts } from './document-parts.js'

interface Component {
  root: string
  name?: string
  attributes: Map<string, string>
  /** Whether its config has extension settings. Extensions may add files. */
  isExtended: boolean
}

/** The component and module that contain a file. */
interface AntoraLocation {
  component: Component
  module: string
}

type Family = 'page' | 'image' | 'partial'

/** Matches `version@component:module:family$path`. Only the path is required. */
const resourceId = /^(?:([^@:$]+)@)?(?:(?:([^@:$]+):)?([^@:$]*):)?(?:([^@:$]+)\$)?([^:]+)$/

/** The components of a repository that Antora builds, and the files that their resource ids name. */
export class Antora {
  constructor(private readonly site: Site) {}

  private get tree(): Tree {
    return this.site.tree
  }

  readonly locateFile = memoize((file: string): AntoraLocation | undefined => {
    const directory = listAncestors(getParentPath(file)).find(
      (each) =>
        getBaseName(getParentPath(each)) === 'modules' &&
        this.readComponent(getParentPath(getParentPath(each))),
    )
    if (directory === undefined) return undefined
    const component = this.readComponent(getParentPath(getParentPath(directory)))
    return component && { component, module: getBaseName(directory) }
  })

  /**
   * Returns the file for `id`. Undefined if another repository, version or extension may provide
   * it.
   */
  resolveResourceId(id: string, defaultFamily: Family, from: string): string | undefined {
    const location = this.locateFile(from)
    const [, version, name, moduleName, family = defaultFamily, path] = resourceId.exec(id) ?? []
    if (!location || path === undefined || version !== undefined) return undefined
    const isSameComponent = name === undefined || name === location.component.name
    const component = isSameComponent
      ? location.component
      : this.getComponents().find((it) => it.name === name)
    const module = moduleName === undefined ? location.module : moduleName || 'ROOT'
    const directory = component && joinPath(component.root, 'modules', module)
    // A component's modules may be spread over several repositories.
    if (directory === undefined || this.tree.locate(directory).kind === 'missing') return undefined
    // `./` is relative to the linking file's directory within its family.
    const topic = /\/modules\/[^/]+\/[^/]+\/(.*)\//.exec(`/${from}`)?.[1] ?? ''
    const familyPath = path.startsWith('./') ? joinPath(topic, path) : path
    const files = ['', 'assets'].map((assets) =>
      joinPath(directory, assets, `${family}s`, familyPath),
    )
    const [expected = ''] = files
    const found = files.find((file) => this.tree.hasFile(file)) ?? this.findAlias(expected)
    const mayBeAdded =
      component?.isExtended && this.tree.locate(getParentPath(expected)).kind === 'missing'
    return found ?? (mayBeAdded ? undefined : expected)
  }

  private findAlias(file: string): string | undefined {
    const target = file.includes('/pages/') ? this.site.table.find(`/${file}`, '') : undefined
    return target?.kind === 'local' ? target.path : undefined
  }

  /** Serves a page at each of its `:page-aliases:`. A route is the Tree path that an alias names. */
  *describeRoutes(): Iterable<RouteSet> {
    for (const file of this.tree.files) {
      const location = file.endsWith('.adoc') && this.locateFile(file)
      if (!location) continue
      const { attributes } = getAsciidocParts(getPage(this.tree, file))
      const aliases = attributes.find(({ name }) => name === 'page-aliases')?.value ?? ''
      for (const alias of aliases.match(/[^\s,]+/g) ?? []) {
        const [, , , module = location.module, , path = ''] = resourceId.exec(alias) ?? []
        const directory = joinRoute(location.component.root, 'modules', module || 'ROOT', 'pages')
        yield {
          pages: [{ route: joinRoute(directory, path.replace(/(?:\.adoc)?$/, '.adoc')), file }],
        }
      }
    }
  }

  private readonly getComponents = once(() =>
    this.tree.files.flatMap((file) =>
      getBaseName(file) === 'antora.yml' ? (this.readComponent(getParentPath(file)) ?? []) : [],
    ),
  )

  private readonly readComponent = memoize((root: string): Component | undefined => {
    const text = this.tree.text(joinPath(root, 'antora.yml'))
    if (text === undefined) return undefined
    // Antora's build reports a malformed config. The directory layout still locates each resource.
    const config = parseYamlData(text)
    // A trailing `@` lets a page override the attribute.
    const attributes = getRecordEntries(getField(config, 'asciidoc', 'attributes')).flatMap(
      ([name, value]) => {
        const rawValue = toText(value)
        return rawValue === undefined ? [] : [[name, rawValue.replace(/@$/, '')] as const]
      },
    )
    const isExtended = getField(config, 'ext') !== undefined
    return {
      root,
      name: getTextField(config, 'name'),
      attributes: new Map(attributes),
      isExtended,
    }
  })
}
