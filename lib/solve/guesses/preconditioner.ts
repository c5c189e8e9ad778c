// Square matrices of plain numbers, row by row. Nothing rigorous rests on these: they only choose a
// preconditioner or a starting point.

/** Entries this far below the largest of their row would only make products underflow. */
const NEGLIGIBLE = 1e-150

/**
 * By Gaussian elimination with partial pivoting, or undefined if a pivot is zero or a result not
 * finite. Zeros are passed over, so a banded matrix costs only the square of its size.
 */
export const inverseOf = (matrix: Float64Array, n: number): Float64Array | undefined => {
  const rows = Array.from({ length: n }, (_, i) => {
    const row = new Float64Array(2 * n)
    row.set(matrix.subarray(i * n, (i + 1) * n))
    row[n + i] = 1
    return row
  })
  /** Clears column k of some rows with row k, whose entries before `first` do not matter. */
  const eliminate = (k: number, from: number, to: number, first: number): void => {
    const pivot = rows[k]!
    for (let i = from; i < to; i++) {
      const row = rows[i]!
      const factor = row[k]!
      if (factor !== 0) for (let j = first; j < 2 * n; j++) row[j]! -= factor * pivot[j]!
    }
  }
  for (let k = 0; k < n; k++) {
    let best = k
    for (let i = k + 1; i < n; i++) if (Math.abs(rows[i]![k]!) > Math.abs(rows[best]![k]!)) best = i
    const pivot = rows[best]!
    rows[best] = rows[k]!
    rows[k] = pivot
    const size = pivot[k]!
    if (size === 0) return undefined
    for (let j = k; j < 2 * n; j++) pivot[j]! /= size
    eliminate(k, k + 1, n, k)
  }
  const inverse = new Float64Array(n * n)
  for (let k = n - 1; k >= 0; k--) {
    eliminate(k, 0, k, n)
    const row = rows[k]!
    let most = 0
    for (let j = n; j < 2 * n; j++) most = Math.max(most, Math.abs(row[j]!))
    if (!(most < Infinity)) return undefined
    for (let j = 0; j < n; j++)
      if (Math.abs(row[n + j]!) >= most * NEGLIGIBLE) inverse[k * n + j] = row[n + j]!
  }
  return inverse
}
