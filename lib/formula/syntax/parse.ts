// sum     = product { ("+" | "-") product }
// product = signed { ("*" | "/") signed }
// signed  = ("+" | "-") signed | atom [ ("^" | "**") signed ]
// atom    = decimal | name | quoted name | name "(" sum { "," sum } ")" | "(" sum ")"
import type { Either } from 'fp-ts/lib/Either.js'
import { excerpt, quote } from '../../describe.js'
import { bigPower } from '../../float/exact.js'
import { accept, atEnd, expected, fail, peek, scan, takeWhile } from '../../text/scanner.js'
import type { ParseError, Scanner } from '../../text/scanner.js'
import { plain } from '../../text/typography.js'
import type { IndexedName } from '../functions.js'
import { arityFault, indexFault, isFunctionName, isIndexedName } from '../names.js'
import { unknownFunction } from './suggest.js'
import {
  call,
  constantNamed,
  DECIMAL,
  decimalValue,
  depthOf,
  indexedCall,
  integerOf,
  MAX_DEPTH,
  NAME,
  tokenAt,
  TOO_DEEP,
  type Formula,
} from '../tree.js'

/** Reads what may follow a number's digits, and gives the leaf for both. */
type Suffix = (s: Scanner, digits: string) => Formula | undefined

interface Reader extends Scanner {
  readonly suffix: Suffix | undefined
  readonly depths: Map<Formula, number>
  /** What the parser is inside of. Bounding both bounds its recursion. */
  readonly open: { brackets: number; operators: number }
}

const QUOTED = /"(?:[^"\\]|\\.)*"/y

const skipSpace = (r: Reader): number => {
  takeWhile(r, (c) => /\s/.test(c))
  return r.at
}

const acceptToken = (r: Reader, token: string): boolean => {
  skipSpace(r)
  return accept(r, token)
}

const take = (r: Reader, pattern: RegExp): string => {
  const token = tokenAt(pattern, r.text, r.at)
  r.at += token.length
  return token
}

const tooDeep = (r: Reader): never => fail(r, 'LimitExceeded', TOO_DEEP)

const built = (r: Reader, f: Formula): Formula => {
  const depth = depthOf(f, (child) => r.depths.get(child) ?? 1)
  r.depths.set(f, depth)
  return depth > MAX_DEPTH ? tooDeep(r) : f
}

const inside = <A>(r: Reader, kind: keyof Reader['open'], read: (r: Reader) => A): A => {
  if (++r.open[kind] > MAX_DEPTH) tooDeep(r)
  const value = read(r)
  r.open[kind]--
  return value
}

const indexed = (r: Reader, name: IndexedName, x: Formula, index: Formula, at: number): Formula => {
  const n = integerOf(index)
  const fault = indexFault(name, n)
  return fault ? fail(r, 'Syntax', fault, at) : built(r, indexedCall(name, x, n!))
}

const readArguments = (r: Reader): Formula[] => {
  if (acceptToken(r, ')')) return []
  const args = [readSum(r)]
  while (acceptToken(r, ',')) args.push(readSum(r))
  return acceptToken(r, ')') ? args : expected(r, 'an operator, "," or ")"')
}

const readCall = (r: Reader, written: string, start: number): Formula => {
  const name = written === 'ln' ? 'log' : written
  if (!isFunctionName(name) && !isIndexedName(name)) {
    return fail(r, 'Syntax', unknownFunction(name), start)
  }
  const args = inside(r, 'brackets', readArguments)
  const fault = arityFault(name, args.length)
  if (fault) fail(r, 'Syntax', fault, start)
  return isIndexedName(name)
    ? indexed(r, name, args[0]!, args[1]!, start)
    : built(r, call(name, args))
}

/** A name in JSON's string syntax, taken from the text as it was typed. */
const readQuoted = (r: Reader): Formula => {
  const start = r.at
  take(r, QUOTED)
  try {
    return { _tag: 'Variable', name: JSON.parse(r.input.slice(start, r.at)) as string }
  } catch {
    return fail(r, 'Syntax', 'a quoted name must be a complete JSON string', start)
  }
}

