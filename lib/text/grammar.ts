// The standard's bare interval literals: the bracket forms and the uncertain form.
import { excerpt } from '../describe.js'
import { decimal, type Exact } from './exactValue.js'
import { between, EMPTY, ENTIRE, NAI, spanning, type Bound, type Literal } from './literal.js'
import { readDecimal, readExponent, readNumber, readSign } from './numbers.js'
import {
  accept,
  atEnd,
  expected,
  fail,
  isDigit,
  noteSetBased,
  peek,
  skipBlanks,
  takeWhile,
  type Scanner,
} from './scanner.js'

/** A number or an infinity. */
export const readBound = (s: Scanner): Bound => {
  const start = s.at
  const sign = readSign(s)
  if (accept(s, 'infinity') || accept(s, 'inf')) {
    noteSetBased(s, 'an infinite bound', start)
    return sign > 0n ? Infinity : -Infinity
  }
  s.at = start
  return readNumber(s)
}

/** After an opening bracket: a set that has a name or no content, with its closing bracket. */
export const readNamedSet = (s: Scanner): Literal | undefined => {
  const start = s.at
  let named: Literal
  if (peek(s) === ']' || accept(s, 'empty')) named = EMPTY
  else if (accept(s, 'entire')) named = ENTIRE
  else if (accept(s, 'nai')) named = NAI
  else return undefined
  noteSetBased(s, `[${s.text.slice(start, s.at)}]`, start)
  skipBlanks(s)
  return accept(s, ']') ? named : expected(s, '"]"')
}

const readBoundOr = (s: Scanner, follower: string, omitted: number): Bound => {
  skipBlanks(s)
  if (peek(s) === follower) noteSetBased(s, 'an omitted bound', s.at)
  const bound = peek(s) === follower ? omitted : readBound(s)
  skipBlanks(s)
  return bound
}

const readBracket = (s: Scanner): Literal => {
  skipBlanks(s)
  const start = s.at
  const named = readNamedSet(s)
  if (named) return named
  const lo = readBoundOr(s, ',', -Infinity)
  const isPair = accept(s, ',')
  const hi = isPair ? readBoundOr(s, ']', Infinity) : lo
  if (!accept(s, ']')) expected(s, isPair ? '"]"' : '"," or "]"')
  return between(s, lo, hi, start)
}

/** What follows the "?" of the uncertain form, whose centre was m. */
export const readUncertainty = (s: Scanner, m: Exact): Literal => {
  const unbounded = accept(s, '?')
  if (unbounded) noteSetBased(s, 'an unbounded radius', s.at - 1)
  const count = unbounded ? '' : takeWhile(s, isDigit)
  const upOnly = accept(s, 'u')
  const downOnly = !upOnly && accept(s, 'd')
  // In tenths of the last place, so that the default radius of half a place is an integer.
  const ten = m.ten - 1n + readExponent(s)
  const radius = count === '' ? 5n : 10n * BigInt(count)
  const side = (sign: bigint, stays: boolean): Bound =>
    unbounded && !stays
      ? Number(sign) * Infinity
      : decimal(10n * m.n + (stays ? 0n : sign * radius), ten)
  return spanning(side(-1n, upOnly), side(1n, downOnly))
}

export const readLiteral = (s: Scanner): Literal => {
  if (accept(s, '[')) return readBracket(s)
  const start = s.at
  if (!/[-+.\d]/.test(peek(s))) expected(s, 'an interval such as [1, 2] or 3.56?1')
  const m = readDecimal(s, readSign(s))
  if (accept(s, '?')) return readUncertainty(s, m)
  const afterDecimal = s.at
  s.at = start
  readNumber(s)
  if (atEnd(s)) {
    const mend = `write [${excerpt(s.text.slice(start))}], or use parseLoose`
    fail(s, 'Syntax', `a plain number needs brackets: ${mend}`, start)
  }
  if (peek(s) === '?') {
    const message = 'only a plain decimal stands before "?": an exponent goes last, as in 3.56?1e2'
    fail(s, 'Syntax', message, afterDecimal)
  }
  return expected(s, '"?" as in 3.56?1, or brackets around the bounds')
}
