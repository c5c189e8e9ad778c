// fp-ts values are plain records. Building them here means that only its types are imported, so the
// same files run in Node, in bundlers and in browsers.
import type { Either } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'

export const left = <E>(error: E): Either<E, never> => ({ _tag: 'Left', left: error })

export const right = <A>(value: A): Either<never, A> => ({ _tag: 'Right', right: value })

export const mapRight = <E, A, B>(result: Either<E, A>, f: (a: A) => B): Either<E, B> =>
  result._tag === 'Left' ? result : right(f(result.right))

export const flatMap = <E, A, F, B>(
  result: Either<E, A>,
  f: (a: A) => Either<F, B>,
): Either<E | F, B> => (result._tag === 'Left' ? result : f(result.right))

/** A `Left` in the shape that all of our errors share. */
export const refuse = <Tag extends string>(
  _tag: Tag,
  message: string,
): Either<{ readonly _tag: Tag; readonly message: string }, never> => left({ _tag, message })

export const none = (): Option<never> => ({ _tag: 'None' })

export const some = <A>(value: A): Option<A> => ({ _tag: 'Some', value })
