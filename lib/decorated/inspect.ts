// Acting on a decoration: branching on it, and demanding one.
import type { Either } from 'fp-ts/lib/Either.js'
import type { Interval } from '../bare/model.js'
import { describe } from '../describe.js'
import { left, right } from '../result.js'
import { isAtLeast, isDecoration, type Decoration } from './decoration.js'
import { normalise, type DecoratedInterval } from './model.js'

/** One handler for each decoration. */
export type Cases<R> = { readonly [D in Decoration]: (interval: Interval) => R }

/** A result whose decoration is weaker than a pipeline requires. */
export interface DecorationError {
  readonly _tag: 'WeakDecoration'
  readonly required: Decoration
  readonly value: DecoratedInterval
  readonly message: string
}

const MEANING: Readonly<Record<Decoration, string>> = {
  ill: 'it is not an interval',
  trv: 'it may be undefined somewhere on its input',
  def: 'it may jump somewhere on its input',
  dac: 'it or its input may be unbounded, or end at a jump',
  com: 'it is defined, continuous and bounded',
}

export const match = <R>(x: DecoratedInterval, cases: Cases<R>): R => {
  const { _tag, interval } = normalise(x)
  return cases[_tag](interval)
}

export const atLeast = (
  x: DecoratedInterval,
  required: Decoration,
): Either<DecorationError, DecoratedInterval> => {
  const value = normalise(x)
  const known = isDecoration(required)
  if (known && isAtLeast(value._tag, required)) return right(value)
  const message = known
    ? `the result is ${value._tag} where ${required} is required: ${MEANING[value._tag]}`
    : `${describe(required)} is not a decoration`
  return left({ _tag: 'WeakDecoration', required, value, message })
}
