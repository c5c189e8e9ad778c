import assert from 'node:assert'
import { readFileSync } from 'node:fs'
import { pipe } from 'fp-ts/lib/function.js'
import { Interval as I } from 'interval-ts'
import { baseline, COMMIT } from './baseline.mjs'
import { beatsPeers, entrants, mixed, PEERS, varied } from './inputs.mjs'
import { race, ratio, table, verdict } from './race.mjs'

/** A copy of the built operations, with the checks of their arguments cut out. */
const withoutChecks = () => {
  const url = new URL('../../dist/bare/arithmetic.js', import.meta.url)
  const pieces = readFileSync(url, 'utf8').split(/^ +check\([xy]\);$/m)
  assert(pieces.length > 1, 'no check was found to cut')
  const code = pieces.join('').replaceAll(/(?<= from ')[^']+/g, (path) => new URL(path, url))
  return import(`data:text/javascript,${encodeURIComponent(code)}`)
}

const unchecked = await withoutChecks()

const OPERATIONS = [
  ['add', 2.5, (x, y) => [x[0] + y[0], x[1] + y[1]]],
  ['sub', 2.5, (x, y) => [x[0] - y[1], x[1] - y[0]]],
  ['mul', 4, (x, y) => [x[0] * y[0], x[1] * y[1]]],
  ['div', 4, (x, y) => [x[0] / y[1], x[1] / y[0]]],
  ['sqrt', 4, (x) => [Math.sqrt(x[0]), Math.sqrt(x[1])]],
]

const B = baseline.Interval

/** Now and before. Each is written out, so that no two share a call site in the optimiser. */
const PIPED = {
  add: [(x, y) => pipe(x, I.add(y)), (x, y) => pipe(x, B.add(y))],
  sub: [(x, y) => pipe(x, I.sub(y)), (x, y) => pipe(x, B.sub(y))],
  mul: [(x, y) => pipe(x, I.mul(y)), (x, y) => pipe(x, B.mul(y))],
  div: [(x, y) => pipe(x, I.div(y)), (x, y) => pipe(x, B.div(y))],
  sqrt: [(x) => pipe(x, I.sqrt), (x) => pipe(x, B.sqrt)],
}

const rowsFor = async (operandsFor, isJudged) => {
  const rows = []
  for (const [name, target, floor] of OPERATIONS) {
    const operands = operandsFor(name).slice(0, floor.length)
    const t = await race({
      ...entrants(name, floor, operands),
      piped: [PIPED[name][0], ...operands],
      pipedBefore: [PIPED[name][1], ...operands],
      unchecked: [unchecked[name], ...operands],
      decoratedBefore: [
        baseline.DecoratedInterval[name],
        ...operands.map((xs) => xs.map(baseline.DecoratedInterval.newDec)),
      ],
    })
    const met = t.ours <= target * t.floor && t.decorated <= 2 * t.ours && beatsPeers(t)
    rows.push([
      name,
      t.floor.toFixed(1),
      ...[t.ours, t.piped, t.peer, t.engine].map((time) => ratio(time, t.floor)),
      ratio(t.decorated, t.ours),
      ratio(t.ours, t.unchecked, 2),
      [
        ratio(t.ours, t.before, 2),
        ratio(t.piped, t.pipedBefore, 2),
        ratio(t.decorated, t.decoratedBefore, 2),
      ].join(', '),
      ...(isJudged ? [`${target}: ${verdict(met)}`] : []),
    ])
  }
  return rows
}

export const run = async () => {
  const header = [
    'Operation',
    'Floor, ns',
    'Ours',
    'Piped',
    ...PEERS,
    'Decorated ÷ bare',
    '÷ unchecked',
    `Bare, piped, decorated ÷ ${COMMIT}`,
  ]
  const ordinary = (name) => [
    name === 'sqrt' ? varied(false).map(I.abs) : varied(true),
    varied(name !== 'div'),
  ]
  table('Arithmetic', [...header, 'Target'], await rowsFor(ordinary, true))
  const special = await rowsFor(() => [mixed(), mixed()], false)
  table('Arithmetic with integers, zeros, infinities and empty', header, special)
}
