// What a literal denotes: exact bounds in order, and a decoration. Rounding them is a last step.
import type { Interval } from '../bare/model.js'
import { isDecoration, type Decoration } from '../decorated/decoration.js'
import { misfit } from '../decorated/model.js'
import { quote } from '../describe.js'
import { enclose, exceeds, type Exact } from './exactValue.js'
import { accept, atEnd, fail, noteSetBased, takeWhile, type Scanner } from './scanner.js'

/** An exact value, or one of the two infinities. */
export type Bound = Exact | number

export interface Literal {
  readonly lo: Bound
  readonly hi: Bound
  /** The strongest decoration of the exact set. It is `com` even where rounding overflows. */
  readonly best: Decoration
}

export const EMPTY: Literal = { lo: Infinity, hi: -Infinity, best: 'trv' }
export const ENTIRE: Literal = { lo: -Infinity, hi: Infinity, best: 'dac' }
export const NAI: Literal = { lo: Infinity, hi: -Infinity, best: 'ill' }

/** The infinity that a bound is, or else 0. */
const infinityOf = (bound: Bound): number => (typeof bound === 'number' ? bound : 0)

/** The literal with these bounds, which are known to be in order. */
export const spanning = (lo: Bound, hi: Bound): Literal => ({
  lo,
  hi,
  best: infinityOf(lo) || infinityOf(hi) ? 'dac' : 'com',
})

/** The tightest enclosure. */
export const rounded = ({ lo, hi }: Literal): Interval => [
  infinityOf(lo) || enclose(lo as Exact)[0],
  infinityOf(hi) || enclose(hi as Exact)[1],
]

export const isReversed = (s: Scanner, lo: Bound, hi: Bound, position: number): boolean => {
  if (typeof lo === 'number' || typeof hi === 'number') return infinityOf(lo) > infinityOf(hi)
  const message = 'exponents beyond ±100000 make the order of these bounds too costly to decide'
  return lo !== hi && (exceeds(lo, hi) ?? fail(s, 'LimitExceeded', message, position))
}

/** The literal with bounds as a user wrote them, starting at `position`. */
export const between = (s: Scanner, lo: Bound, hi: Bound, position: number): Literal => {
  if (isReversed(s, lo, hi, position)) {
    fail(s, 'ReversedBounds', 'the lower bound exceeds the upper: swap them', position)
  }
  if (lo === Infinity || hi === -Infinity) {
    const message = 'infinity is not a real number: give a finite bound too, as in [1, inf]'
    fail(s, 'InfiniteBound', message, position)
  }
  return spanning(lo, hi)
}

const isAlphanumeric = (c: string): boolean => /[a-z0-9]/i.test(c)

const readDecoration = (s: Scanner, best: Decoration): Decoration => {
  const start = s.at
  const refuse = (message: string): never => fail(s, 'InvalidDecoration', message, start)
  const word = takeWhile(s, isAlphanumeric)
  const d = word.toLowerCase()
  if (best === 'ill') return refuse('[nai] takes no decoration')
  if (d === 'ill') return refuse('ill is never written as a suffix: write [nai]')
  if (!isDecoration(d))
    return refuse(`${quote(word)} is not a decoration: use com, dac, def or trv`)
  if (d !== 'com') noteSetBased(s, `the decoration ${d}`, start)
  const reason = misfit(d, best)
  return reason === undefined ? d : refuse(reason)
}

const expectEnd = (s: Scanner): void => {
  if (atEnd(s)) return
  const rest = s.text.slice(s.at).trimStart()
  const position = s.text.length - rest.length
  fail(s, 'Syntax', `unexpected text after the interval: ${quote(rest)}`, position)
}

// An ending reads what follows the bounds, to the end of the text.

export const decoratedEnding = (s: Scanner, best: Decoration): Decoration => {
  const d = accept(s, '_') ? readDecoration(s, best) : best
  expectEnd(s)
  return d
}

export const bareEnding = (s: Scanner, best: Decoration): void => {
  const mend = 'use a parser of DecoratedInterval'
  if (accept(s, '_')) fail(s, 'InvalidDecoration', `only a decorated interval takes "_": ${mend}`)
  expectEnd(s)
  if (best === 'ill') {
    fail(s, 'InvalidDecoration', `[nai] is not a bare interval: ${mend}`, s.text.indexOf('['))
  }
}
