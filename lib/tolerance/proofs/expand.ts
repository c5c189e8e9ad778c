// A rational formula multiplied out as P / Q. Its slope has the sign of P'Q - PQ', in which terms cancel
// exactly. Intervals would need millions of slices to see that a*b/(a+b) rises with a, for a ≫ b.
import { isSingleton, type ExactInterval } from '../../exact/model.js'
import { compare, sizeOf } from '../../exact/rational.js'
import { below, maskOf, type Node } from '../../formula/graph.js'
import { spending } from '../../solve/index.js'
import { EXACT_SIDES, MAX_BRANCHES, SHARE } from '../../tuning.js'
import { evaluatorOn, type ExactBox, type Work } from '../evaluate.js'
import type { Continuous } from './monotone.js'
import {
  combined,
  constant,
  derivative,
  keyOf,
  MAX_WEIGHT,
  termSigns,
  thoroughSigns,
  TOO_LARGE,
  type Polynomial,
  type Signs,
} from './polynomial.js'

interface Fraction {
  readonly p: Polynomial
  readonly q: Polynomial
  /** Bounds the degree, and roughly the bits of a coefficient. */
  readonly weight: number
  /** A bit for each kink whose first branch it takes, and for each whose second. */
  readonly firsts: bigint
  readonly seconds: bigint
}

/** A kink that is used twice takes the same branch in both places. */
const agree = (a: Fraction, b: Fraction): boolean =>
  ((a.firsts | b.firsts) & (a.seconds | b.seconds)) === 0n

/** A fraction for each choice of branches at the kinks. At each point the formula is one of them. */
const fractionsOf = (
  root: Node,
  box: ExactBox,
  free: ReadonlyArray<number>,
  work: Work,
): Fraction[] => {
  const valueOf = evaluatorOn(box, work)
  const mask = maskOf(free)
  const fraction = (
    p: Polynomial,
    q: Polynomial,
    weight: number,
    firsts: bigint = 0n,
    seconds: bigint = 0n,
  ): Fraction => {
    if (weight > MAX_WEIGHT) throw TOO_LARGE
    return { p, q, weight, firsts, seconds }
  }
  const ofBoth = (a: Fraction, b: Fraction, p: Polynomial): Fraction =>
    fraction(
      p,
      combined(work, [1n, a.q, b.q]),
      a.weight + b.weight,
      a.firsts | b.firsts,
      a.seconds | b.seconds,
    )
  const times = (a: Fraction, b: Fraction): Fraction => ofBoth(a, b, combined(work, [1n, a.p, b.p]))
  const plus =
    (sign: bigint) =>
    (a: Fraction, b: Fraction): Fraction =>
      ofBoth(a, b, combined(work, [1n, a.p, b.q], [sign, b.p, a.q]))
  const inverse = (a: Fraction): Fraction => ({ ...a, p: a.q, q: a.p })
  const one = fraction(constant(1n), constant(1n), 0)
  const negative = (a: Fraction): Fraction => times(a, { ...one, p: constant(-1n) })
  const power = (a: Fraction, n: number): Fraction =>
    n < 0
      ? inverse(power(a, -n))
      : n === 0
        ? one
        : n % 2 === 1
          ? times(a, power(a, n - 1))
          : power(times(a, a), n / 2)

  let kinks = 0n
  const either = (as: Fraction[], bs: Fraction[]): Fraction[] => {
    const bit = 1n << kinks++
    return [
      ...as.map((a) => ({ ...a, firsts: a.firsts | bit })),
      ...bs.map((b) => ({ ...b, seconds: b.seconds | bit })),
    ]
  }

  const done = new Map<Node, Fraction[]>()
  const expanded = (node: Node): Fraction[] => {
    if ((node.mask & mask) === 0n) {
      const value = valueOf(node).interval
      if (!isSingleton(value)) throw TOO_LARGE
      return [fraction(constant(value[0][0]), constant(value[0][1]), sizeOf(value[0]))]
    }
    if (node.name === 'variable') {
      return [fraction(new Map([[keyOf(free.indexOf(node.n)), 1n]]), one.q, 1)]
    }
    if (node.name === 'ranged') return done.get(node.args[0]!)!
    const [x, y, z] = node.args.map((arg) => done.get(arg) ?? expanded(arg)) as [
      Fraction[],
      Fraction[],
      Fraction[],
    ]
    const pairs = (as: Fraction[], bs: Fraction[], f: typeof times): Fraction[] =>
      as.flatMap((a) => bs.filter((b) => agree(a, b)).map((b) => f(a, b)))
    const [first, second] = node.args.map((arg) => valueOf(arg).interval) as [
      ExactInterval,
      ExactInterval,
    ]
    switch (node.name) {
      case 'add':
      case 'sub':
        return pairs(x, y, plus(node.name === 'add' ? 1n : -1n))
      case 'mul':
      case 'div':
        return pairs(x, node.name === 'mul' ? y : y.map(inverse), times)
      case 'fma':
        return pairs(pairs(x, y, times), z, plus(1n))
      case 'neg':
        return x.map(negative)
      case 'recip':
      case 'sqr':
      case 'pown':
        return x.map((a) => power(a, node.name === 'pown' ? node.n : node.name === 'sqr' ? 2 : -1))
      case 'abs':
        if (first[1][0] <= 0n) return x.map(negative)
        return first[0][0] < 0n ? either(x, x.map(negative)) : x
      case 'min':
      case 'max': {
        const [lesser, greater] =
          compare(first[1], second[0]) <= 0
            ? [x, y]
            : compare(second[1], first[0]) <= 0
              ? [y, x]
              : []
        return (node.name === 'min' ? lesser : greater) ?? either(x, y)
      }
      default:
        throw TOO_LARGE
    }
  }
  for (const node of below([root], (part) => (part.mask & mask) === 0n)) {
    done.set(node, expanded(node))
    if (done.get(node)!.length > MAX_BRANCHES) throw TOO_LARGE
  }
  return done.get(root)!
}

