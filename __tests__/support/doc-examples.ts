import fs from 'node:fs'
import path from 'node:path'
import { projectRoot } from './dist.js'
import { readFile } from './repository.js'

type Example = readonly [name: string, text: string]

const listFiles = (directory: string) =>
  fs
    .readdirSync(path.join(projectRoot, directory), { recursive: true, encoding: 'utf8' })
    .map((name) => `${directory}/${name}`)

export const docPages = listFiles('docs').filter((file) => file.endsWith('.md'))

const examples = ['README.md', ...docPages].flatMap((page) =>
  [...readFile(projectRoot, page).matchAll(/^```yaml\n([^]*?)^```/gm)].map(
    ([, text], index): Example => [`${page}, example ${index + 1}`, text],
  ),
)
const isWorkflow = ([, text]: Example) => /^jobs:/m.test(text)

/** The README's example is first. */
export const workflowExamples = examples.filter(isWorkflow)
export const configExamples = examples.filter(([, text]) => !/^(jobs|repos):/m.test(text))
export const preCommitExamples = examples.filter(([, text]) => /^repos:/m.test(text))
export const ownWorkflows = listFiles('.github/workflows').map((file): Example => [
  file,
  readFile(projectRoot, file),
])
