// How much of a range's width each part accounts for. These are estimates, and nothing rests on them.
import { mid, wid } from '../../bare/numeric.js'
import { read } from '../../bare/registers.js'
import { div, sub } from '../../exact/arithmetic.js'
import { isCommonInterval, point, toInterval, type ExactInterval } from '../../exact/model.js'
import { halfway, isFinite, type Rational } from '../../exact/rational.js'
import type { Graph, Node } from '../../formula/graph.js'
import { assemble, run } from '../../formula/program.js'
import { optimise } from '../../solve/index.js'
import { SHARE_SEARCH } from '../../tuning.js'
import { evaluatorOn, newWork, type ExactBox } from '../evaluate.js'
import { subjectOf } from '../sides.js'
import { simplestIn } from './points.js'

/** Rounding may be this much of the width before fractions are used in its place. */
const MAX_NOISE = 1e-9

const middleOf = (x: ExactInterval): Rational => (x.every(isFinite) ? halfway(...x) : simplestIn(x))

/** `ends` are the lowest and the highest point. Holding a part moves each to that part's middle. */
export const sharesOf = (
  graph: Graph,
  root: Node,
  box: ExactBox,
  range: ExactInterval,
  ends: ReadonlyArray<ReadonlyArray<Rational>>,
): number[] => {
  const middles = box.map((side) => point(middleOf(side)))
  const held = (sides: ExactBox, i: number): ExactBox =>
    sides.map((side, k) => (k === i ? middles[k]! : side))
  const searched = (i: number) =>
    optimise(subjectOf(graph, root, held(box, i)), SHARE_SEARCH, { left: SHARE_SEARCH.steps })
  const canSearch = box.length <= SHARE_SEARCH.variables
  if (ends.length < 2 || !isCommonInterval(range)) {
    return box.map(
      (_, i) => +(canSearch && ends.length === 2 && wid(searched(i).bounds) < Infinity),
    )
  }

  const [least, greatest] = ends.map((end): ExactBox => end.map(point)) as [ExactBox, ExactBox]
  const work = newWork()
  const exactWidth = (low: ExactBox, high: ExactBox): ExactInterval =>
    sub(evaluatorOn(high, work)(root).interval, evaluatorOn(low, work)(root).interval)
  const whole = exactWidth(least, greatest)
  const width = mid(toInterval(whole))
  if (whole[1][0] <= 0n) return box.map(() => 0)

  const { registers, stages } = assemble([...box.keys()], [root])
  const corners = [least, greatest].map((end) => end.flatMap(toInterval))
  const roundedAt = (end: number, i: number) => {
    registers.set(corners[end]!)
    if (i >= 0) registers.set(toInterval(middles[i]!), 2 * i)
    run(registers, stages[0]!)
    return read(registers, stages[0]!.results[0]!)
  }
  const isResolved = [0, 1].every((end) => wid(roundedAt(end, -1)) < MAX_NOISE * width)

  const remaining = (i: number): number => {
    if (!isResolved)
      return Math.abs(mid(toInterval(div(exactWidth(held(least, i), held(greatest, i)), whole))))
    const moved = Math.abs(mid(roundedAt(1, i)) - mid(roundedAt(0, i)))
    const [lo, hi] = canSearch ? searched(i).reached : [0, 0]
    return Math.max(moved || 0, hi! - lo!) / width
  }
  // Twelve places drop the noise, so that equal parts get equal shares.
  return box.map((_, i) => Math.round(Math.max(0, 1 - remaining(i)) * 1e12) / 1e12 || 0)
}
