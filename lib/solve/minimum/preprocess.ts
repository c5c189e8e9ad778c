// Readies a formula for a search of the region. Its domain and its values stay.
import { isEmpty, type Interval } from '../../bare/model.js'
import { isContinuous, type Region } from '../../formula/algebra/region.js'
import {
  simplified,
  wantedRange,
  withRanges,
  type Suffices,
} from '../../formula/algebra/rewrite.js'
import type { Node } from '../../formula/graph.js'
import { ASIDE_STEPS, SHARE } from '../../tuning.js'
import { spending, type Budget } from '../core/search.js'
import { extremesOf } from './decomposition.js'

/**
 * An interval with every value of an argument, if a short search finds one that suffices. The natural
 * extension puts x - x² below zero on any part of [0, 1] that touches an end, so no division would
 * prove its root defined.
 */
export const argumentRange = (
  region: Region,
  arg: Node,
  suffices: Suffices,
  budget: Budget,
): Interval | undefined => {
  const isSettled = (bounds: Interval, reached: Interval): boolean =>
    suffices(bounds) || (!isEmpty(reached) && !suffices(reached))
  const steps = Math.min(ASIDE_STEPS.argument, budget.left * SHARE.aside)
  const bounds = spending(budget, steps, (some) =>
    extremesOf(region, arg, { tolerance: 0, isSettled }, some),
  ).bounds()
  return suffices(bounds) ? bounds : undefined
}

export const preprocessed = (region: Region, root: Node, budget: Budget): Node => {
  const simple = simplified(region, [root])[0]!
  if (isContinuous(region, simple)) return simple
  return withRanges(region, simple, (node, k) => {
    const suffices = node.args[k]!.repeats ? wantedRange(region, node, k) : undefined
    return suffices && argumentRange(region, node.args[k]!, suffices, budget)
  })
}
