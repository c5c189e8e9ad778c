// Enclosing text at a chosen number of significant digits.
import { isCommonInterval, type CommonInterval, type Interval } from '../bare/model.js'
import { absolute, bigPower, dyadicSum, toDyadic } from '../float/exact.js'
import {
  decimalText,
  digitCount,
  fixedText,
  FULL_DIGITS,
  isPlainSize,
  leadingPlace,
  ratioOf,
  roundToDigits,
  roundToPlace,
  trimmed,
  type Decimal,
  type Ratio,
} from './digits.js'
import { bracketText } from './print.js'

export interface FormatOptions {
  /** The most significant digits in any one number. It is rounded down and clamped to [1, 800]. */
  readonly digits: number
  /** `[3.55, 3.57]`, which is the default, `3.56?1`, or `3.56 ± 0.01`. */
  readonly form?: 'infSup' | 'uncertain' | 'plusMinus'
}

/** Every binary64 number is exact in 767 digits. */
const MAX_DIGITS = 800

interface Centred {
  readonly mid: Ratio
  readonly rad: Ratio
}

const centred = (x: CommonInterval): Centred => {
  const halfSum = (a: number, b: number): Ratio => {
    const { m, e } = dyadicSum(toDyadic(a), toDyadic(b))
    return ratioOf({ m, e: e - 1 })
  }
  return { mid: halfSum(x[1], x[0]), rad: halfSum(x[1], -x[0]) }
}

/** The radius that encloses from another centre: rad + |mid - centre|. */
const reachFrom = ({ count, place }: Decimal, { mid, rad }: Centred): Ratio => {
  const n = count * bigPower(10n, Math.max(place, 0))
  const d = bigPower(10n, Math.max(-place, 0))
  return { n: rad.n * mid.d * d + absolute(mid.n * d - n * mid.d) * rad.d, d: rad.d * mid.d * d }
}

/** The nearest centre needs the least radius. */
const plusMinus = (x: Centred, digits: number): string => {
  const centre = roundToDigits(x.mid, digits, 'nearest')
  return `${decimalText(centre)} ± ${decimalText(roundToDigits(reachFrom(centre, x), digits, 'up'))}`
}

/**
 * m?r, with the radius in tenths of m's last place: a multiple of ten, or the 5 that "m?" means.
 */
interface Uncertain {
  readonly centre: Decimal
  readonly tenths: bigint
}

const uncertainAt = (x: Centred, place: number, largest: bigint): Uncertain => {
  const nearest = roundToPlace(x.mid, place, 'nearest').count
  const count = nearest > largest ? largest : nearest < -largest ? -largest : nearest
  const centre = { count, place }
  const needed = roundToPlace(reachFrom(centre, x), place - 1, 'up').count
  return { centre, tenths: needed > 0n && needed <= 5n ? 5n : ((needed + 9n) / 10n) * 10n }
}

const uncertainText = ({ centre, tenths }: Uncertain): string => {
  const shown = tenths === 0n ? trimmed(centre) : centre
  const radius = tenths === 5n ? '' : String(tenths / 10n)
  const leading = shown.place + digitCount(shown) - 1
  if (isPlainSize(leading) && tenths === 0n) return `${decimalText(shown)}?0`
  if (isPlainSize(leading) && shown.place <= 0)
    return `${fixedText(shown.count, -shown.place)}?${radius}`
  return `${fixedText(shown.count, leading - shown.place)}?${radius}e${leading}`
}

/** The last place is where the larger of centre and radius runs out of digits, or next to it. */
const uncertain = (x: Centred, digits: number): string => {
  const larger = absolute(x.mid.n) * x.rad.d > x.rad.n * x.mid.d ? x.mid : x.rad
  const place = leadingPlace(larger) - digits + 1
  const largest = bigPower(10n, digits) - 1n
  const width = (u: Uncertain): bigint => u.tenths * bigPower(10n, u.centre.place - place + 1)
  const best = [place, place + 1, place - 1]
    .map((last) => uncertainAt(x, last, largest))
    .filter(({ tenths }) => tenths <= 10n * largest)
    .reduce((a, b) => (width(b) < width(a) ? b : a))
  return uncertainText(best)
}

export const format = (x: Interval, options: FormatOptions): string => {
  const asked = options?.digits
  const isNumber = typeof asked === 'number' && !Number.isNaN(asked)
  const digits = isNumber ? Math.min(Math.max(Math.floor(asked), 1), MAX_DIGITS) : FULL_DIGITS
  if (isCommonInterval(x) && options?.form === 'uncertain') return uncertain(centred(x), digits)
  if (isCommonInterval(x) && options?.form === 'plusMinus') return plusMinus(centred(x), digits)
  return bracketText(x, (bound, outward) =>
    decimalText(roundToDigits(ratioOf(toDyadic(bound)), digits, outward)),
  )
}
