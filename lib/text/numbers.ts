// Number literals (clause 9.7.2), read to their exact values.
import { decimal, type Exact } from './exactValue.js'
import { accept, expected, fail, isDigit, peek, takeWhile, type Scanner } from './scanner.js'

const isHexDigit = (c: string): boolean =>
  isDigit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F')

export const readSign = (s: Scanner): bigint => {
  if (accept(s, '-')) return -1n
  accept(s, '+')
  return 1n
}

const readDigits = (s: Scanner, what: string): bigint =>
  BigInt(takeWhile(s, isDigit) || expected(s, what))

const readInteger = (s: Scanner): bigint => readSign(s) * readDigits(s, 'the digits of an exponent')

/** An optional exponent field, as a power of ten. */
export const readExponent = (s: Scanner): bigint => (accept(s, 'e') ? readInteger(s) : 0n)

/** Digits with an optional mark and no exponent. Its `ten` is the last place (clause 9.7.3). */
export const readDecimal = (s: Scanner, sign: bigint): Exact => {
  const start = s.at
  const whole = takeWhile(s, isDigit)
  let fraction = ''
  if (s.atMark(s)) {
    s.at++
    fraction = takeWhile(s, isDigit)
  }
  if (whole === '' && fraction === '') {
    s.at = start
    expected(s, 'a number')
  }
  return decimal(sign * BigInt(whole + fraction), BigInt(-fraction.length))
}

const readHexadecimal = (s: Scanner, sign: bigint): Exact => {
  const whole = takeWhile(s, isHexDigit)
  const fraction = accept(s, '.') ? takeWhile(s, isHexDigit) : ''
  if (whole === '' && fraction === '') expected(s, 'hexadecimal digits')
  if (!accept(s, 'p')) expected(s, 'the exponent that a hexadecimal number needs, such as p0')
  const two = readInteger(s) - BigInt(4 * fraction.length)
  return { n: sign * BigInt(`0x${whole}${fraction}`), d: 1n, two, ten: 0n }
}

/** A decimal, hexadecimal or rational number. */
export const readNumber = (s: Scanner): Exact => {
  const sign = readSign(s)
  if (accept(s, '0x')) return readHexadecimal(s, sign)
  const value = readDecimal(s, sign)
  const isInteger = value.ten === 0n && isDigit(peek(s, -1))
  if (isInteger && peek(s) === '/' && isDigit(peek(s, 1))) {
    const start = ++s.at
    const d = readDigits(s, 'a denominator')
    return d === 0n ? fail(s, 'Syntax', 'the denominator is zero', start) : { ...value, d }
  }
  return decimal(value.n, value.ten + readExponent(s))
}
