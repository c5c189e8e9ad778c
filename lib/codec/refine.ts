// Codecs that also validate. Each wraps another, bare or decorated, and keeps its encoding.
import { subset } from '../bare/comparisons.js'
import { isCommonInterval, isEmpty, type CommonInterval, type Interval } from '../bare/model.js'
import { intervalPart, type DecoratedInterval } from '../decorated/model.js'
import { left, right } from '../result.js'
import { toLiteral, withSuffix } from '../text/print.js'
import { makeCodec, type Codec } from './codec.js'

export type AnyInterval = Interval | DecoratedInterval

/** A bare or decorated interval, narrowed to one that is bounded and not empty. */
export type Common<A extends AnyInterval> = A extends Interval
  ? CommonInterval
  : A & { readonly interval: CommonInterval }

const boundsOf = (x: AnyInterval): Interval => ('_tag' in x ? intervalPart(x) : x)

const show = (x: AnyInterval): string => ('_tag' in x ? withSuffix(toLiteral)(x) : toLiteral(x))

/** `objection` says what is wrong with an interval, if anything is. */
const refined = <A extends AnyInterval, B extends A, O>(
  codec: Codec<A, O>,
  name: string,
  objection: (x: Interval) => string | undefined,
): Codec<B, O> =>
  makeCodec(
    name,
    (value): value is B => codec.is(value) && objection(boundsOf(value)) === undefined,
    (input) => {
      const result = codec['~standard'].validate(input)
      if (result.issues) return left(result.issues[0]!)
      const reason = objection(boundsOf(result.value))
      return reason
        ? left({ message: `${show(result.value)} ${reason}` })
        : right(result.value as B)
    },
    codec.encode,
  )

export const common = <A extends AnyInterval, O>(codec: Codec<A, O>): Codec<A & Common<A>, O> =>
  refined(codec, `Common<${codec.name}>`, (x) =>
    isCommonInterval(x) ? undefined : 'is not a common interval: it must be bounded and not empty',
  )

export const within = <A extends AnyInterval, O>(
  codec: Codec<A, O>,
  limits: AnyInterval,
): Codec<A, O> => {
  const bounds = boundsOf(limits)
  const shown = toLiteral(bounds)
  return refined(codec, `Within<${codec.name}, ${shown}>`, (x) => {
    if (isEmpty(x)) return `holds no value to check against the limits ${shown}`
    return subset(x, bounds) ? undefined : `is not within the limits ${shown}`
  })
}
