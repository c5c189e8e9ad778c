// The playground in real Chromium. CHROMIUM names the program, if it is not on the PATH.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { root } from './tarball.js'

const onPath = (name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name))
const executablePath =
  process.env.CHROMIUM ??
  ['chromium', 'chromium-browser', 'google-chrome'].flatMap(onPath).find(existsSync)
const isSkipped = !executablePath && !process.env.CHROMIUM_REQUIRED
if (isSkipped)
  process.stderr.write('\nThe playground test was skipped: no Chromium was found. Set CHROMIUM.\n')

describe.skipIf(isSkipped)('the playground', () => {
  let server, browser, address
  const faults = []

  beforeAll(async () => {
    server = spawn(process.execPath, [join(root, 'docs/playground/serve.mjs')], {
      env: { ...process.env, PORT: '0' },
    })
    address = /http\S+/.exec(await once(server.stdout, 'data'))[0]
    browser = await chromium.launch({ executablePath, args: ['--disable-quic'] })
  })

  afterAll(async () => {
    await browser?.close()
    server?.kill()
    expect(faults).toEqual([])
  })

  const visit = async (url = address, viewport = { width: 1100, height: 800 }) => {
    const page = await browser.newPage({ viewport })
    page.on('pageerror', (error) => faults.push(error.message))
    page.on(
      'request',
      (request) => request.url().startsWith(new URL(address).origin) || faults.push(request.url()),
    )
    await page.goto(url)
    return page
  }
  const verdictOf = (page) => page.locator('[aria-busy=false] #verdict').textContent()
  const field = (page, name) => page.getByLabel(name, { exact: true })

  test('opens on a verdict with its pictures, and each example has one', async () => {
    const page = await visit()
    expect(await verdictOf(page)).toBe('Holds')
    expect(await page.locator('#worst').textContent()).toContain('a = 4935, b = 9500')
    expect(
      await Promise.all(
        ['.range', '.bar', '.region'].map((kind) => page.locator(`svg${kind}`).count()),
      ),
    ).toEqual([1, 2, 1])
    for (const [name, part, verdict] of [
      ['Shaft end play', 'ring', 'Holds'],
      ['Filter frequency', 'R', 'Fails'],
      ['Hole position', 'dx', 'Holds'],
    ]) {
      await page.getByRole('link', { name }).click()
      await field(page, part).waitFor()
      expect(await verdictOf(page)).toBe(verdict)
    }
  })

  test('marks a fault beside its field, works by keyboard, and a link reproduces it', async () => {
    const page = await visit()
    await field(page, 'Formula').fill('a + b')
    for (const text of ['10 ± 0.1', '20 ± x', '30 ± 0.3']) {
      await page.keyboard.press('Tab')
      await page.keyboard.type(text)
    }
    expect([await page.locator('#part-1-error mark').textContent(), await verdictOf(page)]).toEqual(
      ['x', 'No answer yet'],
    )
    await field(page, 'b').fill('20 ± 0.2')
    expect([await verdictOf(page), await page.locator('mark').count()]).toEqual(['Holds', 0])
    await field(page, 'Limits').fill('30 ± 0.29')
    const copy = await visit(await page.evaluate(() => location.href))
    expect([await verdictOf(copy), await field(copy, 'b').inputValue()]).toEqual([
      'Fails',
      '20 ± 0.2',
    ])
  })

  test('shows markup in a part’s name as text, at a phone’s width', async () => {
    const name = '<img src=x onerror=alert(1)><b>long_name_of_a_part</b>'
    const page = await visit(address, { width: 340, height: 700 })
    await field(page, 'Formula').fill(`"${name}" + b`)
    await field(page, name).fill('<i>1</i>')
    expect(await page.locator('#part-0-error code').textContent()).toBe('<i>1</i>')
    await field(page, name).fill('1 ± 1')
    expect(await verdictOf(page)).toBe('Fails')
    expect(await page.locator('#worst').textContent()).toContain(name)
    expect(await page.locator('main :is(img, b, i)').count()).toBe(0)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(340)
  })

  test('shows that it is busy, and the next edit ends the worker', async () => {
    const hard = Array.from(
      { length: 60 },
      (_, k) => `sin(${k + 1}*a*b)^2 + cos(${k + 1}*a*b)^2`,
    ).join('+')
    const page = await visit(
      `${address}#${new URLSearchParams({ formula: hard, 'part.a': '1..9', 'part.b': '1..9', limits: '60' })}`,
    )
    const worker = page.workers()[0] ?? (await page.waitForEvent('worker'))
    expect(await page.locator('[aria-busy=true] #verdict').textContent()).toBe('Solving…')
    await Promise.all([once(worker, 'close'), field(page, 'Formula').fill('60 + a - a + 0*b')])
    expect(await verdictOf(page)).toBe('Holds')
  })

  test('the server gives nothing outside the page and the library', async () => {
    const status = async (path) => (await fetch(new URL(path, address))).status
    expect(
      await Promise.all(
        ['/dist/index.js', '/package.json', '/dist/..%2flaws/speed/run.js', '/dist/none.js'].map(
          status,
        ),
      ),
    ).toEqual([200, 404, 404, 404])
  })
})
