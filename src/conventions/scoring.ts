import { selectBestCandidate, getSeverityRank } from '../checker/local/check-target.js'
import type { Verdict } from '../checker/verdict.js'
import type { Link } from '../extract/document.js'
import { getParentPath } from '../repo/tree.js'
import type { Target } from '../resolve/target.js'
import { createHash } from '../util/hash.js'
import { memoize } from '../util/memoize.js'
import type { Convention, ResolvedLink, EvidenceLevel, Variant } from './convention.js'
import { meetsThreshold } from './threshold.js'

/** A resolved link with its verdict. */
export interface EvaluatedLink extends ResolvedLink {
  verdict: Verdict
  /** 0 if the link passes. Higher is more severe. */
  severityRank: number
}

/** A convention inferred for `directory`. It applies to all files below it. */
interface InferredConvention {
  convention: Convention
  variant: Variant
  directory: string
  /** The number of supporting links. */
  linkCount: number
}

/** Larger directories are sampled, so that one broken link does not slow down a pre-commit hook. */
const maxSampledFiles = 300

export function evaluateLink(link: Link, candidates: Target): EvaluatedLink {
  const { target, verdict } = selectBestCandidate([candidates], link.url)
  return { link, target, verdict, severityRank: getSeverityRank(verdict) }
}

const hashPath = memoize((file: string) => createHash('sha1').update(file).digest('hex'))

/** Samples `files` by path hash: deterministic, and nearly unchanged when a few files are added. */
export function sampleFiles(files: string[]): string[] {
  if (files.length <= maxSampledFiles) return files
  return files
    .toSorted((left, right) => (hashPath(left) < hashPath(right) ? -1 : 1))
    .slice(0, maxSampledFiles)
}

const variantResults = new WeakMap<EvaluatedLink, Map<string, EvaluatedLink | undefined>>()

function getVariantKey({ name }: Convention, { directory, prefix, style }: Variant): string {
  return [name, directory, prefix, style].map(String).join('\0')
}

/** Evaluates a link under `variant`. Cached, since every ancestor directory repeats the call. */
function applyVariant(
  convention: Convention,
  variant: Variant,
  evaluated: EvaluatedLink,
): EvaluatedLink | undefined {
  const cache = variantResults.get(evaluated) ?? new Map<string, EvaluatedLink | undefined>()
  variantResults.set(evaluated, cache)
  const key = getVariantKey(convention, variant)
  if (!cache.has(key)) {
    const target = convention.resolve(variant, evaluated)
    cache.set(key, target && evaluateLink(evaluated.link, target))
  }
  return cache.get(key)
}

function getGroup({ name, group }: Convention): string {
  return group ?? name
}

/**
 * Returns the best evaluation of a link under the `inferred` conventions. A convention wins a tie.
 */
function applyConventions(
  inferred: readonly InferredConvention[],
  evaluated: EvaluatedLink,
): EvaluatedLink {
  if (inferred.length === 0) return evaluated
  const getPriority = ({ convention, linkCount }: InferredConvention): number =>
    convention.isFallback ? 0 : linkCount
  const appliedGroups = new Set<string>()
  let best = evaluated
  for (const { convention, variant } of inferred.toSorted(
    (a, b) => getPriority(b) - getPriority(a),
  )) {
    if (best.severityRank === 0) break
    const candidate = applyVariant(convention, variant, evaluated)
    if (!candidate) continue
    // Once one convention has found the page, a non-local result of another does not replace it.
    const isFound = best.target.kind === 'local' && evaluated.target.kind !== 'local'
    const isEligible =
      candidate.target.kind === 'local' || !(isFound || appliedGroups.has(getGroup(convention)))
    appliedGroups.add(getGroup(convention))
    if (
      isEligible &&
      (candidate.severityRank < best.severityRank ||
        (candidate.severityRank === best.severityRank && best === evaluated))
    )
      best = candidate
  }
  return best
}

/** The number of supporting links required if there are no penalties. */
const minLinksByLevel: Record<EvidenceLevel, number> = { none: 5, 'front-matter': 2, marker: 1 }

/** The links and inherited conventions used to infer a directory's conventions. */
interface InferenceInput {
  directory: string
  /** The links of the files below `directory`, evaluated without this pass's conventions. */
  links: EvaluatedLink[]
  /** Those of `links` that do not pass. */
  failingLinks: EvaluatedLink[]
  /** Whether a link is left to a subdirectory. It is slow, so it is the last test of a link. */
  isDeferred: (evaluated: EvaluatedLink) => boolean
  /** The conventions already inferred for `directory` or inherited from its ancestors. */
  inferred: readonly InferredConvention[]
  evidenceLevel: EvidenceLevel
  /** Set when checking a change: a variant then requires a marker and no penalties. */
  isStrict: boolean
}

