// How much of a range's width each part accounts for. These are estimates, and nothing rests on them.
import { wid } from '../../bare/numeric.js'
import { isCommonInterval, point, type ExactInterval } from '../../exact/model.js'
import { halfway, isFinite, minus, type Rational } from '../../exact/rational.js'
import type { Graph, Node } from '../../formula/graph.js'
import { optimise } from '../../solve/index.js'
import { SHARE_SEARCH } from '../../tuning.js'
import type { ExactBox } from '../evaluate.js'
import { subjectOf } from '../sides.js'
import { changesFrom, negated, ofRational, over, plus, toNumber } from './differences.js'
import { simplestIn } from './points.js'

const middleOf = (x: ExactInterval): Rational => (x.every(isFinite) ? halfway(...x) : simplestIn(x))

export interface Extreme {
  readonly at: ReadonlyArray<Rational>
  readonly value: ExactInterval
}

/**
 * For each group of variables, the part of the width that goes when they are held at their middles.
 * `ends` are the lowest and the highest point, and holding moves each of them there.
 */
export const sharesOf = (
  { graph, root, box }: { readonly graph: Graph; readonly root: Node; readonly box: ExactBox },
  groups: ReadonlyArray<ReadonlySet<number>>,
  range: ExactInterval,
  [least, greatest]: ReadonlyArray<Extreme>,
): number[] => {
  const middles = box.map(middleOf)
  const canSearch = box.length <= SHARE_SEARCH.variables && groups.length > 1
  const searched = (held: ReadonlySet<number>) => {
    const sides = box.map((side, i) => (held.has(i) ? point(middles[i]!) : side))
    return optimise(subjectOf(graph, root, sides), SHARE_SEARCH, { left: SHARE_SEARCH.steps })
  }
  if (!least || !greatest) return groups.map(() => 0)
  if (!isCommonInterval(range))
    return groups.map(
      (held) => +(groups.length === 1 || (canSearch && wid(searched(held).bounds) < Infinity)),
    )
  const reached = minus(greatest.value[0], least.value[1])
  if (reached[0] <= 0n || groups.length === 1) return groups.map(() => +(reached[0] > 0n))

  const width = ofRational(reached)
  const [raise, lower] = [least, greatest].map(({ at }) => changesFrom(root, at, middles))
  return groups.map((held) => {
    const lost = toNumber(over(plus(raise!(held), negated(lower!(held))), width))
    // The other parts may then be extreme elsewhere.
    const [lo, hi] = canSearch && root.repeats ? searched(held).reached : [0, 0]
    const elsewhere = 1 - toNumber(over([hi! - lo!, 0], width))
    const moved = lost > 1 ? 2 - lost : lost
    const share = Math.abs(moved - elsewhere) < 1e-9 || moved < elsewhere ? moved : elsewhere
    // Twelve places drop the noise, so that equal parts get equal shares.
    return Math.round(Math.max(0, Math.min(share, 1)) * 1e12) / 1e12 || 0
  })
}
