/**
 * io-ts codecs, each of which is also a Standard Schema. Decoding what was encoded gives the same
 * value, also through `JSON.stringify`. An error's message starts with the path of its field.
 *
 * @module
 */
import type * as t from 'io-ts'
import { isPair, type CommonInterval, type Interval as Bare } from './bare/model.js'
import { makeCodec, type Codec, type Issue, type StandardProps } from './codec/codec.js'
import * as data from './codec/data.js'
import type { BoundJson, DecoratedIntervalJson, IntervalJson } from './codec/data.js'
import * as refine from './codec/refine.js'
import type { Common } from './codec/refine.js'
import { BARE, DECORATED, EXACT, looseCodec, strictCodec, type AnyInterval } from './codec/text.js'
import { isRecord, type DecoratedInterval as Decorated } from './decorated/model.js'
import type { CommonExactInterval, ExactInterval } from './exact/model.js'
import { pipeable2 } from './pipeable.js'
import { parseExact } from './text/exact.js'
import type { LooseOptions } from './text/loose/parse.js'
import { parseBare, parseDecorated } from './text/parse.js'

// ---- model ----

export type {
  AnyInterval,
  BoundJson,
  Codec,
  Common,
  CommonExactInterval,
  CommonInterval,
  DecoratedIntervalJson,
  ExactInterval,
  IntervalJson,
  Issue,
  LooseOptions,
  StandardProps,
}

// ---- text ----

/** Reads a bare literal with `parse`, and writes it with `toLiteral`. */
export const IntervalFromString: Codec<Bare, string> = /*#__PURE__*/ strictCodec(BARE, parseBare)

/**
 * Reads a decorated literal with `parse`, and writes it with `toLiteral`.
 *
 * @example
 * import * as E from 'fp-ts/lib/Either.js'
 * import { DecoratedIntervalFromString as Literal } from 'interval-ts/Codec'
 *
 * E.map(Literal.encode)(Literal.decode('3.56?1')) // => E.right('[3.55, 3.57]_com')
 */
export const DecoratedIntervalFromString: Codec<Decorated, string> = /*#__PURE__*/ strictCodec(
  DECORATED,
  parseDecorated,
)

/** Reads the exact value of a literal with `parse`, and writes it exactly with `toText`. */
export const ExactIntervalFromString: Codec<ExactInterval, string> = /*#__PURE__*/ strictCodec(
  EXACT,
  parseExact,
)

/** Reads what people type, or a JSON number, as a bare interval. It writes a standard literal. */
export const IntervalFromLooseString: Codec<Bare, string> = /*#__PURE__*/ looseCodec(BARE, {})

/** Reads what people type, or a JSON number, as a decorated interval. It writes a standard literal. */
export const DecoratedIntervalFromLooseString: Codec<Decorated, string> = /*#__PURE__*/ looseCodec(
  DECORATED,
  {},
)

/**
 * Reads what people type, or a JSON number, as an exact interval. It writes a standard literal.
 *
 * @example
 * import * as E from 'fp-ts/lib/Either.js'
 * import { ExactIntervalFromLooseString as Size } from 'interval-ts/Codec'
 *
 * E.map(Size.encode)(Size.decode('3.3 ± 0.1')) // => E.right('[3.2, 3.4]')
 * E.map(Size.encode)(Size.decode(10.02)) // => E.right('[10.02, 10.02]')
 */
export const ExactIntervalFromLooseString: Codec<ExactInterval, string> = /*#__PURE__*/ looseCodec(
  EXACT,
  {},
)

/**
 * `IntervalFromLooseString` for a field with a unit or a decimal comma. It writes the numbers in that
 * unit, and with that mark.
 *
 * @example
 * import * as E from 'fp-ts/lib/Either.js'
 * import * as Codec from 'interval-ts/Codec'
 *
 * const Volts = Codec.IntervalFromLooseStringWith({ unit: 'V', decimalMark: ',' })
 * E.map(Volts.encode)(Volts.decode('1,8 V ± 50 mV')) // => E.right('[1,75; 1,85]')
 */
export const IntervalFromLooseStringWith = (options: LooseOptions): Codec<Bare, string> =>
  looseCodec(BARE, options)

/** `DecoratedIntervalFromLooseString` for a field with a unit or a decimal comma. */
export const DecoratedIntervalFromLooseStringWith = (
  options: LooseOptions,
): Codec<Decorated, string> => looseCodec(DECORATED, options)

/** `ExactIntervalFromLooseString` for a field with a unit or a decimal comma. */
export const ExactIntervalFromLooseStringWith = (
  options: LooseOptions,
): Codec<ExactInterval, string> => looseCodec(EXACT, options)

// ---- data ----

/**
 * A pair of bounds, each taken as that binary64 number.
 *
 * @example
 * import * as Codec from 'interval-ts/Codec'
 *
 * JSON.stringify(Codec.Interval.encode([1, Infinity])) // => '[1,"Infinity"]'
 */
export const Interval: Codec<Bare, IntervalJson> = /*#__PURE__*/ makeCodec(
  'Interval',
  isPair,
  data.readInterval,
  data.writeInterval,
)

/** A record `{ _tag, interval }`. A tag that its interval cannot carry is refused. */
export const DecoratedInterval: Codec<Decorated, DecoratedIntervalJson> = /*#__PURE__*/ makeCodec(
  'DecoratedInterval',
  isRecord,
  data.readDecorated,
  data.writeDecorated,
)

// ---- combinators ----

/**
 * A codec that also refuses an empty or unbounded interval, and narrows the type to say so. It takes
 * any io-ts codec of intervals.
 */
export const common = <A extends AnyInterval, O, I = unknown>(
  codec: t.Type<A, O, I>,
): Codec<A & Common<A>, O, I> => (refine.aCodec(codec), refine.common(codec))

/**
 * A codec that also refuses an interval with a member outside the limits, or with no member at all.
 * It takes any io-ts codec of intervals. Text is checked by its exact value, and there a limit that
 * is a number means the decimal that it prints as.
 *
 * @example
 * import { pipe } from 'fp-ts/lib/function.js'
 * import { PathReporter } from 'io-ts/lib/PathReporter.js'
 * import * as Codec from 'interval-ts/Codec'
 *
 * const Volts = pipe(Codec.IntervalFromLooseString, Codec.within([0, 3.3]))
 * Volts.decode('3.3')._tag // => 'Right'
 * PathReporter.report(Volts.decode('3.3 ± 0.1')) // => ['[3.2, 3.4] is not within the limits [0, 3.3]']
 */
export const within = /*#__PURE__*/ pipeable2(refine.within, refine.aCodec, refine.someLimits) as {
  (
    limits: AnyInterval,
  ): <A extends AnyInterval, O, I = unknown>(codec: t.Type<A, O, I>) => Codec<A, O, I>
  <A extends AnyInterval, O, I = unknown>(
    codec: t.Type<A, O, I>,
    limits: AnyInterval,
  ): Codec<A, O, I>
}
