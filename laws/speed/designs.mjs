// Whole designs, and problems with many parts.
import { readFileSync } from 'node:fs'
import { Design, ExactInterval as X, Tolerance } from 'interval-ts'
import { absence, answers, designNamed } from '../support/designs.mjs'
import { many, parsed } from './inputs.mjs'
import { medianMilliseconds, table } from './race.mjs'

const timed = (run) => medianMilliseconds(run, 3).toFixed(0)

const stackOf = (count, operator) => {
  const names = many((_, i) => `p${i}`, count)
  const parts = Object.fromEntries(names.map((name) => [name, X.parseLoose('1 ± 0.1%').right]))
  const formula = parsed(names.join(operator))
  return () => Tolerance.analyse(formula, parts)
}

export const run = () => {
  const names = Object.keys(answers)
  if (names.length === 0) console.log(`\nThe reference designs were skipped: ${absence}`)
  const rows = names.map((name) => {
    const design = Design.parse(designNamed(name)).right
    return [`\`check\` of ${name}`, timed(() => Design.check(design))]
  })
  const megabytes = process.resourceUsage().maxRSS / 1024
  const text = readFileSync(new URL('../../docs/examples/board.json', import.meta.url), 'utf8')
  const board = Design.parse(JSON.parse(text)).right
  table(
    'Designs',
    ['Problem', 'ms'],
    [
      ...rows,
      ['`check` of the example board', timed(() => Design.check(board))],
      [
        '`tighten` of two of its resistors',
        timed(() => Design.tighten(board, { vary: ['Rtop', 'Rbot'] })),
      ],
      ['`analyse` of a sum of 1,000 parts', timed(stackOf(1000, '+'))],
      ['`analyse` of a product of 1,000 parts', timed(stackOf(1000, '*'))],
    ],
  )
  console.log(
    `\nThe process held at most ${megabytes.toFixed(0)} MB up to the last reference design.`,
  )
}
