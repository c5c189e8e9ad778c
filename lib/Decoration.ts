/**
 * The five decorations, ordered from `ill` up to `com`.
 *
 * @module
 */
import type * as BoundedClass from 'fp-ts/lib/Bounded.js'
import type * as EqClass from 'fp-ts/lib/Eq.js'
import type { Monoid } from 'fp-ts/lib/Monoid.js'
import type * as OrdClass from 'fp-ts/lib/Ord.js'
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import type * as ShowClass from 'fp-ts/lib/Show.js'
import { compareNumbers } from './bare/comparisons.js'
import { rank, weaker, type Decoration } from './decorated/decoration.js'
import { aDecoration } from './decorated/model.js'
import { checkedBoth } from './pipeable.js'

// ---- model ----

export type { Decoration }

// ---- instances ----

const compare = /*#__PURE__*/ checkedBoth(
  (a: Decoration, b: Decoration): Ordering => compareNumbers(rank(a), rank(b)),
  aDecoration,
)

const equals = (a: Decoration, b: Decoration): boolean => compare(a, b) === 0

/** Two decorations are equal if they have the same name. */
export const Eq: EqClass.Eq<Decoration> = { equals }

/** Weakest first. */
export const Ord: OrdClass.Ord<Decoration> = { equals, compare }

/** From `ill` at the bottom to `com` at the top. */
export const Bounded: BoundedClass.Bounded<Decoration> = {
  equals,
  compare,
  bottom: 'ill',
  top: 'com',
}

/** Shows a decoration by its name. */
export const Show: ShowClass.Show<Decoration> = { show: (d) => d }

/**
 * Keeps the weaker, which is how decorations propagate.
 *
 * @example
 * import { concatAll } from 'fp-ts/lib/Monoid.js'
 * import { Decoration } from 'interval-ts'
 *
 * concatAll(Decoration.MonoidMin)(['com', 'def', 'dac']) // => 'def'
 */
export const MonoidMin: Monoid<Decoration> = {
  concat: /*#__PURE__*/ checkedBoth(weaker, aDecoration),
  empty: 'com',
}
