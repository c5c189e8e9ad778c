// Arguments so small or so large that the bounds are known without computing.
import { beside, overflow, underflow, type Bounds } from '../bounds.js'

/** Below 2^-55, a first-order term is less than half a gap. */
export const NEGLIGIBLE = 2.7e-17

/** Below 2^-27, a second-order term is. */
export const SQUARE_NEGLIGIBLE = 7.4e-9

/** Below 2^-100, a function through zero is proportional to its argument, to within that much. */
export const PROPORTIONAL = 7.8e-31

/** e^t where it is next to 1 or out of range. t is approximate, and `side` has its exact sign. */
export const expLimit = (t: number, side: number): Bounds | undefined => {
  if (Math.abs(t) < NEGLIGIBLE) return beside(1, side)
  return t > 710 ? overflow(1) : t < -746 ? underflow(1) : undefined
}
