// The structure of binary64 numbers. Powers of two are written as decimals or built from their
// bits, because engines do not promise that exponentiation is exact.

const view = /*#__PURE__*/ new DataView(/*#__PURE__*/ new ArrayBuffer(8))

const TWO_64 = 1.8446744073709552e19

/** Reading a number back from its bits stalls the processor, so each power is built only once. */
const POWERS = /*#__PURE__*/ new Float64Array(2098)

const buildPower = (k: number): void => {
  view.setUint32(0, (k + (k < -1022 ? 1087 : 1023)) << 20)
  view.setUint32(4, 0)
  POWERS[k + 1074] = view.getFloat64(0) / (k < -1022 ? TWO_64 : 1)
}

/** 2^k, for an integer k in [-1074, 1023]. */
export const pow2 = (k: number): number => {
  if (POWERS[k + 1074] === 0) buildPower(k)
  return POWERS[k + 1074]!
}

/** x · 2^k, for |k| ≤ 2046. Exact whenever the result is representable. */
export const scale = (x: number, k: number): number => x * pow2(k >> 1) * pow2(k - (k >> 1))

/** The sign, the exponent field and the first 20 bits of the fraction. */
export const highWord = (x: number): number => {
  view.setFloat64(0, x, true)
  return view.getInt32(4, true)
}

/** floor(log2 |x|), for finite x ≠ 0. */
export const exponentOf = (x: number): number => {
  const field = (highWord(x) >> 20) & 0x7ff
  return field === 0 ? ((highWord(x * TWO_64) >> 20) & 0x7ff) - 1087 : field - 1023
}

/** For finite x > 0. */
export const isPowerOfTwo = (x: number): boolean => x === pow2(exponentOf(x))

/** 2^-53 + 2^-105, which puts a step over half of either gap and under one and a half. */
export const STEP_FACTOR = 1.1102230246251568e-16

// A local name is a constant to the optimiser.
const STEP = STEP_FACTOR

/** What to add to x, or take from it, to reach its neighbour, for finite |x| ≥ 2^-968. */
export const step = (x: number): number => Math.abs(x) * STEP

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
