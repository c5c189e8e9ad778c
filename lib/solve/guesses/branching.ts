// Which side of a box to divide. Both halves are kept, so a poor choice costs only time.
import { read } from '../../bare/registers.js'
import { bestOf, fractionOf, resolution, widthOf, type Fixed } from '../core/box.js'
import type { Model } from '../core/model.js'
import { centreIn } from './points.js'

export interface Cut {
  readonly side: number
  readonly at: number
}

/**
 * The side that adds most to the mean-value form (the smear rule), or without slopes the one divided
 * least. None if each is as fine as the tolerance `finest` asks.
 */
export const cutFor = (
  model: Model,
  box: Fixed,
  slopes: Fixed | undefined,
  depth: number,
  finest: number,
): Cut | undefined => {
  const { sides } = model
  const centres = sides.map((side, i) => centreIn(side, box[2 * i]!, box[2 * i + 1]!))
  const isFree = sides.map(({ outer }, i) => {
    const part = read(box, 2 * i)
    const isFine = part[1] - part[0] <= resolution(finest, outer, part)
    return part[0] < centres[i]! && centres[i]! < part[1] && !isFine
  })
  const smear = (i: number): number =>
    slopes ? Math.max(-slopes[2 * i]!, slopes[2 * i + 1]!) * widthOf(box, i) : Infinity
  const all = (test: (i: number) => boolean): boolean => isFree.every((is, i) => !is || test(i))
  const score = all((i) => smear(i) < Infinity)
    ? smear
    : all((i) => sides[i]!.outer[1] - sides[i]!.outer[0] < Infinity)
      ? (i: number) => fractionOf(sides[i]!.outer, box[2 * i]!, box[2 * i + 1]!)
      : (i: number) => (i + depth) % sides.length
  const side = bestOf(sides.length, (i) => (isFree[i] ? score(i) : -1))
  return side < 0 ? undefined : { side, at: centres[side]! }
}

/** For a system: each unknown's share of the smear of each equation, summed. Without slopes, its width. */
export const smearSums = (box: Fixed, unknowns: number, slopes: Fixed | undefined): number[] => {
  const widths = Array.from({ length: unknowns }, (_, i) => widthOf(box, i))
  if (!slopes) return widths
  const shares = widths.map(() => 0)
  for (let row = 0; row < slopes.length; row += box.length) {
    const smears = widths.map(
      (width, i) => Math.max(-slopes[row + 2 * i]!, slopes[row + 2 * i + 1]!) * width,
    )
    const total = smears.reduce((a, b) => a + b)
    if (total !== 0) smears.forEach((smear, i) => (shares[i]! += smear / total))
  }
  return shares.every(Number.isFinite) ? shares : widths
}
