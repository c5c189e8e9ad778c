import { pair } from '../float/bounds.js'
import { mistaken } from '../pipeable.js'

/**
 * The set { x ∈ ℝ | inf ≤ x ≤ sup }. A tuple that no real number satisfies, such as `[2, 1]`,
 * `[NaN, 1]` or `[Infinity, Infinity]`, is the empty set.
 */
export type Interval = readonly [inf: number, sup: number]

/** An interval known to be bounded and non-empty. The mark exists only in the type. */
export type CommonInterval = Interval & { readonly '~common': true }

/** V8 would soon allocate a literal in the old generation, as `pair` explains. A slice it will not. */
const EMPTY: Interval = [Infinity, -Infinity]

// Every result is a new array, so that changing one changes nothing else. Freezing shared ones
// would not do: one frozen array passing through an operation slows it for every caller.
export const empty = (): Interval => EMPTY.slice() as unknown as Interval
export const entire = (): Interval => pair(-Infinity, Infinity)
export const zero = (): Interval => pair(0, 0)
export const one = (): Interval => pair(1, 1)

// These two are only read, and never returned.
export const PI: Interval = [3.141592653589793, 3.1415926535897936]
export const E: Interval = [2.718281828459045, 2.7182818284590455]

export const isEmpty = (x: Interval): boolean => !(x[1] - x[0] >= 0)

/** The canonical tuple for these bounds. Adding zero turns -0 into 0. */
export const make = (lo: number, hi: number): Interval =>
  hi - lo >= 0 ? [lo + 0, hi + 0] : empty()

export const canonical = (x: Interval): Interval => make(x[0], x[1])

export const isEntire = (x: Interval): boolean => x[0] === -Infinity && x[1] === Infinity

export const isCommonInterval = (x: Interval): x is CommonInterval =>
  x[0] > -Infinity && x[0] <= x[1] && x[1] < Infinity

export const isSingleton = (x: Interval): boolean => x[1] - x[0] === 0

export const isMember = (m: number, x: Interval): boolean =>
  Number.isFinite(m) && x[0] <= m && m <= x[1]

// A local name makes shorter bytecode.
const isArray = Array.isArray

/** Whether a value from outside the type system is a pair of numbers. */
export const isPair = (value: unknown): value is Interval =>
  isArray(value) &&
  value.length === 2 &&
  typeof value[0] === 'number' &&
  typeof value[1] === 'number'

const anyInterval = (value: unknown): void => {
  if (!isPair(value))
    mistaken(
      value,
      'an interval [inf, sup] of two numbers',
      'make one with Interval.of, parse, intervalPart or toInterval',
    )
}

/**
 * Once the optimiser has read a bound, it knows the constructor at no cost, which is not so of
 * `Array.isArray`. An array of a subclass or from another realm takes the full test.
 */
export const anInterval = (value: unknown): void => {
  const x = value as Interval
  try {
    if (
      typeof x[0] === 'number' &&
      typeof x[1] === 'number' &&
      x.length === 2 &&
      x.constructor === Array
    )
      return
  } catch {
    // It is null or undefined. Testing for those first would slow every operation.
  }
  anyInterval(x)
}
