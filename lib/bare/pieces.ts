// A reverse function is the hull of a few real intervals, each cut down to x. Rounding a piece
// before cutting it could invent a member where the two only touch, so a piece keeps both roundings
// of each end, and what it shares with x is decided exactly.
import { beside, exactly, mirror, type Bounds } from '../float/bounds.js'
import { empty, isEmpty, make, type Interval } from './model.js'
import { convexHull } from './sets.js'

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

const cut = ({ from, to }: Piece, x: Interval): Interval =>
  (x[1] > from[0] || x[1] === from[1]) && (x[0] < to[1] || x[0] === to[0])
    ? make(Math.max(x[0], from[0]), Math.min(x[1], to[1]))
    : empty()

export const hullWithin = (pieces: ReadonlyArray<Piece>, x: Interval): Interval =>
  isEmpty(x) ? empty() : pieces.reduce((hull, piece) => convexHull(hull, cut(piece, x)), empty())
