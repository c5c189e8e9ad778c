// A reverse function is the hull of a few real intervals, each cut down to x. Rounding a piece
// before cutting it could invent a member where the two only touch, so a piece keeps both roundings
// of each end, and what it shares with x is decided exactly.
import { beside, exactly, mirror, type Bounds } from '../../float/bounds.js'
import { make, type Interval } from '../model.js'

/** A non-empty interval of reals. An end that is not attained counts as lying just inside. */
export interface Piece {
  readonly from: Bounds
  readonly to: Bounds
}

export const closed = (lo: number, hi: number): Piece => ({ from: exactly(lo), to: exactly(hi) })

/** An end at a limit, which the piece approaches from the given side. */
export const approaching = (limit: number, side: number): Bounds =>
  Number.isFinite(limit) ? beside(limit, side) : exactly(limit)

export const positives = (): Piece => ({ from: beside(0, 1), to: exactly(Infinity) })

export const mirrored = ({ from, to }: Piece): Piece => ({ from: mirror(to), to: mirror(from) })

const meets = ({ from, to }: Piece, x: Interval): boolean =>
  (x[1] > from[0] || x[1] === from[1]) && (x[0] < to[1] || x[0] === to[0])

export const hullWithin = (pieces: ReadonlyArray<Piece>, x: Interval): Interval => {
  let least = Infinity
  let greatest = -Infinity
  for (const piece of pieces) {
    const lo = Math.max(x[0], piece.from[0])
    const hi = Math.min(x[1], piece.to[1])
    if (!(hi - lo >= 0 && meets(piece, x))) continue
    least = Math.min(least, lo)
    greatest = Math.max(greatest, hi)
  }
  return make(least, greatest)
}
