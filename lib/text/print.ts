// Intervals as bracket literals.
import { isEmpty, isEntire, type Interval } from '../bare/model.js'
import { decorationPart, isNaI, type DecoratedInterval } from '../decorated/model.js'
import { absolute, toDyadic } from '../float/exact.js'
import { decimalText, digitCount, exactDecimal, shortestBeside } from './digits.js'

/** Decimals this short are each alone in their ulp, so they come back as they were written. */
const SHORT_DIGITS = 15

/** `write` is given each finite bound, and the side of it that is outside the interval. */
export const bracketText = (
  x: Interval,
  write: (bound: number, outward: 'down' | 'up') => string,
): string => {
  if (isEmpty(x)) return '[empty]'
  if (isEntire(x)) return '[entire]'
  const lo = x[0] === -Infinity ? '-inf' : write(x[0], 'down')
  const hi = x[1] === Infinity ? 'inf' : write(x[1], 'up')
  return `[${lo}, ${hi}]`
}

const hexText = (x: number): string => {
  if (x === 0) return '0x0p+0'
  const { m, e } = toDyadic(x)
  const fraction = absolute(m).toString(16).slice(1).replace(/0+$/, '')
  const exponent = e + 52
  return `${x < 0 ? '-' : ''}0x1${fraction && '.'}${fraction}p${exponent < 0 ? '' : '+'}${exponent}`
}

export const toText = (x: Interval): string =>
  bracketText(x, (bound, outward) => decimalText(shortestBeside(bound, outward)))

export const toExact = (x: Interval): string => bracketText(x, hexText)

export const toLiteral = (x: Interval): string =>
  bracketText(x, (bound, outward) => {
    // A decimal just inside a bound rounds outward to it. A single point has no inside.
    const inside = shortestBeside(bound, outward === 'up' ? 'down' : 'up')
    const value = x[0] < x[1] && digitCount(inside) <= SHORT_DIGITS ? inside : exactDecimal(bound)
    return value ? decimalText(value) : hexText(bound)
  })

/** Turns a writer of bare intervals into one that adds the decoration. */
export const withSuffix =
  (write: (x: Interval) => string) =>
  (x: DecoratedInterval): string =>
    isNaI(x) ? '[nai]' : `${write(x.interval)}_${decorationPart(x)}`
