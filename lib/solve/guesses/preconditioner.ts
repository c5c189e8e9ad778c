// Square matrices of plain numbers, row by row. Nothing rigorous rests on these: they only choose a
// preconditioner or a starting point.

/** By Gauss and Jordan with partial pivoting, or undefined if a pivot is zero or a result not finite. */
export const inverseOf = (matrix: Float64Array, n: number): Float64Array | undefined => {
  const rows = Array.from({ length: n }, (_, i) => {
    const row = new Float64Array(2 * n)
    row.set(matrix.subarray(i * n, (i + 1) * n))
    row[n + i] = 1
    return row
  })
  for (let k = 0; k < n; k++) {
    let best = k
    for (let i = k + 1; i < n; i++) if (Math.abs(rows[i]![k]!) > Math.abs(rows[best]![k]!)) best = i
    const pivot = rows[best]!
    rows[best] = rows[k]!
    rows[k] = pivot
    const size = pivot[k]!
    if (size === 0) return undefined
    for (let j = k; j < 2 * n; j++) pivot[j]! /= size
    for (const row of rows) {
      const factor = row[k]!
      if (row !== pivot && factor !== 0)
        for (let j = k; j < 2 * n; j++) row[j]! -= factor * pivot[j]!
    }
  }
  const inverse = new Float64Array(n * n)
  rows.forEach((row, i) => inverse.set(row.subarray(n), i * n))
  return inverse.every(Number.isFinite) ? inverse : undefined
}
