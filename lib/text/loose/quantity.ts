// A number with its power of ten and its unit. What a unit covers is known only at the end of the
// text, so a form is first read as quantities, and then built from their values.
import { excerpt, quote } from '../../describe.js'
import { bigPower } from '../../float/exact.js'
import { decimal, type Exact } from '../exactValue.js'
import { readBound } from '../grammar.js'
import type { Bound } from '../literal.js'
import { readSign } from '../numbers.js'
import { accept, fail, isDigit, peek, skipBlanks, type Scanner } from '../scanner.js'
import { ahead, readPlain, readPower, type Power } from './numerals.js'
import type { Unit } from './units.js'

/** A unit in the text. `ten` converts it to the named one. */
interface Written {
  readonly ten: bigint
  /** A prefix alone, as in 2.2k, is part of its number and covers no other. */
  readonly isLone: boolean
}

export interface Quantity {
  readonly size: Bound
  readonly power?: Power | undefined
  readonly unit?: Written | undefined
}

export interface Reader extends Scanner {
  readonly unit: Unit | undefined
  /** Those read so far, and the index at which the last one ended. */
  readonly quantities: Quantity[]
  end: number
}

/** A quantity's value in the named unit. */
export type Values = (quantity: Quantity) => Bound

export const scaled = (x: Bound, ten: bigint): Bound =>
  typeof x === 'number' ? x : { ...x, ten: x.ten + ten }

/** What would make a unit part of a longer word, or raise it to a power. */
const CONTINUATION = /[\p{L}\p{N}^⁻]/u

const KEYWORD = /(?:to(?:inf|infinity)?|m(?:ax|in)(?:imum)?|pp[mb])(?!\p{L})/iuy

const longestAt = (r: Reader, words: ReadonlyMap<string, number>): string => {
  let found = ''
  for (const word of words.keys()) {
    if (word.length <= found.length || !r.text.startsWith(word, r.at)) continue
    if (!CONTINUATION.test(r.text.charAt(r.at + word.length))) found = word
  }
  return found
}

const refuseWord = (r: Reader, word: string): never => {
  const message = r.unit
    ? `expected the unit ${quote(r.unit.name)}, but found ${quote(word)}`
    : `unexpected text after the interval: ${quote(word)}: to read a unit, name it in parseLooseWith({ unit })`
  return fail(r, 'Syntax', message)
}

/** The unit that is next, if one is. Any other word but a keyword is refused. */
const readUnit = (r: Reader): Written | undefined => {
  const start = r.at
  skipBlanks(r)
  for (const isLone of r.unit ? [false, true] : []) {
    const words = isLone ? r.unit!.letters : r.unit!.multiples
    const word = longestAt(r, words)
    // Apart from its number, m is the metre.
    if (word === '' || (isLone && word === 'm' && r.at > start)) continue
    r.at += word.length
    return { ten: BigInt(words.get(word)!), isLone }
  }
  const word = ahead(r, /[\p{L}°℃℉][\p{L}\p{N}°^⁻]*/uy)?.[0]
  if (word !== undefined && !ahead(r, KEYWORD)) refuseWord(r, word)
  r.at = start
  return undefined
}

/** The rest of 2k2 or 4n7F, where a letter stands in place of the decimal mark. */
const readMarking = (r: Reader, whole: Exact, sign: bigint): Quantity | undefined => {
  const [marking, letter = '', digits = ''] = ahead(r, /(\p{L})(\d+)/uy) ?? []
  const ten = r.unit?.letters.get(letter)
  if (!marking || !r.unit || ten === undefined || !isDigit(peek(r, -1))) return undefined
  r.at += marking.length
  const { multiples, base } = r.unit
  const word = longestAt(r, multiples)
  if (multiples.get(word) === multiples.get(base)) r.at += word.length
  const count = whole.n * bigPower(10n, digits.length) + sign * BigInt(digits)
  return { size: decimal(count, BigInt(-digits.length)), unit: { ten: BigInt(ten), isLone: true } }
}

/** The standard's numbers that are no decimals. After a sign, 1/0 is two deviations. */
const STANDARD = /[-+]?(?:inf|0x[\da-f.]|\d+\/\d)/iy
const STANDARD_AMOUNT = /\+?(?:0x[\da-f.]|\d+\/0*[1-9])/iy

/** A number with its power of ten, or with a marking. An amount is never infinite. */
export const readSize = (r: Reader, isAmount: boolean): Quantity => {
  if (ahead(r, isAmount ? STANDARD_AMOUNT : STANDARD)) return { size: readBound(r) }
  const sign = readSign(r)
  if (!isAmount && accept(r, '∞')) return { size: Number(sign) * Infinity }
  const size = readPlain(r, sign)
  const marked = size.ten === 0n ? readMarking(r, size, sign) : undefined
  const power = marked ? undefined : readPower(r)
  return marked ?? { size: scaled(size, power?.ten ?? 0n), power }
}

/** Reads the unit of a size, and records the quantity. */
export const withUnit = (r: Reader, size: Quantity): Quantity => {
  const quantity = { ...size, unit: size.unit ?? readUnit(r) }
  r.quantities.push(quantity)
  r.end = r.at
  return quantity
}

export const readQuantity = (r: Reader): Quantity => {
  skipBlanks(r)
  return withUnit(r, readSize(r, false))
}

/** Zero and the infinities are the same at any scale. */
const hasScale = ({ size }: Quantity): boolean => typeof size !== 'number' && size.n !== 0n

/** At the end of a form: reads the unit of the whole, and refuses a number whose scale is open. */
export const settle = (r: Reader, start: number): Values => {
  const last = r.end === r.at ? r.quantities[r.quantities.length - 1] : undefined
  const ambiguous = (readings: string): never =>
    fail(r, 'Ambiguous', `in "${excerpt(r.text.slice(start))}", ${readings}`, start)
  const numbers = r.quantities.filter(hasScale)
  if (last?.power?.isFactor && numbers.some(({ power }) => !power)) {
    ambiguous('the power of ten may cover every number, or the last: write it on each, or use (…)')
  }
  const written = last?.unit ?? readUnit(r)
  const whole = written?.isLone && last?.unit ? undefined : written
  const hasOtherScale = r.quantities.some(({ unit }) => unit && unit.ten !== 0n)
  if (!whole && hasOtherScale && numbers.some(({ unit }) => !unit)) {
    const name = quote(r.unit!.name)
    ambiguous(`a number with no unit may be in ${name}, or share the other's: give each a unit`)
  }
  return ({ size, unit }) => scaled(size, (unit ?? whole)?.ten ?? 0n)
}
