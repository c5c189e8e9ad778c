// Intervals as JSON data.
import type { Either } from 'fp-ts/lib/Either.js'
import { fromStoredBounds } from '../bare/constructors.js'
import { canonical, isEmpty, isPair, type Interval } from '../bare/model.js'
import { isDecoration, type Decoration } from '../decorated/decoration.js'
import { bestFor, isRecord, misfit, normalise, type DecoratedInterval } from '../decorated/model.js'
import { describe } from '../describe.js'
import { left, right } from '../result.js'
import { makeCodec, type SchemaCodec } from './codec.js'
import { decoratedOf, pairOf } from './schema.js'
import type { Issue, Read, Schema } from './shape.js'

/** JSON would turn an infinite number into `null`, so it is written as a string. */
export type BoundJson = number | 'Infinity' | '-Infinity'

/** A bare interval as JSON. */
export type IntervalJson = readonly [inf: BoundJson, sup: BoundJson]

/** A decorated interval as JSON. */
export interface DecoratedIntervalJson {
  readonly _tag: Decoration
  readonly interval: IntervalJson
}

const writeBound = (x: number): BoundJson =>
  x === Infinity ? 'Infinity' : x === -Infinity ? '-Infinity' : x

const readBound = (value: unknown, index: number): Either<Issue, number> =>
  typeof value === 'number' || value === 'Infinity' || value === '-Infinity'
    ? right(Number(value))
    : left({
        message: `expected a number, "Infinity" or "-Infinity", but found ${describe(value)}`,
        path: [index],
      })

const writeInterval = (x: Interval): IntervalJson => {
  const [lo, hi] = canonical(x)
  return [writeBound(lo), writeBound(hi)]
}

const readInterval = (value: unknown): Either<Issue, Interval> => {
  if (!Array.isArray(value) || value.length !== 2) {
    const found = Array.isArray(value) ? `an array of length ${value.length}` : describe(value)
    return left({ message: `expected a pair of bounds, but found ${found}` })
  }
  const lo = readBound(value[0], 0)
  if (lo._tag === 'Left') return lo
  const hi = readBound(value[1], 1)
  if (hi._tag === 'Left') return hi
  const built = fromStoredBounds(lo.right, hi.right)
  return built._tag === 'Left' ? left({ message: built.left.message }) : built
}

const writeDecorated = (x: DecoratedInterval): DecoratedIntervalJson => {
  const { _tag, interval } = normalise(x)
  return { _tag, interval: writeInterval(interval) }
}

const readDecorated = (value: unknown): Either<Issue, DecoratedInterval> => {
  if (typeof value !== 'object' || value === null) {
    return left({ message: `expected { _tag, interval }, but found ${describe(value)}` })
  }
  const { _tag, interval: bounds } = value as Readonly<Record<string, unknown>>
  if (!isDecoration(_tag)) {
    const message = `expected com, dac, def, trv or ill, but found ${describe(_tag)}`
    return left({ message, path: ['_tag'] })
  }
  const read = readInterval(bounds)
  if (read._tag === 'Left') {
    return left({ message: read.left.message, path: ['interval', ...(read.left.path ?? [])] })
  }
  const interval = read.right
  const message =
    _tag === 'ill' && !isEmpty(interval)
      ? 'ill goes only with the empty interval'
      : misfit(_tag, bestFor(interval))
  return message === undefined ? right({ _tag, interval }) : left({ message, path: ['_tag'] })
}

const listed = <A>(read: Either<Issue, A>): Read<A> =>
  read._tag === 'Left' ? left([read.left]) : read

const boundsSchema = (): Schema =>
  pairOf({ anyOf: [{ type: 'number' }, { type: 'string', enum: ['Infinity', '-Infinity'] }] })

export const bareData = (): SchemaCodec<Interval, IntervalJson> =>
  makeCodec(
    'Interval',
    {
      is: isPair,
      read: (json) => listed(readInterval(json)),
      write: writeInterval,
      schema: boundsSchema(),
    },
    {
      description: 'The lower and the upper bound of an interval.',
      examples: [
        [1, 2],
        [0, 'Infinity'],
      ],
      output: pairOf({ type: 'number' }),
    },
  )

export const decoratedData = (): SchemaCodec<DecoratedInterval, DecoratedIntervalJson> =>
  makeCodec(
    'DecoratedInterval',
    {
      is: isRecord,
      read: (json) => listed(readDecorated(json)),
      write: writeDecorated,
      schema: decoratedOf(boundsSchema()),
    },
    {
      description: 'The bounds of an interval, with its IEEE 1788 decoration.',
      examples: [{ _tag: 'com', interval: [1, 2] }],
      output: decoratedOf(pairOf({ type: 'number' })),
    },
  )
