// Hansen and Sengupta's operator. The unknowns are the first sides of a box, and the rest are
// parameters.
import { divInto, mulInto, subInto } from '../../bare/arithmetic.js'
import { holdsZero, isEmptyAt, read, type Registers } from '../../bare/registers.js'
import { DAC } from '../../decorated/decoration.js'
import { addDown, addUp } from '../../float/rounding.js'
import { asFactor } from '../../formula/operations.js'
import { run } from '../../formula/program.js'
import { centreOf } from '../core/centre.js'
import { evaluate, type Model } from '../core/model.js'
import { inverseOf } from '../system/matrix.js'
import { product } from '../system/product.js'

export interface Image {
  /** Holds every solution in the box. It may reach outside the box only if `isFree` was asked. */
  readonly box: Registers
  /** Whether the preconditioned slopes are near the identity on the diagonal. */
  readonly isRegular: boolean
  /** Whether the box is proved to hold exactly one solution, for each value of the parameters. */
  readonly isProof: boolean
  /** For each unknown, the width that rounding and the parameters give it in any box. */
  readonly spread: ReadonlyArray<number>
}

/** Y·(J | f(c)) for an approximate inverse Y of the slopes J in the unknowns, if f is continuous. */
const linearised = (model: Model, box: Registers, centre: Registers): Registers | undefined => {
  const { r, roots, slopes, value } = model
  const n = roots.length
  const columns = box.length / 2
  if (evaluate(model, box) < DAC) return undefined
  run(r, slopes)
  const rows = new Float64Array(n * (box.length + 2))
  const middle = new Float64Array(n * n)
  const copy = (i: number, j: number, at: number): void => {
    rows[2 * (i * (columns + 1) + j)] = r[at]!
    rows[2 * (i * (columns + 1) + j) + 1] = r[at + 1]!
    if (j < n) middle[i * n + j] = r[at]! / 2 + r[at + 1]! / 2
  }
  slopes.results.forEach((at, k) => copy(Math.floor(k / columns), k % columns, at))
  evaluate(model, centre)
  value.results.forEach((at, i) => copy(i, columns, at))
  const inverse = rows.every(Number.isFinite) ? inverseOf(middle, n) : undefined
  return inverse && product(inverse, rows, n)
}

/** Undefined if there is no solution in the box. With `isFree`, the image is not cut to the box. */
export const newton = (model: Model, box: Registers, isFree: boolean): Image | undefined => {
  const n = model.roots.length
  const size = box.length
  const centre = box.map((_, k) => centreOf(read(box, k & ~1)))
  const rows = box.every(Number.isFinite) ? linearised(model, box, centre) : undefined
  const spread: number[] = []
  if (!rows) return { box, isRegular: false, isProof: false, spread }
  const image = box.slice()
  let isRegular = true
  let isProof = true
  // The offsets from the centre, and then a sum, a term and the spare register of `asFactor`.
  const [sum, term] = [size, size + 2]
  const t = new Float64Array(size + 6)
  t.set(box)
  for (let k = 0; k < size; k += 2) {
    t[term] = t[term + 1] = centre[k]!
    subInto(t, k, k, term)
  }
  for (let i = 0; i < n; i++) {
    const row = i * (size + 2)
    const k = 2 * i
    const load = (column: number): void => {
      t[term] = rows[row + column]!
      t[term + 1] = rows[row + column + 1]!
    }
    t[sum] = 0 - rows[row + size + 1]!
    t[sum + 1] = 0 - rows[row + size]!
    for (let column = size - 2; column >= 0; column -= 2) {
      if (column === 2 * n - 2) spread.push(t[sum + 1]! - t[sum]!)
      if (column === k) continue
      load(column)
      mulInto(t, term, term, column)
      subInto(t, sum, sum, term)
    }
    load(k)
    isRegular &&= t[term]! > 0.5
    if (holdsZero(t, term)) isProof = false
    else {
      divInto(t, size + 4, sum, term)
      const [lo, hi] = [addDown(centre[k]!, t[size + 4]!), addUp(centre[k]!, t[size + 5]!)]
      isProof &&= box[k]! < lo && hi < box[k + 1]!
      if (isFree) image.set([lo, hi], k)
    }
    asFactor(t, k, sum, term)
    if (isEmptyAt(t, k)) return undefined
    if (isFree) continue
    image[k] = Math.max(box[k]!, addDown(centre[k]!, t[k]!))
    image[k + 1] = Math.min(box[k + 1]!, addUp(centre[k]!, t[k + 1]!))
  }
  return { box: image, isRegular, isProof, spread }
}
