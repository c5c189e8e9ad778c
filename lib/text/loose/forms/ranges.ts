// Forms that give their bounds: a to b, min .. typical .. max, and a bound on one side.
import { excerpt } from '../../describe.js'
import { between, isReversed } from '../literal.js'
import { fail } from '../scanner.js'
import { ahead, take } from './numerals.js'
import { readQuantity, type Quantity, type Reader } from './quantity.js'
import type { Form } from './tolerance.js'

export const BOTTOM: Quantity = { size: -Infinity }
export const TOP: Quantity = { size: Infinity }

export const bounded =
  (r: Reader, lo: Quantity, hi: Quantity, start: number): Form =>
  (values) => {
    const low = values(lo)
    return between(r, low, lo === hi ? low : values(hi), start)
  }

export const refuseOpen = (r: Reader, position: number): never =>
  fail(
    r,
    'Syntax',
    'intervals here are closed: use square brackets, ≤ or ≥, as in [0, 1]',
    position,
  )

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

/** What follows a first bound that began at `start`, if it is the rest of a range. */
export const readRange = (r: Reader, first: Quantity, start: number): Form | undefined => {
  if (!acceptDots(r)) return undefined
  const middleAt = r.at
  const second = readQuantity(r)
  if (!acceptDots(r)) return bounded(r, first, second, start)
  const third = readQuantity(r)
  return (values) => {
    const range = bounded(r, first, third, start)(values)
    const [lo, typical, hi] = [values(first), values(second), values(third)]
    if (isReversed(r, lo, typical, start) || isReversed(r, typical, hi, start)) {
      fail(r, 'ReversedBounds', 'the middle number is outside the other two', middleAt)
    }
    return range
  }
}

const AT_MOST = /[ \t]*(?:[≤≦⩽]|<=|max(?:imum|\.(?!\d))?(?!\p{L}))/iuy
const AT_LEAST = /[ \t]*(?:[≥≧⩾]|>=|min(?:imum|\.(?!\d))?(?!\p{L}))/iuy

/** ≤ x or max x, and their opposites. */
export const readLeadingLimit = (r: Reader): Form | undefined => {
  const start = r.at
  if (take(r, AT_MOST)) return bounded(r, BOTTOM, readQuantity(r), start)
  if (take(r, AT_LEAST)) return bounded(r, readQuantity(r), TOP, start)
  return ahead(r, /[<>]/y) ? refuseOpen(r, start) : undefined
}

const TIME_UNITS = ['s', 'min', 'h', 'd']

/** x max or x min, after x. In a field of time, "5 min" may be five minutes. */
export const readTrailingLimit = (r: Reader, x: Quantity, start: number): Form | undefined => {
  const isLone = x.unit
    ? r.unit?.name === 'min' && ahead(r, /$|_/y)
    : ahead(r, /[ \t]*min(?!\p{L})/iuy)
  if (isLone && TIME_UNITS.includes(r.unit?.base ?? '')) {
    const readings = `minutes, or a minimum: write ≥ for that, or [5] ${excerpt(r.unit!.name)}`
    fail(r, 'Ambiguous', `"${excerpt(r.text.slice(start))}" may mean ${readings}`, start)
  }
  if (!ahead(r, /[ \t]*m/iy)) return undefined
  if (take(r, AT_MOST)) return bounded(r, BOTTOM, x, start)
  return take(r, AT_LEAST) ? bounded(r, x, TOP, start) : undefined
}
