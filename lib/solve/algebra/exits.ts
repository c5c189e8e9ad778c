// Where a formula has a symmetry, each point of a box can slide along it, at the same value, until
// it leaves. So the faces by which points leave hold every value that the box does.
import type { Interval } from '../../bare/model.js'
import type { Node } from '../../formula/graph.js'
import { symmetriesOf } from './symmetries.js'

/** A bounded side that is more than one number, with an enclosure of each of its ends. */
export interface Span {
  readonly variable: number
  readonly ends: readonly [Interval, Interval]
}

export type Face = readonly [variable: number, end: 0 | 1]

/** More faces than this cost more than is saved by the side that each of them loses. */
const MAX_FACES = 6

/** Finding the symmetries takes a pass over the formula for each span. */
const MAX_SPANS = 12

/** The fewest such faces, or none. Other variables stay as they are. */
export const exitsOf = (root: Node, spans: ReadonlyArray<Span>): ReadonlyArray<Face> => {
  if (spans.length < 2 || spans.length > MAX_SPANS) return []
  const variables = spans.map(({ variable }) => variable)
  const choices = symmetriesOf(root, variables).flatMap(({ isScaling, rates }) => {
    // A scaling leaves zero where it is, so some side that it moves must be clear of zero.
    const isSureToLeave = ({ ends }: Span, k: number): boolean =>
      rates[k] !== 0 && (!isScaling || ends[0][0] > 0 || ends[1][1] < 0)
    if (!spans.some(isSureToLeave)) return []
    return [1, -1].map((direction) =>
      spans.flatMap(({ variable, ends }, k) =>
        ([0, 1] as const).flatMap((end): Face[] => {
          const outward = (end ? direction : -direction) * Math.sign(rates[k]!)
          const mayLeave = ends[end].some((x) => (isScaling ? outward * x : outward) > 0)
          return mayLeave ? [[variable, end]] : []
        }),
      ),
    )
  })
  const [fewest = []] = choices.sort((a, b) => a.length - b.length)
  return fewest.length > MAX_FACES ? [] : fewest
}
