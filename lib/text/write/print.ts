// Intervals as bracket literals.
import { isEmpty, type Interval } from '../../bare/model.js'
import { decorationPart, isNaI, type DecoratedInterval } from '../../decorated/model.js'
import { boundsOf, type ExactInterval } from '../../exact/model.js'
import { isFinite, reduced, signed, type Rational } from '../../exact/rational.js'
import { absolute, bigPower, bitLength, toDyadic, trailingZeros } from '../../float/exact.js'
import { decimalText, digitCount, exactDecimal, shortestBeside, type Decimal } from './digits.js'

/** Decimals this short are each alone in their ulp, so they come back as they were written. */
const SHORT_DIGITS = 15

type Side = 'down' | 'up'

/** `write` is given each finite bound, and the side of it that is outside the interval. */
export const bracketText = <B>(
  bounds: readonly [B, B] | undefined,
  isReal: (bound: B) => boolean,
  write: (bound: B, outward: Side) => string,
): string => {
  if (!bounds) return '[empty]'
  if (!bounds.some(isReal)) return '[entire]'
  const lo = isReal(bounds[0]) ? write(bounds[0], 'down') : '-inf'
  const hi = isReal(bounds[1]) ? write(bounds[1], 'up') : 'inf'
  return `[${lo}, ${hi}]`
}

const binaryText = (x: Interval, write: (bound: number, outward: Side) => string): string =>
  bracketText(isEmpty(x) ? undefined : x, Number.isFinite, write)

const hexText = (x: number): string => {
  if (x === 0) return '0x0p+0'
  const { m, e } = toDyadic(x)
  const fraction = absolute(m).toString(16).slice(1).replace(/0+$/, '')
  const exponent = e + 52
  return `${x < 0 ? '-' : ''}0x1${fraction && '.'}${fraction}p${exponent < 0 ? '' : '+'}${exponent}`
}

export const toText = (x: Interval): string =>
  binaryText(x, (bound, outward) => decimalText(shortestBeside(bound, outward)))

export const toExact = (x: Interval): string => binaryText(x, hexText)

/** The short decimal that rounds outward to a finite bound of x. A single point has no inside. */
export const shortInside = (x: Interval, outward: Side): Decimal | undefined => {
  const inside = outward === 'up' ? shortestBeside(x[1], 'down') : shortestBeside(x[0], 'up')
  return x[0] < x[1] && digitCount(inside) <= SHORT_DIGITS ? inside : undefined
}

export const toLiteral = (x: Interval): string =>
  binaryText(x, (bound, outward) => {
    const value = shortInside(x, outward) ?? exactDecimal(bound)
    return value ? decimalText(value) : hexText(bound)
  })

/** Any fraction, exactly: as a decimal where its denominator divides a power of ten. */
export const rationalText = (q: Rational): string => {
  if (!isFinite(q)) return q[0] === 0n ? 'NaN' : q[0] > 0n ? 'inf' : '-inf'
  const [n, d] = reduced(signed(q))
  const twos = trailingZeros(d)
  // Each factor of five takes over two bits.
  const places = Math.max(twos, (bitLength(d) - twos) >> 1)
  const power = bigPower(10n, places)
  return power % d === 0n ? decimalText({ count: n * (power / d), place: -places }) : `${n}/${d}`
}

export const exactText = (x: ExactInterval): string =>
  bracketText(boundsOf(x), isFinite, rationalText)

/** Turns a writer of bare intervals into one that adds the decoration. */
export const withSuffix =
  (write: (x: Interval) => string) =>
  (x: DecoratedInterval): string =>
    isNaI(x) ? '[nai]' : `${write(x.interval)}_${decorationPart(x)}`
