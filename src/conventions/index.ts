import { isMarkdown, type Link } from '../extract/document.js'
import { getPage } from '../extract/page.js'
import { getParentPath, type Tree } from '../repo/tree.js'
import type { GeneratedSites } from '../resolve/generated-sites.js'
import { isNonSiteUrl } from '../resolve/routes/targets.js'
import type { Target } from '../resolve/target.js'
import { getLinkPath } from '../resolve/url.js'
import type { Logger } from '../util/environment.js'
import { getErrorMessage } from '../util/errors.js'
import { memoize, memoizeWeakly, once } from '../util/memoize.js'
import { compareText } from '../util/text.js'
import {
  createHeadingIdsConvention,
  createIncludesConvention,
  createPartialsConvention,
} from './anchor-conventions.js'
import type { Convention, ConventionName, Repository, EvidenceLevel } from './convention.js'
import { createEditionsConvention } from './editions.js'
import {
  createExternalSiteConvention,
  createImportedContentConvention,
} from './external-content.js'
import {
  createGeneratedSectionConvention,
  createTemplateOutputConvention,
} from './generated-files.js'
import {
  createWikiLinkTest,
  isReadOnGithub,
  isGeneratorSource,
  createMarkerTest,
} from './markers.js'
import { hasPredictableSuccessors, isAnchored } from './page-anchors.js'
import { createRootConvention } from './root-directory.js'
import {
  createNamesConvention,
  createTranslationFallbackConvention,
  createRedirectsConvention,
  createRoutesConvention,
} from './route-conventions.js'
import {
  canAffectLink,
  evaluateLink,
  getProposedVariants,
  InferencePass,
  sampleFiles,
  type EvaluatedLink,
} from './scoring.js'
import { createSlugsConvention, createUnknownSlugsConvention } from './slug-conventions.js'
import { singleName, createSymbolsConvention } from './symbols.js'

/**
 * In inference order: each convention receives only the links that still fail under earlier ones.
 */
const pathFactories = [
  createTemplateOutputConvention,
  createTranslationFallbackConvention,
  createImportedContentConvention,
  createRootConvention,
  createEditionsConvention,
  createRoutesConvention,
  createRedirectsConvention,
  createNamesConvention,
  createSymbolsConvention,
  createPartialsConvention,
  createExternalSiteConvention,
  createGeneratedSectionConvention,
]
const anchorFactories = [
  createHeadingIdsConvention,
  createSlugsConvention,
  createUnknownSlugsConvention,
  createIncludesConvention,
]

export interface InferenceContext {
  tree: Tree
  log: Logger
  sites: GeneratedSites
  /** Resolves `link` by the rules of its site or of GitHub. */
  resolve: (link: Link) => Target
  /** Whether a user option determines the target of `link`. */
  isResolvedByOption: (link: Link) => boolean
  checkCode: boolean
}

/** An inferred convention, as it appears in the report. */
interface ReportedConvention {
  /** `.` for the repository's root. */
  folder: string
  name: ConventionName
  /** How the convention resolves the directory's links. */
  description: string
  /** The number of supporting links. */
  links: number
}

/** Returns the target of a link in the baseline, if a quick test shows that it worked there. */
type WorkingTargetFinder = (target: Target, url: string) => Target | undefined

const passNames = [
  'paths on sites',
  'paths off sites',
  'anchors on sites',
  'anchors off sites',
] as const
type PassName = (typeof passNames)[number]

/** Resolves a failing link again under the conventions inferred from the links of its directory. */
export class Conventions {
  private readonly repository: Repository
  /** Caches the links evaluated during inference, so that `resolve` does not repeat the work. */
  private readonly evaluatedLinks = new WeakMap<
    Link,
    { defaultTarget: Target; evaluated: EvaluatedLink }
  >()
  private readonly hasWikiLinks: (file: string) => boolean
  private hasWarned = false
  private baseline: Conventions | undefined
  private findWorkingTarget: WorkingTargetFinder | undefined

  constructor(private readonly context: InferenceContext) {
    const { tree } = context
    const getMarkdownFiles = once(() => tree.files.filter(isMarkdown))
    this.hasWikiLinks = createWikiLinkTest(tree)
    this.repository = { ...context, getMarkdownFiles, hasMarker: createMarkerTest(tree) }
  }

  /** Each pass is created on the first failing link, so many runs create none. */
  private readonly passes = new Map<PassName, InferencePass>()
  private readonly getPathConventions = once(() =>
    pathFactories.map((create) => create(this.repository)),
  )
  private readonly getAnchorConventions = once(() =>
    anchorFactories.map((create) => create(this.repository)),
  )

  /**
   * Reuses the conventions of each directory in `baseline`, so that a change's own links establish
   * none.
   */
  setBaseline(baseline: Conventions, findWorkingTarget: WorkingTargetFinder): void {
    this.baseline = baseline
    this.findWorkingTarget = findWorkingTarget
  }

