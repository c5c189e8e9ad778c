import Fraction from 'fraction.js'
import { ExactInterval as X } from 'interval-ts'
import { between, many } from './inputs.mjs'
import { race, ratio, table } from './race.mjs'

const decimals = (count) =>
  JSON.parse(
    JSON.stringify(many(() => [between(1, 50).toFixed(3), between(50, 99).toFixed(2)], count)),
  )

const exact = ([lo, hi]) => X.parse(`[${lo}, ${hi}]`).right
const fractions = (bounds) => [new Fraction(bounds[0]), new Fraction(bounds[1])]

export const run = async () => {
  const [xs, ys] = [decimals(), decimals()]
  const literals = JSON.parse(JSON.stringify(xs.map((bounds) => `[${bounds.join(', ')}]`)))
  // The bounds are positive, so the peer needs only two products and no comparison.
  const pairs = (f, g) => ({
    ours: [f, xs.map(exact), ys.map(exact)],
    peer: [g, xs.map(fractions), ys.map(fractions)],
  })
  const races = {
    parse: { ours: [X.parse, literals], peer: [fractions, xs] },
    add: pairs(X.add, (x, y) => [x[0].add(y[0]), x[1].add(y[1])]),
    mul: pairs(X.mul, (x, y) => [x[0].mul(y[0]), x[1].mul(y[1])]),
  }
  const rows = []
  for (const [name, entrants] of Object.entries(races)) {
    const t = await race(entrants)
    rows.push([`\`${name}\`, ${t.ours.toFixed(0)} ns, ÷ fraction.js`, ratio(t.ours, t.peer, 2)])
  }
  const parts = decimals(1_000_000).map(exact)
  const { small, large } = await race({
    small: [X.sum, [parts.slice(0, 100_000)]],
    large: [X.sum, [parts]],
  })
  rows.push(['`sum` of 1,000,000 ÷ 100,000', ratio(large, small)])
  table('Exact intervals', ['Measure', 'Result'], rows)
}
