// The unit after a number: a unit of the table, the named one with a prefix, or a prefix alone.
import { quote } from '../../describe.js'
import { isOne, scaleTimes, tenTo } from '../../units/algebra.js'
import { PREFIXES } from '../../units/table.js'
import { COMPOUND, conversion, isLike, unitNamed, type Unit } from '../../units/unit.js'
import { fail, skipBlanks } from '../scanner.js'
import { ahead } from './numerals.js'
import { ambiguous, type Reader, type Written } from './reader.js'

/** What would make a unit part of a longer word, or raise it to a power. */
const CONTINUATION = /[\p{L}\p{N}^⁻]/u

const KEYWORD = /(?:to(?:inf|infinity)?|m(?:ax|in)(?:imum)?|pp[mb])(?!\p{L})|[%‰/\d]/iuy

const TOKEN = /*#__PURE__*/ new RegExp(COMPOUND, 'uy')

/** A prefix on m² or s^-1 would scale by another power, so such a unit takes none. */
const takesPrefix = ({ stem }: Unit): boolean =>
  /^(?:\p{L}+(?:$|[/·⋅*. ])|$)/u.test(stem) && !/^(?:pp[mb]|dBm?|mi[nl]|[fp]t|yd)$/.test(stem)

/** The named unit as it is spelt, with any prefix. That reads µin, and units that are not in the table. */
const spelledAt = ({ text }: Reader, at: number, unit: Unit): Written | undefined => {
  for (const length of takesPrefix(unit) ? [2, 1, 0] : [0]) {
    const prefix = text.slice(at, at + length)
    const word = prefix + unit.stem
    const power = length === 0 ? 0 : PREFIXES[prefix]
    if (power === undefined || unit.stem === '' || !text.startsWith(word, at)) continue
    // A word of the table is what the table says, and mt is the metric ton as well as a millitonne.
    if (length === 0 || !(unitNamed(word).isKnown || word === 'mt'))
      return { word, scale: tenTo(power - unit.prefix), isLone: false }
  }
  return undefined
}

/** The unit that comes after any blanks, if it converts to the named one. The cursor stays. */
export const unitAhead = (r: Reader): Written | undefined => {
  if (!r.unit) return undefined
  const at = (TOKEN.lastIndex = r.at + ahead(r, /[ \t]*/y)![0].length)
  const word = TOKEN.exec(r.text)?.[0] ?? ''
  const scale = word === '' ? undefined : conversion(unitNamed(word), r.unit)
  const spelled = spelledAt(r, at, r.unit)
  const found =
    spelled && spelled.word.length >= word.length + +!!scale
      ? spelled
      : scale && { word, scale, isLone: false }
  return found && !CONTINUATION.test(r.text.charAt(at + found.word.length)) ? found : undefined
}

const consume = <W extends Written>(r: Reader, unit: W): W => {
  skipBlanks(r)
  r.at += unit.word.length
  return unit
}

/** Letters that are also a unit in a kind of quantity, with that unit. */
const CLASHES: ReadonlyArray<readonly [letters: string, kind: string, reading: string]> = [
  ['G', 'g', 'grams'], ['G', 'T', 'gauss'], ['G', 'm/s²', 'gravities'], ['M', 'm', 'metres'],
  ['Mm', 'mol/L', 'moles'], ['Mm', 'mol/g', 'moles'], ['mM', 's', 'minutes or months'],
  ['k', 'K', 'kelvins'], ['n', 'N', 'newtons'],
] // prettier-ignore

/** The first letter of an unknown unit may be a prefix, in any case. */
const MAYBE_PREFIXED = /^(?:[pnuµμmkgt].|[cdh][A-Z])/

