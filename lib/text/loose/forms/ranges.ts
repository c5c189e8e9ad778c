// Forms that give their bounds: a to b, min .. typical .. max, and a bound on one side.
import { excerpt } from '../../../describe.js'
import { isLike } from '../../../units/unit.js'
import { between, isReversed } from '../../literal.js'
import { fail } from '../../scanner.js'
import { ahead, take } from '../numerals.js'
import { readQuantity } from '../quantity.js'
import { ambiguous, type Form, type Quantity, type Reader } from '../reader.js'

export const BOTTOM: Quantity = { size: -Infinity }
export const TOP: Quantity = { size: Infinity }

export const bounded =
  (r: Reader, lo: Quantity, hi: Quantity, start: number): Form =>
  (values) => {
    const low = values(lo)
    const high = lo === hi ? low : values(hi)
    if (r.open?.includes(true) && !isReversed(r, high, low, start))
      fail(r, 'ReversedBounds', 'nothing lies between the open bounds', start)
    return lo === hi
      ? { ...between(r, low, low, start), nominal: low }
      : between(r, low, high, start)
  }

/** Notes that the lower or the upper bound is open, if that is allowed. */
export const opens = (r: Reader, end: 0 | 1, position: number): void => {
  const mend = "use square brackets, ≤ or ≥, or parseLooseWith({ openBounds: 'close' })"
  if (r.open) r.open[end] = true
  else fail(r, 'Syntax', `intervals here are closed: ${mend}`, position)
}

/** A third dot could be the decimal point of a whole number after it. */
const OPEN_DOTS = /([ \t]*)\.\.\.(?:\.|\d+(?!\d|[.,]\d))/y

export const acceptDots = (r: Reader): boolean => {
  const open = ahead(r, OPEN_DOTS)
  if (open) {
    const message = '"..." may mean a decimal point and then "..", or the reverse: write two dots'
    fail(r, 'Ambiguous', message, r.at + open[1]!.length)
  }
  return take(r, /[ \t]*(?:\.\.\.?|…|to(?!(?!inf)\p{L}))/iuy) !== null
}

const acceptJoint = (r: Reader): boolean => take(r, /[ \t]*[~～〜]/y) !== null || acceptDots(r)

/** One more number, and then the end. A date, a thread such as 1/4-20 and two deviations are no range. */
const DASH =
  /(?:[ \t]+[-—][ \t]+|[-—](?![ \t]))(?=⌀?[-+]?(?!0\d)[\d.,∞i])(?!.*(?:\d\/\d|\/[ \t]*[-+0]))/y

/** After a first bound that began at `start`: the rest of 3.4-4.9, which must ascend. */
export const readDashRange = (r: Reader, first: Quantity, start: number): Form | undefined => {
  const { at, end } = r
  const low = r.text.slice(start, at)
  if (/^[-+]?0\d|\d\/\d/.test(low) || !take(r, DASH)) return undefined
  const secondAt = r.at
  const second = readQuantity(r)
  if (!ahead(r, /$|_/y)) {
    r.quantities.pop()
    Object.assign(r, { at, end })
    return undefined
  }
  const [a, b] = [low, r.text.slice(secondAt, r.at)].map(excerpt)
  return (values) =>
    isReversed(r, values(second), values(first), start)
      ? bounded(r, first, second, start)(values)
      : ambiguous(
          r,
          start,
          `a difference or a range such as ${b} to ${a}`,
          `the one-sided tolerance ${a} +0/-${b}`,
        )
}

/** What follows a first bound that began at `start`, if it is the rest of a range. */
export const readRange = (r: Reader, first: Quantity, start: number): Form | undefined => {
  if (!acceptJoint(r)) return undefined
  const middleAt = r.at
  const second = readQuantity(r)
  if (!acceptJoint(r)) return bounded(r, first, second, start)
  const third = readQuantity(r)
  return (values) => {
    const range = bounded(r, first, third, start)(values)
    const [lo, typical, hi] = [values(first), values(second), values(third)]
    if (isReversed(r, lo, typical, start) || isReversed(r, typical, hi, start)) {
      fail(r, 'ReversedBounds', 'the middle number is outside the other two', middleAt)
    }
    return { ...range, nominal: typical }
  }
}

const AT_MOST = /[ \t]*(?:[≤≦⩽]|<=|max(?:imum|\.(?!\d))?(?!\p{L}))/iuy
const AT_LEAST = /[ \t]*(?:[≥≧⩾]|>=|min(?:imum|\.(?!\d))?(?!\p{L}))/iuy

/** ≤ x or max x, and their opposites. */
export const readLeadingLimit = (r: Reader): Form | undefined => {
  const start = r.at
  if (take(r, AT_MOST)) return bounded(r, BOTTOM, readQuantity(r), start)
  if (take(r, AT_LEAST)) return bounded(r, readQuantity(r), TOP, start)
  const sign = take(r, /[<>＜＞]/y)?.[0]
  if (!sign) return undefined
  const isUpper = /[<＜]/.test(sign)
  opens(r, isUpper ? 1 : 0, start)
  return isUpper
    ? bounded(r, BOTTOM, readQuantity(r), start)
    : bounded(r, readQuantity(r), TOP, start)
}

/** x max or x min, after x. In a field of time, "5 min" may be five minutes. */
export const readTrailingLimit = (r: Reader, x: Quantity, start: number): Form | undefined => {
  const isLone = x.unit
    ? x.unit.word === 'min' && ahead(r, /$|_|\./y)
    : ahead(r, /[ \t]*min(?!\p{L})/iuy)
  if (isLone && r.unit && isLike(r.unit, 's')) {
    const number = excerpt(r.text.slice(start).replace(/\s*min.*/i, ''))
    ambiguous(r, start, `${number} minutes`, `a minimum, written ≥ ${number}`)
  }
  if (!ahead(r, /[ \t]*m/iy)) return undefined
  if (take(r, AT_MOST)) return bounded(r, BOTTOM, x, start)
  return take(r, AT_LEAST) ? bounded(r, x, TOP, start) : undefined
}
