// A centre with its deviations: m ± r, m ± p%, m ±(p% + n digits), and m +u/-d.
import type { Interval } from '../../../bare/model.js'
import { convexHull } from '../../../bare/sets.js'
import { excerpt } from '../../../describe.js'
import { absolute } from '../../../float/exact.js'
import {
  alignedSum,
  decimal,
  enclose,
  negate,
  sumForRounding,
  type Exact,
} from '../../exactValue.js'
import { expected, fail, peek, type Scanner } from '../../scanner.js'
import { readAmount, valueOf, type Amount } from '../amount.js'
import { take } from '../numerals.js'
import type { Around, Form, Quantity, Reader } from '../reader.js'

/** Amounts that add up, with their sign. */
interface Deviation {
  readonly sign: string
  readonly amounts: ReadonlyArray<Amount>
}

const tooCostly = (s: Scanner): never =>
  fail(s, 'LimitExceeded', 'exponents beyond ±100000 make these bounds too costly to find', 0)

const around =
  (r: Reader, m: Quantity, first: Deviation, second: Deviation): Form =>
  (values) => {
    const sum = (a: Exact, b: Exact): Exact =>
      (absolute(a.two - b.two) < 100_000n && alignedSum(a, b)) || tooCostly(r)
    const sizeOf = ({ sign, amounts }: Deviation): Exact => {
      const size = amounts.map((amount) => valueOf(amount, m, values)).reduce(sum)
      return sign === '-' ? negate(size) : size
    }
    return { centre: values(m) as Exact, deviations: [sizeOf(first), sizeOf(second)], best: 'com' }
  }

/** For a centre and two deviations that have no unit of their own. */
export const deviating =
  (...sizes: readonly [Exact, Exact, Exact]): Form =>
  (values) => {
    const [centre, a, b] = sizes.map((size) => values({ size })) as [Exact, Exact, Exact]
    return { centre, deviations: [a, b], best: 'com' }
  }

const PLUS_MINUS = /[ \t]*(?:±|\+[ \t]*\/[ \t]*-|\+-)/y

/** No data sheet adds more tolerances, and each one makes the fractions longer. */
const MAX_AMOUNTS = 8

/** ± r, if it is next, and any more that add to it. With no centre it is about zero. */
export const readSymmetric = (r: Reader, m: Quantity | undefined): Form | undefined => {
  const amounts: Amount[] = []
  while ((m || amounts.length === 0) && take(r, PLUS_MINUS)) {
    const isSum = take(r, /[ \t]*\(/y)
    do {
      if (amounts.push(readAmount(r, m)) > MAX_AMOUNTS)
        fail(r, 'LimitExceeded', `at most ${MAX_AMOUNTS} tolerances add up`)
    } while (isSum && take(r, /[ \t]*\+/y))
    if (isSum && !take(r, /[ \t]*\)/y)) expected(r, '"+" or ")"')
  }
  if (amounts.length === 0) return undefined
  return around(r, m ?? { size: decimal(0n, 0n) }, { sign: '-', amounts }, { sign: '+', amounts })
}

/** A drawing leaves a deviation of zero unsigned. */
const FIRST_ZERO = /[ \t]+(?=0(?:[.,]0+)?(?:[ \t]*[^\d\s/.,+-]+)?[ \t]*[-+/])/y
const SECOND_ZERO = /[ \t]*(?=0(?:[.,]0*)?(?![\d.,x/]))/iy

const readSide = (r: Reader, m: Quantity, zero: RegExp | undefined): Deviation | undefined => {
  const sign = take(r, /[ \t]*([-+])[ \t]*/y)?.[1] ?? (zero && take(r, zero) ? '' : undefined)
  if (sign === undefined) return undefined
  if (peek(r) === '+' || peek(r) === '-') expected(r, 'a number with one sign')
  const amount = readAmount(r, m)
  return sign !== '' || (amount.quantity.size as Exact).n === 0n
    ? { sign, amounts: [amount] }
    : fail(r, 'Syntax', 'a deviation that is not 0 needs its sign')
}

/** What follows a finite centre m that began at `start`, if it is a tolerance. */
export const readTolerance = (r: Reader, m: Quantity, start: number): Form | undefined => {
  const both = readSymmetric(r, m)
  const end = r.at
  const first = both ? undefined : readSide(r, m, FIRST_ZERO)
  if (first === undefined) return both
  const text = (): string => excerpt(r.text.slice(start, r.at))
  const ambiguous = (readings: string): never =>
    fail(r, 'Ambiguous', `"${text()}" may mean ${readings}`, r.text.indexOf(first.sign, end))
  const hasSlash = take(r, /[ \t]*\//y) !== null
  const second = readSide(r, m, hasSlash ? SECOND_ZERO : undefined)
  if (second === undefined) {
    if (hasSlash) return expected(r, 'a deviation with its sign, such as -0.1')
    const [centre, side] = [r.text.slice(start, end), r.text.slice(end, r.at).trim()].map(excerpt)
    return first.sign === '+'
      ? ambiguous(`a sum, or the one-sided tolerance ${centre} ${side}/-0`)
      : ambiguous(
          `a difference, a range such as 1..2, or the one-sided tolerance ${centre} +0/${side}`,
        )
  }
  if (!hasSlash && first.sign === second.sign) {
    ambiguous('a sum or a date, or two deviations on one side: part those with "/"')
  }
  const amounts = [...first.amounts, ...second.amounts]
  const isOpen = ({ quantity, of }: Amount): boolean =>
    of === 'unit' && (quantity.size as Exact).n !== 0n && !quantity.unit
  if (amounts.some(({ of }) => typeof of === 'bigint') && amounts.some(isOpen)) {
    ambiguous('two percentages, or one and an amount: put "%" on both or on neither')
  }
  return around(r, m, first, second)
}

/** The tightest enclosure. */
export const roundedAround = (s: Scanner, { centre, deviations }: Around): Interval => {
  const [a, b] = deviations.map(
    (deviation) => sumForRounding(centre, deviation) ?? tooCostly(s),
  ) as [Exact, Exact]
  return convexHull(enclose(a), enclose(b))
}
