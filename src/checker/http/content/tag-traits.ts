const countedTags = ['a', 'h1', 'noscript', 'script', 'svg', 'template', 'title'] as const

/** What an element's tag name means for PageFacts. One lookup for each tag replaces a dozen. */
export interface TagTraits {
  /** Empty for a tag that no fact depends on. */
  name: string
  /** The count of open elements that includes this one. */
  counter: (typeof countedTags)[number] | 'boilerplate' | undefined
  /** The attribute that holds the URL of a resource. */
  urlAttribute: 'src' | 'href' | undefined
  isHeading: boolean
  isInvisible: boolean
  /** It separates blocks of prose. */
  isBlock: boolean
  /** It shows that the HTML has content without scripts. */
  isContent: boolean
  /** A script may render the page into it, depending on its id. */
  isContainer: boolean
  /** A framework renders the page into it. */
  isFrameworkMount: boolean
}

const headings = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6']
const content = [...headings, 'p', 'li', 'td', 'pre']
const groups = {
  counted: countedTags,
  boilerplate: ['nav', 'header', 'footer', 'aside'],
  withSource: ['script', 'img', 'iframe', 'frame'],
  invisible: ['script', 'style', 'template', 'noscript', 'title'],
  block: [...content, 'div', 'th', 'dt', 'dd', 'br', 'hr'],
  container: ['div', 'main', 'body'],
  frameworkMount: ['app-root', 'redoc', 'rapi-doc', 'elements-api'],
  /** FactCollector reads their attributes. */
  metadata: ['html', 'link', 'base', 'input', 'meta'],
}

function createTagTraits(name: string): TagTraits {
  const sourceAttribute = groups.withSource.includes(name) ? 'src' : undefined
  return {
    name,
    counter: groups.boilerplate.includes(name)
      ? 'boilerplate'
      : countedTags.find((each) => each === name),
    urlAttribute: name === 'link' ? 'href' : sourceAttribute,
    isHeading: headings.includes(name),
    isInvisible: groups.invisible.includes(name),
    isBlock: groups.block.includes(name),
    isContent: content.includes(name),
    isContainer: groups.container.includes(name),
    isFrameworkMount: groups.frameworkMount.includes(name),
  }
}

const otherTag = createTagTraits('')
const traitsByName = new Map(
  Object.values(groups)
    .flat()
    .map((name) => [name, createTagTraits(name)]),
)

/** `name` is in lower case. */
export function getTagTraits(name: string): TagTraits {
  return traitsByName.get(name) ?? otherTag
}
