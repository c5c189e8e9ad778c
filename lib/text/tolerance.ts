// A centre with its deviations: m ± r, m ± p%, and m +u/-d.
import { convexHull } from '../bare/sets.js'
import { excerpt } from '../describe.js'
import { absolute } from '../float/exact.js'
import { enclose, negate, sumForRounding, type Exact } from './exactValue.js'
import type { Literal } from './literal.js'
import { readNumber } from './numbers.js'
import { accept, expected, fail, peek, skipBlanks, type Scanner } from './scanner.js'

/** Two signed deviations, in either order. */
export type Deviations = readonly [Exact, Exact]

/** Consumes a token that may follow blanks, and otherwise leaves the blanks too. */
export const acceptSpaced = (s: Scanner, token: string): boolean => {
  const start = s.at
  skipBlanks(s)
  if (accept(s, token)) return true
  s.at = start
  return false
}

/** A size that is not negative. A percentage is of the centre's magnitude. */
const readAmount = (s: Scanner, m: Exact): Exact => {
  if (peek(s) === '-') fail(s, 'Syntax', 'the radius is negative: drop its sign')
  const x = readNumber(s)
  if (!acceptSpaced(s, '%')) return x
  return { n: x.n * absolute(m.n), d: x.d * m.d, two: x.two + m.two, ten: x.ten + m.ten - 2n }
}

interface Side {
  readonly sign: string
  readonly value: Exact
  readonly isPercent: boolean
}

const readSide = (s: Scanner, m: Exact): Side | undefined => {
  const sign = acceptSpaced(s, '+') ? '+' : acceptSpaced(s, '-') ? '-' : undefined
  if (sign === undefined) return undefined
  skipBlanks(s)
  if (peek(s) === '+' || peek(s) === '-') expected(s, 'a number with one sign')
  const size = readAmount(s, m)
  return { sign, value: sign === '-' ? negate(size) : size, isPercent: peek(s, -1) === '%' }
}

/** What follows a centre m that began at `start`, if it is a tolerance. */
export const readDeviations = (s: Scanner, m: Exact, start: number): Deviations | undefined => {
  if (acceptSpaced(s, '±') || acceptSpaced(s, '+/-') || acceptSpaced(s, '+-')) {
    skipBlanks(s)
    const radius = readAmount(s, m)
    return [negate(radius), radius]
  }
  const end = s.at
  const first = readSide(s, m)
  if (first === undefined) return undefined
  const signAt = s.text.indexOf(first.sign, end)
  const ambiguous = (readings: string): never =>
    fail(s, 'Ambiguous', `"${excerpt(s.text.slice(start, s.at))}" may mean ${readings}`, signAt)
  const hasSlash = acceptSpaced(s, '/')
  const second = readSide(s, m)
  if (second === undefined) {
    if (hasSlash) return expected(s, 'a deviation with its sign, such as -0')
    if (first.sign === '+')
      return ambiguous('a sum, or a one-sided tolerance: write that as 1 +2/-0')
    return ambiguous('a difference, or a range: write a range as 1..2')
  }
  if (!hasSlash && first.sign === second.sign) {
    ambiguous('a sum or a date, or two deviations on one side: part those with "/"')
  }
  const [bare, percent] = first.isPercent ? [second, first] : [first, second]
  if (percent.isPercent && !bare.isPercent && bare.value.n !== 0n) {
    ambiguous('two percentages, or one and an amount: put "%" on both or on neither')
  }
  return [first.value, second.value]
}

/** (m + deviations) · 10^ten, rounded once. */
export const around = (s: Scanner, m: Exact, deviations: Deviations, ten: bigint): Literal => {
  const scaled = (x: Exact): Exact => ({ ...x, ten: x.ten + ten })
  const [a, b] = deviations.map(
    (deviation) =>
      sumForRounding(scaled(m), scaled(deviation)) ??
      fail(s, 'LimitExceeded', 'exponents beyond ±100000 make these bounds too costly to find', 0),
  ) as [Exact, Exact]
  return { interval: convexHull(enclose(a), enclose(b)), best: 'com' }
}
