// Joins a plain reader to the two interfaces that our codecs speak: io-ts and Standard Schema.
import type { Either } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { describe, escape } from '../describe.js'
import { mistaken } from '../pipeable.js'
import { left } from '../result.js'

/** What is wrong with a value, and where inside it. */
export interface Issue {
  readonly message: string
  readonly path?: ReadonlyArray<string | number>
}

/** The part of Standard Schema, version 1, that a synchronous validator needs. */
export interface StandardProps<Input, Output> {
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
export interface Codec<A, O, I = unknown> extends t.Type<A, O, I> {
  readonly '~standard': StandardProps<O, A>
}

/** These pass their context on to the codec that they wrap. */
const WRAPPERS = ['ExactType', 'ReadonlyType', 'RefinementType', 'RecursiveType']

interface Inspected {
  readonly _tag?: string
  readonly type?: Inspected
  readonly types?: ReadonlyArray<unknown>
}

/**
 * io-ts keys the members of a union or an intersection by index, and those are no part of a path. A
 * `pipe` hides what it wraps, so under one only an array can have an index as a field.
 */
const isMemberIndex = (parent: t.ContextEntry, entry: t.ContextEntry): boolean => {
  let type = parent.type as Inspected | undefined
  while (WRAPPERS.includes(type?._tag ?? '')) type = type!.type
  if (type?._tag !== undefined) return type._tag === 'UnionType' || type._tag === 'IntersectionType'
  return /^\d+$/.test(entry.key) && entry.actual === parent.actual
}

const pathOf = (context: t.Context): ReadonlyArray<string> =>
  context
    .filter((entry, i) => i > 0 && !isMemberIndex(context[i - 1]!, entry))
    .map(({ key }) => key)

/** The issue behind each of our errors, whose message has the path joined to it. */
const issues = /*#__PURE__*/ new WeakMap<t.ValidationError, Issue>()

/** io-ts's reporter prints a message instead of the path, so the message has to hold it. */
export const failure = (issue: Issue, value: unknown, context: t.Context): t.Validation<never> => {
  const { message } = issue
  const path = [...pathOf(context), ...(issue.path ?? [])]
  const where = path.map((key) => escape(String(key))).join('.')
  const error = { value, context, message: where === '' ? message : `${where}: ${message}` }
  issues.set(error, path.length > 0 ? { message, path } : { message })
  return left([error])
}

const issueOf = (error: t.ValidationError): Issue => {
  const { context, value } = error
  const message =
    error.message ??
    `expected ${context[context.length - 1]?.type.name}, but found ${describe(value)}`
  const path = pathOf(context)
  return issues.get(error) ?? (path.length > 0 ? { message, path } : { message })
}

/** io-ts-types copies a codec and replaces its `validate`, so the schema looks that up when asked. */
class StandardType<A, O, I> extends t.Type<A, O, I> implements Codec<A, O, I> {
  get '~standard'(): StandardProps<O, A> {
    const validate: StandardProps<O, A>['validate'] = (value) => {
      const result = this.validate(value as I, [{ key: '', type: this, actual: value }])
      return result._tag === 'Right'
        ? { value: result.right }
        : { issues: result.left.map(issueOf) }
    }
    return { version: 1, vendor: 'interval-ts', validate }
  }
}

export const standardType = <A, O, I>(
  name: string,
  is: t.Is<A>,
  validate: t.Validate<I, A>,
  encode: (value: A) => O,
): Codec<A, O, I> => new StandardType(name, is, validate, encode)

export const makeCodec = <A, O>(
  name: string,
  is: t.Is<A>,
  read: (input: unknown) => Either<Issue, A>,
  encode: (value: A) => O,
): Codec<A, O> =>
  standardType(
    name,
    is,
    (value, context) => {
      const result = read(value)
      return result._tag === 'Right' ? result : failure(result.left, value, context)
    },
    (value) =>
      is(value) ? encode(value) : mistaken(value, `a value of ${name}`, 'decode one first'),
  )
