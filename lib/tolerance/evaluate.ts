// Evaluation in fractions. An operation that is not rational, or that is beyond the budget, is done
// in binary64 on the enclosures of its arguments, so the result always encloses.

import { COM, DAC, TRV } from '../decorated/decoration.js'
import * as exact from '../exact/arithmetic.js'
import {
  fromInterval,
  isCommonInterval,
  isEmpty,
  isSingleton,
  point,
  toInterval,
} from '../exact/model.js'
import type { ExactInterval } from '../exact/model.js'
import { sizeOf } from '../exact/rational.js'
import { intersection, isMember } from '../exact/sets.js'
import { applied } from '../formula/algebra/region.js'
import { below, type Node } from '../formula/graph.js'
import { decimalValue } from '../formula/tree.js'
import { toRational } from '../text/exact.js'
import { EXACT_WORK, MAX_BITS } from '../tuning.js'

type X = ExactInterval

/** A side for each variable, by its index. */
export type ExactBox = ReadonlyArray<X>

export interface Value {
  readonly interval: X
  /** The rank of its decoration. */
  readonly rank: number
  /** Whether nothing on the way was rounded. */
  readonly isExact: boolean
}

const RATIONAL: Partial<Record<Node['name'], (x: X, y: X, z: X, n: number) => X>> = {
  neg: exact.neg,
  add: exact.add,
  sub: exact.sub,
  mul: exact.mul,
  div: exact.div,
  recip: exact.recip,
  sqr: exact.sqr,
  abs: exact.abs,
  min: exact.min,
  max: exact.max,
  fma: (x, y, z) => exact.add(exact.mul(x, y), z),
  pown: (x, _y, _z, n) => exact.pown(x, n),
  ranged: intersection,
}

/** Whether a node is a variable, a decimal or a rational operation, whatever its arguments are. */
export const isRationalStep = ({ name, text }: Node): boolean =>
  name === 'variable' || text !== undefined || name in RATIONAL

/** Whether a node is made only of those. An attached range is no part of its value. */
export const isRational = (root: Node): boolean =>
  isRationalStep(root) &&
  below([root]).every(({ name, args }) =>
    (name === 'ranged' ? args.slice(0, 1) : args).every(isRationalStep),
  )

/** What is left for exact operations. One costs 1, and more as the square of its size. */
export interface Work {
  left: number
}

export const newWork = (): Work => ({ left: EXACT_WORK })

const isAffordable = ({ name, n }: Node, args: ReadonlyArray<Value>, work: Work): boolean => {
  const size = args.reduce((bits, { interval }) => bits + Math.max(...interval.map(sizeOf)), 0)
  const bits = size * (name === 'pown' ? Math.abs(n) : name === 'sqr' ? 2 : 1)
  const most = args.every(({ isExact }) => isExact) ? MAX_BITS.exact : MAX_BITS.rounded
  if (bits > most || work.left <= 0) return false
  work.left -= 1 + bits / 500 + (bits / 1000) * (bits / 1000)
  return true
}

const rankOf = (x: X): number => (isCommonInterval(x) ? COM : isEmpty(x) ? TRV : DAC)

const valueOf = (node: Node, values: ReadonlyArray<Value>, work: Work): Value => {
  const args = values.map(({ interval }) => interval)
  const operation = RATIONAL[node.name]
  if (operation && isAffordable(node, values, work)) {
    const [x, y = x, z = x] = args as [X, X?, X?]
    const divides = node.name === 'recip' || (node.name === 'pown' && node.n < 0)
    const divisor = node.name === 'div' ? y : divides ? x : undefined
    const rank = divisor && isMember([0n, 1n], divisor) ? TRV : COM
    return { interval: operation(x, y, z, node.n), rank, isExact: true }
  }
  const { interval, rank } = applied(node, args.map(toInterval))
  return { interval: fromInterval(interval), rank, isExact: false }
}

const leafOf = ({ name, n, text, value }: Node, box: ExactBox): X | undefined => {
  if (name === 'variable') return box[n]
  const fraction = text === undefined ? undefined : toRational(decimalValue(text)!)
  return fraction && sizeOf(fraction) <= MAX_BITS.exact
    ? point(fraction)
    : value && fromInterval(value)
}

/** Evaluates nodes on one box, and each of them once. */
export const evaluatorOn = (box: ExactBox, work: Work = newWork()): ((root: Node) => Value) => {
  const values = new Map<Node, Value>()
  return (root) => {
    for (const node of below([root], (known) => values.has(known))) {
      const args = node.args.map((arg) => values.get(arg)!)
      const leaf = leafOf(node, box)
      const own = leaf
        ? { interval: leaf, rank: COM, isExact: node.name === 'variable' || isSingleton(leaf) }
        : valueOf(node, args, work)
      const rank = Math.min(own.rank, rankOf(own.interval), ...args.map((arg) => arg.rank))
      values.set(node, { ...own, rank, isExact: own.isExact && args.every((arg) => arg.isExact) })
    }
    return values.get(root)!
  }
}
