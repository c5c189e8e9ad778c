// The structure of binary64 numbers. Powers of two are written as decimals or built from their bits,
// because engines do not promise that exponentiation is exact.

const view = /*#__PURE__*/ new DataView(/*#__PURE__*/ new ArrayBuffer(8))

const TWO_64 = 1.8446744073709552e19

/** 2^k, for an integer k in [-1074, 1023]. */
export const pow2 = (k: number): number => {
  if (k < -1022) return pow2(k + 64) / TWO_64
  view.setUint32(0, (k + 1023) << 20)
  view.setUint32(4, 0)
  return view.getFloat64(0)
}

/** x · 2^k, for |k| ≤ 2046. Exact whenever the result is representable. */
export const scale = (x: number, k: number): number => x * pow2(k >> 1) * pow2(k - (k >> 1))

/** floor(log2 |x|), for finite x ≠ 0. */
export const exponentOf = (x: number): number => {
  view.setFloat64(0, x)
  const field = (view.getUint32(0) >>> 20) & 0x7ff
  return field === 0 ? exponentOf(x * TWO_64) - 64 : field - 1023
}

/**
 * What to add to x, or take from it, to reach its neighbour, for finite |x| ≥ 2^-968. The factor is
 * 2^-53 + 2^-105, which puts the step over half of either gap and under one and a half.
 */
export const step = (x: number): number => Math.abs(x) * 1.1102230246251568e-16

/** The least number above x. Never -0. */
export const nextUp = (x: number): number => {
  const size = Math.abs(x)
  if (size === Infinity) return x > 0 ? x : -Number.MAX_VALUE
  if (size > 1e-290) return x + step(x)
  // Below 2^-1021 the spacing is constant. Between there and 1e-290, scaling is exact.
  if (size < 4.450147717014403e-308) return x + Number.MIN_VALUE
  return (x * TWO_64 + step(x * TWO_64)) / TWO_64
}

/** The greatest number below x. Never -0. */
export const nextDown = (x: number): number => 0 - nextUp(-x)
