import type { Registers } from '../../bare/registers.js'

/** Shrinks a box in place, and loses no solution. It gives false if there is none in the box. */
export type Contractor = (box: Registers) => boolean

export const inTurn =
  (...contractors: ReadonlyArray<Contractor>): Contractor =>
  (box) => {
    for (let k = 0; k < contractors.length; k++) if (!contractors[k]!(box)) return false
    return true
  }

/** Repeats a contractor while it leaves some side under `ratio` of its width, up to `rounds` times. */
export const untilStable = (
  contractor: Contractor,
  { ratio, rounds }: { readonly ratio: number; readonly rounds: number },
): Contractor => {
  const widths: number[] = []
  return (box) => {
    for (let round = 0, hasShrunk = true; hasShrunk && round < rounds; round++) {
      for (let k = 0; k < box.length; k += 2) widths[k >> 1] = box[k + 1]! - box[k]!
      if (!contractor(box)) return false
      hasShrunk = false
      for (let k = 0; k < box.length; k += 2)
        hasShrunk ||= box[k + 1]! - box[k]! < ratio * widths[k >> 1]!
    }
    return true
  }
}
