// Linear systems with interval coefficients, by preconditioning and the bounds of Hansen, Bliek and
// Rohn, in Neumaier's rigorous form.
import type { Either } from 'fp-ts/lib/Either.js'
import { add, div, mul } from '../../../bare/arithmetic.js'
import { isCommonInterval, isEmpty, isPair, type Interval } from '../../../bare/model.js'
import { mag, mid, mig } from '../../../bare/numeric.js'
import { read, type Registers } from '../../../bare/registers.js'
import { intersection } from '../../../bare/sets.js'
import { describe } from '../../../describe.js'
import { exactSum } from '../../../float/accumulator.js'
import { exponentOf, pow2 } from '../../../float/bits.js'
import { roundDyadic, type Direction } from '../../../float/exact.js'
import { addUp, divDown, divUp, mulUp, subDown, subUp } from '../../../float/rounding.js'
import { refuse, right } from '../../../result.js'
import { sidesOf, toBox } from '../../core/box.js'
import { inverseOf } from '../../guesses/preconditioner.js'
import { product } from './product.js'

/** Why a linear system has no enclosure. */
export interface LinearError {
  readonly _tag: 'InvalidShape' | 'InvalidEntry' | 'NotRegular' | 'LimitExceeded'
  readonly message: string
}

type Vector = ReadonlyArray<Interval>
type Matrix = ReadonlyArray<Vector>

const MAX_UNKNOWNS = 500

const entryFault = (x: Interval, where: string): Either<LinearError, never> | undefined => {
  if (isPair(x) && isCommonInterval(x)) return undefined
  const fault = !isPair(x)
    ? `is ${describe(x)}, not a bare interval`
    : isEmpty(x)
      ? 'is empty'
      : 'is unbounded'
  return refuse('InvalidEntry', `${where} ${fault}`)
}

const faultOf = (a: Matrix, b: Vector): Either<LinearError, never> | undefined => {
  if (!Array.isArray(a) || !Array.isArray(b)) {
    return refuse('InvalidShape', 'expected an array of rows, and an array for the right-hand side')
  }
  const n = a.length
  if (n > MAX_UNKNOWNS) {
    return refuse('LimitExceeded', `the system has ${n} unknowns, and the limit is ${MAX_UNKNOWNS}`)
  }
  if (b.length !== n)
    return refuse('InvalidShape', `a has ${n} rows, but b has ${b.length} entries`)
  for (let i = 0; i < n; i++) {
    if (!Array.isArray(a[i]) || a[i].length !== n) {
      const found = Array.isArray(a[i]) ? `has ${a[i].length} entries` : 'is not an array'
      return refuse(
        'InvalidShape',
        `a must be square with ${n} entries in each row, but row ${i} ${found}`,
      )
    }
    for (let j = 0; j <= n; j++) {
      const fault = j < n ? entryFault(a[i][j], `a[${i}][${j}]`) : entryFault(b[i], `b[${i}]`)
      if (fault) return fault
    }
  }
  return undefined
}

/** The power of two that brings the largest entry near 1, so that units do not matter. */
const scaleOf = (entries: Vector): Interval => {
  const size = Math.max(...entries.map(mag))
  const factor = size === 0 ? 1 : pow2(Math.min(-exponentOf(size), 1023))
  return [factor, factor]
}

const exactDot = (
  xs: ReadonlyArray<number>,
  ys: ReadonlyArray<number>,
  direction: Direction,
): number => {
  const total = exactSum(xs, (_, i) => ys[i]!)
  return typeof total === 'number' ? total : roundDyadic(total, direction)
}

/** The tightest enclosure of b - a·(x + tail). */
const residual = (
  a: Matrix,
  b: Vector,
  x: ReadonlyArray<number>,
  tail: ReadonlyArray<number>,
): Interval[] => {
  const weights = [1, ...x.map((value) => -value), ...tail.map((value) => -value)]
  return a.map((row, i) => {
    const bound = (end: 0 | 1): number => {
      const ends = row.map((entry, j) => entry[x[j]! + tail[j]! > 0 ? 1 - end : end]!)
      return exactDot([b[i]![end], ...ends, ...ends], weights, end === 0 ? 'down' : 'up')
    }
    return [bound(0), bound(1)]
  })
}

/** The solution of the midpoint system as a sum of two numbers, by iterative refinement. */
const approximate = (
  a: Matrix,
  b: Vector,
  inverse: Float64Array,
): readonly [number[], number[]] => {
  const n = a.length
  const centred = (row: Vector): Interval[] => row.map((entry) => [mid(entry), mid(entry)])
  const [middle, target] = [a.map(centred), centred(b)]
  const x = b.map(() => 0)
  const tail = b.map(() => 0)
  for (let round = 0, isSettled = false; round < 20 && !isSettled; round++) {
    const errors = residual(middle, target, x, tail)
    isSettled = true
    for (let i = 0; i < n; i++) {
      const rest = errors.reduce((sum, error, j) => sum + inverse[i * n + j]! * error[0], tail[i]!)
      const head = x[i]! + rest
      isSettled &&= head === x[i]
      tail[i] = rest - (head - x[i]!)
      x[i] = head
    }
  }
  return [x, tail]
}

