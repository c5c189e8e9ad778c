// Intervals as text.
import type { Either } from 'fp-ts/lib/Either.js'
import { isPair, type Interval } from '../bare/model.js'
import { isRecord, type DecoratedInterval } from '../decorated/model.js'
import { isExact, type ExactInterval } from '../exact/model.js'
import { mistaken } from '../pipeable.js'
import { left } from '../result.js'
import * as loose from '../text/loose/parse.js'
import type { LooseOptions } from '../text/loose/parse.js'
import type { ParseError } from '../text/scanner.js'
import { withDecimalComma } from '../text/write/format.js'
import { exactText, toLiteral, withSuffix } from '../text/write/print.js'
import { makeCodec, type SchemaCodec } from './codec.js'
import { orStored } from './exact.js'
import { issueOf } from './issue.js'
import { decoratedOf, pairOf } from './schema.js'
import type { Read, Schema } from './shape.js'

/** A bare, decorated or exact interval. */
export type AnyInterval = Interval | DecoratedInterval | ExactInterval

type Parser<A> = (input: unknown, options?: LooseOptions) => Either<ParseError, A>

interface Kind<A> {
  readonly name: string
  readonly is: (value: unknown) => value is A
  readonly write: (x: A) => string
  readonly parseLoose: Parser<A>
  readonly output: () => Schema
}

export const BARE: Kind<Interval> = {
  name: 'Interval',
  is: isPair,
  write: toLiteral,
  parseLoose: loose.parseLooseBare,
  output: () => pairOf({ type: 'number' }),
}

export const DECORATED: Kind<DecoratedInterval> = {
  name: 'DecoratedInterval',
  is: isRecord,
  write: /*#__PURE__*/ withSuffix(toLiteral),
  parseLoose: loose.parseLooseDecorated,
  output: () => decoratedOf(BARE.output()),
}

export const EXACT: Kind<ExactInterval> = {
  name: 'ExactInterval',
  is: isExact,
  write: exactText,
  parseLoose: (text, options) =>
    orStored(loose.parseLooseExact(text, options), options?.decimalMark),
  output: () => pairOf(pairOf({})),
}

/** What each decoded interval was read from, so that a check on it can be about the exact value. */
const sources = /*#__PURE__*/ new WeakMap<object, readonly [string, LooseOptions]>()

export const sourceOf = (
  x: AnyInterval,
): readonly [text: string, options: LooseOptions] | undefined => sources.get(x)

const reading = <A extends AnyInterval>(
  parse: Parser<A>,
  text: unknown,
  options: LooseOptions,
): Read<A> => {
  const result = parse(text, options)
  if (result._tag === 'Right') {
    sources.set(result.right, [text as string, options])
    return result
  }
  return left([issueOf(result.left)])
}

export const strictCodec = <A extends AnyInterval>(
  { name, is, write, output }: Kind<A>,
  parse: Parser<A>,
): SchemaCodec<A, string> =>
  makeCodec(
    `${name}FromString`,
    { is, read: (json) => reading(parse, json, {}), write, schema: { type: 'string' } },
    {
      description: 'An interval literal of IEEE 1788.',
      examples: ['[1, 2]', '3.56?1'],
      output: output(),
    },
  )

/** A JSON number is the decimal that it prints as, which is in the named unit and has a point. */
export const looseCodec = <A extends AnyInterval>(
  { name, is, write, parseLoose, output }: Kind<A>,
  given: LooseOptions,
): SchemaCodec<A, string> => {
  if (typeof given !== 'object') mistaken(given, 'options', "write { unit: 'V' }")
  const options = { ...given }
  const marked = (text: string): string =>
    options.decimalMark === ',' ? withDecimalComma(text) : text
  const unit =
    typeof options.unit === 'string' && options.unit.trim() !== '' ? ` ${options.unit.trim()}` : ''
  return makeCodec(
    `${name}FromLooseString`,
    {
      is,
      read: (json) =>
        Number.isFinite(json)
          ? reading(parseLoose, String(json), {})
          : reading(parseLoose, json, options),
      write: (x) => marked(write(x)),
      schema: { anyOf: [{ type: 'string' }, { type: 'number' }] },
    },
    {
      description: `A value with its tolerance, a range or a number${unit && `, in${unit}`}.`,
      examples: [marked('3.3 ± 0.1'), `1 to 2${unit}`, 2.5],
      output: output(),
    },
  )
}
