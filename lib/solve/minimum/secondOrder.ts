// A contractor from the Hessian. Around a minimum, first-order bounds leave a cluster of boxes that
// grows with the count of variables. A convex box is settled at once.
import { add, div, mul, sqr, sub } from '../../bare/arithmetic.js'
import { isEmpty, type Interval } from '../../bare/model.js'
import { mag, mid } from '../../bare/numeric.js'
import { narrow, read, type Registers } from '../../bare/registers.js'
import { DAC } from '../../decorated/decoration.js'
import { run } from '../../formula/program.js'
import { addDown, addUp, divUp, mulDown, mulUp, subDown } from '../../float/rounding.js'
import { widthOf } from '../core/box.js'
import { evaluate } from '../core/model.js'
import { centreAt, linearBound, orient, raise, toLowFaces, type Findings } from './firstOrder.js'
import { cutoffOf, highAt, lowAt, surround } from './objective.js'

type Matrix = ReadonlyArray<ReadonlyArray<Interval>>

/** The Hessian in the free sides, if the objective is twice differentiable on the box. */
const hessianOn = (
  found: Findings,
  box: Registers,
  free: ReadonlyArray<number>,
): Matrix | undefined => {
  const { registers: r, stages } = found.model.curvature()
  const { sign } = found.objective
  r.set(box)
  if (stages.some((stage) => run(r, stage) < DAC)) return undefined
  const entry = (i: number, j: number): Interval => {
    const at = stages[2]!.results[i < j ? (j * (j + 1)) / 2 + i : (i * (i + 1)) / 2 + j]!
    return [lowAt(r, at, sign), highAt(r, at, sign)]
  }
  return free.map((i) => free.map((j) => entry(i, j)))
}

/**
 * L below the diagonal and D on it, enclosing the factors L D Lᵀ of each symmetric matrix in h. They
 * exist only if every one of those is proved positive definite.
 */
const factored = (h: Matrix): Matrix | undefined => {
  const rows = h.map((row) => row.slice())
  for (let k = 0; k < rows.length; k++) {
    const pivot = rows[k]![k]!
    if (!(pivot[0] > 0)) return undefined
    for (let i = rows.length - 1; i > k; i--) {
      const row = rows[i]!
      const ratio = div(row[k]!, pivot)
      for (let j = k + 1; j < i; j++) row[j] = sub(row[j]!, mul(ratio, rows[j]![k]!))
      row[i] = sub(row[i]!, div(sqr(row[k]!), pivot))
      row[k] = ratio
    }
  }
  return rows
}

/** The most that g·d + dᵀHd/2 falls for any d, which is gᵀH⁻¹g/2, and roughly the d that does it. */
const newtonStep = (factors: Matrix, g: ReadonlyArray<Interval>): readonly [number, number[]] => {
  const y: Interval[] = []
  let fall = 0
  factors.forEach((row, i) => {
    y.push(y.reduce((rest, known, j) => sub(rest, mul(row[j]!, known)), g[i]!))
    fall = addUp(fall, divUp(sqr(y[i]!)[1], mulDown(2, row[i]![0])))
  })
  const step = y.map((value, i) => -mid(value) / mid(factors[i]![i]!))
  for (let i = step.length - 1; i >= 0; i--) {
    for (let j = i + 1; j < step.length; j++) step[i]! -= mid(factors[j]![i]!) * step[j]!
  }
  return [fall, step]
}

/**
 * A bound on g·d + dᵀHd/2 that is a sum over the sides. For any positive weights w,
 * 2 |d_i d_j| ≤ d_i² w_j / w_i + d_j² w_i / w_j, which moves each entry onto the diagonal.
 */
const separableBound = (
  h: Matrix,
  g: ReadonlyArray<Interval>,
  d: ReadonlyArray<Interval>,
): number =>
  h.reduce((sum, row, i) => {
    const others = row.reduce(
      (all, entry, j) => (i === j ? all : addUp(all, mulUp(mag(entry), mag(d[j]!)))),
      0,
    )
    const half = mulDown(0.5, subDown(row[i]![0], divUp(others, mag(d[i]!))))
    if (!Number.isFinite(half)) return -Infinity
    const at = (t: number): number => add(mul(g[i]!, [t, t]), mul([half, half], sqr([t, t])))[0]
    // Each half of the side has one worst slope, and its parabola is least at an end or its vertex.
    const least = (slope: number, end: number): number => {
      if (half <= 0) return Math.min(0, at(end))
      if (slope * Math.sign(end) >= 0 || end === 0) return 0
      const isBeyond = Math.abs(slope) >= mulUp(mulUp(2, half), Math.abs(end))
      return isBeyond ? at(end) : 0 - divUp(mulUp(slope, slope), mulDown(4, half))
    }
    return addDown(sum, Math.min(least(g[i]![1], d[i]![0]), least(g[i]![0], d[i]![1])))
  }, 0)

const MAX_NEWTON_STEPS = 10

/** After `byCentre`. `slack` is how close to the cutoff a bound must come to be as good as it. */
export const byCurvature = (found: Findings, box: Registers, slack: number): boolean => {
  const { model, objective } = found
  const around = surround(objective, found.centre)
  const free = [...found.centre.keys()].filter((i) => widthOf(box, i) > widthOf(around, i))
  const h = free.length > 0 && box.every(Number.isFinite) ? hessianOn(found, box, free) : undefined
  if (!h) return true
  found.concave = free.find((_, k) => h[k]![k]![1] <= 0) ?? -1

  const slopes = new Float64Array(box.length)
  const gradientAtCentre = (): Interval[] | undefined => {
    const rank = Math.min(
      evaluate(model, surround(objective, found.centre)),
      run(model.r, model.slopes),
    )
    orient(slopes, model.r, model.slopes.results, objective.sign)
    const g = free.map((i) => read(slopes, 2 * i))
    return rank >= DAC && Number.isFinite(found.low) && g.flat().every(Number.isFinite)
      ? g
      : undefined
  }
  let g = gradientAtCentre()
  if (!g) return true
  const d = free.map((i) => sub(read(box, 2 * i), read(around, 2 * i)))
  if (!raise(found, addDown(found.low, separableBound(h, g, d)))) return false

  // The mean-value form of each slope is sharper than the slope itself on a small box.
  free.forEach((i, k) => {
    const slope = h[k]!.reduce((sum, entry, j) => add(sum, mul(entry, d[j]!)), g![k]!)
    if (!isEmpty(slope)) narrow(found.slopes, 2 * i, slope[0], slope[1])
  })

  const factors = factored(h)
  const { centre, low, high } = found
  for (let round = 0; factors && g && round < MAX_NEWTON_STEPS; round++) {
    const [fall, step] = newtonStep(factors, g)
    // A convex function lies above its tangent plane.
    if (!raise(found, Math.max(subDown(found.low, fall), linearBound(found, slopes, box))))
      return false
    if (found.lower >= cutoffOf(objective) - slack) break
    const next = found.centre.slice()
    free.forEach((i, k) => {
      next[i] = Math.min(Math.max(next[i]! + (step[k] || 0), box[2 * i]!), box[2 * i + 1]!)
    })
    const before = found.high
    if (
      free.some(
        (i) => next[i]! < objective.sides[i]!.inner[0] || next[i]! > objective.sides[i]!.inner[1],
      )
    )
      break
    centreAt(found, next)
    g = found.low < before ? gradientAtCentre() : undefined
  }
  Object.assign(found, { centre, low, high })
  return toLowFaces(found, box)
}
