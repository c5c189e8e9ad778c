/**
 * The classes of relation that fp-ts lacks.
 *
 * @module
 */
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import { none, some } from './result.js'

// ---- model ----

/**
 * An order in which two values may be incomparable.
 *
 * 1. Reflexivity: `leq(a, a)`.
 * 2. Antisymmetry: `leq(a, b) && leq(b, a)` exactly when `equals(a, b)`.
 * 3. Transitivity: if `leq(a, b)` and `leq(b, c)`, then `leq(a, c)`.
 * 4. `compare(a, b)` is `some(0)` if `leq` holds both ways, `some(-1)` if only `leq(a, b)`,
 *    `some(1)` if only `leq(b, a)`, and `none` otherwise.
 */
export interface PartialOrd<A> extends Eq<A> {
  readonly leq: (a: A, b: A) => boolean
  readonly compare: (a: A, b: A) => Option<Ordering>
}

/**
 * A strict partial order.
 *
 * 1. Irreflexivity: never `lt(a, a)`.
 * 2. Asymmetry: never both `lt(a, b)` and `lt(b, a)`.
 * 3. Transitivity: if `lt(a, b)` and `lt(b, c)`, then `lt(a, c)`.
 */
export interface StrictOrd<A> {
  readonly lt: (a: A, b: A) => boolean
}

/**
 * Having nothing in common.
 *
 * 1. Symmetry: `disjoint(a, b) === disjoint(b, a)`.
 * 2. Only a void value is apart from itself: if `disjoint(a, a)`, then `disjoint(a, b)`.
 */
export interface Separation<A> {
  readonly disjoint: (a: A, b: A) => boolean
}

// ---- constructors ----

/**
 * The partial order of a reflexive and transitive relation.
 *
 * @example
 * import * as O from 'fp-ts/lib/Option.js'
 * import { Order } from 'interval-ts'
 *
 * const divides = Order.fromLeq((a: number, b: number) => b % a === 0)
 * divides.compare(2, 6) // => O.some(-1)
 * divides.compare(2, 3) // => O.none
 */
export const fromLeq = <A>(leq: (a: A, b: A) => boolean): PartialOrd<A> => ({
  leq,
  equals: (a, b) => leq(a, b) && leq(b, a),
  compare: (a, b) => (leq(a, b) ? some(leq(b, a) ? 0 : -1) : leq(b, a) ? some(1) : none()),
})
