// Error-free transformations: each gives the exact error of one operation rounded to nearest.

/** a + b - s, where s is the rounded a + b (Knuth). Exact whenever it is finite. */
export const sumError = (a: number, b: number, s: number): number => {
  const shared = s - a
  return a - (s - shared) + (b - shared)
}

/** The same in half the work, where |a| ≥ |b| or a is a multiple of b's ulp (Dekker). */
export const orderedSumError = (a: number, b: number, s: number): number => b - (s - a)

/** 2^27 + 1. */
const SPLITTER = 134217729

/** The leading 26 bits of x, leaving a rest of 26 bits (Veltkamp). NaN from about 2^997. */
export const head = (x: number): number => {
  const spread = x * SPLITTER
  return spread - (spread - x)
}

/**
 * a · b - p (Dekker), where p is the rounded a · b, or a is the rounded p / b or √p. In each case
 * the difference is under 2^53 times the product of the factors' ulps, so every partial sum fits.
 * |p| must be above 2^-968, so that the last bit is at least 2^-1074. Then the result is exact if
 * it is finite, which it is while |a|, |b| and |p| are below 2^996.
 */
export const productError = (a: number, b: number, p: number): number => {
  // `head` is written out, because two calls are longer to inline.
  const wideA = a * SPLITTER
  const wideB = b * SPLITTER
  const a1 = wideA - (wideA - a)
  const b1 = wideB - (wideB - b)
  const a2 = a - a1
  const b2 = b - b1
  return a1 * b1 - p + a1 * b2 + a2 * b1 + a2 * b2
}

/** `productError(a, a, p)`, with its two middle terms as one. */
export const squareError = (a: number, p: number): number => {
  const a1 = head(a)
  const a2 = a - a1
  return a1 * a1 - p + (a1 + a1) * a2 + a2 * a2
}

/** The nearest integer, for |x| < 2^51: beside 1.5 · 2^52 there is no room for a fraction. */
export const nearestWhole = (x: number): number => x + 6755399441055744 - 6755399441055744
