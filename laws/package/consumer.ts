// Compiled against the installed package: the public types, and what the manual says of them.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { pipe } from 'fp-ts/lib/function.js'
import { DecoratedInterval as D, Interval as I, Reduction } from 'interval-ts'
import type { CommonInterval, DecoratedInterval, Interval } from 'interval-ts'
import * as Codec from 'interval-ts/Codec'
import type { FormatOptions } from 'interval-ts/Interval'
import type * as t from 'io-ts'

export type {
  BoundsError,
  Box,
  BytesError,
  Decoration,
  Formula,
  FormulaError,
  Overlap,
  ParseError,
  SolveError,
} from 'interval-ts'
export type { Codec, DecoratedIntervalJson, IntervalJson } from 'interval-ts/Codec'
export type { Cases, DecorationError } from 'interval-ts/DecoratedInterval'
export type { Compiled, FunctionName } from 'interval-ts/Formula'
export type { FormatOptions, LooseOptions } from 'interval-ts/Interval'
export type { PartialOrd, Separation, StrictOrd } from 'interval-ts/Order'
export type { Options, Range, Root, Verdict } from 'interval-ts/Solve'

const x: Interval = [1, 2]

export const total: Interval = [x, x].reduce(I.add)
export const piped: Interval = pipe(x, I.fma(x, x), I.pown(2))
export const narrowed = I.isCommonInterval(x) && I.InteriorOrd.lt(x, x)
// @ts-expect-error An interval is not known to be common until it is checked.
export const unchecked = I.InteriorOrd.lt(x, x)
// @ts-expect-error Bare and decorated intervals do not mix.
export const mixed = D.add(D.one, x)

// What was written against the first release still compiles.
export interface Mine extends FormatOptions {
  readonly label: string
}
export const digitsOf = (options: FormatOptions): number => options.digits
export const totals: number[] = [[1, 2]].map(Reduction.sum)
export const wrap = <A extends Interval, O>(codec: Codec.Codec<A, O>): Codec.Codec<A, O> =>
  Codec.within(codec, x)

export const tagOf = (y: DecoratedInterval): 'com' | undefined =>
  y._tag === 'com' ? y._tag : undefined

export const schema: StandardSchemaV1<string, DecoratedInterval> =
  Codec.DecoratedIntervalFromLooseString

const Bounded = pipe(Codec.IntervalFromString, Codec.common, Codec.within(x))
const BoundedRecord = Codec.common(Codec.DecoratedInterval)
export const bare = (y: t.TypeOf<typeof Bounded>): CommonInterval => y
export const decorated = (y: t.TypeOf<typeof BoundedRecord>): CommonInterval => y.interval