/** Returns the variant of `convention` with the most supporting links that meets the threshold. */
function selectBestVariant(
  convention: Convention,
  fullInput: InferenceInput,
): InferredConvention | undefined {
  const { directory, links, failingLinks, isDeferred, isStrict } = fullInput
  const inferred = fullInput.inferred.filter(
    (each) => each.convention.supplements !== getGroup(convention),
  )
  const input = { ...fullInput, inferred }
  const sameGroup = inferred.filter((each) => getGroup(each.convention) === getGroup(convention))
  if (convention.isFallback && sameGroup.length > 0) return undefined
  const competitors = sameGroup.filter((each) => !each.convention.isFallback)

  const isImplied = inferred.some((each) => getGroup(each.convention) === convention.impliedBy)
  const defaultLevel = isImplied ? 'marker' : input.evidenceLevel
  const getMinLinks = (level: EvidenceLevel): number =>
    (isStrict && level !== 'marker') || (convention.needsGenerator && level === 'none')
      ? Infinity
      : minLinksByLevel[level] + (convention.extraLinkCount ?? 0)
  if (!convention.getEvidenceLevel && failingLinks.length < getMinLinks(defaultLevel))
    return undefined

  const proposals = failingLinks
    .filter((evaluated) => applyConventions(inferred, evaluated).severityRank > 0)
    .flatMap((evaluated) =>
      getProposedVariants(convention, evaluated).map((variant) => ({ variant, evaluated })),
    )
    .filter(({ variant }) => convention.isApplicable?.(variant, directory) ?? true)
    .filter(({ variant }) => {
      const prerequisite = convention.getPrerequisite?.(variant)
      return (
        prerequisite === undefined || inferred.some((each) => each.convention.name === prerequisite)
      )
    })
  const candidates = [
    ...Map.groupBy(proposals, ({ variant }) => getVariantKey(convention, variant)).values(),
  ].flatMap((group) => {
    const variant = group[0]?.variant ?? {}
    const evidenceLevel =
      convention.getEvidenceLevel?.(variant, directory, defaultLevel) ?? defaultLevel
    const minLinks = getMinLinks(evidenceLevel)
    const filterIfEnough = (
      proposers: EvaluatedLink[],
      isRetained: (evaluated: EvaluatedLink) => boolean,
    ): EvaluatedLink[] => (proposers.length < minLinks ? [] : proposers.filter(isRetained))
    const supporters = filterIfEnough(
      filterIfEnough(
        group.map(({ evaluated }) => evaluated),
        (evaluated) =>
          isSupportingLink(convention, variant, evaluated, { ...input, evidenceLevel }),
      ),
      (evaluated) => !isDeferred(evaluated),
    )
    return supporters.length < minLinks ? [] : { variant, evidenceLevel, minLinks, supporters }
  })
  for (const { variant, evidenceLevel, minLinks, supporters } of candidates.sort(
    (a, b) => b.supporters.length - a.supporters.length,
  )) {
    const penalties = links.flatMap((evaluated): [EvaluatedLink, number][] => {
      if (evaluated.severityRank === 0)
        return [[evaluated, convention.getPenalty?.(variant, evaluated, evidenceLevel) ?? 0]]
      // A link that a competitor resolves, and this variant does not, counts against this variant.
      const favorsCompetitor =
        applyConventions(competitors, evaluated).severityRank === 0 &&
        applyVariant(convention, variant, evaluated)?.severityRank
      return favorsCompetitor && !isDeferred(evaluated)
        ? [[evaluated, convention.competitorPenalty ?? 1]]
        : []
    })
    const supportingLinks = supporters.map(
      (evaluated) => applyVariant(convention, variant, evaluated) ?? evaluated,
    )
    const mayIgnorePenalties = evidenceLevel !== 'none' && competitors.length === 0
    if (isStrict && penalties.some(([, weight]) => weight > 0)) continue
    if (meetsThreshold(directory, { supportingLinks, penalties, minLinks, mayIgnorePenalties }))
      return { convention, variant, directory, linkCount: supporters.length }
  }
  return undefined
}

/** Whether a link resolves under a variant that applies only to a subdirectory of `directory`. */
function isDeferredToSubdirectory(
  convention: Convention,
  directory: string,
  evaluated: EvaluatedLink,
): boolean {
  if (!convention.isApplicable) return false
  const variants = getProposedVariants(convention, evaluated)
  return variants.some(
    (variant) =>
      !convention.isApplicable?.(variant, directory) &&
      applyVariant(convention, variant, evaluated)?.severityRank === 0,
  )
}

