// What `engines.mjs` runs in each engine: a digest of the bits of each function's results.
import {
  DecoratedInterval as D,
  ExactInterval as X,
  Formula,
  Interval as I,
  Solve,
  Tolerance,
} from '../../dist/index.js'
import { asIntervals } from '../support/inputs.ts'
import { FORMS, WITH_UNITS } from '../support/notation.ts'

/** FNV-1a. */
const digest = (intervals) => {
  let hash = 0x811c9dc5
  for (const x of intervals)
    for (const byte of I.toBytes(x)) hash = Math.imul(hash ^ byte, 0x01000193)
  return hash >>> 0
}

const OTHERS = `add sub mul div sqrt fma sqrRev sinRev cosRev tanRev coshRev mulRev powRev1 powRev2
  atan2Rev1 atan2Rev2`.split(/\s+/)

/** An engine with a limit on BigInts may refuse these, but must not throw or give anything else. */
const HUGE = ['[1e20000,0x1p66439]', '[0x1p66439,1e20000]', '1e20000 ± 0x1p66438', '[1e9999]']

const isRightOrRefused = (text, i) => {
  const { right, left } = i < 3 ? I.parseLoose(text) : X.parse(text)
  return (
    left?._tag === 'LimitExceeded' ||
    (i === 1 ? left?._tag === 'ReversedBounds' : right !== undefined)
  )
}

const solved = () => {
  const f = Formula.parse('a*b/(a+b) + (a-0.3)^2').right
  const parts = { a: X.parseLoose('0.1..0.9').right, b: X.parseLoose('4.7 ± 5%').right }
  const box = { a: X.toDecorated(parts.a), b: X.toDecorated(parts.b) }
  const roots = Solve.roots(Formula.parse('sin(x) - x/9').right, { x: D.entire }).right
  return [
    Solve.range(f, box).right.enclosure.interval,
    X.toInterval(Tolerance.analyse(f, parts).right.range),
    ...roots.map(({ interval }) => interval),
  ]
}

export const digests = (inputs) => {
  const boxes = inputs.atan2.map(([a, b]) => [Math.min(a, b), Math.max(a, b)])
  const triples = boxes.slice(0, 2000).map((x, i) => [x, boxes[i + 1], boxes[i + 2]])
  const printed = boxes.map(
    (x) => I.parseLoose(I.format(x, { digits: 17, form: 'plusMinus' })).right,
  )
  return Object.fromEntries([
    ...Object.entries(inputs).map(([name, calls]) => [
      name,
      digest(calls.map((args) => I[name](...asIntervals(name, args)))),
    ]),
    ...OTHERS.map((name) => [name, digest(triples.map((args) => I[name](...args)))]),
    ['parseLoose', digest(printed)],
    [
      'notation',
      digest(
        [...FORMS, ...WITH_UNITS].map(([text, , unit]) => I.parseLooseWith(text, { unit }).right),
      ),
    ],
    [
      'exact',
      digest(
        triples.map(([x, y, z]) =>
          X.toInterval(
            X.div(X.add(X.fromInterval(x), X.fromInterval(y)), X.fromInterval([z[1], z[1]])),
          ),
        ),
      ),
    ],
    ['solvers', digest(solved())],
    ['huge', HUGE.every(isRightOrRefused)],
  ])
}
