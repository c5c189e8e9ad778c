// Rounding downward outside the safe range of `rounding`. Infinities are ordinary bounds, so they
// are answered before any BigInt is made.
import { nextDown } from './bits.js'
import { orderedSumError } from './errorFree.js'
import { dyadicProduct, dyadicSum, roundDyadic, roundRatio, roundRoot, toDyadic } from './exact.js'

const isOrdinary = (x: number): boolean => x !== 0 && Number.isFinite(x)

export const addEdge = (a: number, b: number): number => {
  const s = a + b
  if (s === Infinity) return a === s || b === s ? s : Number.MAX_VALUE
  const error = Math.abs(a) >= Math.abs(b) ? orderedSumError(a, b, s) : orderedSumError(b, a, s)
  return error < 0 ? nextDown(s) : s
}

/** Where rounding to nearest overflowed, the sign alone decides the bound. */
const overflowed = (nearest: number): number | undefined =>
  Number.isFinite(nearest) ? undefined : Math.min(nearest, Number.MAX_VALUE)

const exactProduct = (a: number, b: number): number =>
  roundDyadic(dyadicProduct(toDyadic(a), toDyadic(b)), 'down')

export const mulEdge = (a: number, b: number): number =>
  isOrdinary(a) && isOrdinary(b) ? (overflowed(a * b) ?? exactProduct(a, b)) : a * b

const exactQuotient = (a: number, b: number): number => {
  const n = toDyadic(a)
  const d = toDyadic(b)
  return roundRatio(n.m, d.m, n.e - d.e, 'down')
}

/** Neither is zero or infinite. */
export const divEdge = (a: number, b: number): number => overflowed(a / b) ?? exactQuotient(a, b)

export const sqrtEdge = (a: number, direction: 'down' | 'up'): number =>
  isOrdinary(a) ? roundRoot(toDyadic(a), direction) : a

export const fmaEdge = (a: number, b: number, c: number): number => {
  if (a === 0 || b === 0 || c === -Infinity) return c + 0
  if (!Number.isFinite(a) || !Number.isFinite(b)) return a * b
  return roundDyadic(dyadicSum(dyadicProduct(toDyadic(a), toDyadic(b)), toDyadic(c)), 'down')
}
