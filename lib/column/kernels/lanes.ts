// Arithmetic on two rows at once, and the error-free transformations of float/errorFree.ts.
// A comparison gives a mask: all ones in a lane where it holds, and zeros elsewhere.

export function both(x: f64): v128 {
  return f64x2.splat(x)
}

export function plus(a: v128, b: v128): v128 {
  return f64x2.add(a, b)
}

export function minus(a: v128, b: v128): v128 {
  return f64x2.sub(a, b)
}

export function times(a: v128, b: v128): v128 {
  return f64x2.mul(a, b)
}

export function scaled(a: v128, k: f64): v128 {
  return f64x2.mul(a, both(k))
}

/** k + x · rest, which is one step of Horner's rule. */
export function horner(k: f64, x: v128, rest: v128): v128 {
  return plus(both(k), times(x, rest))
}

export function choose(mask: v128, yes: v128, no: v128): v128 {
  return v128.bitselect(yes, no, mask)
}

export function isZero(x: v128): v128 {
  return f64x2.eq(x, both(0))
}

export function isNegative(x: v128): v128 {
  return f64x2.lt(x, both(0))
}

export function isPositive(x: v128): v128 {
  return f64x2.gt(x, both(0))
}

export function exceeds(x: v128, size: f64): v128 {
  return f64x2.gt(f64x2.abs(x), both(size))
}

/** x where the mask holds, and elsewhere NaN, which flags the row when it is stored. */
export function provided(mask: v128, x: v128): v128 {
  return v128.or(x, v128.not(mask))
}

/** The neighbour of x ≠ 0 above it, or below it, where the mask holds. Masks are -1 as integers. */
export function stepped(x: v128, mask: v128, isUp: bool): v128 {
  const flip = isNegative(x)
  const downward = i64x2.sub(v128.xor(mask, flip), flip)
  return isUp ? i64x2.sub(x, downward) : i64x2.add(x, downward)
}

/** Rounds x + rest up or down, where x is that sum rounded to nearest. */
export function rounded(x: v128, rest: v128, isUp: bool): v128 {
  return stepped(x, isUp ? isPositive(rest) : isNegative(rest), isUp)
}

export function sumError(a: v128, b: v128, s: v128): v128 {
  const shared = minus(s, a)
  return plus(minus(a, minus(s, shared)), minus(b, shared))
}

export function orderedSumError(a: v128, b: v128, s: v128): v128 {
  return minus(b, minus(s, a))
}

export function head(x: v128): v128 {
  const spread = scaled(x, 134217729)
  return minus(spread, minus(spread, x))
}

export function productError(a: v128, b: v128, p: v128): v128 {
  const a1 = head(a)
  const b1 = head(b)
  const a2 = minus(a, a1)
  const b2 = minus(b, b1)
  return plus(plus(plus(minus(times(a1, b1), p), times(a1, b2)), times(a2, b1)), times(a2, b2))
}

export function squareError(a: v128, p: v128): v128 {
  const a1 = head(a)
  const a2 = minus(a, a1)
  return plus(plus(minus(times(a1, a1), p), times(plus(a1, a1), a2)), times(a2, a2))
}