const directionFrom = (branches: ReadonlyArray<Signs>): number =>
  branches.every(([rises]) => rises) ? 1 : branches.every(([, falls]) => falls) ? -1 : 0

/** Runs a proof with a share of the work. Undefined if the polynomials are or become too large. */
const attempt = <A>(
  free: ReadonlyArray<number>,
  whole: Work,
  proof: (work: Work) => A,
): A | undefined =>
  spending(whole, whole.left * SHARE.aside, (work) => {
    try {
      return free.length > 0 && free.length <= EXACT_SIDES.most ? proof(work) : undefined
    } catch (thrown) {
      if (thrown === TOO_LARGE) return undefined
      throw thrown
    }
  })

/**
 * For each free variable: 1 if the formula is proved never to fall with it, -1 if never to rise, and
 * otherwise 0. A continuous formula does so if each of its branches does.
 */
export const directionsOf = (
  { root, box }: Continuous,
  free: ReadonlyArray<number>,
  whole: Work,
): number[] => {
  const sides = free.map((i) => box[i]!)
  const directions = free.map(() => 0)
  attempt(free, whole, (work) => {
    const fractions = fractionsOf(root, box, free, work)
    const tried = free.map((_, k) => {
      const slopes = fractions.map(({ p, q }) =>
        combined(work, [1n, derivative(p, k), q], [-1n, p, derivative(q, k)]),
      )
      const signs = slopes.map((slope) => termSigns(slope, sides, work))
      directions[k] = directionFrom(signs)
      return { slopes, signs }
    })
    // A direction that is found fixes a side, which makes the dearer proof smaller or needless.
    if (!directions.some((direction) => direction !== 0)) {
      for (const [k, { slopes, signs }] of tried.entries()) {
        directions[k] = directionFrom(
          slopes.map((slope, i) => thoroughSigns(slope, signs[i]!, sides, work)),
        )
      }
    }
  })
  return directions
}

/**
 * Whether the formula is proved never to be below the lower limit, or above the upper. P/Q - n/d has
 * the sign of (dP - nQ)·Q. That needs no corner, so it also serves where a part is unbounded.
 */
export const isWithin = (
  { root, box }: Continuous,
  free: ReadonlyArray<number>,
  limits: ExactInterval,
  whole: Work,
): boolean => {
  const sides = free.map((i) => box[i]!)
  const isProved = attempt(free, whole, (work) =>
    fractionsOf(root, box, free, work).every(({ p, q }) =>
      limits.every(([n, d], end) => {
        if (d === 0n) return true
        const excess = combined(work, [d, p, constant(1n)], [-n, q, constant(1n)])
        const signed = combined(work, [1n, excess, q])
        return thoroughSigns(signed, termSigns(signed, sides, work), sides, work)[end]
      }),
    ),
  )
  return isProved ?? false
}
