import { pipe } from 'fp-ts/lib/function.js'
import { Interval as I } from 'interval-ts'
import { entrants, mixed, PEERS, varied } from './inputs.mjs'
import { race, ratio, table } from './race.mjs'

const OPERATIONS = [
  ['add', (x, y) => [x[0] + y[0], x[1] + y[1]]],
  ['sub', (x, y) => [x[0] - y[1], x[1] - y[0]]],
  ['mul', (x, y) => [x[0] * y[0], x[1] * y[1]]],
  ['div', (x, y) => [x[0] / y[1], x[1] / y[0]]],
  ['sqrt', (x) => [Math.sqrt(x[0]), Math.sqrt(x[1])]],
]

/** Each is written out, so that no two share a call site in the optimiser. */
const PIPED = {
  add: (x, y) => pipe(x, I.add(y)),
  sub: (x, y) => pipe(x, I.sub(y)),
  mul: (x, y) => pipe(x, I.mul(y)),
  div: (x, y) => pipe(x, I.div(y)),
  sqrt: (x) => pipe(x, I.sqrt),
}

const rowsFor = async (operandsFor) => {
  const rows = []
  for (const [name, floor] of OPERATIONS) {
    const operands = operandsFor(name).slice(0, floor.length)
    const t = await race({ ...entrants(name, floor, operands), piped: [PIPED[name], ...operands] })
    const times = [t.ours, t.piped, t.decorated, t.peer, t.engine]
    rows.push([name, t.floor.toFixed(1), ...times.map((time) => ratio(time, t.floor))])
  }
  return rows
}

export const run = async () => {
  const header = ['Operation', 'Floor, ns', 'Ours', 'Piped', 'Decorated', ...PEERS]
  const ordinary = (name) => [
    name === 'sqrt' ? varied(false).map(I.abs) : varied(true),
    varied(name !== 'div'),
  ]
  table('Arithmetic', header, await rowsFor(ordinary))
  const special = await rowsFor(() => [mixed(), mixed()])
  table('Arithmetic with integers, zeros, infinities and empty', header, special)
}