const proposalCache = new WeakMap<EvaluatedLink, Map<Convention, Variant[]>>()

export function getProposedVariants(convention: Convention, evaluated: EvaluatedLink): Variant[] {
  const cache = proposalCache.get(evaluated) ?? new Map<Convention, Variant[]>()
  const variants = cache.get(convention) ?? convention.proposeVariants(evaluated)
  proposalCache.set(evaluated, cache.set(convention, variants))
  return variants
}

/** Whether `convention`, if inferred, could improve a link's verdict or lead it to another page. */
export function canAffectLink(convention: Convention, evaluated: EvaluatedLink): boolean {
  const getPage = ({ target }: EvaluatedLink): string | false =>
    target.kind === 'local' && target.path
  const variants =
    convention.listVariants?.(evaluated) ?? getProposedVariants(convention, evaluated)
  return variants.some((variant) => {
    const candidate = applyVariant(convention, variant, evaluated)
    if (!candidate || candidate.severityRank > evaluated.severityRank) return false
    return (
      candidate.severityRank < evaluated.severityRank || getPage(candidate) !== getPage(evaluated)
    )
  })
}

function isSupportingLink(
  convention: Convention,
  variant: Variant,
  evaluated: EvaluatedLink,
  input: InferenceInput,
): boolean {
  const candidate = applyVariant(convention, variant, evaluated)
  if (
    !candidate ||
    candidate.severityRank >= applyConventions(input.inferred, evaluated).severityRank
  )
    return false
  const { target } = candidate
  return (
    convention.isEvidence?.(variant, evaluated, target, input.evidenceLevel) ??
    target.kind === 'local'
  )
}

/** The limit per convention and directory, which bounds the run time on unusual input. */
const maxVariants = 6

interface InferencePassOptions {
  conventions: Convention[]
  /** Returns the files below `directory` whose links are evidence. */
  listFiles: (directory: string) => string[]
  /** Returns the links of `file`, as evaluated before this pass. */
  getLinks: (file: string) => EvaluatedLink[]
  getEvidenceLevel: (directory: string, files: string[], convention: Convention) => EvidenceLevel
  /** Returns the conventions of `directory` in the baseline revision, if it existed there. */
  getBaseline: (directory: string) => InferredConvention[] | undefined
}

/**
 * Infers a set of conventions for each directory. On a directory's first failing link, the links of
 * its files are scored for and against each convention.
 */
export class InferencePass {
  /** The conventions of the directories processed so far, without inherited duplicates. */
  readonly inferred: InferredConvention[] = []

  constructor(private readonly options: InferencePassOptions) {}

  get conventions(): Convention[] {
    return this.options.conventions
  }

  resolveLink(evaluated: EvaluatedLink, file: string = evaluated.link.file): EvaluatedLink {
    return evaluated.severityRank === 0
      ? evaluated
      : applyConventions(this.getInferred(getParentPath(file)), evaluated)
  }

  /** Returns the inherited conventions of `directory`, followed by its own. */
  readonly getInferred: (directory: string) => InferredConvention[] = memoize((directory) => {
    const inherited = directory === '' ? [] : this.getInferred(getParentPath(directory))
    const own = this.inferConventions(directory, inherited)
    this.inferred.push(...own)
    return [...inherited, ...own]
  })

  private inferConventions(
    directory: string,
    inherited: InferredConvention[],
  ): InferredConvention[] {
    const { conventions, listFiles, getLinks, getEvidenceLevel } = this.options
    const baseline = this.options.getBaseline(directory)
    const own = (baseline ?? []).flatMap((entry) =>
      conventions
        .filter(({ name }) => name === entry.convention.name)
        .map((convention) => ({ ...entry, convention })),
    )

    const files = sampleFiles(listFiles(directory))
    const links = files.flatMap(getLinks)
    const failingLinks = links.filter(({ severityRank }) => severityRank > 0)
    if (failingLinks.length === 0) return own
    for (const [index, convention] of conventions.entries()) {
      const earlier = conventions.slice(0, index)
      const input = {
        directory,
        links,
        failingLinks,
        isDeferred: (evaluated: EvaluatedLink): boolean =>
          earlier.some((each) => isDeferredToSubdirectory(each, directory, evaluated)),
        evidenceLevel: getEvidenceLevel(directory, files, convention),
        isStrict: !!baseline,
      }
      for (let count = 0; count < maxVariants; count++) {
        const inferred = [...inherited, ...own]
        const entry = selectBestVariant(convention, { ...input, inferred })
        if (!entry) break
        own.push(entry)
      }
    }
    return own
  }
}