const readAtom = (r: Reader): Formula => {
  const start = r.at
  if (accept(r, '(')) {
    const f = inside(r, 'brackets', readSum)
    return acceptToken(r, ')') ? f : expected(r, 'an operator or ")"')
  }
  if (peek(r) === '"') return readQuoted(r)
  const text = take(r, DECIMAL)
  if (text !== '') return r.suffix?.(r, text) ?? { _tag: 'Number', text }
  const name = take(r, NAME) || expected(r, 'a number, a name or "("')
  if (acceptToken(r, '(')) return readCall(r, name, start)
  return constantNamed(name) ?? { _tag: 'Variable', name }
}

/** Two operands side by side, as in 2x or sin x, are refused with the mend. */
const refuseJuxtaposition = (r: Reader, start: number): void => {
  const at = skipSpace(r)
  const next =
    tokenAt(NAME, r.text, at) || tokenAt(DECIMAL, r.text, at) || (peek(r) === '(' ? '(…)' : '')
  if (next === '') return
  const before = r.text.slice(start, at).trim()
  const isFunction = isFunctionName(before) || before === 'ln'
  const mend = isFunction ? `${before}(${excerpt(next)})` : `${excerpt(before)}*${excerpt(next)}`
  fail(r, 'Syntax', `an operator or brackets are missing before ${quote(next)}: write ${mend}`)
}

/** An integer such as 1e30 is too large for `pown`, but an even power is that of the size. */
const raised = (r: Reader, base: Formula, exponent: Formula, at: number): Formula => {
  const n = integerOf(exponent)
  if (n === undefined) return built(r, call('pow', [base, exponent]))
  const written = r.text.slice(at, r.at)
  if (Number.isSafeInteger(n) || !/[.e]/i.test(written))
    return indexed(r, 'pown', base, exponent, at)
  const literal = exponent._tag === 'Call' ? exponent.args[0]! : exponent
  const { n: digits, ten } = decimalValue((literal as { readonly text: string }).text)!
  const isEven = ten > 0n || (digits / bigPower(10n, -ten)) % 2n === 0n
  return built(r, call('pow', [isEven ? built(r, call('abs', [base])) : base, exponent]))
}

const readSigned = (r: Reader): Formula => {
  const start = skipSpace(r)
  if (accept(r, '+')) return inside(r, 'operators', readSigned)
  if (accept(r, '-')) return built(r, call('neg', [inside(r, 'operators', readSigned)]))
  const base = readAtom(r)
  refuseJuxtaposition(r, start)
  if (!accept(r, '^') && !accept(r, '**')) return base
  const at = skipSpace(r)
  const exponent = inside(r, 'operators', readSigned)
  return raised(r, base, exponent, at)
}

const readProduct = (r: Reader): Formula => {
  for (let f = readSigned(r); ;) {
    const name = acceptToken(r, '*') ? 'mul' : accept(r, '/') ? 'div' : undefined
    if (name === undefined) return f
    f = built(r, call(name, [f, readSigned(r)]))
  }
}

const readSum = (r: Reader): Formula => {
  for (let f = readProduct(r); ;) {
    const name = acceptToken(r, '+') ? 'add' : accept(r, '-') ? 'sub' : undefined
    if (name === undefined) return f
    f = built(r, call(name, [f, readProduct(r)]))
  }
}

export const parseWith = (input: unknown, suffix?: Suffix): Either<ParseError, Formula> =>
  scan(input, (s) => {
    const r: Reader = {
      ...s,
      suffix,
      text: plain(s.text),
      depths: new Map(),
      open: { brackets: 0, operators: 0 },
    }
    const f = readSum(r)
    return atEnd(r) ? f : expected(r, 'an operator (+ - * / ^) or the end')
  })

export const parse = (input: unknown): Either<ParseError, Formula> => parseWith(input)
