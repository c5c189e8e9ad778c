// Set inversion: the parts of a box on which a formula is not proved to be defined and within limits.
import { subset } from '../bare/comparisons.js'
import type { Interval } from '../bare/model.js'
import { COM, DEF } from '../decorated/decoration.js'
import type { Fixed } from './core/box.js'
import { wholeBox, type Model } from './core/model.js'
import { exploreEvenly, type Budget } from './core/search.js'
import { cutFor } from './guesses/branching.js'
import { centreOfBox, cornersOf, type Guess } from './guesses/points.js'
import { inclusionOf } from './proofs/inclusion.js'
import { sampleAt } from './proofs/sample.js'
import { halvesOf } from './proofs/zones.js'

export interface Claim {
  readonly limits: Interval
  readonly tolerance: number
  /** Is shown each sampled point that may be against the claim. True ends the search. */
  readonly refutes: (point: Guess) => boolean
}

export interface Undecided {
  /** The claim holds at every point outside these. */
  readonly boxes: ReadonlyArray<Fixed>
  /** The weakest on the rest. What holds on each of finitely many closed boxes holds on their union. */
  readonly rank: number
}

export const undecidedOf = (model: Model, claim: Claim, budget: Budget): Undecided => {
  const { limits, tolerance } = claim
  const enclose = inclusionOf(model)
  const boxes: Fixed[] = []
  let rank = COM
  let isRefuted = false

  const isSuspect = (point: Guess): boolean => {
    const { value } = sampleAt(model, point)
    return value.rank < DEF || !subset([value.lo, value.hi], limits)
  }

  const examine = (box: Fixed, depth: number) => {
    const found = enclose(box, limits)
    if (found.rank >= DEF && subset(found.interval, limits)) {
      rank = Math.min(rank, found.rank)
      return []
    }
    const centre = centreOfBox(model, box)
    isRefuted ||= [centre, ...cornersOf(box, centre)].some((p) => isSuspect(p) && claim.refutes(p))
    return [{ box, depth }]
  }

  const left = exploreEvenly(
    examine(wholeBox(model), 0),
    ({ box, depth }) => {
      const cut = cutFor(model, box, undefined, depth, tolerance)
      const halves = cut && halvesOf(model, box, cut.side, cut.at)
      if (!halves) boxes.push(box)
      return halves?.flatMap((half) => examine(half, depth + 1)) ?? []
    },
    budget,
    () => isRefuted,
  )
  return { boxes: boxes.concat(left.map(({ box }) => box)), rank }
}
