/** Results for local paths, anchors, URL syntax and email addresses. */
export const localMessages = {
  'anchor-slug-unknown':
    '%{page} has a heading that may be #%{fragment}, but the slug algorithm of %{host} is unknown.',
  'anchor-unverified': 'No anchor #%{fragment} was found in %{page}, but %{detail}.',
  'anchor-missing': '%{page} has no heading #%{fragment}.',
  'anchor-case': '%{page} has #%{fragment} only in another letter case.',
  'anchor-case-tolerated':
    '%{page} has #%{fragment} only in another letter case. GitHub accepts that, so this is at most a warning; other viewers do not.',
  'email-missing': 'The link has no email address after mailto:.',
  'email-invalid': '"%{address}" is not an email address such as name@example.com.',
  'page-unreadable': 'it could not be read (%{error})',
  'url-missing-slashes': 'https: must be followed by two slashes.',
  'url-local-path': 'This is a local file system path. Use a path in the repository.',
  'url-unknown-scheme': 'Browsers do not support the scheme %{scheme}:.',
  'url-name-as-scheme': [
    'A browser parses %{name} as a scheme, because a colon follows it.',
    'Start a web URL with its scheme, and write a line number as #L1.',
  ],
  'image-is-file-page': "The URL is GitHub's page about the image, so a site cannot display it.",
  'template-origin': [
    'A template is rendered at the URL of an issue or pull request, from where %{path} is not found.',
    'Write an absolute URL.',
  ],
  'path-through-symlink': '%{symlink} is a symlink, and GitHub does not follow one in a path.',
  'llms-txt-route':
    '%{path} is not in the sources, but the site that serves this file may have it.',
  'url-missing-colon': '%{scheme} lacks its colon.',
  'url-repeated-scheme': 'The scheme is written twice.',
  'url-invalid': 'The URL is invalid: its host or port cannot be parsed.',
  'url-not-absolute': 'The URL is not absolute.',
  'redirect-to-app': '%{file} redirects this link to an app, whose scripts generate its anchors.',
  'local-redirect-loop': 'The link leads into a redirect loop.',
  'local-redirect-broken': '%{file} redirects this link to %{url}. %{cause}',
  'file-with-slash': '%{path} is a file, so a server finds nothing there with a trailing slash.',
  'index-page-missing': 'The directory %{directory} has no index page.',
  'anchors-unsupported': 'files of its type are not searched for anchors',
  'line-missing': '%{file} ends at line %{lineCount}, so it has no #%{fragment}.',
  'plain-view-anchor':
    '?plain=1 shows the source of %{file}, where only line anchors such as #L1 work.',
  'explicit-id-unsupported':
    'GitHub shows the {#%{fragment}} in %{file} as text, and generates no anchor for it.',
  'line-anchor-needs-plain': 'GitHub renders %{file}, so #%{fragment} needs ?plain=1.',
  'readme-missing': 'The directory %{directory} has no README, so it has no #%{fragment}.',
  'outside-repository-page': '%{path} is outside the repository, and is not a GitHub page.',
  'url-placeholder': 'The URL contains a placeholder, so it cannot be checked.',
  'front-page-origin': '%{cause} The front page shows this file as %{file}, and links start there.',
  'git-ignored': '%{path} is ignored by git, so only a build can generate it.',
  submodule: '%{path} is in a submodule, whose files are not part of this repository.',
  'sparse-checkout': '%{path} is outside the sparse checkout.',
  'sparse-site':
    'No checked-out page matches this link, but pages such as %{file} are outside the sparse checkout.',
  'outside-repository': '%{path} leads outside the repository.',
  'set-base':
    "If / is not the repository's root here, name the site's directory in `%{option:base}`.",
  'file-missing': '%{path} does not exist.',
  'import-alias':
    '%{alias} is an import alias that only the build resolves. The target may be %{path}.',
  'file-case': '%{path} is spelled %{actual}, and letter case matters once it is published.',
  'path-placeholder':
    '%{path} names no file, and looks like a placeholder that is filled in elsewhere.',
  'url-templated': 'The URL contains template syntax, which only a build of the site fills in.',
  'url-not-utf8': ['The URL has bytes that are not UTF-8.', 'Save the file as UTF-8.'],
  'heading-not-utf8': 'a heading has bytes that are not UTF-8',

  // Results of verifying local links in a build directory or on a deployed site.
  'built-link-broken': 'In the build, %{page} links to %{href}. %{cause}',
  'deployed-link-broken': 'On the deployed site, %{page} links to %{href}, which is broken too.',
  'deployed-link-failed': 'On the deployed site, %{page} links to %{href}. %{cause}',
  'build-confirms': 'The link is broken in the build too.',
  'anchors-scripted': 'a script of the built page may handle it',
  'template-link': 'No source file has this link; it is on %{pages} of the build.',
  'correct-template': 'Correct it in the theme, template or config that adds it.',
} as const