/**
 * The solver of m·x = z, if the comparison matrix C of m is proved to have an inverse ≥ 0, which makes
 * every matrix in m regular. For B ≈ C⁻¹, v = B·1 and u ≤ C·v, |C⁻¹ - B| ≤ v·wᵀ, where w_k is the
 * greatest |C·B - I|_ik / u_i.
 */
const solverOf = (m: Registers, n: number): ((z: Vector) => Interval[]) | undefined => {
  const indices = [...Array(n).keys()]
  const entry = (i: number, j: number): Interval => read(m, 2 * (i * n + j))
  const comparison = new Float64Array(n * n).map((_, k) =>
    k % (n + 1) === 0 ? mig(read(m, 2 * k)) : -mag(read(m, 2 * k)),
  )
  const rough = m.every(Number.isFinite) ? inverseOf(comparison, n)?.map(Math.abs) : undefined
  if (!rough) return undefined
  const asPoints = (xs: ArrayLike<number>): Registers =>
    new Float64Array(2 * xs.length).map((_, k) => xs[k >> 1]!)
  const v = indices.map((i) => rough.subarray(i * n, (i + 1) * n).reduce((a, b) => a + b))
  if (!v.every((x) => x > 0 && x < Infinity)) return undefined
  const u = product(comparison, asPoints(v), n)
  if (!indices.every((i) => u[2 * i]! > 0)) return undefined
  const near = product(comparison, asPoints(rough), n)
  const excess = (i: number, k: number): number =>
    divUp(mag(add(read(near, 2 * (i * n + k)), i === k ? [-1, -1] : [0, 0])), u[2 * i]!)
  const w = indices.map((k) => Math.max(...indices.map((i) => excess(i, k))))

  return (z) => {
    const sizes = z.map(mag)
    const reach = product(rough, asPoints(sizes), n)
    const slack = sizes.reduce((sum, size, k) => addUp(sum, mulUp(size, w[k]!)), 0)
    return indices.map((i) => {
      const [c, d, error] = [comparison[i * (n + 1)]!, rough[i * (n + 1)]!, mulUp(v[i]!, w[i]!)]
      const alpha = Math.max(0, subUp(c, divDown(1, addUp(d, error))))
      const most = addUp(reach[2 * i + 1]!, mulUp(v[i]!, slack))
      const beta = Math.max(
        0,
        subUp(divUp(most, Math.max(subDown(d, error), divDown(1, c))), sizes[i]!),
      )
      return div(add(z[i]!, [-beta, beta]), add(entry(i, i), [-alpha, alpha]))
    })
  }
}

export const solveLinear = (given: Matrix, target: Vector): Either<LinearError, Vector> => {
  const fault = faultOf(given, target)
  if (fault || given.length === 0) return fault ?? right([])
  const n = given.length
  const byRow = given.map(scaleOf)
  const rows = given.map((row, i) => row.map((entry) => mul(entry, byRow[i]!)))
  const byColumn = rows.map((_, j) => scaleOf(rows.map((row) => row[j]!)))
  const a = rows.map((row) => row.map((entry, j) => mul(entry, byColumn[j]!)))
  const b = target.map((entry, i) => mul(entry, byRow[i]!))

  const inverse = inverseOf(Float64Array.from(a.flat(), mid), n)
  if (!inverse)
    return refuse('NotRegular', 'the matrix of midpoints is singular, or too near it for binary64')
  const solve = solverOf(product(inverse, toBox(a.flat()), n), n)
  if (!solve) {
    const causes =
      'its intervals may hold a singular one, or it is too ill-conditioned for binary64'
    return refuse('NotRegular', `the matrix could not be proved regular: ${causes}`)
  }
  const solved = (z: Vector): Interval[] => {
    const reduced = z.every(isCommonInterval) ? sidesOf(product(inverse, toBox(z), n)) : undefined
    return reduced?.every(isCommonInterval) ? solve(reduced) : z.map(() => [-Infinity, Infinity])
  }
  // The first enclosure is the hull of the preconditioned system. The second is of the error in an
  // accurate solution, which is far tighter for narrow entries.
  const direct = solved(b)
  const [x, tail] = b.every(isCommonInterval) ? approximate(a, b, inverse) : [[NaN], []]
  const errors = [...x, ...tail].every(Number.isFinite)
    ? solved(residual(a, b, x, tail))
    : undefined
  return right(
    direct.map((wide, i) => {
      const near = errors && add([x[i]!, x[i]!], add([tail[i]!, tail[i]!], errors[i]!))
      return mul(intersection(wide, near ?? wide), byColumn[i]!)
    }),
  )
}
