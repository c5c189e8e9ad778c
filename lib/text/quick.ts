// The fast path for `[a]`, `[a, b]` and `m?r` with ordinary decimals. It gives up on anything else,
// errors included, and leaves that to the grammar.
//
// Up to 15 digits make an exact integer and powers of ten are exact up to 1e22, so one directed
// multiplication or division is the single rounding of the exact value.
import type { Interval } from '../bare/model.js'
import { divDown, mulDown } from '../float/rounding.js'
import { POWERS_OF_TEN } from '../float/powersOfTen.js'

const MAX_QUICK_LENGTH = 64
const MAX_SIGNIFICAND = 1e15

const SPACE = 32
const PLUS = 43
const COMMA = 44
const MINUS = 45
const POINT = 46
const ZERO = 48
const QUESTION = 63
const OPEN = 91
const CLOSE = 93
const LOWER_E = 101

/** The last number read, as significand · 10^exponent, and the index after it. */
const last = { significand: 0.5, exponent: 0, end: 0 }

/** Reading past the end would deoptimise the scan, so the end is a code of its own. */
const codeAt = (text: string, at: number): number => (at < text.length ? text.charCodeAt(at) : -1)

const skipSpaces = (text: string, from: number): number => {
  let at = from
  while (codeAt(text, at) === SPACE) at++
  return at
}

const readDecimal = (text: string, from: number): boolean => {
  const first = codeAt(text, from)
  const start = first === MINUS || first === PLUS ? from + 1 : from
  let significand = 0
  let point = -1
  let at = start
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code >= ZERO && code <= ZERO + 9) significand = significand * 10 + (code - ZERO)
    else if (code === POINT && point < 0) point = at
    else break
  }
  last.significand = first === MINUS ? -significand : significand
  last.exponent = point < 0 ? 0 : point + 1 - at
  last.end = at
  return at - start > (point < 0 ? 0 : 1) && significand < MAX_SIGNIFICAND
}

/** Adds an exponent field to `last`, if there is one. Fails if the power of ten is not exact. */
const readExponent = (text: string): boolean => {
  if ((codeAt(text, last.end) | 32) === LOWER_E) {
    const { significand, exponent, end } = last
    if (!readDecimal(text, end + 1) || last.exponent !== 0) return false
    if (codeAt(text, last.end - 1) === POINT || Math.abs(last.significand) > 99) return false
    last.exponent = (exponent + last.significand) | 0
    last.significand = significand
  }
  return Math.abs(last.exponent) < POWERS_OF_TEN.length
}

const down = (significand: number, exponent: number): number =>
  exponent > 0
    ? mulDown(significand, POWERS_OF_TEN[exponent]!)
    : divDown(significand, POWERS_OF_TEN[0 - exponent]!)

const readBracket = (text: string, end: number): Interval | undefined => {
  if (!readDecimal(text, skipSpaces(text, 1)) || !readExponent(text)) return undefined
  const lo = down(last.significand, last.exponent)
  let at = skipSpaces(text, last.end)
  const isPair = codeAt(text, at) === COMMA
  if (isPair) {
    if (!readDecimal(text, skipSpaces(text, at + 1)) || !readExponent(text)) return undefined
    at = skipSpaces(text, last.end)
  }
  if (at + 1 !== end || codeAt(text, at) !== CLOSE) return undefined
  const hi = 0 - down(-last.significand, last.exponent)
  // Distinct decimals of 15 digits are over four ulps apart, so rounding cannot hide a reversal.
  return lo <= hi ? [lo, hi] : undefined
}

const readUncertain = (text: string, end: number): Interval | undefined => {
  if (!readDecimal(text, 0) || codeAt(text, last.end) !== QUESTION) return undefined
  let at = last.end + 1
  let radius = 0
  for (let digit; (digit = codeAt(text, at) - ZERO) >= 0 && digit <= 9; at++) {
    radius = radius * 10 + digit
  }
  if (at === last.end + 1 || radius >= MAX_SIGNIFICAND) return undefined
  last.end = at
  if (!readExponent(text) || last.end !== end) return undefined
  const { significand, exponent } = last
  return [down(significand - radius, exponent), 0 - down(-significand - radius, exponent)]
}

/** The common interval that the first `end` characters denote, if they are an ordinary literal. */
export const readQuickly = (text: string, end: number): Interval | undefined => {
  if (text.length > MAX_QUICK_LENGTH) return undefined
  return codeAt(text, 0) === OPEN ? readBracket(text, end) : readUncertain(text, end)
}
