// The exact text of a fraction or an interval, as `toText` writes it. Arithmetic can make that far
// longer than anything that people type, so it has a reader with a limit of its own.
import type { ExactInterval } from '../exact/model.js'
import { reduced, type Rational } from '../exact/rational.js'
import { bigPower, bitLength, trailingZeros } from '../float/exact.js'

/** The most characters. A product of 30,000 factors of 16 digits each has fewer. */
export const MAX_STORED = 1_000_000

/** An exponent makes digits that the text does not have to hold. */
const MAX_EXPONENT = 100_000

/** n / 10^places in lowest terms. Only twos and fives can cancel, so it needs no gcd. */
const ofDecimal = (n: bigint, places: number): Rational => {
  if (n === 0n || places <= 0) return [n * bigPower(10n, Math.max(-places, 0)), 1n]
  const twos = Math.min(trailingZeros(n), places)
  let [rest, fives] = [n >> BigInt(twos), 0]
  for (let count = rest % 5n === 0n ? 1 << bitLength(BigInt(places)) : 0; count >= 1; count >>= 1) {
    const power = fives + count <= places ? bigPower(5n, count) : undefined
    if (power && rest % power === 0n) [rest, fives] = [rest / power, fives + count]
  }
  return [rest, bigPower(5n, places - fives) << BigInt(places - twos)]
}

export const storedRational = (text: string): Rational | undefined => {
  if (text === 'inf' || text === '-inf' || text === 'NaN')
    return [text === 'NaN' ? 0n : text === 'inf' ? 1n : -1n, 0n]
  const found =
    text.length <= MAX_STORED &&
    /^(-?\d+)(?:\/([1-9]\d*)|(?:\.(\d+))?(?:e(-?\d{1,7}))?)$/.exec(text)
  if (!found) return undefined
  const [, whole = '', denominator, decimals = '', exponent = '0'] = found
  if (denominator) return reduced([BigInt(whole), BigInt(denominator)])
  if (Math.abs(Number(exponent)) > MAX_EXPONENT + text.length) return undefined
  return ofDecimal(BigInt(whole + decimals), decimals.length - Number(exponent))
}

/** Its bounds may be reversed. */
export const storedBounds = (text: string): ExactInterval | undefined => {
  const [, lo, hi] = (text.length <= MAX_STORED && /^\[([^ ]+), ([^ ]+)\]$/.exec(text)) || []
  const first = lo && storedRational(lo)
  const second = first && (lo === hi ? ([first[0], first[1]] as const) : storedRational(hi!))
  return first && second ? [first, second] : undefined
}
