// `npm run example`, on its own files and on a user's.
import { spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, inject, test } from 'vitest'
import { root, run } from './tarball.js'

// The copy that was packed, so that no other test's build is disturbed.
const source = join(inject('scratch'), 'source')
const folder = join(inject('scratch'), 'example')

beforeAll(() => {
  fs.mkdirSync(folder)
  run(source, join(root, 'node_modules/.bin/tsc'), '-p', 'docs')
})

const example = (files) => {
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(join(folder, name), text)
  const main = join(source, 'docs/build/examples/main.js')
  const options = { encoding: 'utf8', env: { ...process.env, INIT_CWD: folder } }
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [main, ...Object.keys(files)],
    options,
  )
  return [status, stdout + stderr]
}

const blockIn = (page, language) =>
  fs
    .readFileSync(join(root, `docs/${page}.md`), 'utf8')
    .split(`\`\`\`${language}\n`)[1]
    .split('```')[0]

test('the tour prints what the manual shows', () => {
  const [status, output] = example({})
  expect(status).toBe(0)
  for (const page of ['designs', 'columns']) expect(output).toContain(blockIn(page, 'text'))
})

test('the design file in the manual holds', () => {
  const text = blockIn('designs', 'json')
  expect(example({ 'led.json': text })).toEqual([0, expect.stringContaining('# Holds')])
})

const design = (limits, parts = '"a": "1 V ± 1%"') =>
  `{ "parts": { ${parts} }, "require": { "r": { "formula": "a", "limits": "${limits}" } } }`

test.each([
  [design('≤ 1.01 V'), 0, '# Holds'],
  [design('< 1.01 V'), 1, '# Fails'],
  [design('≤ 1 A'), 1, 'require.r.limits: '],
  [design('≤ 2', '"a": 1, "a": 2'), 1, 'uses the name "a" a second time'],
])('a design exits with 0 only if it holds: %s', (text, status, words) =>
  expect(example({ 'mine.json': text })).toEqual([status, expect.stringContaining(words)]),
)

const METER = '{ "formula": "v + offset", "accuracy": { "offset": "±0.1" }, "limits": "0 to 0.3" }'

test('readings on a limit, and just past it, are decided exactly', () => {
  const rows = [
    '0.15',
    '0.2',
    '0.200000000000000000001',
    '0.400000000000000000001',
    '0.5',
    'x',
    '0,2',
  ]
  const text = `Lot 7\r\nid,V\r\n\r\n${rows.map((v, i) => `"${i}, a",${v}`).join('\r\n')}`
  expect(
    example({ 'lot.csv': Buffer.from(`\ufeff${text}`, 'utf16le'), 'meter.json': METER }),
  ).toEqual([
    1,
    '7 rows against [0, 0.3]: 1 within, 3 straddle, 1 outside, 2 unreadable or undefined\n' +
      'The first such is row 6: v is "x", and not a number like 12.5\n' +
      'The 3 that straddle, decided exactly: 1 within, 1 straddle, 1 outside, 0 undecided\n',
  ])
})

test.each([
  ['v;w\n0,2;1', 'row 1: v is "0,2", and not a number'],
  ['v,w\n0,2,1', 'row 1: v is empty, or the row has too few or too many cells'],
  ['v,w\n0.1,1\n0.1\0,1', 'row 2: v is "0.1?"'],
])('an unreadable row is named with its cause: %j', (text, words) =>
  expect(example({ 'bad.csv': text, 'meter.json': METER })).toEqual([
    1,
    expect.stringContaining(words),
  ]),
)

test('a file of many pieces loses no row, and one with no header is refused', () => {
  expect(
    example({ 'long.csv': `v\r\n${'0.125\r\n'.repeat(50_000)}`, 'meter.json': METER }),
  ).toEqual([0, expect.stringContaining('50000 rows against [0, 0.3]: 50000 within')])
  expect(example({ 'none.csv': 'a,b\n1,2', 'meter.json': METER })).toEqual([
    1,
    expect.stringContaining('no line names all of the columns v'),
  ])
})
