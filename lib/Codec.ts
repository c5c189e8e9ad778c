/**
 * io-ts codecs, each of which is also a Standard Schema. Decoding what was encoded gives the same
 * value, also through `JSON.stringify`. An error's message starts with the path of its field.
 *
 * @module
 */
import type { Interval as Bare } from './bare/model.js'
import { makeCodec, type Codec } from './codec/codec.js'
import * as data from './codec/data.js'
import type { DecoratedIntervalJson, IntervalJson } from './codec/data.js'
import * as refine from './codec/refine.js'
import type { AnyInterval, Common } from './codec/refine.js'
import { reading } from './codec/text.js'
import type { DecoratedInterval as Decorated } from './decorated/model.js'
import { pipeable2 } from './pipeable.js'
import { parseLooseDecorated } from './text/loose.js'
import { parseBare, parseDecorated } from './text/parse.js'
import { toLiteral, withSuffix } from './text/print.js'

// ---- model ----

export type { Codec, DecoratedIntervalJson, IntervalJson }

// ---- text ----

/** Reads a bare literal with `parse`, and writes it with `toLiteral`. */
export const IntervalFromString: Codec<Bare, string> = /*#__PURE__*/ makeCodec(
  'IntervalFromString',
  data.isInterval,
  /*#__PURE__*/ reading(parseBare),
  toLiteral,
)

/**
 * Reads a literal with `parse`, and writes it with `toLiteral`.
 *
 * @example
 * import * as E from 'fp-ts/lib/Either.js'
 * import { DecoratedIntervalFromString as Literal } from 'interval-ts/Codec'
 *
 * E.map(Literal.encode)(Literal.decode('3.56?1')) // => E.right('[3.55, 3.57]_com')
 */
export const DecoratedIntervalFromString: Codec<Decorated, string> = /*#__PURE__*/ makeCodec(
  'DecoratedIntervalFromString',
  data.isDecorated,
  /*#__PURE__*/ reading(parseDecorated),
  /*#__PURE__*/ withSuffix(toLiteral),
)

/** Reads what people type with `parseLoose`, and writes a standard literal with `toLiteral`. */
export const DecoratedIntervalFromLooseString: Codec<Decorated, string> = /*#__PURE__*/ makeCodec(
  'DecoratedIntervalFromLooseString',
  data.isDecorated,
  /*#__PURE__*/ reading(parseLooseDecorated),
  /*#__PURE__*/ withSuffix(toLiteral),
)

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
  data.isInterval,
  data.readInterval,
  data.writeInterval,
)

/** A record `{ _tag, interval }`. A tag that its interval cannot carry is refused. */
export const DecoratedInterval: Codec<Decorated, DecoratedIntervalJson> = /*#__PURE__*/ makeCodec(
  'DecoratedInterval',
  data.isDecorated,
  data.readDecorated,
  data.writeDecorated,
)

// ---- combinators ----

/** A codec that also refuses an empty or unbounded interval, and narrows the type to say so. */
export const common: <A extends AnyInterval, O>(codec: Codec<A, O>) => Codec<A & Common<A>, O> =
  refine.common

/**
 * A codec that also refuses an interval with a member outside the limits, or with no member at all.
 *
 * @example
 * import { pipe } from 'fp-ts/lib/function.js'
 * import { PathReporter } from 'io-ts/lib/PathReporter.js'
 * import * as Codec from 'interval-ts/Codec'
 *
 * const Ratio = pipe(Codec.IntervalFromString, Codec.common, Codec.within([0, 1]))
 * PathReporter.report(Ratio.decode('1.0?1')) // => ['[0.9, 1.1] is not within the limits [0, 1]']
 */
export const within = /*#__PURE__*/ pipeable2(refine.within) as {
  (limits: AnyInterval): <A extends AnyInterval, O>(codec: Codec<A, O>) => Codec<A, O>
  <A extends AnyInterval, O>(codec: Codec<A, O>, limits: AnyInterval): Codec<A, O>
}
