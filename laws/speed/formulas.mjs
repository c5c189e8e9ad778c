import compilePeer from 'interval-arithmetic-eval'
import { DecoratedInterval as D, Formula } from 'interval-ts'
import { pose } from '../../dist/solve/problem.js'
import { solveRange } from '../../dist/solve/range.js'
import { solveRoots } from '../../dist/solve/roots.js'
import { many, within } from './inputs.mjs'
import { medianMilliseconds, race, table, verdict } from './race.mjs'

const CAMEL = '(4-2.1*x^2+x^4/3)*x^2+x*y+(4*y^2-4)*y^2'
const RUMP = '333.75*b^6+a^2*(11*a^2*b^2-b^6-121*b^4-2)+5.5*b^8+a/(2*b)'
const PARTS = many((_, i) => `r${i}`, 20)
const STACK = Object.fromEntries(PARTS.map((name) => [name, [95, 105]]))

const PROBLEMS = [
  ['Range of `x*(1-x)`', solveRange, 'x*(1-x)', { x: [0, 1] }],
  ['Range of the divider', solveRange, '5*b/(a+b)', { a: [4465, 4935], b: [9500, 10500] }],
  ['Range of the six-hump camel', solveRange, CAMEL, { x: [-3, 3], y: [-2, 2] }],
  ['Range of Rump’s expression', solveRange, RUMP, { a: [77617, 77617], b: [33096, 33096] }],
  ['Roots of `tan(x)`', solveRoots, 'tan(x)', { x: [-1, 10] }],
  ['Roots of `(x^2-1)^4*(x^2-2)^4`', solveRoots, '(x^2-1)^4*(x^2-2)^4', { x: [-10, 10] }],
  ['Range of one part’s share of 20', solveRange, `r0/(${PARTS.join('+')})`, STACK],
  [
    'Range of a sum of 20 `r/(1+r)`',
    solveRange,
    PARTS.map((r) => `${r}/(1+${r})`).join('+'),
    STACK,
  ],
]

export const run = async () => {
  const [xs, ys] = [within(0.1, 3), within(0.1, 2)]
  const boxes = (convert) => xs.map((x, i) => ({ x: convert(x), y: convert(ys[i]) }))
  const rows = []
  for (const text of ['x*(1-x)', '5*y/(x+y)', 'sqrt(x)*exp(-y)+log(x+y)', CAMEL]) {
    const peer = compilePeer(text)
    const t = await race({
      ours: [Formula.compile(Formula.parse(text).right).right, boxes(D.newDec)],
      peer: [(box) => peer.eval(box), boxes(([lo, hi]) => ({ lo, hi }))],
    })
    rows.push([
      `\`${text}\``,
      t.ours.toFixed(0),
      (t.peer / t.ours).toFixed(1),
      `3: ${verdict(t.peer >= 3 * t.ours)}`,
    ])
  }
  table(
    'Compiled formulas',
    ['Formula', 'Ours, ns', 'interval-arithmetic-eval ÷ ours', 'Target'],
    rows,
  )

  const solved = PROBLEMS.map(([name, solve, text, bounds]) => {
    const box = Object.fromEntries(Object.entries(bounds).map(([key, x]) => [key, D.newDec(x)]))
    const attempt = () => solve(pose(Formula.parse(text).right, box).right)
    return [name, attempt().steps, medianMilliseconds(attempt).toFixed(1)]
  })
  table('Solvers', ['Problem', 'Steps', 'ms'], solved)
}
