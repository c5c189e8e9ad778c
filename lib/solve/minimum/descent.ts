// A local search in plain floating point. It only proposes points: each is then evaluated rigorously.
import { DEF } from '../../decorated/decoration.js'
import { run } from '../../formula/program.js'
import { highAt, lowAt, sample, type Objective } from './objective.js'

const MAX_MOVES = 30
const MAX_RETREATS = 6

/** Projected gradient descent from a point, towards a value that is known not to be passed. */
export const descend = (
  objective: Objective,
  start: ReadonlyArray<number>,
  floor: number,
): void => {
  const { model, sign, sides } = objective
  const valueAt = (point: ReadonlyArray<number>): number =>
    sample(objective, point) >= DEF ? highAt(model.r, model.value.results[0]!, sign) : Infinity
  const scales = sides.map(({ outer }, i) =>
    outer[1] - outer[0] < Infinity ? outer[1] - outer[0] : Math.max(1, Math.abs(start[i]!)),
  )
  /** At the point last evaluated, in units of the sides, and zero where a bound is in the way. */
  const gradientAt = (point: ReadonlyArray<number>): number[] => {
    run(model.r, model.slopes)
    return model.slopes.results.map((at, i) => {
      const slope = (scales[i]! * (lowAt(model.r, at, sign) + highAt(model.r, at, sign))) / 2
      const { outer } = sides[i]!
      return (slope > 0 ? point[i]! > outer[0] : point[i]! < outer[1]) ? slope : 0
    })
  }
  const dot = (a: ReadonlyArray<number>, b: ReadonlyArray<number>): number =>
    a.reduce((sum, x, i) => sum + x * b[i]!, 0)

  let point = start
  let value = valueAt(point)
  let gradient = value < Infinity ? gradientAt(point) : []
  let rate = NaN
  for (let move = 0; move < MAX_MOVES; move++) {
    const steepness = dot(gradient, gradient)
    if (!(steepness > 0 && steepness < Infinity && value > floor)) return
    // Polyak's step aims at the floor, which finds the bottom of a kink quadratically.
    const longest = Math.min((value - floor) / steepness, 1 / Math.sqrt(steepness))
    let length = rate > 0 ? Math.min(rate, longest) : longest
    let next = point
    let reached = value
    for (let retreat = 0; !(reached < value); retreat++, length /= 4) {
      if (retreat === MAX_RETREATS) return
      next = point.map((x, i) => {
        const { outer } = sides[i]!
        return Math.min(Math.max(x - length * gradient[i]! * scales[i]!, outer[0]), outer[1])
      })
      reached = next.every(Number.isFinite) ? valueAt(next) : Infinity
    }
    const after = gradientAt(next)
    // Barzilai and Borwein's step, from the curvature along the last one.
    const moved = next.map((x, i) => (x - point[i]!) / scales[i]! || 0)
    rate = dot(moved, moved) / (dot(moved, after) - dot(moved, gradient))
    point = next
    value = reached
    gradient = after
  }
}
