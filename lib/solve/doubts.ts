// The parts of a box on which a formula is not proved to be defined and within limits.
import { subset } from '../bare/comparisons.js'
import type { Interval } from '../bare/model.js'
import { read, type Registers } from '../bare/registers.js'
import { COM, DEF } from '../decorated/decoration.js'
import type { Node } from '../formula/graph.js'
import { bestOf, cut, fractionOf, resolution } from './core/box.js'
import { lastValue, modelOf } from './core/model.js'
import { exploreEvenly, type Budget } from './core/search.js'
import type { Space } from './core/space.js'
import { centreOfBox, cornersOf, objectivesOf, sample, wholeBox } from './minimum/objective.js'
import { surveyOf } from './minimum/survey.js'

export interface Claim {
  /** The variables are the first so many of the space. */
  readonly count: number
  readonly limits: Interval
  readonly tolerance: number
  /** Is shown each sampled point that may be against the claim. True ends the search. */
  readonly refutes: (point: ReadonlyArray<number>) => boolean
}

export interface Doubts {
  readonly boxes: ReadonlyArray<Registers>
  /** The weakest on the rest. What holds on each of finitely many closed boxes holds on their union. */
  readonly rank: number
}

export const doubtsOf = (space: Space, root: Node, claim: Claim, budget: Budget): Doubts => {
  const { count, limits, tolerance } = claim
  const sides = space.sides.slice(0, count)
  const model = modelOf(space.graph, [root], [...sides.keys()])
  const survey = surveyOf(model, sides)
  const [objective] = objectivesOf(model, sides)
  const boxes: Registers[] = []
  let rank = COM
  let isRefuted = false

  const isSuspect = (point: ReadonlyArray<number>): boolean =>
    sample(objective, point) < DEF || !subset(lastValue(model), limits)

  const examine = (box: Registers, depth: number) => {
    const found = survey(box, limits)
    if (found.rank >= DEF && subset(found.interval, limits)) {
      rank = Math.min(rank, found.rank)
      return []
    }
    const centre = centreOfBox(objective, box)
    isRefuted ||= [centre, ...cornersOf(box, centre)].some((p) => isSuspect(p) && claim.refutes(p))
    return [{ box, centre, depth }]
  }

  const left = exploreEvenly(
    examine(wholeBox(objective), 0),
    ({ box, centre, depth }) => {
      const side = bestOf(count, (i) => {
        const [lo, hi] = read(box, 2 * i)
        const { outer } = sides[i]!
        const isFine = hi - lo <= resolution(tolerance, outer, [lo, hi])
        return lo < centre[i]! && centre[i]! < hi && !isFine ? fractionOf(outer, lo, hi) : -1
      })
      if (side < 0) boxes.push(box)
      return side < 0
        ? []
        : cut(box, side, centre[side]).flatMap((half) => examine(half, depth + 1))
    },
    budget,
    () => isRefuted,
  )
  return { boxes: boxes.concat(left.map(({ box }) => box)), rank }
}
