// Operations on exact intervals. Each takes any value of the type, and gives a new canonical one.
import { absolute, bigPower } from '../float/exact.js'
import { boundsOf, empty, entire, make, point, type ExactInterval } from './model.js'
import { gcd, greater, isFinite, lesser, minus, negated, plus, times } from './rational.js'
import type { Rational } from './rational.js'

type X = ExactInterval

const unary =
  (f: (lo: Rational, hi: Rational) => X) =>
  (x: X): X => {
    const bounds = boundsOf(x)
    return bounds ? f(bounds[0], bounds[1]) : empty()
  }

const binary =
  (f: (x: X, y: X) => X) =>
  (x: X, y: X): X => {
    const first = boundsOf(x)
    const second = boundsOf(y)
    return first && second ? f(first, second) : empty()
  }

export const neg = /*#__PURE__*/ unary((lo, hi) => make(negated(hi), negated(lo)))

export const add = /*#__PURE__*/ binary((x, y) => make(plus(x[0], y[0]), plus(x[1], y[1])))

export const sub = /*#__PURE__*/ binary((x, y) => make(minus(x[0], y[1]), minus(x[1], y[0])))

/** A product is extreme at a corner. */
export const mul = /*#__PURE__*/ binary((x, y) => {
  const low = times(x[0], y[0])
  const high = times(x[1], y[1])
  if (x[0][0] >= 0n && y[0][0] >= 0n) return make(low, high)
  const corners = [low, high, times(x[0], y[1]), times(x[1], y[0])]
  return make(corners.reduce(lesser), corners.reduce(greater))
})

/** The reciprocal of a bound on the side of zero that has this sign. */
const inverse = ([n, d]: Rational, sign: bigint): Rational => [sign * absolute(d), absolute(n)]

export const recip = /*#__PURE__*/ unary((lo, hi) => {
  if (lo[0] < 0n && hi[0] > 0n) return entire()
  if (lo[0] === 0n && hi[0] === 0n) return empty()
  const sign = hi[0] > 0n ? 1n : -1n
  return make(inverse(hi, sign), inverse(lo, sign))
})

export const div = (x: X, y: X): X => mul(x, recip(y))

export const divToPair = (x: X, y: X): readonly [X, X] => {
  const [a, b] = boundsOf(x) ?? entire()
  const [c, d] = boundsOf(y) ?? empty()
  if (c[0] >= 0n || d[0] <= 0n || (a[0] <= 0n && b[0] >= 0n)) return [div(x, y), empty()]
  const [byNegative, byPositive] = [div(x, [c, [0n, 1n]]), div(x, [[0n, 1n], d])]
  return a[0] > 0n ? [byNegative, byPositive] : [byPositive, byNegative]
}

export const abs = /*#__PURE__*/ unary((lo, hi) =>
  make(greater([0n, 1n], greater(lo, negated(hi))), greater(negated(lo), hi)),
)

/** x^n, for an integer n. Its size is n times that of x. */
export const pown = (x: X, n: number): X => {
  if (n < 0) return recip(pown(x, -n))
  const raised = (q: Rational): Rational => [bigPower(q[0], n), bigPower(q[1], n)]
  return unary((lo, hi) => make(raised(lo), raised(hi)))(n % 2 === 0 ? abs(x) : x)
}

export const sqr = (x: X): X => pown(x, 2)

export const min = /*#__PURE__*/ binary((x, y) => make(lesser(x[0], y[0]), lesser(x[1], y[1])))

export const max = /*#__PURE__*/ binary((x, y) => make(greater(x[0], y[0]), greater(x[1], y[1])))

/** Over the least common denominator, which soon stops growing for decimals. */
const accumulate = (total: Rational, term: Rational): Rational => {
  if (!isFinite(total) || !isFinite(term)) return isFinite(total) ? term : total
  const [n, d] = total
  const growth = d % term[1] === 0n ? 1n : term[1] / gcd(d, term[1])
  return [n * growth + term[0] * ((d * growth) / term[1]), d * growth]
}

export const sum = (xs: ReadonlyArray<X>): X => {
  let lo: Rational = [0n, 1n]
  let hi = lo
  for (const x of xs) {
    const bounds = boundsOf(x)
    if (!bounds) return empty()
    lo = accumulate(lo, bounds[0])
    hi = accumulate(hi, bounds[1])
  }
  return make(lo, hi)
}

export const mean = (xs: ReadonlyArray<X>): X => div(sum(xs), point([BigInt(xs.length), 1n]))
