// The interchange encoding of a decorated interval: the bounds, then four times the decoration's
// rank.
import type { Either } from 'fp-ts/lib/Either.js'
import { BOUNDS_LENGTH, readBounds, viewOf, writeBounds, type BytesError } from '../bare/bytes.js'
import { refuse, right } from '../result.js'
import { decorations, rank } from './decoration.js'
import { bestFor, decorationPart, isNaI, misfit, nai, type DecoratedInterval } from './model.js'

/** Engines are free to write any NaN, so its bits are spelled out. */
const QUIET_NAN = 0x7ff8000000000000n

export const encoder =
  (littleEndian: boolean) =>
  (x: DecoratedInterval): Uint8Array => {
    const bytes = new Uint8Array(BOUNDS_LENGTH + 1)
    const view = new DataView(bytes.buffer)
    if (isNaI(x)) for (const at of [0, 8]) view.setBigUint64(at, QUIET_NAN, littleEndian)
    else writeBounds(view, x.interval, littleEndian)
    view.setUint8(BOUNDS_LENGTH, 4 * rank(decorationPart(x)))
    return bytes
  }

const read = (view: DataView, littleEndian: boolean): Either<BytesError, DecoratedInterval> => {
  const code = view.getUint8(BOUNDS_LENGTH)
  const _tag = decorations[code / 4]
  if (_tag === undefined) {
    return refuse('InvalidDecoration', `the decoration byte is ${code}, not 0, 4, 8, 12 or 16`)
  }
  if (_tag === 'ill') {
    const bothNaN = [0, 8].every((at) => Number.isNaN(view.getFloat64(at, littleEndian)))
    return bothNaN ? right(nai()) : refuse('InvalidDecoration', 'ill goes only with two NaN bounds')
  }
  const bounds = readBounds(view, littleEndian)
  if (bounds._tag === 'Left') return bounds
  const reason = misfit(_tag, bestFor(bounds.right))
  return reason ? refuse('InvalidDecoration', reason) : right({ _tag, interval: bounds.right })
}

export const decoder =
  (littleEndian: boolean) =>
  (bytes: Uint8Array): Either<BytesError, DecoratedInterval> => {
    const view = viewOf(bytes, BOUNDS_LENGTH + 1)
    return view._tag === 'Left' ? view : read(view.right, littleEndian)
  }
