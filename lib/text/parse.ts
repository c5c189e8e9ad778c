// The strict parsers: the fast path, then the grammar.
import type { Either } from 'fp-ts/lib/Either.js'
import { fromNumber, type BoundsError } from '../bare/constructors.js'
import type { Interval } from '../bare/model.js'
import type { DecoratedInterval } from '../decorated/model.js'
import { left, right } from '../result.js'
import { readLiteral } from './grammar.js'
import { withHint } from './hint.js'
import { bareEnding, decoratedEnding, type Ending } from './literal.js'
import { readQuickly } from './quick.js'
import { fail, noteSetBased, scan, type ParseError, type Scanner } from './scanner.js'

/** What differs between reading a bare interval and a decorated one. */
export interface Target<A> {
  readonly quickly: (text: string) => A | undefined
  readonly ending: Ending<A>
}

export const bare: Target<Interval> = {
  quickly: (text) => readQuickly(text, text.length),
  ending: bareEnding,
}

export const decorated: Target<DecoratedInterval> = {
  quickly: (text) => {
    const hasSuffix = text.length > 4 && text[text.length - 1] === 'm' && text.endsWith('_com')
    const interval = readQuickly(text, hasSuffix ? text.length - 4 : text.length)
    return interval && { _tag: 'com', interval }
  },
  ending: decoratedEnding,
}

const setBased = <A>(s: Scanner, ending: Ending<A>): A => ending(s, readLiteral(s))

const allFlavor = <A>(s: Scanner, ending: Ending<A>): A => {
  const padding = 'white space around the literal'
  if (s.at > 0) noteSetBased(s, padding, 0)
  const value = setBased(s, ending)
  if (s.at < s.input.length) noteSetBased(s, padding, s.at)
  if (s.setBased === undefined) return value
  const { feature, position } = s.setBased
  return fail(s, 'NotAllFlavor', `${feature} is not all-flavor: use parse`, position)
}

type Grammar<A> = (s: Scanner, ending: Ending<A>) => A

const slowly = <A>(
  input: unknown,
  ending: Ending<A>,
  grammar: Grammar<A>,
): Either<ParseError, A> => {
  const result = scan(input, (s) => grammar(s, ending))
  return result._tag === 'Left' ? left(withHint(result.left)) : result
}

const parser =
  <A>({ quickly, ending }: Target<A>, grammar: Grammar<A>) =>
  (input: unknown): Either<ParseError, A> => {
    const value = typeof input === 'string' ? quickly(input) : undefined
    return value === undefined ? slowly(input, ending, grammar) : right(value)
  }

export const parseBare = /*#__PURE__*/ parser(bare, setBased)
export const parseDecorated = /*#__PURE__*/ parser(decorated, setBased)
export const parseAllFlavorBare = /*#__PURE__*/ parser(bare, allFlavor)
export const parseAllFlavorDecorated = /*#__PURE__*/ parser(decorated, allFlavor)

export const fromDecimal = (x: number): Either<BoundsError, Interval> => {
  const parsed = Number.isFinite(x) ? parseBare(`[${x}]`) : undefined
  // Every finite number prints as a literal, and `fromNumber` words the refusal of the rest.
  return parsed?._tag === 'Right' ? parsed : fromNumber(x)
}
