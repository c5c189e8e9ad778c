// Between the exact parts and the binary64 sides on which the solvers work.
import { point, toInterval, type ExactInterval } from '../exact/model.js'
import * as Q from '../exact/rational.js'
import type { Rational } from '../exact/rational.js'
import type { Graph } from '../formula/graph.js'
import { spaceOf, type Side, type Space } from '../solve/core/space.js'
import { ofDecimal } from '../text/exact.js'
import { leadingPlace, roundToPlace, valueOf } from '../text/write/digits.js'
import type { ExactBox } from './evaluate.js'

/** For a canonical interval that is not empty. */
export const sideOf = (x: ExactInterval): Side => ({
  outer: toInterval(x),
  inner: [Q.rounded(x[0], 'up'), Q.rounded(x[1], 'down')],
})

export const spaceFor = (graph: Graph, box: ExactBox): Space => spaceOf(graph, box.map(sideOf))

const clamped = (q: Rational, [lo, hi]: ExactInterval): Rational => Q.lesser(Q.greater(q, lo), hi)

/** The member of a side that a coordinate stands for. With `asDecimal`, the one that it prints as. */
export const memberAt = (x: ExactInterval, p: number, asDecimal: boolean): Rational => {
  const exact = clamped(Q.ofNumber(p), x)
  const member =
    asDecimal && Number.isFinite(p) && !x.includes(exact) ? clamped(ofDecimal(p)[0], x) : exact
  return Q.isFinite(member) ? member : simplestIn(x)
}

/**
 * The shortest decimal strictly inside a side, or its only member. Extremes and poles of decimal
 * problems often lie on a short one, and only there can they be found exactly.
 */
export const simplestIn = (x: ExactInterval): Rational => {
  const [lo, hi] = x
  if (!x.every(Q.isFinite)) return clamped([0n, 1n], [Q.plus(lo, [1n, 1n]), Q.minus(hi, [1n, 1n])])
  const middle = Q.halfway(lo, hi)
  const isInside = (q: Rational): boolean => Q.compare(lo, q) < 0 && Q.compare(q, hi) < 0
  const first = leadingPlace(Q.minus(hi, lo))
  // One place above the width's own, at most one decimal fits, and any shorter one is that one.
  const decimals = [1, 0, -1].map((k) => valueOf(roundToPlace(middle, first + k, 'nearest')))
  return Q.reduced(decimals.find(isInside) ?? middle)
}

export const asBox = (coordinates: ReadonlyArray<Rational>): ExactBox => coordinates.map(point)
