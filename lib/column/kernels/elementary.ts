// The fast paths of float/fast/ on two rows at once. Each takes the same steps in the same order as
// the function that it names, where its error bound is derived. An undecided bound is NaN.
import { K } from '../../float/fast/constants'
import { At } from '../layout'
import { both, choose, exceeds, head, horner, isNegative, isZero, minus } from './lanes'
import { orderedSumError, plus, provided, rounded, scaled, times } from './lanes'

/** 1.5 · 2^52. Adding it leaves the nearest integer in the low bits. */
const WHOLE: f64 = 6755399441055744

/** One number of a table for each lane, whose low word is a row's offset in bytes. */
function gather(table: i32, offsets: v128): v128 {
  const first = v128.load64_zero(table + i32x4.extract_lane(offsets, 0))
  return v128.load64_lane(table + i32x4.extract_lane(offsets, 2), first, 1)
}

/** The rounding test, on the estimate big + small. */
function decided(big: v128, small: v128, error: v128, isUp: bool): v128 {
  const hi = plus(big, small)
  const lo = orderedSumError(big, small, hi)
  return provided(f64x2.ge(f64x2.abs(lo), error), rounded(hi, lo, isUp))
}

/** `exponentiate`. At zero every step is exact. */
export function exponential(x: v128, isUp: bool): v128 {
  const whole = plus(scaled(x, K.EXP_STEPS_PER_UNIT), both(WHOLE))
  const k = minus(whole, both(WHOLE))
  const rh = minus(x, scaled(k, K.EXP_STEP_1))
  const rl = scaled(k, -K.EXP_STEP_2)
  const r = plus(rh, rl)
  const p = times(r, r)
  const high = plus(scaled(r, 1.0 / 6), times(p, horner(1.0 / 24, r, both(1.0 / 120))))
  const curve = times(p, plus(both(0.5), high))
  const row = i64x2.shl(v128.and(whole, i64x2.splat(1023)), 4)
  const th = gather(At.POWERS, row)
  const r1 = head(rh)
  const linear = times(th, r1)
  const s = plus(th, linear)
  const low = times(gather(At.POWERS + 8, row), plus(plus(both(1), r), curve))
  const tail = plus(times(th, plus(plus(minus(rh, r1), rl), curve)), low)
  const error = v128.andnot(scaled(s, K.TWO_TO_MINUS_71), isZero(x))
  const bound = decided(s, plus(orderedSumError(th, linear, s), tail), error, isUp)
  const factor = i64x2.add(both(1), i64x2.shl(i64x2.shr_u(whole, 10), 52))
  return v128.or(times(bound, factor), exceeds(x, 680))
}

/** `logOfScaled`. */
export function logarithm(x: v128, isUp: bool): v128 {
  const word = i64x2.add(x, i64x2.splat(0x8020000000000))
  const field = i64x2.shr_u(word, 52)
  const e = minus(i64x2.add(field, both(WHOLE)), both(WHOLE + 1023))
  const m = i64x2.add(i64x2.sub(x, i64x2.shl(field, 52)), both(1))
  const j = v128.and(i64x2.shr_u(word, 42), i64x2.splat(1023))
  const row = i64x2.add(i64x2.shl(j, 4), i64x2.shl(j, 3))
  const c = gather(At.LOGS, row)
  const m1 = minus(plus(m, both(1610612736)), both(1610612736))
  const z1 = minus(times(m1, c), both(1))
  const z2 = times(minus(m, m1), c)
  const z = plus(z1, z2)
  const p = times(z, z)
  const high = plus(minus(both(1.0 / 5), scaled(z, 1.0 / 6)), scaled(p, 1.0 / 7))
  const rest = times(times(p, z), plus(both(1.0 / 3), minus(times(p, high), scaled(z, 0.25))))
  const coarse = plus(plus(scaled(e, K.LN2_COARSE), gather(At.LOGS + 8, row)), z1)
  const a = head(z)
  const half = scaled(times(a, a), -0.5)
  const s = plus(coarse, z2)
  const t = plus(s, half)
  const lost = times(orderedSumError(z1, z2, z), minus(p, z))
  const tiny = plus(scaled(times(minus(a, z), plus(a, z)), 0.5), lost)
  const dropped = plus(orderedSumError(coarse, z2, s), orderedSumError(s, half, t))
  const fine = plus(plus(plus(scaled(e, K.LN2_FINE), gather(At.LOGS + 16, row)), tiny), rest)
  const error = plus(
    scaled(f64x2.abs(z), K.TWO_TO_MINUS_72),
    scaled(f64x2.abs(t), K.TWO_TO_MINUS_81),
  )
  return provided(f64x2.gt(x, both(1e-300)), decided(t, plus(dropped, fine), error, isUp))
}

/** A function gives one value, so `sine` leaves here the mask of where the wave falls. */
export let isFalling = both(0)

/**
 * `reduceSmall`, then `estimateSine`, at the first or the last end of a range. It is rounded up
 * where the wave rises towards that end from inside the range. At zero every step is exact.
 */
export function sine(x: v128, quarters: i32, isLast: bool): v128 {
  const whole = plus(scaled(x, K.ANGLE_STEPS_PER_UNIT), both(WHOLE))
  const k = minus(whole, both(WHOLE))
  const near = minus(minus(x, scaled(k, K.ANGLE_STEP_1)), scaled(k, K.ANGLE_STEP_2))
  const c = scaled(k, -K.ANGLE_STEP_3)
  const t = plus(near, c)
  const rest = minus(orderedSumError(near, c, t), scaled(k, K.ANGLE_STEP_4))
  const r = plus(t, rest)

  const steps = i64x2.add(whole, i64x2.splat(512 * quarters))
  const later = i64x2.add(steps, i64x2.splat(512))
  const a = i64x2.shl(v128.and(steps, i64x2.splat(2047)), 4)
  const b = i64x2.shl(v128.and(later, i64x2.splat(2047)), 4)
  const ah = gather(At.SINES, a)
  const al = gather(At.SINES + 8, a)
  const bh = gather(At.SINES, b)
  const bl = gather(At.SINES + 8, b)
  const p = times(r, r)
  const cosSeries = horner(-0.5, p, horner(1.0 / 24, p, both(-1.0 / 720)))
  const sinSeries = horner(-1.0 / 6, p, horner(1.0 / 120, p, both(-1.0 / 5040)))
  const cosRest = times(times(plus(ah, al), p), cosSeries)
  const sinRest = times(times(times(plus(bh, bl), r), p), sinSeries)
  const r1 = head(r)
  const linear = times(bh, r1)
  const s = plus(ah, linear)
  const r2 = plus(minus(r, r1), orderedSumError(t, rest, r))
  const low = plus(plus(plus(al, times(bl, r)), times(bh, r2)), orderedSumError(ah, linear, s))
  const tail = plus(low, plus(cosRest, sinRest))
  const inherited = plus(scaled(f64x2.abs(x), K.TWO_TO_MINUS_128), both(1e-300))
  const error = v128.andnot(plus(scaled(f64x2.abs(s), K.TWO_TO_MINUS_67), inherited), isZero(x))

  // The slope is the wave a quarter turn later, which is negative in the second half of its turn.
  const isSecondHalf = v128.and(i64x2.add(later, isNegative(r)), i64x2.splat(1024))
  isFalling = i64x2.eq(isSecondHalf, i64x2.splat(1024))
  const bound = choose(isFalling, decided(s, tail, error, !isLast), decided(s, tail, error, isLast))
  return v128.or(bound, exceeds(x, 262143))
}
