// The sine and cosine core. It works on the last reduction.
import { head, orderedSumError } from '../errorFree.js'
import * as precise from '../precise/functions.js'
import * as K from './constants.js'
import { divideBy, estimate, setError, setOrderedSum, unitSign } from './estimate.js'
import { reduced } from './reduce.js'
import { argument, store } from './table.js'

/** Row j, up to 805: sin(j/1024), then cos(j/1024), each as 26 bits and the rest. */
const SINES = /*#__PURE__*/ new Float64Array(3224)

const fill = (j: number): void => {
  store(SINES, 4 * j, precise.sin(argument(j / 1024)), head)
  store(SINES, 4 * j + 2, precise.cos(argument(j / 1024)), head)
}

/**
 * sin(x + quarters · π/2), which is ± sin |r| or ± cos |r|. With |r| = j/1024 + d and |d| ≤ 2^-11,
 * either is A cos d + B sin d, where (A, B) is (sin, cos) or (cos, -sin) of j/1024.
 *
 * A is at most twice the result. Relative error, in units of 2^-76: A (cos d - 1) 17, B (sin d - d)
 * 4, the low parts 3, and the last sums 6. That is 30, and the bound 2^-70 is 64.
 */
export const estimateSine = (quarters: number): void => {
  const turn = reduced.quarters + quarters
  const isCosine = turn & 1
  const side = unitSign(reduced.hi)
  const size = Math.abs(reduced.hi)
  const j = (size * 1024 + 0.5) | 0
  if (SINES[4 * j + 2] === 0) fill(j)
  const a = 4 * j + 2 * isCosine
  const b = a ^ 2
  const flip = 1 - 2 * isCosine
  const ah = SINES[a]!
  const al = SINES[a + 1]!
  const bh = flip * SINES[b]!
  const bl = flip * SINES[b + 1]!
  const dh = size - j / 1024 // exact
  const dl = side * reduced.lo
  const d = dh + dl
  const p = d * d
  const d1 = head(dh)
  const linear = bh * d1 // exact: 26 bits each
  const s = ah + linear
  const low = orderedSumError(ah, linear, s) + bh * (dh - d1 + dl) + bl * d + al
  const curve = p * ((ah + al) * (p * (1 / 24) - 1 / 2) + (bh + bl) * d * (p * (1 / 120) - 1 / 6))
  const sign = (1 - (turn & 2)) * (isCosine + (1 - isCosine) * side)
  setOrderedSum(sign * s, sign * (low + curve))
  setError(s * K.TWO_TO_MINUS_70 + K.TWO_TO_MINUS_129)
}

export const estimateTangent = (): void => {
  estimateSine(1)
  const { hi, lo, error } = estimate
  estimateSine(0)
  divideBy(hi, lo, error)
}
