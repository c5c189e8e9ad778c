// Evaluation in fractions. An operation that is not rational, or that is beyond the budget, is done
// in binary64 on the enclosures of its arguments, so the result always encloses.

import { rootn } from '../bare/functions/powers.js'
import { COM, DAC, TRV } from '../decorated/decoration.js'
import * as exact from '../exact/arithmetic.js'
import {
  fromInterval,
  isCommonInterval,
  isEmpty,
  isSingleton,
  make,
  point,
  toInterval,
} from '../exact/model.js'
import type { ExactInterval } from '../exact/model.js'
import { sizeOf } from '../exact/rational.js'
import { rootOf } from '../exact/roots.js'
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
  /** The size of its larger bound. */
  readonly bits: number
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

/** For a root: what it is a root of, and its index. */
const ROOTS: Partial<Record<Node['name'], (x: X, y: X, n: number) => readonly [X, number]>> = {
  sqrt: (x) => [x, 2],
  rSqrt: (x) => [x, -2],
  cbrt: (x) => [x, 3],
  rootn: (x, _, n) => [x, n],
  hypot: (x, y) => [exact.add(exact.sqr(x), exact.sqr(y)), 2],
}

/** Whether a node is a variable, a decimal or a rational operation, whatever its arguments are. */
export const isRationalStep = ({ name, text }: Node): boolean =>
  name === 'variable' || text !== undefined || name in RATIONAL

/** Whether a node is made only of those and of roots. An attached range is no part of its value. */
export const isAlgebraic = (root: Node): boolean => {
  const isStep = (node: Node): boolean => isRationalStep(node) || node.name in ROOTS
  return (
    isStep(root) &&
    below([root]).every(({ name, args }) =>
      (name === 'ranged' ? args.slice(0, 1) : args).every(isStep),
    )
  )
}

/** What is left for exact operations. One costs 1, and more as the product of its operands' sizes. */
export interface Work {
  left: number
}

export const newWork = (): Work => ({ left: EXACT_WORK })

const isAffordable = ({ name, n }: Node, args: ReadonlyArray<Value>, work: Work): boolean => {
  const sizes = args.map(
    (arg) => arg.bits * (name === 'pown' ? Math.abs(n) : name === 'sqr' ? 2 : 1),
  )
  const bits = sizes.reduce((a, b) => a + b)
  const most = args.every(({ isExact }) => isExact) ? MAX_BITS.exact : MAX_BITS.rounded
  if (bits > most || work.left <= 0) return false
  work.left -= 1 + bits / 2000 + (sizes[0]! * sizes[sizes.length - 1]!) / 250_000
  return true
}

const rankOf = (x: X): number => (isCommonInterval(x) ? COM : isEmpty(x) ? TRV : DAC)

/** A root rises with its argument, so each end is exact if it is a fraction. None outside the domain. */
const rootOn = (x: X, n: number): Omit<Value, 'bits'> | undefined => {
  const k = Math.abs(n)
  if (isEmpty(x) || (k % 2 === 0 && x[0][0] < 0n) || (n < 0 && isMember([0n, 1n], x)))
    return undefined
  const ends = x.map((end) => rootOf(end, k))
  const around = fromInterval(rootn(toInterval(x), k))
  const root = make(ends[0] ?? around[0], ends[1] ?? around[1])
  return {
    interval: n < 0 ? exact.recip(root) : root,
    rank: COM,
    isExact: !ends.includes(undefined),
  }
}

const valueOf = (node: Node, values: ReadonlyArray<Value>, work: Work): Omit<Value, 'bits'> => {
  const args = values.map(({ interval }) => interval)
  const operation = RATIONAL[node.name]
  if (operation && isAffordable(node, values, work)) {
    const [x, y = x, z = x] = args as [X, X?, X?]
    const divides = node.name === 'recip' || (node.name === 'pown' && node.n < 0)
    const divisor = node.name === 'div' ? y : divides ? x : undefined
    const rank = divisor && isMember([0n, 1n], divisor) ? TRV : COM
    return { interval: operation(x, y, z, node.n), rank, isExact: true }
  }
  const root = ROOTS[node.name]
  const exactRoot =
    root && isAffordable(node, values, work) && rootOn(...root(args[0]!, args[1]!, node.n))
  if (exactRoot) return exactRoot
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
      const [lo, hi] = own.interval
      const bits = Math.max(sizeOf(lo), lo[0] === hi[0] && lo[1] === hi[1] ? 0 : sizeOf(hi))
      const isExact = own.isExact && args.every((arg) => arg.isExact)
      values.set(node, { interval: own.interval, bits, rank, isExact })
    }
    return values.get(root)!
  }
}
