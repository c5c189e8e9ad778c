import { Interval as I, parse } from 'interval-ts'
import { between, many } from './inputs.mjs'
import { medianMilliseconds, race, ratio, table } from './race.mjs'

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

const LOOSE = {
  12.345: [(a) => a],
  '12.345 ± 0.062': [(a, b) => `${a} ± ${b}`],
  '12.345 ± 0.062%': [(a, b) => `${a} ± ${b}%`],
  '12.345 +0.062/-0.062': [(a, b) => `${a} +${b}/-${b}`],
  '0.062-12.345': [(a, b) => `${b}-${a}`],
  '12.345 V ± 0.062 mV': [(a, b) => `${a} V ± ${b} mV`, 'V'],
  '0.062 to 12.345 mm': [(a, b) => `${b} to ${a} mm`, 'm'],
  '12.345 in ± 0.062 in': [(a, b) => `${a} in ± ${b} in`, 'mm'],
}

const looseRows = async () => {
  const rows = []
  for (const [name, [write, unit]] of Object.entries(LOOSE)) {
    const texts = many(() => write(between(1, 99).toFixed(3), between(0.001, 0.9).toFixed(3)))
    const loose = [I.parseLooseWith({ unit }), JSON.parse(JSON.stringify(texts))]
    const t = await race({ strict: [I.parse, literals()], loose })
    rows.push([
      `\`parseLoose\` of \`${name}\`${unit ? ` in ${unit}` : ''} ÷ \`parse\``,
      ratio(t.loose, t.strict),
    ])
  }
  const NUMBERS = {
    'short decimals': () => Number(between(0, 1000).toFixed(3)),
    '17 digits': () => between(0, 1000),
    '17 digits near 1e-200': () => between(1, 9) * 1e-200,
  }
  for (const [name, number] of Object.entries(NUMBERS)) {
    // More than the engine's cache of printed numbers holds.
    const xs = many(number, 100_000)
    const t = await race({ string: [String, xs], of: [I.of, xs] })
    rows.push([`\`of\` on ${name} ÷ \`String\``, ratio(t.of, t.string)])
  }
  return rows
}

export const run = async () => {
  const texts = literals()
  const t = await race({
    ours: [parse, texts],
    json: [JSON.parse, texts],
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
      ['`parse` ÷ `JSON.parse`', ratio(t.ours, t.json, 2)],
      ['1,000,000 literals ÷ 100,000', (large / small).toFixed(1)],
      ...(await looseRows()),
      ...Object.entries(COSTLY).map(([name, text]) => [
        name,
        `${medianMilliseconds(() => parse(text)).toFixed(2)} ms`,
      ]),
    ],
  )
}
