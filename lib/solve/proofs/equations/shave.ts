// Shaving: a contractor does more on slices of a side than on the whole of it.
import { read } from '../../../bare/registers.js'
import { cut, include } from '../../core/box.js'
import { isDivisible } from '../../core/centre.js'
import type { Contractor } from '../contractor.js'

/** For each of the first `count` sides in turn, the hull of what is left of its slices. */
export const shave =
  (contractor: Contractor, count: number, halvings: number): Contractor =>
  (box) => {
    for (let i = 0; i < count; i++) {
      if (!isDivisible(read(box, 2 * i))) continue
      let slices = [box]
      for (let round = 0; round < halvings; round++) {
        slices = slices.flatMap((slice) =>
          isDivisible(read(slice, 2 * i)) ? cut(slice, i).filter(contractor) : [slice],
        )
      }
      if (slices.length === 0) return false
      box.set(slices.reduce(include))
    }
    return true
  }
