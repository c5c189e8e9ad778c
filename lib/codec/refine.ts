// Codecs that also validate. Each wraps any io-ts codec of intervals, and keeps its encoding.
import type * as t from 'io-ts'
import { isPair, type CommonInterval, type Interval } from '../bare/model.js'
import { decorationPart, intervalPart, isNaI, isRecord } from '../decorated/model.js'
import type { DecoratedInterval } from '../decorated/model.js'
import { describe } from '../describe.js'
import * as exact from '../exact/model.js'
import type { CommonExactInterval, ExactInterval } from '../exact/model.js'
import { greater, lesser, ofNumber } from '../exact/rational.js'
import { convexHull, equal, subset } from '../exact/sets.js'
import { mistaken } from '../pipeable.js'
import { ofDecimal } from '../text/exact.js'
import { parseLooseExact } from '../text/loose/parse.js'
import { formatExact, withDecimalComma } from '../text/write/format.js'
import { exactText, toText } from '../text/write/print.js'
import { describedBy, failure, standardType, type SchemaCodec } from './codec.js'
import { sourceOf, type AnyInterval } from './text.js'

/** An interval of any kind, narrowed to one that is bounded and not empty. */
export type Common<A> = A extends Interval
  ? CommonInterval
  : A extends ExactInterval
    ? CommonExactInterval
    : A & { readonly interval: CommonInterval }

const isAnyInterval = (x: unknown): x is AnyInterval => isPair(x) || isRecord(x) || exact.isExact(x)

export const someLimits = (value: unknown): void => {
  if (!isAnyInterval(value))
    mistaken(value, 'limits', 'give an interval of any kind, such as [0, 1]')
}

export const aCodec = (value: unknown): void => {
  if (typeof (value as t.Mixed | undefined)?.validate === 'function') return
  mistaken(value, 'an io-ts codec', 'give one such as Codec.IntervalFromString')
}

const bareOf = (x: Interval | DecoratedInterval): Interval => ('_tag' in x ? intervalPart(x) : x)

/** The set that x is, with binary64 bounds at their own values. */
const setOf = (x: AnyInterval): ExactInterval =>
  exact.isExact(x) ? x : exact.fromInterval(bareOf(x))

/** The same with each bound as the decimal that it prints as. */
const decimalsOf = (x: Interval): ExactInterval => {
  const bound = (b: number) => (Number.isFinite(b) ? ofDecimal(b)[0] : ofNumber(b || 0))
  return x[0] <= x[1] ? [bound(x[0]), bound(x[1])] : exact.empty()
}

const shortText = (x: ExactInterval): string => {
  const text = exactText(x)
  return text.length <= 100 ? text : formatExact(x, { digits: 40 })
}

/** The exact value of the text that one of our codecs read x from, where that can be held. */
const typedValue = (x: AnyInterval): ExactInterval | undefined => {
  const source = exact.isExact(x) ? undefined : sourceOf(x)
  const read = source && parseLooseExact(source[0].replace(/_[a-z]+\s*$/i, ''), source[1])
  return read?._tag === 'Right' ? read.right : undefined
}

const withDecoration = (x: AnyInterval, text: string): string =>
  '_tag' in x ? (isNaI(x) ? '[nai]' : `${text}_${decorationPart(x)}`) : text

const show = (x: AnyInterval): string =>
  withDecoration(x, shortText(exact.isExact(x) ? x : (typedValue(x) ?? decimalsOf(bareOf(x)))))

/** `objection` says what is wrong with an interval, if anything is. */
const refined = <A extends AnyInterval, B extends A, O, I>(
  codec: t.Type<A, O, I>,
  name: string,
  objection: (x: A) => string | undefined,
  [rule, ...more]: readonly [rule: string, ...examples: unknown[]],
  encode: (x: A) => O = codec.encode,
): SchemaCodec<B, O, I> => {
  const faultOf = (x: A): string | undefined =>
    isAnyInterval(x) ? objection(x) : `expected an interval, but found ${describe(x)}`
  const described = describedBy(codec)
  const accepts = (example: unknown): boolean => {
    const read = codec.decode(example as I)
    return read._tag === 'Right' && faultOf(read.right) === undefined
  }
  const known = (described.input.examples ?? []) as ReadonlyArray<unknown>
  // Another library's codec is never run on values of our own.
  const examples =
    known.length > 0 ? [...new Set([...known, ...more])].filter(accepts).slice(0, 3) : []
  return standardType(
    name,
    (value): value is B => codec.is(value) && faultOf(value) === undefined,
    (input, context) => {
      const result = codec.validate(input, context)
      const message = result._tag === 'Right' ? faultOf(result.right) : undefined
      return message ? failure([{ message }], input, context) : (result as t.Validation<B>)
    },
    encode,
    {
      ...described,
      input: {
        ...described.input,
        description: `${described.input.description} ${rule}`,
        examples,
      },
    },
  )
}

