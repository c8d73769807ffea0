/**
 * The GitHub repository that hosts rotwatch, as `OWNER/NAME`. The default is a placeholder. In a
 * fork, change it, then run `npm run generate` and `npm run bundle`.
 */
export const repository = 'rotwatch/rotwatch'

const majorTag = 'v1'

/** The value of `uses:` in a workflow. */
export const actionReference = `${repository}@${majorTag}`
export const homePageUrl = `https://github.com/${repository}`
export const rulesPageUrl = `${homePageUrl}/blob/${majorTag}/docs/rules.md`
export const schemaUrl = `https://raw.githubusercontent.com/${repository}/${majorTag}/schema.json`
