// Scales and dimensions, and their products.
import { bigPower } from '../float/exact.js'

/** (n / d) · 10^ten. The power stays apart, so that a prefix costs nothing. */
export interface Scale {
  readonly n: bigint
  readonly d: bigint
  readonly ten: bigint
}

/** The power of each base unit, none of which is zero. */
export type Dimension = ReadonlyMap<string, number>

/** So many of a product of base units. */
export interface Measure {
  readonly scale: Scale
  readonly dimension: Dimension
}

export const tenTo = (ten: number | bigint): Scale => ({ n: 1n, d: 1n, ten: BigInt(ten) })

/** a · b^k, for an integer k. */
export const scaleTimes = (a: Scale, b: Scale, k: number): Scale => {
  const [up, down] = k < 0 ? [b.d, b.n] : [b.n, b.d]
  const [n, d] = [a.n * bigPower(up, Math.abs(k)), a.d * bigPower(down, Math.abs(k))]
  const ten = a.ten + b.ten * BigInt(k)
  return n === d ? tenTo(ten) : { n, d, ten }
}

export const isOne = ({ n, d, ten }: Scale): boolean =>
  ten < 0n ? n === d * bigPower(10n, -ten) : n * bigPower(10n, ten) === d

/** a · b^k. Powers that only rounding keeps from zero, as after cube roots, are zero. */
export const dimensionTimes = (a: Dimension, b: Dimension, k: number): Dimension => {
  const product = new Map(a)
  for (const [base, power] of b) product.set(base, (a.get(base) ?? 0) + k * power)
  return new Map([...product].filter(([, power]) => !(Math.abs(power) < 1e-9)))
}

export const sameDimension = (a: Dimension, b: Dimension): boolean =>
  dimensionTimes(a, b, -1).size === 0
