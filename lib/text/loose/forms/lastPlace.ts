// Forms in which the last place of a plain decimal matters: 3.56?1, 6.96(8) and 8.314...
import { decimal, type Exact } from '../exactValue.js'
import { readUncertainty } from '../grammar.js'
import { readSign } from '../numbers.js'
import { accept, expected, fail, isDigit, peek } from '../scanner.js'
import { ahead, readPlain, readPower, take } from './numerals.js'
import { scaled, type Reader } from './quantity.js'
import { bounded } from './ranges.js'
import { symmetric, type Form } from './tolerance.js'

/** A power of ten after a form covers all of it. */
export const withPower = (r: Reader, form: Form): Form => {
  const ten = readPower(r)?.ten ?? 0n
  return (values) => form((quantity) => scaled(values(quantity), ten))
}

const readUncertain = (r: Reader, m: Exact, start: number): Form => {
  if (ahead(r, /\d*[ud](?!e[-+]?\d)\p{L}/iuy)) {
    const message =
      'the letter after "?" may be a direction, or a prefix: put a space before a unit'
    fail(r, r.unit ? 'Ambiguous' : 'Syntax', message)
  }
  const { lo, hi } = readUncertainty(r, m)
  return bounded(r, { size: lo }, { size: hi }, start)
}

/** A whole number in the brackets counts last places. One with a decimal mark is the radius. */
const readConcise = (r: Reader, m: Exact): Form => {
  const count = readPlain(r, 1n)
  if (!take(r, /[ \t]*\)/y)) expected(r, '")" after the uncertainty, as in 6.96(8)')
  const radius = count.ten < 0n ? count : decimal(count.n, m.ten)
  return withPower(r, symmetric({ size: m }, { size: radius }))
}

/** Dots with no number after them. */
const CUT_OFF = /[ \t]*(?:\.\.\.|…)(?![ \t]*(?:[-+\d.,∞]|inf))/iy

export const readByLastPlace = (r: Reader): Form | undefined => {
  const start = r.at
  const sign = readSign(r)
  if (isDigit(peek(r)) || r.atMark(r)) {
    const m = readPlain(r, sign)
    if (accept(r, '?')) return readUncertain(r, m, start)
    if (take(r, /[ \t]*\([ \t]*(?=[.,]?\d)/y)) return readConcise(r, m)
    if (m.ten < 0n && take(r, CUT_OFF)) {
      const ends = [{ size: m }, { size: decimal(m.n + sign, m.ten) }] as const
      return withPower(r, bounded(r, ends[+(sign < 0n)]!, ends[+(sign > 0n)]!, start))
    }
  }
  r.at = start
  return undefined
}
