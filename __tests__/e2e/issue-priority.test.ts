import { describe, expect, it } from '@jest/globals'
import { startGithubApi } from '../support/github-api.js'
import { makeRepository } from '../support/repository.js'
import { runStep } from '../support/step.js'

/** Sets up a repository with one error and, from one cause, two warnings. */
async function createProject() {
  const api = await startGithubApi()
  const cwd = makeRepository({ 'README.md': '# Title\n[a](#Title) [b](#Title) [c](gone.md)\n' })
  async function runOnDay(day: number) {
    await runStep({
      cwd,
      day,
      event: { name: 'schedule' },
      inputs: { token: api.token },
      env: api.env,
    })
    return api.issues[0].body ?? ''
  }
  function tickAllBoxes() {
    api.issues[0].body = api.issues[0].body?.replaceAll('- [ ]', '- [x]') ?? ''
  }
  return { api, runOnDay, tickAllBoxes }
}

describe('the tracking issue', () => {
  it('counts and lists errors first, collapses warnings, and explains a tick in each section', async () => {
    const body = await (await createProject()).runOnDay(0)
    expect(body).toContain('found **1 error** and 2 warnings.')
    expect(body).toMatch(/### Errors \(1\)\n\n\*\*A tick means.*180 days.*\n\n- \[ \] .*gone\.md/)
    expect(body).toMatch(/gone\.md[^]*<summary>Warnings \(2.*\n\n\*\*A tick means.*\n\n- \[ \] /)
  })

  it('expires the tick of an error after 180 days, but not that of a warning', async () => {
    const { api, runOnDay, tickAllBoxes } = await createProject()
    await runOnDay(0)
    tickAllBoxes()
    await runOnDay(1)
    expect(await runOnDay(180)).not.toContain('- [ ]')
    expect(api.issues[0].state).toBe('closed')

    const body = await runOnDay(182)
    expect(body).toMatch(/- \[ \] .*gone\.md.*has expired/)
    expect(body).toMatch(/- \[x\] .*#Title/)
    expect(api.issues[0].state).toBe('open')

    tickAllBoxes()
    expect(await runOnDay(189)).not.toContain('- [ ]')
  })
})
