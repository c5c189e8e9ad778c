import { parse } from 'interval-ts'
import { baseline, COMMIT } from './baseline.mjs'
import { between, many } from './inputs.mjs'
import { medianMilliseconds, race, table, verdict } from './race.mjs'

// Through JSON, so that the strings are flat, as they are when they come from a file.
const literals = (count) =>
  JSON.parse(
    JSON.stringify(
      many(() => `[${between(-10, 0).toFixed(4)}, ${between(0, 10).toFixed(4)}]`, count),
    ),
  )

const COSTLY = {
  '10,000 digits': `[0.${'7'.repeat(9990)}]`,
  'two close fractions of 2,400 digits': `[${'7'.repeat(2400)}/${'3'.repeat(2400)}, ${'7'.repeat(2400)}1/${'3'.repeat(2400)}0]`,
  'exponents of 4,900 digits': `[1e${'9'.repeat(4900)}, 0x1p${'9'.repeat(4900)}]`,
  '`[1e100000, 0x1p332193]`': '[1e100000, 0x1p332193]',
}

export const run = async () => {
  const texts = literals()
  const t = await race({
    ours: [parse, texts],
    json: [JSON.parse, texts],
    before: [baseline.parse, texts],
  })
  const batch = (count) => [
    (all) => all.reduce((sum, text) => sum + parse(text).right.interval[0], 0),
    [literals(count)],
  ]
  const { small, large } = await race({ small: batch(100_000), large: batch(1_000_000) })
  table(
    'Parsing',
    ['Measure', 'Result'],
    [
      ['`parse`, per literal', `${t.ours.toFixed(0)} ns`],
      [
        '`parse` ÷ `JSON.parse`',
        `${(t.ours / t.json).toFixed(2)} (at most 1: ${verdict(t.ours <= t.json)})`,
      ],
      [`\`parse\` ÷ ${COMMIT}`, (t.ours / t.before).toFixed(2)],
      ['1,000,000 literals ÷ 100,000', (large / small).toFixed(1)],
      ...Object.entries(COSTLY).map(([name, text]) => [
        name,
        `${medianMilliseconds(() => parse(text)).toFixed(2)} ms`,
      ]),
    ],
  )
}