  /**
   * Resolves a Markdown `link` by the rules of its site or of GitHub, or by an inferred convention.
   */
  resolve(link: Link): Target {
    const cached = this.evaluatedLinks.get(link)
    const defaultTarget = cached?.defaultTarget ?? this.context.resolve(link)
    try {
      return this.selectBestTarget(link, defaultTarget, cached?.evaluated)
    } catch (error) {
      this.warnOnce(
        `Could not infer the link conventions for the directory of ${link.file}: ${getErrorMessage(error)}`,
      )
      return defaultTarget
    }
  }

  private warnOnce(message: string): void {
    if (!this.hasWarned) this.context.log.warn(message)
    this.hasWarned = true
  }

  private selectBestTarget(link: Link, defaultTarget: Target, cached?: EvaluatedLink): Target {
    const file = this.findGoverningFile(link, defaultTarget)
    if (file === undefined) return defaultTarget
    const evaluated = cached ?? evaluateLink(link, defaultTarget)
    if (evaluated.severityRank === 0 || (evaluated.verdict.kind !== 'broken' && this.isOwned(file)))
      return defaultTarget
    const best = this.isOwned(file)
      ? this.resolveOnSite(evaluated, file)
      : this.resolveOffSite(evaluated, file)
    if (best.target === evaluated.target) return defaultTarget
    // Retain the default target for callers that need the path of a broken link.
    return best.severityRank === 0
      ? best.target
      : { kind: 'either', targets: [best.target, defaultTarget] }
  }

  /**
   * Whether an undetected generator appears to publish `file`, so that its slug rule is uncertain.
   */
  isPublished(file: string): boolean {
    return (
      !this.isOwned(file) && !isReadOnGithub(file) && this.isDirectoryPublished(getParentPath(file))
    )
  }

  private readonly isDirectoryPublished = memoize((directory: string): boolean => {
    // Inference is by far the slowest test, so it comes last.
    return (
      this.repository.hasMarker(directory, 'slugs') ||
      this.areMostlyGeneratorSources(sampleFiles(this.listFiles(directory, false))) ||
      this.getPass('anchors off sites').getInferred(directory).length > 0 ||
      this.getPass('paths off sites').getInferred(directory).length > 0
    )
  })

  /** Returns the conventions inferred so far. Only directories with failing links have any. */
  listInferred(): ReportedConvention[] {
    return passNames
      .flatMap((name) => this.passes.get(name)?.inferred ?? [])
      .map(({ directory, convention, variant, linkCount }): ReportedConvention => ({
        folder: directory || '.',
        name: convention.name,
        description: convention.describe(variant),
        links: linkCount,
      }))
      .sort((left, right) => compareText(left.folder, right.folder))
  }

  /**
   * Returns the file whose conventions apply: `link.file`, or the page that a site URL resolves to.
   */
  private findGoverningFile(link: Link, defaultTarget: Target): string | undefined {
    if (this.isInferable(link)) return isReadOnGithub(link.file) ? undefined : link.file
    if (!isAnchored(defaultTarget)) return undefined
    const url = URL.parse(link.url)
    return url && this.context.sites.containsUrl(url) ? defaultTarget.path : undefined
  }

  private isInferable(link: Link): boolean {
    return (
      link.form !== 'template' && !isNonSiteUrl(link.url) && !this.context.isResolvedByOption(link)
    )
  }

  private isOwned(file: string): boolean {
    return this.context.sites.isOwned(file)
  }

  /**
   * Most failures on a detected site are wrong paths, so path inference runs only if it could
   * apply.
   */
  private resolveOnSite(initial: EvaluatedLink, file: string): EvaluatedLink {
    const { conventions } = this.getPass('paths on sites')
    const mayBeName =
      singleName.test(initial.link.url) ||
      conventions.some((convention) => getProposedVariants(convention, initial).length > 0)
    const found = mayBeName ? this.getPass('paths on sites').resolveLink(initial, file) : initial
    return isAnchored(found.target) &&
      !this.isRemovedAnchor(found, this.getPass('anchors on sites').conventions)
      ? this.getPass('anchors on sites').resolveLink(found, file)
      : found
  }

  /**
   * Whether a link worked without conventions in the baseline, and none of `conventions` could find
   * its anchor now. Inference, which scans hundreds of files, then cannot change its verdict.
   */
  private isRemovedAnchor(evaluated: EvaluatedLink, conventions: Convention[]): boolean {
    const { link, target } = evaluated
    return (
      this.baseline !== undefined &&
      isAnchored(target) &&
      (this.findWorkingTarget?.(target, link.url) !== undefined ||
        evaluateLink(link, this.baseline.context.resolve(link)).severityRank === 0) &&
      !conventions.some((convention) => canAffectLink(convention, evaluated))
    )
  }

