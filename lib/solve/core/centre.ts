import type { Interval } from '../../bare/model.js'
import { mid } from '../../bare/numeric.js'
import { exponentOf, pow2 } from '../../float/bits.js'

/** An interval that ends this many times further out than it starts is divided by magnitude. */
const VAST = 65536

/** Where to divide [lo, hi], for 0 ≤ lo and a vast or infinite hi. */
const byMagnitude = (lo: number, hi: number): number => {
  if (lo < 1) return 1
  if (hi === Infinity) return Math.min(2 * lo * lo, Number.MAX_VALUE)
  return pow2((exponentOf(lo) + exponentOf(hi)) >> 1)
}

/**
 * A finite member of a non-empty x at which to sample and divide it, strictly inside if any number
 * is. It is the roundest number in the middle half, because roots, poles and extrema often lie on
 * round numbers, and only there can a computation find them exactly.
 */
export const centreOf = (x: Interval): number => {
  const lo = x[0]
  const hi = x[1]
  if (lo < 0 && hi > 0 && hi - lo > VAST) return 0
  if (lo >= 0 && hi / VAST > Math.max(lo, 1)) return byMagnitude(lo, hi)
  if (hi <= 0 && -lo / VAST > Math.max(-hi, 1)) return -byMagnitude(-hi, -lo)
  const middle = mid(x)
  const half = (hi - lo) / 2
  if (half === 0) return middle
  const unit = pow2(exponentOf(half))
  const round = Math.round(middle / unit) * unit + 0
  return lo < round && round < hi ? round : middle
}

export const isDivisible = (x: Interval): boolean => {
  const centre = centreOf(x)
  return x[0] < centre && centre < x[1]
}