/** The prefix, if a letter may stand for one alone. R and K are the markings of resistors. */
export const prefixFor = (r: Reader, letter: string, start: number): number | undefined => {
  const { unit } = r
  if (!unit || !takesPrefix(unit) || letter === unit.stem) return undefined
  const isResistor = /[RK]/.test(letter) && (unit.name === '' || isLike(unit, 'Ω'))
  if (!isResistor && !/[pnuµμmkMG]/.test(letter)) return undefined
  const power = isResistor ? 3 * +(letter === 'K') : PREFIXES[letter]!
  const asPrefix = `a prefix, written e${power} or ${letter}${unit.stem}`
  const isMicron = /[uµμ]/.test(letter) && isLike(unit, 'm') && unit.stem !== 'm'
  const clash = CLASHES.find(([letters, kind]) => letters.includes(letter) && isLike(unit, kind))
  if (clash || isMicron)
    ambiguous(r, start, asPrefix, `${clash?.[2] ?? 'microns'}, written with the unit's own symbol`)
  const first = unit.name.charAt(0).toLowerCase() + unit.name.slice(1)
  if (!unitNamed(/^\p{L}*/u.exec(unit.name)![0]).isKnown && MAYBE_PREFIXED.test(first)) {
    const own = `the prefix that the unknown unit ${quote(unit.name)} may hold, written with no letter`
    ambiguous(r, start, `a further prefix, written e${power}`, own)
  }
  return power
}

/** After a prefix has been read. The unit that it is a prefix of may follow, as in 22k ohm or 4n7F. */
export const withStem = (r: Reader, power: number): Written => {
  const stem = unitAhead(r)
  const own = tenTo(-r.unit!.prefix)
  const hasStem = stem && isOne(scaleTimes(stem.scale, own, -1))
  if (hasStem) consume(r, stem)
  return { word: r.unit!.stem, scale: scaleTimes(own, tenTo(power), 1), isLone: !hasStem }
}

/** Why two units of one kind still do not convert. */
const obstacle = (a: Unit, b: Unit): string => {
  const are = (x: string, y: string): boolean =>
    (isLike(a, x) && isLike(b, y)) || (isLike(a, y) && isLike(b, x))
  if (are('°C', 'K')) return ': it may be a temperature or a difference, so convert it first'
  return are('°', 'rad') ? ': π makes the result no fraction, so convert it first' : ''
}

const refuseWord = (r: Reader, word: string): never => {
  const message = r.unit?.name
    ? `expected the unit ${quote(r.unit.name)}, but found ${quote(word)}${obstacle(unitNamed(word), r.unit)}`
    : `unexpected text after the interval: ${quote(word)}: to read a unit, name it in parseLooseWith({ unit })`
  return fail(r, 'Syntax', message)
}

const CONDITION = /@|\(?(?:typ|typical|nom|nominal|approx|ref)(?!\p{L})/iuy

export const refuseCondition = (r: Reader): void => {
  const word = ahead(r, CONDITION) && quote(r.text.slice(r.at))
  if (word)
    fail(
      r,
      'Syntax',
      `${word} is a condition or a qualifier, and no bound: remove it if the numbers are limits`,
    )
}

/** The unit that is next, if one is. Any other word but a keyword is refused. */
export const readUnit = (r: Reader, start: number): Written | undefined => {
  const unit = unitAhead(r)
  if (unit) return consume(r, unit)
  const before = r.at
  skipBlanks(r)
  refuseCondition(r)
  const word = ahead(r, TOKEN) && ahead(r, /(?:[^\s\d(),;[\]_~±+./-]|[/.]\p{L}|\/°|\d)+/uy)?.[0]
  // Apart from its number, m is the metre.
  const letter = ahead(r, /\p{L}(?![\p{L}\p{N}^⁻]|\/\p{L})/uy)?.[0]
  const power =
    letter && !(letter === 'm' && r.at > before) ? prefixFor(r, letter, start) : undefined
  if (power !== undefined) return (r.at++, withStem(r, power))
  if (word === 'mt' && r.unit?.name === 't')
    ambiguous(r, start, 'millitonnes, written e-3', 'metric tons, written t')
  if (word && !ahead(r, KEYWORD)) refuseWord(r, word)
  r.at = before
  return undefined
}
