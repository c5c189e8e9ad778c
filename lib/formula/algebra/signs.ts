// The one test of a sign. Every bound of an empty interval is on the right side of zero, and a `trv`
// one says nothing of the points where there is no value, so neither proves anything here.
import { DEF } from '../../decorated/decoration.js'

export const isNonNegative = (lo: number, hi: number, rank: number): boolean =>
  rank >= DEF && hi - lo >= 0 && lo >= 0

export const isPositive = (lo: number, hi: number, rank: number): boolean =>
  isNonNegative(lo, hi, rank) && lo > 0

export const isNonPositive = (lo: number, hi: number, rank: number): boolean =>
  isNonNegative(-hi, -lo, rank)

export const isNegative = (lo: number, hi: number, rank: number): boolean =>
  isPositive(-hi, -lo, rank)

/** 1 if it is proved never negative, else -1 if never positive, and otherwise 0. */
export const weakSign = (lo: number, hi: number, rank: number): number =>
  isNonNegative(lo, hi, rank) ? 1 : isNonPositive(lo, hi, rank) ? -1 : 0

/** 1 if it is proved positive, -1 if negative, and otherwise 0. */
export const strictSign = (lo: number, hi: number, rank: number): number =>
  isPositive(lo, hi, rank) ? 1 : isNegative(lo, hi, rank) ? -1 : 0
