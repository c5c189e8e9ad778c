import fc from 'fast-check'
import * as Arbitrary from '../../lib/Arbitrary.js'

export const MAX = Number.MAX_VALUE
export const MIN = Number.MIN_VALUE
export const EMPTY = [Infinity, -Infinity]
export const ENTIRE = [-Infinity, Infinity]
export const NAI = { _tag: 'ill', interval: EMPTY }

export const tagged =
  (_tag) =>
  (lo, hi = lo) => ({ _tag, interval: [lo, hi] })
export const [com, dac, def, trv] = ['com', 'dac', 'def', 'trv'].map(tagged)

export const rightOf = (result) => {
  if (result._tag !== 'Right') throw new Error(`expected a Right: ${result.left.message}`)
  return result.right
}

export const leftOf = (result) => {
  if (result._tag !== 'Left') throw new Error(`expected a Left: ${JSON.stringify(result.right)}`)
  return result.left
}

const anyNumber = fc.oneof(Arbitrary.finiteNumber(), fc.constantFrom(NaN, Infinity, -Infinity, -0))

/** Any tuple that the type allows: reversed, NaN and -0 too. */
export const anyTuple = fc.oneof(Arbitrary.interval(), fc.tuple(anyNumber, anyNumber))

/** Any record that the type allows, impossible tags too. */
export const anyRecord = fc.oneof(
  Arbitrary.decoratedInterval(),
  fc.record({ _tag: Arbitrary.decoration(), interval: anyTuple }, { noNullPrototype: true }),
)

/** Every interval over a few bounds, so that ties and shared bounds all occur. */
export const gridOf = (bounds) => [
  EMPTY,
  ...bounds.flatMap((lo) => bounds.filter((hi) => hi - lo >= 0).map((hi) => [lo, hi])),
]

/** Members of a non-empty x: its ends, what is near zero, and points at the given fractions. */
export const membersOf = (x, fractions = [0.37]) => {
  const lo = Math.max(x[0], -MAX)
  const hi = Math.min(x[1], MAX)
  return [lo, hi, 0, ...fractions.map((t) => lo * (1 - t) + hi * t)].filter(
    (p) => lo <= p && p <= hi,
  )
}
