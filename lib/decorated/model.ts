import { canonical, empty, isPair, type Interval } from '../bare/model.js'
import { mistaken } from '../pipeable.js'
import { decorations, isDecoration, rank, weaker, type Decoration } from './decoration.js'

/** An interval with its decoration. There is one member for each tag, so `switch` narrows it. */
export type DecoratedInterval = {
  readonly [D in Decoration]: { readonly _tag: D; readonly interval: Interval }
}[Decoration]

export const nai = (): DecoratedInterval => ({ _tag: 'ill', interval: empty() })

/**
 * The rank of the strongest decoration that x can carry: trv if empty, com if bounded, else dac.
 */
export const bestRank = (x: Interval): number => {
  const lo = x[0]
  const hi = x[1]
  return hi - lo >= 0 ? 3 + (+(lo > -Infinity) & +(hi < Infinity)) : 1
}

export const bestFor = (x: Interval): Decoration => decorations[bestRank(x)]!

/** Why d cannot go on an interval whose strongest decoration is `best`, if it cannot. */
export const misfit = (d: Decoration, best: Decoration): string | undefined => {
  if (rank(d) <= rank(best)) return undefined
  return best === 'trv'
    ? `the empty interval can only be trv, not ${d}`
    : 'an unbounded interval cannot be com: the strongest it takes is dac'
}

export const newDec = (x: Interval): DecoratedInterval => ({
  _tag: bestFor(x),
  interval: canonical(x),
})

export const setDec = (x: Interval, d: Decoration): DecoratedInterval =>
  rank(d) === 0 ? nai() : { _tag: weaker(d, bestFor(x)), interval: canonical(x) }

export const isNaI = (x: DecoratedInterval): boolean => rank(x._tag) === 0

/** The tag as `setDec` would leave it, since a hand-written record can claim too much. */
export const decorationPart = (x: DecoratedInterval): Decoration =>
  isNaI(x) ? 'ill' : weaker(x._tag, bestFor(x.interval))

export const intervalPart = (x: DecoratedInterval): Interval =>
  isNaI(x) ? empty() : canonical(x.interval)

export const normalise = (x: DecoratedInterval): DecoratedInterval => setDec(x.interval, x._tag)

/** Whether a value from outside the type system has a decoration and a pair of numbers. */
export const isRecord = (value: unknown): value is DecoratedInterval => {
  const x = value as DecoratedInterval | undefined
  return (x?._tag === 'com' || isDecoration(x?._tag)) && isPair(x.interval)
}

export const notDecorated = (value: unknown): never =>
  mistaken(
    value,
    'a decorated interval { _tag, interval }',
    'make one with DecoratedInterval.of, newDec or parse',
  )

const anyDecorated = (value: unknown): void => {
  if (!isRecord(value)) notDecorated(value)
}

/** The usual case stands apart, so that no more than that is inlined with each operation. */
export const aDecorated = (value: unknown): void => {
  const x = value as DecoratedInterval | undefined
  if (x?._tag !== 'com' || !isPair(x.interval)) anyDecorated(x)
}

export const aDecoration = (value: unknown): void => {
  if (!isDecoration(value)) mistaken(value, 'a decoration', 'use com, dac, def, trv or ill')
}
