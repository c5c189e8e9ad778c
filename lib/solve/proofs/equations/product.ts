import type { Registers } from '../../../bare/registers.js'
import { addDown, mulDown } from '../../../float/rounding.js'

/** Encloses y · a, for n × n numbers y and n rows of bounded intervals a. */
export const product = (y: Float64Array, a: Registers, n: number): Registers => {
  const width = a.length / n
  const result = new Float64Array(a.length)
  // Most equations of a large system have few unknowns.
  const columns = Array.from({ length: n }, (_, k) => {
    const used: number[] = []
    for (let j = 0; j < width; j++)
      if (a[k * width + j] !== 0 || a[k * width + (j ^ 1)] !== 0) used.push(j)
    return used
  })
  for (let i = 0; i < n; i++) {
    for (let k = 0; k < n; k++) {
      const factor = y[i * n + k]!
      if (factor === 0) continue
      // An upper bound is kept negated, so that both round down. A negative factor swaps the ends.
      const swap = +(factor < 0)
      for (const j of columns[k]!) {
        const entry = a[k * width + (j ^ swap)]!
        if (entry === 0) continue
        const at = i * width + j
        result[at] = addDown(result[at]!, mulDown(j & 1 ? -factor : factor, entry))
      }
    }
  }
  for (let at = 1; at < result.length; at += 2) result[at] = 0 - result[at]!
  return result
}
