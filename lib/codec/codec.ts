// Joins a plain reader to the two interfaces that our codecs speak: io-ts and Standard Schema.
import * as t from 'io-ts'
import { describe, escape } from '../describe.js'
import { mistaken } from '../pipeable.js'
import { left } from '../result.js'
import { converterOf, type Described, type JsonSchemaConverter } from './schema.js'
import type { Issue, Schema, Shape } from './shape.js'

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

/** A codec that is also a Standard JSON Schema, as all of ours are. */
export interface SchemaCodec<A, O, I = unknown> extends Codec<A, O, I> {
  readonly '~standard': StandardProps<O, A> & { readonly jsonSchema: JsonSchemaConverter }
}

/** These pass their context on to the codec that they wrap. */
const WRAPPERS = ['ExactType', 'ReadonlyType', 'RefinementType', 'RecursiveType']

interface Inspected {
  readonly _tag?: string
  readonly name: string
  readonly is: (value: unknown) => boolean
  readonly type?: Inspected
  readonly types?: ReadonlyArray<unknown>
}

/**
 * A `pipe` hides what it wraps, and the value between its halves. By default its name ends with that
 * of the second half, which for a union or an intersection is in round brackets. If the second half
 * has another name, it holds indices only if it takes an empty array or record.
 */
const pipesToMembers = (pipe: Inspected, member: string): boolean => {
  const isListed = [`(${member} | `, ` | ${member}`, `(${member} & `, ` & ${member}`].some((text) =>
    pipe.name.includes(text),
  )
  if (/^pipe\(.*[\])}>]\)$/s.test(pipe.name)) return isListed && pipe.name.endsWith('))')
  return !pipe.is([]) && !pipe.is({})
}

/** io-ts keys the members of a union or an intersection by index, and those are no part of a path. */
const isMemberIndex = (parent: t.ContextEntry, entry: t.ContextEntry): boolean => {
  let type = parent.type as unknown as Inspected | undefined
  while (WRAPPERS.includes(type?._tag ?? '')) type = type!.type
  if (type?._tag !== undefined) return type._tag === 'UnionType' || type._tag === 'IntersectionType'
  if (!/^\d+$/.test(entry.key)) return false
  if (entry.actual === parent.actual) return true
  // An entry that the parent's own input holds under that key is a field.
  const isField =
    (parent.actual as Record<string, unknown> | null)?.[entry.key] === entry.actual &&
    typeof parent.actual === 'object'
  return !!type && !isField && pipesToMembers(type, entry.type?.name ?? '')
}

const pathOf = (context: t.Context): ReadonlyArray<string> =>
  context
    .filter((entry, i) => i > 0 && !isMemberIndex(context[i - 1]!, entry))
    .map(({ key }) => key)

/** The issue behind each of our errors, whose message has the path joined to it. */
const issues = /*#__PURE__*/ new WeakMap<t.ValidationError, Issue>()

/** io-ts's reporter prints a message instead of the path, so the message has to hold it. */
export const failure = (
  faults: ReadonlyArray<Issue>,
  value: unknown,
  context: t.Context,
): t.Validation<never> =>
  left(
    faults.map(({ message, path: inner = [] }) => {
      const path = [...pathOf(context), ...inner]
      const where = path.map((key) => escape(String(key))).join('.')
      const error = { value, context, message: where === '' ? message : `${where}: ${message}` }
      issues.set(error, path.length > 0 ? { message, path } : { message })
      return error
    }),
  )

const issueOf = (error: t.ValidationError): Issue => {
  const { context, value } = error
  const message =
    error.message ??
    `expected ${context[context.length - 1]?.type.name}, but found ${describe(value)}`
  const path = pathOf(context)
  return issues.get(error) ?? (path.length > 0 ? { message, path } : { message })
}

/** io-ts-types copies a codec and replaces its `validate`, so the schema looks that up when asked. */
class StandardType<A, O, I> extends t.Type<A, O, I> implements SchemaCodec<A, O, I> {
  constructor(
    name: string,
    is: t.Is<A>,
    validate: t.Validate<I, A>,
    encode: (value: A) => O,
    readonly described: Described,
  ) {
    super(name, is, validate, encode)
  }

  get '~standard'(): SchemaCodec<A, O, I>['~standard'] {
    const validate: StandardProps<O, A>['validate'] = (value) => {
      const result = this.validate(value as I, [{ key: '', type: this, actual: value }])
      return result._tag === 'Right'
        ? { value: result.right }
        : { issues: result.left.map(issueOf) }
    }
    return { version: 1, vendor: 'interval-ts', validate, jsonSchema: converterOf(this.described) }
  }
}

export const standardType = <A, O, I>(
  name: string,
  is: t.Is<A>,
  validate: t.Validate<I, A>,
  encode: (value: A) => O,
  described: Described,
): SchemaCodec<A, O, I> => new StandardType(name, is, validate, encode, described)

/** What one of our codecs says of itself. Of another library's, nothing is known. */
export const describedBy = (codec: object): Described =>
  (codec as { readonly described?: Described }).described ?? {
    input: { description: 'An interval.' },
    output: {},
  }

/** What the schema of a codec says besides the shape of its JSON. */
export interface About {
  readonly description: string
  readonly examples: ReadonlyArray<unknown>
  readonly output: Schema
}

export const makeCodec = <A, O>(
  name: string,
  { is, read, write, schema }: Shape<A, O>,
  { description, examples, output }: About,
): SchemaCodec<A, O> =>
  standardType(
    name,
    is,
    (value, context) => {
      const result = read(value)
      return result._tag === 'Right' ? result : failure(result.left, value, context)
    },
    (value) =>
      is(value) ? write(value) : mistaken(value, `a value of ${name}`, 'decode one first'),
    {
      input: { description, ...schema, examples },
      output: { description: `A decoded ${name}.`, ...output },
    },
  )
