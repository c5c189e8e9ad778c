// Intervals as text.
import type { Either } from 'fp-ts/lib/Either.js'
import { isPair, type Interval } from '../bare/model.js'
import { isRecord, type DecoratedInterval } from '../decorated/model.js'
import { quote } from '../describe.js'
import { isExact, type ExactInterval } from '../exact/model.js'
import { mistaken } from '../pipeable.js'
import { left } from '../result.js'
import * as loose from '../text/loose/parse.js'
import type { LooseOptions } from '../text/loose/parse.js'
import type { ParseError } from '../text/scanner.js'
import { withDecimalComma } from '../text/write/format.js'
import { exactText, toLiteral, withSuffix } from '../text/write/print.js'
import { makeCodec, type Codec, type Issue } from './codec.js'

/** A bare, decorated or exact interval. */
export type AnyInterval = Interval | DecoratedInterval | ExactInterval

type Parser<A> = (input: unknown, options?: LooseOptions) => Either<ParseError, A>

interface Kind<A> {
  readonly name: string
  readonly is: (value: unknown) => value is A
  readonly write: (x: A) => string
  readonly parseLoose: Parser<A>
}

export const BARE: Kind<Interval> = {
  name: 'Interval',
  is: isPair,
  write: toLiteral,
  parseLoose: loose.parseLooseBare,
}

export const DECORATED: Kind<DecoratedInterval> = {
  name: 'DecoratedInterval',
  is: isRecord,
  write: /*#__PURE__*/ withSuffix(toLiteral),
  parseLoose: loose.parseLooseDecorated,
}

export const EXACT: Kind<ExactInterval> = {
  name: 'ExactInterval',
  is: isExact,
  write: exactText,
  parseLoose: loose.parseLooseExact,
}

/** What each decoded interval was read from, so that a check on it can be about the exact value. */
const sources = /*#__PURE__*/ new WeakMap<object, readonly [string, LooseOptions]>()

export const sourceOf = (
  x: AnyInterval,
): readonly [text: string, options: LooseOptions] | undefined => sources.get(x)

/** A parser's own message, then the place in the text. */
const reading = <A extends AnyInterval>(
  parse: Parser<A>,
  text: unknown,
  options: LooseOptions,
): Either<Issue, A> => {
  const result = parse(text, options)
  if (result._tag === 'Right') {
    sources.set(result.right, [text as string, options])
    return result
  }
  const { input, position, message } = result.left
  const place = input === '' ? '' : ` (at position ${position} of ${quote(input)})`
  return left({ message: message + place })
}

export const strictCodec = <A extends AnyInterval>(
  kind: Kind<A>,
  parse: Parser<A>,
): Codec<A, string> =>
  makeCodec(`${kind.name}FromString`, kind.is, (value) => reading(parse, value, {}), kind.write)

/** A JSON number is the decimal that it prints as, which is in the named unit and has a point. */
export const looseCodec = <A extends AnyInterval>(
  { name, is, write, parseLoose }: Kind<A>,
  given: LooseOptions,
): Codec<A, string> => {
  if (typeof given !== 'object') mistaken(given, 'options', "write { unit: 'V' }")
  const options = { ...given }
  return makeCodec(
    `${name}FromLooseString`,
    is,
    (value) =>
      Number.isFinite(value)
        ? reading(parseLoose, String(value), {})
        : reading(parseLoose, value, options),
    options.decimalMark === ',' ? (x) => withDecimalComma(write(x)) : write,
  )
}
