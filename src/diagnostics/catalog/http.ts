/** Results of requests. */
export const httpMessages = {
  'out-of-time': [
    'The run ended before this link was checked.',
    'Raise `%{option:timeLimit}`, or split the work with `%{option:shard}`.',
  ],
  'url-unparsable': ['No browser can open this URL.', 'Correct its syntax.'],
  'github-comment-missing': [
    'The comment #%{id} was deleted or never existed.',
    'Drop the fragment.',
  ],
  'github-file-is-remote':
    'The link is an absolute URL, so the rule is missing-remote-anchor (a warning by default), not missing-anchor.',
  'github-path-missing': [
    'GitHub reports that %{repository} has no such file, directory or branch.',
    'Link to its new URL, or remove the link.',
  ],
  'github-item-missing': [
    'GitHub reports that %{repository} has no such %{type}.',
    'Link to its new URL, or remove the link.',
  ],
  'github-owner-missing': [
    'GitHub has no user or organisation called %{login}.',
    'Link to its new URL, or remove the link.',
  ],
  'github-repository-blocked': [
    'GitHub has blocked access to %{repository}, as it does after a takedown notice.',
    'Link to another source, or remove the link.',
  ],
  'github-repository-hidden': [
    'GitHub does not show %{repository}, which is either private or gone.',
    'Open the link to be sure, or give a `%{option:token}` that can see it.',
  ],
  'github-repository-private': [
    'GitHub does not show %{repository}, which is either private or gone. Readers of this public repository get a 404, but members may not, so this is at most a warning.',
    'Link to its new URL, or `%{option:ignore}` the link if it is only for members.',
  ],
  'github-may-be-private': [
    'GitHub returned 404, as it does for every page of a private repository, and %{repository} is not known to be public.',
    'Open the link to be sure.',
  ],
  'github-login-page': [
    'GitHub returned 404, as it does for such a page to every visitor who is not signed in.',
    'Open the link to be sure.',
  ],
  'site-parked': [
    '%{host} is parked or for sale, so the site is gone.',
    'Link to the new URL of the content, or remove the link.',
  ],
  'site-suspended': [
    '%{host} has been suspended or closed by its hosting provider, so the site is gone.',
    'Link to the new URL of the content, or remove the link.',
  ],
  'site-emptied': [
    "%{host} shows its web server's default page, so the site is gone.",
    'Link to the new URL of the content, or remove the link.',
  ],
  'text-fragment-missing': [
    'The page does not contain the text %{words}.',
    'Quote text from the page, or remove the fragment.',
  ],
  'anchor-added-by-script': [
    'The page has a heading for #%{id} without an id, which its scripts may add.',
    'Open the link to be sure.',
  ],
  'remote-anchor-missing': [
    'The page has no anchor #%{id}.',
    'Use an existing anchor, or remove the fragment.',
  ],
  'page-scripted': [
    'The page exists, but scripts render it, so %{target} could not be checked.',
    'Open the link to be sure.',
  ],
  'page-too-large': [
    'The page exists, but exceeds %{megabytes} MB, so %{target} could not be checked.',
    'Open the link to be sure.',
  ],
  'page-truncated': [
    'The page exists, but its response was truncated, so %{target} could not be checked.',
    'Open the link to be sure.',
  ],
  'app-fallback': [
    '%{host} returned 404 with a page that starts an app, which may route the URL.',
    'Open the link to be sure.',
  ],
  'catch-all-page': [
    '%{host} returns the same catch-all page here as at a nonexistent URL, so this one is probably gone.',
    'Link to the new URL of the content, or remove the link.',
  ],
  'bot-challenge': [
    '%{host} returned a bot challenge (%{provider}), which hides the page.',
    'Open the link to be sure.',
  ],
  'site-disabled': ['%{host} returned %{status}: %{state}.', 'Its owner may restore it.'],
  'deployment-disabled': 'the deployment is disabled',
  'bucket-access-denied': 'the file is missing from its bucket, or is not public',
  'closed-by-provider': 'its hosting provider has closed the site',
  'taken-down': 'it has been taken down',
  'expected-status': [
    'The status is %{status}, where %{expected} is expected.',
    'Fix the server, or change the `rotwatch-expect` comment.',
  ],
  'expected-header-missing': [
    'The response has no %{name} header, where "%{pattern}" is expected.',
    'Fix the server, or change the `rotwatch-expect` comment.',
  ],
  'expected-pattern-invalid': [
    'The pattern for %{name} is not valid: %{error}.',
    'Correct the `rotwatch-expect` comment.',
  ],
  'expected-header': [
    'The %{name} header is %{actual}, where "%{pattern}" is expected.',
    'Fix the server, or change the `rotwatch-expect` comment.',
  ],
  'other-value': 'something else',
  'placeholder-image': [
    'The link redirects to the placeholder %{url}.',
    'Link to the new URL of the content, or remove the link.',
  ],
  'image-is-page': [
    'The image URL returns an HTML page, so no image is shown.',
    'Use the URL of the image file itself.',
  ],
  'failure-after-redirect': 'The link redirects to %{url}, and %{cause}',
  'login-redirect': [
    'The link redirects to the sign-in page %{url}.',
    'Send credentials with `%{option:header}`, or list the link in `%{option:ignore}`.',
  ],
  'consent-redirect': [
    'The link redirects to the consent page %{url}, so its content could not be checked.',
    'Open the link to be sure.',
  ],
  'home-page-redirect': [
    'The link redirects to the home page %{url}, so the linked page is probably gone.',
    'Link to the new URL of the content, or remove the link.',
  ],
  'parent-redirect': [
    'The link redirects to the parent directory %{url}, so the linked page is probably gone.',
    'Link to the new URL of the content, or remove the link.',
  ],
  'error-page': [
    'The server returned %{status}, but shows a "not found" page.',
    'Link to the new URL of the content, or remove the link.',
  ],
  'error-page-after-redirect': [
    'The server returned %{status}, but shows a "not found" page at %{url}.',
    'Link to the new URL of the content, or remove the link.',
  ],
  'http-not-found': [
    '%{host} returned %{statusLine}.',
    "Link to the page's new URL, or remove the link.",
  ],
  'http-unauthorized': [
    '%{host} returned %{statusLine}: the page needs a login.',
    'Send credentials with `%{option:header}`, or add %{status} to `%{option:accept}`.',
  ],
  'http-forbidden': [
    '%{host} returned %{statusLine}, as many sites do to bots.',
    'Open the link to be sure, or add %{status} to `%{option:accept}`.',
  ],
  'http-rate-limited': [
    '%{host} returned %{statusLine}.',
    'Lower `%{option:hostConcurrency}`, or try again later.',
  ],
  'http-retry-after': [
    '%{host} returned %{statusLine} with a Retry-After of %{seconds}s.',
    'Lower `%{option:hostConcurrency}`, or try again later.',
  ],
  'http-bot-status': [
    '%{host} returned %{statusLine}, which is how it blocks bots.',
    'Open the link to be sure, or add %{status} to `%{option:accept}`.',
  ],
  'http-server-error': ['%{host} returned %{statusLine}.', 'It may be down for now.'],
  'http-unexpected-status': [
    '%{host} returned %{statusLine}.',
    'Open the link to be sure, or add %{status} to `%{option:accept}`.',
  ],
  'badge-error': ['The badge says "%{text}".', 'Fix its URL, or remove it.'],
  'npm-package-missing': 'npm has no package',
  'pypi-project-missing': 'PyPI has no project',
  'crate-missing': 'crates.io has no crate',
  'docker-image-missing': 'Docker Hub has no public image',
  'package-unpublished': ['%{subject} %{name}: it was unpublished.', 'Remove or replace the link.'],
  'package-missing': ['%{subject} %{name}.', 'Check its name, or remove the link.'],
  'discord-invite-expired': [
    'The Discord invite %{invite} has expired.',
    'Create one that never expires.',
  ],
  'github-wiki-missing': [
    'The repository has no wiki: GitHub shows its code instead.',
    'Link to the new URL of the content, or remove the link.',
  ],
  'github-wiki-page-missing': [
    "The wiki has no such page: GitHub shows the wiki's home instead.",
    'Link to the new URL of the content, or remove the link.',
  ],
  'short-link-missing': [
    'aka.ms has no such link, and shows Bing instead.',
    'Link to the new URL of the content, or remove the link.',
  ],
  'same-page-for-all': [
    '%{host} sends the same page for every %{type}, whether or not it exists.',
    'Open the link to be sure.',
  ],
  'video-missing': ['YouTube has no video %{id}.', 'Link to another copy, or remove the link.'],
  'video-private': [
    'The YouTube video %{id} seems to be private.',
    'Only invited viewers can watch it.',
  ],
  'no-dns': [
    'No host name resolved in this run, so this machine may have no network or DNS.',
    'Run again with a network, or set `%{option:offline}`.',
  ],
  'tls-intercepted': [
    'No https host was trusted in this run, so the network seems to intercept TLS (see NODE_EXTRA_CA_CERTS).',
    'Run again with a network, or set `%{option:offline}`.',
  ],
  'no-network': [
    'No remote host responded in this run, so this machine seems to have no network.',
    'Run again with a network, or set `%{option:offline}`.',
  ],
  'certificate-expired': 'has expired',
  'certificate-not-yet-valid': 'is not valid yet',
  'certificate-revoked': 'is revoked',
  'certificate-bad-signature': 'has a bad signature',
  'certificate-wrong-host': 'is for another host',
  'certificate-self-signed': 'is self-signed',
  'certificate-untrusted': 'comes from an authority that is not trusted',
  'tls-unknown-name': 'it does not recognize that host name',
  'tls-handshake-refused': 'it refuses the handshake',
  'tls-obsolete': 'its TLS is older than 1.2',
  'tls-unsupported': 'it does not support TLS',
  'bad-certificate': [
    'The certificate of %{host} %{detail}, so browsers refuse the page.',
    'Tell its owner, or link elsewhere.',
  ],
  'tls-failure': [
    'No browser can connect securely to %{host}: %{detail}.',
    'Its owner may still fix that.',
  ],
  'out-of-file-descriptors': ['This process ran out of file descriptors.', 'Raise `ulimit -n`.'],
  'certificate-chain-incomplete': [
    '%{host} sends a certificate without its intermediate certificate.',
    'Browsers usually repair that; open the link to be sure.',
  ],
  'request-timeout': [
    '%{host} timed out after %{seconds}s.',
    'Raise `%{option:timeout}` if it is only slow.',
  ],
  'connection-refused': ['%{host} refused the connection.', 'It may be down for now.'],
  'connection-reset': [
    '%{host} reset the connection.',
    'It may be down for now, or may block bots.',
  ],
  'request-failed': ['The request to %{host} failed (%{error}).', 'Open the link to be sure.'],
  'host-not-public': [
    '%{host} is not a public name; it may be a placeholder or exist on another network.',
    'List it in `%{option:ignore}` if so.',
  ],
  'dns-servfail': [
    'The name servers of %{host} fail (SERVFAIL), so the name does not resolve.',
    'Its owner may still fix that.',
  ],
  'domain-missing': [
    'The domain %{host} does not exist.',
    'Check its spelling, or find where the site went.',
  ],
  'dns-no-response': ['The DNS lookup failed for %{host}.', 'Try again later.'],
  'proxy-login-required': [
    'The proxy %{host} requires a valid login, so there is no network.',
    'Run again with a network, or set `%{option:offline}`.',
  ],
  'proxy-unreachable': [
    'The proxy %{host} cannot be reached, so there is no network.',
    'Run again with a network, or set `%{option:offline}`.',
  ],
  'proxy-refused': [
    'The proxy would not connect to %{host} (%{status}).',
    'Open the link to be sure.',
  ],
  'connection-closed': 'it closed the connection',
  'redirect-loop': [
    'The link leads into a redirect loop at %{url}, so no page ever loads.',
    'Link elsewhere.',
  ],
  'too-many-redirects': [
    'The link leads through more than %{count} redirects.',
    'Link to the final URL, or raise `%{option:maxRedirects}`.',
  ],
  'response-unreadable': [
    'The response could not be read (%{error}).',
    'Open the link to be sure.',
  ],

  // Problems that only a comparison with earlier runs shows.
  'content-changed': [
    'The page is now %{title}, which is unrelated to the page of %{date}, %{previousTitle}.',
    'Link to the original content, or accept the new page by ticking it in the tracking issue.',
  ],
  'content-not-restored': [
    'The page of %{date}, %{previousTitle}, was replaced and has not returned.',
    'Link to the original content, or accept the new page by ticking it in the tracking issue.',
  ],
  'page-title': '"%{title}"',
  'page-untitled': 'one with no known title',
  'content-domain-changed': 'It is now served by another domain, %{host}.',
  'content-after-failure': 'The link failed in between, as it does when a domain expires.',
  'host-silent': 'It has failed in every run, while other hosts responded.',
  'confirm-silent-host': 'Open it in a browser: the host is down, or drops automated requests.',
  intermittent: 'The failure is intermittent: the link was broken before, and recovered.',
} as const
