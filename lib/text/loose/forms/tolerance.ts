// A centre with its deviations: m ± r, m ± p%, and m +u/-d.
import type { Interval } from '../../bare/model.js'
import { convexHull } from '../../bare/sets.js'
import { excerpt } from '../../describe.js'
import { absolute } from '../../float/exact.js'
import { decimal, enclose, negate, sumForRounding, type Exact } from '../exactValue.js'
import type { Literal } from '../literal.js'
import { expected, fail, peek, skipBlanks, type Scanner } from '../scanner.js'
import { ahead, take } from './numerals.js'
import { readSize, withUnit, type Quantity, type Reader, type Values } from './quantity.js'

/**
 * The bounds centre + deviation, in either order. The sums are left undone, because that of
 * 1 ± 1e-999999999 can be rounded but not written out.
 */
export interface Around {
  readonly centre: Exact
  readonly deviations: readonly [Exact, Exact]
  readonly best: 'com'
}

/** What was read, waiting for the values of its quantities. */
export type Form = (values: Values) => Literal | Around

/** One signed deviation: a quantity, or a fraction of the centre's magnitude. */
interface Deviation {
  readonly sign: string
  readonly amount: Quantity
  /** -2 for a percentage. */
  readonly relative: bigint | undefined
}

const RELATIVE: Readonly<Record<string, bigint>> = { '%': -2n, '‰': -3n, ppm: -6n, ppb: -9n }

const readAmount = (r: Reader, sign: string, hasCentre: boolean): Deviation => {
  skipBlanks(r)
  if (peek(r) === '-') fail(r, 'Syntax', 'the radius is negative: drop its sign')
  const amount = readSize(r, true)
  const word = amount.unit ? undefined : ahead(r, /[ \t]*(%|‰|pp[mb](?!\p{L}))/iuy)
  const name = word?.[1]!.toLowerCase()
  if (!word || (!hasCentre && name === r.unit?.name)) {
    return { sign, amount: withUnit(r, amount), relative: undefined }
  }
  if (!hasCentre) fail(r, 'Syntax', `${name} needs a value to be a part of, as in 100 ± 5 ${name}`)
  if (name === r.unit?.name) {
    const mend = `write (50 ± 2) ${name} for the unit`
    fail(r, 'Ambiguous', `${name} may mean the unit, or a part of the value: ${mend}`)
  }
  r.at += word[0].length
  return { sign, amount, relative: RELATIVE[name!] }
}

const around =
  (m: Quantity, first: Deviation, second: Deviation): Form =>
  (values) => {
    const centre = values(m) as Exact
    const valueOf = ({ sign, amount, relative }: Deviation): Exact => {
      const x = (relative === undefined ? values(amount) : amount.size) as Exact
      const size =
        relative === undefined
          ? x
          : {
              n: x.n * absolute(centre.n),
              d: x.d * centre.d,
              two: x.two + centre.two,
              ten: x.ten + centre.ten + relative,
            }
      return sign === '-' ? negate(size) : size
    }
    return { centre, deviations: [valueOf(first), valueOf(second)], best: 'com' }
  }

export const symmetric = (m: Quantity, amount: Quantity, relative?: bigint): Form =>
  around(m, { sign: '-', amount, relative }, { sign: '+', amount, relative })

const PLUS_MINUS = /[ \t]*(?:±|\+[ \t]*\/[ \t]*-|\+-)/y

/** ± r, if it is next. With no centre it is about zero. */
export const readSymmetric = (r: Reader, m: Quantity | undefined): Form | undefined => {
  if (!take(r, PLUS_MINUS)) return undefined
  const { amount, relative } = readAmount(r, '+', m !== undefined)
  return symmetric(m ?? { size: decimal(0n, 0n) }, amount, relative)
}

/** A drawing leaves a deviation of zero unsigned. */
const FIRST_ZERO = /[ \t]+(?=0(?:[.,]0+)?(?:[ \t]*[^\d\s/.,+-]+)?[ \t]*[-+/])/y
const SECOND_ZERO = /[ \t]*(?=0(?:[.,]0*)?(?![\d.,x/]))/iy

const readSide = (r: Reader, zero: RegExp | undefined): Deviation | undefined => {
  const sign = take(r, /[ \t]*([-+])[ \t]*/y)?.[1] ?? (zero && take(r, zero) ? '' : undefined)
  if (sign === undefined) return undefined
  if (peek(r) === '+' || peek(r) === '-') expected(r, 'a number with one sign')
  const side = readAmount(r, sign, true)
  const isZero = (side.amount.size as Exact).n === 0n
  return sign !== '' || isZero
    ? side
    : fail(r, 'Syntax', 'a deviation that is not 0 needs its sign')
}

/** What follows a finite centre m that began at `start`, if it is a tolerance. */
export const readTolerance = (r: Reader, m: Quantity, start: number): Form | undefined => {
  const both = readSymmetric(r, m)
  const end = r.at
  const first = both ? undefined : readSide(r, FIRST_ZERO)
  if (first === undefined) return both
  const text = (): string => excerpt(r.text.slice(start, r.at))
  const ambiguous = (readings: string): never =>
    fail(r, 'Ambiguous', `"${text()}" may mean ${readings}`, r.text.indexOf(first.sign, end))
  const hasSlash = take(r, /[ \t]*\//y) !== null
  const second = readSide(r, hasSlash ? SECOND_ZERO : undefined)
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
  const [plain, part] = first.relative === undefined ? [first, second] : [second, first]
  const isOpen = (plain.amount.size as Exact).n !== 0n && !plain.amount.unit
  if (part.relative !== undefined && plain.relative === undefined && isOpen) {
    ambiguous('two percentages, or one and an amount: put "%" on both or on neither')
  }
  return around(m, first, second)
}

/** The tightest enclosure. */
export const roundedAround = (s: Scanner, { centre, deviations }: Around): Interval => {
  const [a, b] = deviations.map(
    (deviation) =>
      sumForRounding(centre, deviation) ??
      fail(s, 'LimitExceeded', 'exponents beyond ±100000 make these bounds too costly to find', 0),
  ) as [Exact, Exact]
  return convexHull(enclose(a), enclose(b))
}
