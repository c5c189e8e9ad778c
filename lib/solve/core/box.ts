// A box as registers: side i is at 2i.
import type { Interval } from '../../bare/model.js'
import { mig } from '../../bare/numeric.js'
import { isEmptyAt, read, type Registers } from '../../bare/registers.js'
import { centreOf } from './centre.js'

/** A box that is no longer written to, so that what was proved of it stays so. */
export type Fixed = Readonly<Registers>

export const toBox = (sides: ReadonlyArray<Interval>): Registers => Float64Array.from(sides.flat())

export const sidesOf = (box: Registers): Interval[] =>
  Array.from({ length: box.length / 2 }, (_, i) => read(box, 2 * i))

export const widthOf = (box: Registers, i: number): number => box[2 * i + 1]! - box[2 * i]!

export const isInside = (part: Fixed, box: Fixed): boolean => {
  for (let k = 0; k < box.length; k += 2) {
    if (!(part[k]! >= box[k]! && part[k + 1]! <= box[k + 1]!)) return false
  }
  return true
}

export const isBounded = (box: Fixed): boolean => {
  for (let k = 0; k < box.length; k++) if (!Number.isFinite(box[k])) return false
  return true
}

/** Whether some side of `after` is under this much of its width in `before`. */
export const hasShrunk = (before: Fixed, after: Fixed, ratio: number): boolean => {
  for (let i = 0; 2 * i < before.length; i++)
    if (widthOf(after, i) < ratio * widthOf(before, i)) return true
  return false
}

export const common = (a: Fixed, b: Fixed): Registers | undefined => {
  const both = a.map((bound, k) => (k & 1 ? Math.min(bound, b[k]!) : Math.max(bound, b[k]!)))
  for (let k = 0; k < both.length; k += 2) if (isEmptyAt(both, k)) return undefined
  return both
}

/** The two parts of a box on either side of `at` in side i. */
export const cut = (
  box: Registers,
  i: number,
  at: number = centreOf(read(box, 2 * i)),
): Registers[] => {
  const [first, second] = [box.slice(), box.slice()]
  first[2 * i + 1] = second[2 * i] = at
  return [first, second]
}

/** Grows `hull` to hold the box. */
export const include = (hull: Registers, box: Registers): Registers => {
  for (let k = 0; k < hull.length; k += 2) {
    hull[k] = Math.min(hull[k]!, box[k]!)
    hull[k + 1] = Math.max(hull[k + 1]!, box[k + 1]!)
  }
  return hull
}

/** The width at which a part of a side is not worth dividing. A tiny side sets its own scale. */
export const resolution = (tolerance: number, side: Interval, part: Interval): number =>
  tolerance * Math.min(side[1] - side[0], Math.max(1, mig(part)))

/** Maps the extended reals onto [-1, 1], in order. */
const squashed = (x: number): number => (Number.isFinite(x) ? x / (1 + Math.abs(x)) : Math.sign(x))

/** How much of a side a part of it is. An unbounded side is measured as if squashed to a bounded one. */
export const fractionOf = (side: Interval, lo: number, hi: number): number => {
  if (lo === hi) return 0
  if (side[1] - side[0] < Infinity) return (hi - lo) / (side[1] - side[0])
  if (side.every(Number.isFinite)) return (hi / 2 - lo / 2) / (side[1] / 2 - side[0] / 2)
  return (squashed(hi) - squashed(lo)) / (squashed(side[1]) - squashed(side[0])) || 0
}

/** The index below `count` with the greatest score, or -1 if none scores 0 or more. */
export const bestOf = (count: number, score: (i: number) => number): number => {
  let best = -1
  for (let i = 0, most = -1; i < count; i++) {
    const value = score(i)
    if (value <= most || !(value >= 0)) continue
    most = value
    best = i
  }
  return best
}

/** Joins boxes that are within `gap` of each other on every side, for as long as `join` agrees. */
export const clustered = (
  boxes: ReadonlyArray<Registers>,
  gap: (i: number, a: Registers, b: Registers) => number,
  join: (hull: Registers) => Registers | undefined = (hull) => hull,
): Registers[] => {
  const areNear = (a: Registers, b: Registers): boolean => {
    for (let k = 0; k < a.length; k += 2) {
      const apart = Math.max(a[k]! - b[k + 1]!, b[k]! - a[k + 1]!)
      if (apart > 0 && apart > gap(k / 2, a, b)) return false
    }
    return true
  }
  const clusters: Registers[] = []
  for (let box of [...boxes].sort((a, b) => a[0]! - b[0]! || 0)) {
    // From the latest, which is the likeliest neighbour. A box that has grown is compared afresh.
    for (let k = clusters.length - 1; k >= 0; k--) {
      const both = areNear(box, clusters[k]!) ? join(include(box.slice(), clusters[k]!)) : undefined
      if (!both) continue
      box = both
      clusters.splice(k, 1)
      k = clusters.length
    }
    clusters.push(box)
  }
  return clusters
}
