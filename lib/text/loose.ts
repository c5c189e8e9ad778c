// What people type: the standard's literals, and the everyday forms beside them.
import type { Either } from 'fp-ts/lib/Either.js'
import { describe } from '../describe.js'
import { right } from '../result.js'
import { decimal, negate, type Exact } from './exactValue.js'
import { readBound, readNamedSet, readUncertainty } from './grammar.js'
import { between, EMPTY, type Bound, type Literal } from './literal.js'
import { readDecimal, readDigits, readExponent, readSign } from './numbers.js'
import { bare, decorated, type Target } from './parse.js'
import { accept, expected, fail, peek, scan, skipBlanks } from './scanner.js'
import type { ParseError, Scanner } from './scanner.js'
import { useDecimalMark, type DecimalMark } from './separators.js'
import { acceptSpaced, around, readDeviations } from './tolerance.js'
import { plain } from './typography.js'

export interface LooseOptions {
  /** `'.'` unless given. With `','`, bounds are parted by `;`, or by a comma and a space. */
  readonly decimalMark?: DecimalMark
}

const readLooseBound = (s: Scanner): Bound => {
  skipBlanks(s)
  if (accept(s, '-∞')) return -Infinity
  return accept(s, '∞') || accept(s, '+∞') ? Infinity : readBound(s)
}

const refuseOpen = (s: Scanner, position: number): never =>
  fail(s, 'Syntax', 'intervals here are closed: use square brackets, as in [0, 1]', position)

const acceptSeparator = (s: Scanner): boolean =>
  acceptSpaced(s, ',') || acceptSpaced(s, ';') || acceptSpaced(s, '..')

/** After the separator. A round bracket may stand only beside an infinity, which is no member. */
const readUpper = (s: Scanner): Bound => {
  if (acceptSpaced(s, ']')) return Infinity
  const hi = readLooseBound(s)
  skipBlanks(s)
  if (accept(s, ']') || (hi === Infinity && accept(s, ')'))) return hi
  return peek(s) === ')' || peek(s) === '[' ? refuseOpen(s, s.at) : expected(s, '"]"')
}

const readSquare = (s: Scanner): Literal => {
  skipBlanks(s)
  const start = s.at
  const named = readNamedSet(s)
  if (named) return named
  if (!s.atMark(s) && acceptSeparator(s)) return between(s, -Infinity, readUpper(s), start)
  const lo = readLooseBound(s)
  if (acceptSeparator(s)) return between(s, lo, readUpper(s), start)
  skipBlanks(s)
  return accept(s, ']') ? between(s, lo, lo, start) : expected(s, '",", ";" or "]"')
}

/** Either (m ± r)e2, or a pair of bounds that starts at -∞. */
const readRound = (s: Scanner): Literal => {
  const opening = s.at - 1
  skipBlanks(s)
  const start = s.at
  const first = readLooseBound(s)
  if (acceptSeparator(s)) {
    return first === -Infinity ? between(s, first, readUpper(s), start) : refuseOpen(s, opening)
  }
  if (typeof first === 'number') return expected(s, '"," or ";"')
  const deviations = readDeviations(s, first, start) ?? expected(s, 'a tolerance such as ± 0.01')
  if (!acceptSpaced(s, ')')) expected(s, '")"')
  return around(s, first, deviations, readExponent(s))
}

/** After the bracket of 6.96(8)e-2, whose count is in units of the last place. */
const readConcise = (s: Scanner, m: Exact): Literal => {
  const radius = decimal(readDigits(s, 'a count of units in the last place, as in 6.96(8)'), m.ten)
  if (!accept(s, ')')) expected(s, '")" after a whole count, as in 6.96(8)')
  return around(s, m, [negate(radius), radius], readExponent(s))
}

/** The forms in which the last place of a plain decimal matters. */
const readByLastPlace = (s: Scanner): Literal | undefined => {
  const start = s.at
  const sign = readSign(s)
  if (/\d/.test(peek(s)) || s.atMark(s)) {
    const m = readDecimal(s, sign)
    if (accept(s, '?')) return readUncertainty(s, m)
    if (acceptSpaced(s, '(') && /\d/.test(peek(s))) return readConcise(s, m)
  }
  s.at = start
  return undefined
}

const readUnbracketed = (s: Scanner): Literal => {
  const start = s.at
  const first = readLooseBound(s)
  if (acceptSpaced(s, '..')) return between(s, first, readLooseBound(s), start)
  if (typeof first !== 'number') {
    const deviations = readDeviations(s, first, start)
    if (deviations) return around(s, first, deviations, 0n)
  }
  return between(s, first, first, start)
}

const readLoose = (s: Scanner, mark: DecimalMark): Literal => {
  s.text = plain(s.text)
  useDecimalMark(s, mark)
  if (accept(s, '∅')) return EMPTY
  if (accept(s, '[')) return readSquare(s)
  if (accept(s, '(')) return readRound(s)
  if (peek(s) === ']') return refuseOpen(s, s.at)
  return readByLastPlace(s) ?? readUnbracketed(s)
}

const looseParser =
  <A>({ quickly, ending }: Target<A>) =>
  (input: unknown, options?: LooseOptions): Either<ParseError, A> => {
    const mark = options?.decimalMark ?? '.'
    const value = mark === '.' && typeof input === 'string' ? quickly(input) : undefined
    if (value !== undefined) return right(value)
    return scan(input, (s) =>
      mark === '.' || mark === ','
        ? ending(s, readLoose(s, mark))
        : fail(s, 'Syntax', `decimalMark must be "." or ",", but is ${describe(mark)}`, 0),
    )
  }

export const parseLooseBare = /*#__PURE__*/ looseParser(bare)

export const parseLooseDecorated = /*#__PURE__*/ looseParser(decorated)
