// Joins a plain reader to the two interfaces that our codecs speak: io-ts and Standard Schema.
import type { Either } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { escape } from '../describe.js'
import { left } from '../result.js'

/** What is wrong with a value, and where inside it. */
export interface Issue {
  readonly message: string
  readonly path?: ReadonlyArray<string | number>
}

/** The part of Standard Schema, version 1, that a synchronous validator needs. */
interface StandardProps<Input, Output> {
  readonly version: 1
  readonly vendor: 'interval-ts'
  readonly validate: (
    value: unknown,
  ) =>
    | { readonly value: Output; readonly issues?: undefined }
    | { readonly issues: ReadonlyArray<Issue> }
  readonly types?: { readonly input: Input; readonly output: Output } | undefined
}

/** An io-ts codec that is also a Standard Schema. */
export interface Codec<A, O> extends t.Type<A, O, unknown> {
  readonly '~standard': StandardProps<O, A>
}

/** io-ts keys the members of a union or an intersection by index. Those are no part of a path. */
const isBranching = (entry: t.ContextEntry | undefined): boolean =>
  entry?.type instanceof t.UnionType || entry?.type instanceof t.IntersectionType

const pathOf = (context: t.Context): ReadonlyArray<string> =>
  context.filter((_, i) => i > 0 && !isBranching(context[i - 1])).map(({ key }) => key)

export const makeCodec = <A, O>(
  name: string,
  is: t.Is<A>,
  read: (input: unknown) => Either<Issue, A>,
  encode: (value: A) => O,
): Codec<A, O> => {
  const validate: t.Validate<unknown, A> = (value, context) => {
    const result = read(value)
    if (result._tag === 'Right') return result
    // io-ts's reporter prints a message instead of the path, so the message has to hold it.
    const { message, path = [] } = result.left
    const where = [...pathOf(context), ...path].map((key) => escape(String(key))).join('.')
    return left([{ value, context, message: where === '' ? message : `${where}: ${message}` }])
  }
  const standard: StandardProps<O, A> = {
    version: 1,
    vendor: 'interval-ts',
    validate: (value) => {
      const result = read(value)
      return result._tag === 'Right' ? { value: result.right } : { issues: [result.left] }
    },
  }
  return Object.assign(new t.Type(name, is, validate, encode), { '~standard': standard })
}