  /** Whether no convention can change the verdict of an off-site link, or its suggested anchor. */
  private canSkipInference(initial: EvaluatedLink): boolean {
    const { link, target } = initial
    if (!this.baseline || !isAnchored(target)) return false
    // Too many variants can apply to a route.
    const namesFile = isMarkdown(getLinkPath(link)) || link.url.startsWith('#')
    const trees = { base: this.baseline.context.tree, head: this.context.tree }
    const conventions = [...this.getAnchorConventions(), ...this.getPathConventions()]
    return (
      namesFile &&
      this.isRemovedAnchor(initial, conventions) &&
      hasPredictableSuccessors(target, trees)
    )
  }

  private resolveOffSite(initial: EvaluatedLink, file: string): EvaluatedLink {
    if (this.canSkipInference(initial)) return initial
    const found = this.getPass('paths off sites').resolveLink(initial, file)
    if (!isAnchored(found.target)) return found
    const pass = this.getPass('anchors off sites')
    const evaluated = pass.resolveLink(found, file)
    // One site publishes both pages, so the conventions of the target's directory apply too.
    const page = found.target.path
    const isOnSameSite = evaluated.severityRank > 0 && !this.isOwned(page) && this.isPublished(file)
    const viaTargetDirectory = isOnSameSite ? pass.resolveLink(found, page) : evaluated
    return viaTargetDirectory.severityRank < evaluated.severityRank ? viaTargetDirectory : evaluated
  }

  private getPass(name: PassName): InferencePass {
    const pass = this.passes.get(name) ?? this.createPass(name)
    this.passes.set(name, pass)
    return pass
  }

  private createPass(name: PassName): InferencePass {
    const all = name.startsWith('paths') ? this.getPathConventions() : this.getAnchorConventions()
    const onSites = name.endsWith('on sites')
    const pathPassName = onSites ? 'paths on sites' : 'paths off sites'
    return new InferencePass({
      conventions: all.filter(({ extendsSites }) => extendsSites === true || !onSites),
      listFiles: (directory) => this.listFiles(directory, onSites),
      getLinks: name.startsWith('paths')
        ? this.evaluateLinks
        : memoize((file) =>
            this.evaluateLinks(file)
              .filter(({ link }) => link.url.includes('#'))
              .map((evaluated) => this.getPass(pathPassName).resolveLink(evaluated)),
          ),
      getEvidenceLevel: (directory, files, convention) =>
        onSites ? 'marker' : this.getEvidenceLevel(directory, files, convention.name),
      getBaseline: (directory) =>
        this.baseline?.context.tree.locate(directory).kind === 'directory'
          ? this.baseline
              .getPass(name)
              .getInferred(directory)
              .filter((each) => each.directory === directory)
          : undefined,
    })
  }

  private getEvidenceLevel(
    directory: string,
    files: string[],
    name: ConventionName,
  ): EvidenceLevel {
    if (this.repository.hasMarker(directory, name)) return 'marker'
    if (name === 'names') {
      const notes = files.filter(this.hasWikiLinks)
      return notes.length * 2 >= files.length ? 'marker' : 'none'
    }
    // A directory with inferred path conventions is published, which also affects its anchors.
    const isAnchorConvention = this.getPass('anchors off sites').conventions.some(
      (left) => left.name === name,
    )
    if (isAnchorConvention && this.getPass('paths off sites').getInferred(directory).length > 0)
      return 'marker'
    return this.areMostlyGeneratorSources(files) ? 'front-matter' : 'none'
  }

  private readonly areMostlyGeneratorSources = memoizeWeakly((files: string[]): boolean => {
    const { tree, sites } = this.context
    const toolFiles = files.filter(
      (file) => isGeneratorSource(tree, file) || sites.getMemberships(file).length > 0,
    )
    return toolFiles.length * 2 > files.length
  })

  private listFiles(directory: string, onSites: boolean): string[] {
    return this.listMarkdownFiles(directory).filter((file) => this.isOwned(file) === onSites)
  }

  private readonly listMarkdownFiles = memoize((directory: string) =>
    this.context.tree
      .listFilesUnder(directory)
      .filter((file) => isMarkdown(file) && !isReadOnGithub(file)),
  )

  /**
   * Evaluates the links of `file` even if `paths` or `shard` excludes it, so that neither changes a
   * verdict.
   */
  private readonly evaluateLinks = memoize((file: string): EvaluatedLink[] => {
    const { tree, sites, resolve, checkCode } = this.context
    const job = { file, format: 'markdown', dialect: sites.getDialect(file), checkCode } as const
    return getPage(tree, file)
      .getDocument(job)
      .links.filter((link) => this.isInferable(link) && !link.within.includes('code'))
      .map((link) => {
        const defaultTarget = resolve(link)
        const evaluated = evaluateLink(link, defaultTarget)
        this.evaluatedLinks.set(link, { defaultTarget, evaluated })
        return evaluated
      })
      .filter(({ verdict }) => verdict.kind !== 'skipped')
  })
}