export const common = <A extends AnyInterval, O, I>(
  codec: t.Type<A, O, I>,
): SchemaCodec<A & Common<A>, O, I> =>
  refined(
    codec,
    `Common<${codec.name}>`,
    (x) =>
      exact.isCommonInterval(setOf(x))
        ? undefined
        : `${show(x)} is not a common interval: it must be bounded and not empty`,
    ['It is bounded and not empty.'],
  )

/** The limits that text is held to. A decorated interval's bounds may be rounded, or as written. */
const limitsForText = (limits: AnyInterval): ExactInterval => {
  if (exact.isExact(limits)) return exact.canonical(limits)
  const decimals = decimalsOf(bareOf(limits))
  return '_tag' in limits ? convexHull(decimals, setOf(limits)) : decimals
}

export const within = <A extends AnyInterval, O, I>(
  codec: t.Type<A, O, I>,
  limits: AnyInterval,
): SchemaCodec<A, O, I> => {
  const forText = limitsForText(limits)
  const forRounded = exact.fromInterval(exact.toInterval(forText))
  const forData = exact.canonical(setOf(limits))
  const shown = shortText(exact.isExact(limits) ? forText : decimalsOf(bareOf(limits)))

  const objection = (x: A): string | undefined => {
    const set = setOf(x)
    const unless = (isWithin: boolean, text: () => string = () => show(x)): string | undefined =>
      isWithin ? undefined : `${text()} is not within the limits ${shown}`
    if (exact.isEmpty(set)) return `${show(x)} holds no value to check against the limits ${shown}`
    if (exact.isExact(x)) return unless(subset(x, forText))
    const source = sourceOf(x)?.[0]
    if (source === undefined && typeof codec.encode(x) !== 'string') {
      // Beside exact limits, the decimal that a bound prints as could hide its excess.
      const enclosing = (): string => withDecoration(x, toText(bareOf(x)))
      return unless(subset(set, forData), exact.isExact(limits) ? enclosing : undefined)
    }
    // What a codec stored in hexadecimal is already rounded, and must open again.
    if (source === undefined || (source.includes('0x') && source === codec.encode(x))) {
      return unless(subset(set, forRounded))
    }
    // The value may have been changed since it was read, so it is held to the limits too.
    return unless(subset(set, forRounded) && subset(typedValue(x) ?? set, forText))
  }

  // The shortest decimal that rounds to a bound may lie just beyond a limit that rounds to it too.
  const encode = (x: A): O => {
    const text = codec.encode(x)
    const reread = (written: unknown): A | undefined => {
      const read = typeof written === 'string' ? codec.decode(written as I) : undefined
      return read?._tag === 'Right' && isAnyInterval(read.right) ? read.right : undefined
    }
    const back = exact.isExact(x) ? undefined : reread(text)
    const typed = back && objection(back) !== undefined ? typedValue(back) : undefined
    if (!typed) return text
    const [lo, hi] = typed.map((bound) => lesser(greater(bound, forText[0]), forText[1]))
    const literal = withDecoration(x, exactText([lo!, hi!]))
    const inside = sourceOf(back!)![1].decimalMark === ',' ? withDecimalComma(literal) : literal
    const same = reread(inside)
    return same && equal(setOf(same), setOf(x)) ? (inside as O) : text
  }

  // The limits themselves are an example, in whichever form the codec reads.
  const [literal, bounds] = [exactText(forText), exact.toInterval(forData)]
  const data = bounds.map((bound) => (Number.isFinite(bound) ? bound : String(bound)))
  const examples = [literal, withDecimalComma(literal), data, { _tag: 'dac', interval: data }]
  return refined(
    codec,
    `Within<${codec.name}, ${shown}>`,
    objection,
    [`It is within ${shown}.`, ...examples],
    encode,
  )
}
