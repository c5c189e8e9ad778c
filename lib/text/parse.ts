// The strict parsers: the fast path, then the grammar.
import type { Either } from 'fp-ts/lib/Either.js'
import type { Interval } from '../bare/model.js'
import { setDec, type DecoratedInterval } from '../decorated/model.js'
import { left, right } from '../result.js'
import { readLiteral } from './grammar.js'
import { withHint } from './hint.js'
import { bareEnding, decoratedEnding, rounded, type Literal } from './literal.js'
import { roundQuickly } from './quick.js'
import { fail, noteSetBased, scan, type ParseError, type Scanner } from './scanner.js'

/** What differs between the three kinds of interval. The grammar does not. */
export interface Target<A, L = Literal> {
  readonly quickly: (text: string) => A | undefined
  /** Reads to the end of the text, and turns the exact value into a result. */
  readonly finish: (s: Scanner, literal: L) => A
}

export const bare: Target<Interval> = {
  quickly: (text) => roundQuickly(text, text.length),
  finish: (s, literal) => {
    bareEnding(s, literal.best)
    return rounded(literal)
  },
}

export const decorated: Target<DecoratedInterval> = {
  quickly: (text) => {
    const hasSuffix = text.length > 4 && text[text.length - 1] === 'm' && text.endsWith('_com')
    const interval = roundQuickly(text, hasSuffix ? text.length - 4 : text.length)
    return interval && { _tag: 'com', interval }
  },
  finish: (s, literal) => setDec(rounded(literal), decoratedEnding(s, literal.best)),
}

type Grammar = <A>(s: Scanner, finish: Target<A>['finish']) => A

export const setBased: Grammar = (s, finish) => finish(s, readLiteral(s))

const allFlavor: Grammar = (s, finish) => {
  const padding = 'white space around the literal'
  if (s.at > 0) noteSetBased(s, padding, 0)
  const value = setBased(s, finish)
  if (s.at < s.input.length) noteSetBased(s, padding, s.at)
  if (s.setBased === undefined) return value
  const { feature, position } = s.setBased
  return fail(s, 'NotAllFlavor', `${feature} is not all-flavor: use parse`, position)
}

const slowly = <A>(
  input: unknown,
  finish: Target<A>['finish'],
  grammar: Grammar,
): Either<ParseError, A> => {
  const result = scan(input, (s) => grammar(s, finish))
  return result._tag === 'Left' ? left(withHint(result.left)) : result
}

export const parser =
  <A>({ quickly, finish }: Target<A>, grammar: Grammar) =>
  (input: unknown): Either<ParseError, A> => {
    const value = typeof input === 'string' ? quickly(input) : undefined
    return value === undefined ? slowly(input, finish, grammar) : right(value)
  }

export const parseBare = /*#__PURE__*/ parser(bare, setBased)
export const parseDecorated = /*#__PURE__*/ parser(decorated, setBased)
export const parseAllFlavorBare = /*#__PURE__*/ parser(bare, allFlavor)
export const parseAllFlavorDecorated = /*#__PURE__*/ parser(decorated, allFlavor)
