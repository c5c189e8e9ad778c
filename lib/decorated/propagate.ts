// The one mechanism behind every decorated operation: run the bare operation, then take the weakest
// of the inputs' decorations, the operation's own, and the best that the result can carry.
import { isCommonInterval, type Interval } from '../bare/model.js'
import { weaker, type Decoration } from './decoration.js'
import { bestFor, decorationPart, isNaI, nai, type DecoratedInterval } from './model.js'

type D = DecoratedInterval

/** The rule of an operation that is defined and continuous everywhere. */
export const continuous = (): Decoration => 'com'

/** The rule of an operation that is no extension of a point function. */
export const trivial = (): Decoration => 'trv'

/** The rule of an operation that is continuous on its domain, given whether the input is inside. */
export const where = (inDomain: boolean): Decoration => (inDomain ? 'com' : 'trv')

/** Weakens d by one input. Nearly every input is `com`, which changes nothing. */
export const inherit = (d: Decoration, x: D): Decoration =>
  x._tag === 'com' && isCommonInterval(x.interval) ? d : weaker(d, decorationPart(x))

/** Attaches d to a canonical result. */
export const decorate = (interval: Interval, d: Decoration): D => {
  if (d === 'ill') return nai
  return { _tag: isCommonInterval(interval) ? d : weaker(d, bestFor(interval)), interval }
}

// A rule sees the inputs and then the result. What it says of an empty input does not matter.

export const lift1 =
  (operation: (x: Interval) => Interval, rule: (x: Interval, result: Interval) => Decoration) =>
  (x: D): D => {
    const result = operation(x.interval)
    return decorate(result, inherit(rule(x.interval, result), x))
  }

export const lift2 =
  (
    operation: (x: Interval, y: Interval) => Interval,
    rule: (x: Interval, y: Interval) => Decoration,
  ) =>
  (x: D, y: D): D =>
    decorate(
      operation(x.interval, y.interval),
      inherit(inherit(rule(x.interval, y.interval), x), y),
    )

export const lift3 =
  (operation: (x: Interval, y: Interval, z: Interval) => Interval, rule: () => Decoration) =>
  (x: D, y: D, z: D): D =>
    decorate(
      operation(x.interval, y.interval, z.interval),
      inherit(inherit(inherit(rule(), x), y), z),
    )

/** An operation with an integer parameter. Its rule says `ill` where the parameter is not allowed. */
export const liftIndexed =
  (operation: (x: Interval, n: number) => Interval, rule: (x: Interval, n: number) => Decoration) =>
  (x: D, n: number): D =>
    decorate(operation(x.interval, n), inherit(rule(x.interval, n), x))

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
