// The one mechanism behind every decorated operation: run the bare operation, then take the weakest
// of the inputs' decorations, the operation's own, and the best that the result can carry.
//
// Where the bare operation checks its arguments, the lifted one needs no other check. A value with no
// interval throws at once, and an unknown tag ranks as `ill`, so it is caught on the way to NaI.
import type { Interval } from '../bare/model.js'
import { decorations, rank, weaker, type Decoration } from './decoration.js'
import {
  aDecorated,
  bestRank,
  decorationPart,
  isNaI,
  nai,
  notDecorated,
  setDec,
  type DecoratedInterval,
} from './model.js'

type D = DecoratedInterval

/** The rule of an operation that is defined and continuous everywhere. */
export const continuous = (): Decoration => 'com'

/** The rule of an operation that is no extension of a point function. */
export const trivial = (): Decoration => 'trv'

/** The rule of an operation that is continuous on its domain, given whether the input is inside. */
export const where = (inDomain: boolean): Decoration => (inDomain ? 'com' : 'trv')

/** The lesser of two ranks, without a branch to mispredict. */
const lesser = (a: number, b: number): number => b + ((a - b) & ((a - b) >> 31))

/** The rank of an input's decoration, as `setDec` would leave it. */
const rankOf = (x: D): number => lesser(rank(x._tag), bestRank(x.interval))

const naiFrom = (x: D, y: D): D => (aDecorated(x), aDecorated(y), nai())

/** Decorates the canonical result of an operation on x and y, whose own decoration is not `ill`. */
export const weakest = (interval: Interval, own: Decoration, x: D, y: D): D => {
  const least = lesser(lesser(rank(own), bestRank(interval)), lesser(rankOf(x), rankOf(y)))
  return least === 0 ? naiFrom(x, y) : { _tag: decorations[least]!, interval }
}

// Nearly always the inputs are `com`, and they and the result are bounded, so nothing is weakened.
// An empty input gives an empty result, or else the operation is `trv` anyway.

const decorate = (interval: Interval, own: Decoration, x: D): D => {
  const width = interval[1] - interval[0]
  return x._tag === 'com' && width >= 0 && x.interval[1] - x.interval[0] + width < Infinity
    ? { _tag: own, interval }
    : weakest(interval, own, x, x)
}

// A rule sees the inputs and then the result. What it says of an empty input does not matter.

export const lift1 =
  (operation: (x: Interval) => Interval, rule: (x: Interval, result: Interval) => Decoration) =>
  (x: D): D => {
    const a = x?.interval ?? notDecorated(x)
    const result = operation(a)
    return decorate(result, rule(a, result), x)
  }

export const lift2 =
  (
    operation: (x: Interval, y: Interval) => Interval,
    rule: (x: Interval, y: Interval) => Decoration,
  ) =>
  (x: D, y: D): D => {
    const a = x?.interval ?? notDecorated(x)
    const b = y?.interval ?? notDecorated(y)
    const interval = operation(a, b)
    const own = rule(a, b)
    // `decorate` for two, written out to leave room for inlining the operation.
    const width = interval[1] - interval[0]
    return x._tag === 'com' &&
      y._tag === 'com' &&
      width >= 0 &&
      a[1] - a[0] + (b[1] - b[0]) + width < Infinity
      ? { _tag: own, interval }
      : weakest(interval, own, x, y)
  }

export const lift3 =
  (operation: (x: Interval, y: Interval, z: Interval) => Interval, rule: () => Decoration) =>
  (x: D, y: D, z: D): D =>
    weakest(operation(x.interval, y.interval, z.interval), weaker(rule(), decorationPart(z)), x, y)

/**
 * An operation with an integer parameter. Its rule says `ill` where the parameter is not allowed.
 */
export const liftIndexed =
  (operation: (x: Interval, n: number) => Interval, rule: (x: Interval, n: number) => Decoration) =>
  (x: D, n: number): D => {
    const own = rule(x.interval, n)
    return own === 'ill' ? nai() : decorate(operation(x.interval, n), own, x)
  }

/** A numeric function is NaN on NaI. */
export const liftNumeric =
  (f: (x: Interval) => number) =>
  (x: D): number =>
    isNaI(x) ? NaN : f(x.interval)

/** A predicate is false on NaI. */
export const liftPredicate =
  (f: (x: Interval) => boolean) =>
  (x: D): boolean =>
    !isNaI(x) && f(x.interval)

/** A comparison ignores decorations, and is false if either side is NaI. */
export const liftComparison =
  (f: (a: Interval, b: Interval) => boolean) =>
  (a: D, b: D): boolean =>
    !isNaI(a) && !isNaI(b) && f(a.interval, b.interval)

/** An operation on a list that is defined and continuous everywhere. */
export const liftList =
  (operation: (xs: ReadonlyArray<Interval>) => Interval) =>
  (xs: ReadonlyArray<D>): D =>
    setDec(operation(xs.map((x) => x.interval)), xs.map(decorationPart).reduce(weaker, 'com'))
