import type { Either } from 'fp-ts/lib/Either.js'
import { describe } from '../describe.js'
import { addUp, subDown } from '../float/rounding.js'
import { refuse, right } from '../result.js'
import { empty, make, type Interval } from './model.js'

/** Why some numbers do not make an interval. */
export interface BoundsError {
  readonly _tag: 'NotANumber' | 'ReversedBounds' | 'InfiniteBound' | 'NegativeRadius'
  readonly message: string
}

type Built = Either<BoundsError, Interval>

const isNumber = (x: unknown): boolean => typeof x === 'number' && !Number.isNaN(x)

const notANumber = (role: string, x: unknown): Built =>
  refuse('NotANumber', `${role} must be a number, but is ${Number.isNaN(x) ? x : describe(x)}`)

const notFinite = (role: string, x: number): Built =>
  isNumber(x) ? refuse('InfiniteBound', `${role} must be finite, but is ${x}`) : notANumber(role, x)

export const fromBounds = (lo: number, hi: number): Built => {
  if (!isNumber(lo)) return notANumber('the lower bound', lo)
  if (!isNumber(hi)) return notANumber('the upper bound', hi)
  if (lo > hi) {
    return refuse('ReversedBounds', `the lower bound ${lo} exceeds the upper bound ${hi}`)
  }
  if (lo === Infinity || hi === -Infinity) {
    return refuse('InfiniteBound', `both bounds are ${lo}, which is not a real number`)
  }
  return right(make(lo, hi))
}

/** As `fromBounds`, for bounds that were stored, where the canonical empty pair is valid too. */
export const fromStoredBounds = (lo: number, hi: number): Built =>
  lo === Infinity && hi === -Infinity ? right(empty()) : fromBounds(lo, hi)

export const fromNumber = (x: number): Built =>
  Number.isFinite(x) ? right(make(x, x)) : notFinite('a point', x)

export const fromMidRad = (m: number, r: number): Built => {
  if (!Number.isFinite(m)) return notFinite('the midpoint', m)
  if (!isNumber(r)) return notANumber('the radius', r)
  if (r < 0) return refuse('NegativeRadius', `the radius ${r} is negative`)
  return right([subDown(m, r), addUp(m, r)])
}
