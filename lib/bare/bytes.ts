// The interchange encoding: inf, then sup, as binary64 in either byte order.
import type { Either } from 'fp-ts/lib/Either.js'
import { describe } from '../describe.js'
import { refuse, right } from '../result.js'
import { fromStoredBounds } from './constructors.js'
import type { Interval } from './model.js'
import { inf, sup } from './numeric.js'

/** Why some bytes do not encode an interval. */
export interface BytesError {
  readonly _tag: 'NotBytes' | 'WrongLength' | 'InvalidBounds' | 'InvalidDecoration'
  readonly message: string
}

export const BOUNDS_LENGTH = 16

export const writeBounds = (view: DataView, x: Interval, littleEndian: boolean): void => {
  view.setFloat64(0, inf(x), littleEndian)
  view.setFloat64(8, sup(x), littleEndian)
}

/** A view of just these bytes, wherever they lie in their buffer. */
export const viewOf = (bytes: unknown, length: number): Either<BytesError, DataView> => {
  if (!ArrayBuffer.isView(bytes)) {
    return refuse('NotBytes', `expected a Uint8Array, but found ${describe(bytes)}`)
  }
  // A DataView throws when asked the length of a buffer that was detached.
  const found = bytes.buffer.byteLength === 0 ? 0 : bytes.byteLength
  if (found !== length) return refuse('WrongLength', `expected ${length} bytes, but found ${found}`)
  return right(new DataView(bytes.buffer, bytes.byteOffset, length))
}

export const readBounds = (view: DataView, littleEndian: boolean): Either<BytesError, Interval> => {
  const built = fromStoredBounds(view.getFloat64(0, littleEndian), view.getFloat64(8, littleEndian))
  return built._tag === 'Left' ? refuse('InvalidBounds', built.left.message) : built
}

export const encoder =
  (littleEndian: boolean) =>
  (x: Interval): Uint8Array => {
    const bytes = new Uint8Array(BOUNDS_LENGTH)
    writeBounds(new DataView(bytes.buffer), x, littleEndian)
    return bytes
  }

export const decoder =
  (littleEndian: boolean) =>
  (bytes: Uint8Array): Either<BytesError, Interval> => {
    const view = viewOf(bytes, BOUNDS_LENGTH)
    return view._tag === 'Left' ? view : readBounds(view.right, littleEndian)
  }
