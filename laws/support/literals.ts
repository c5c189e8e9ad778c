// Random literals of every form, each with the exact value that it was built from.
import fc from 'fast-check'
import * as Arbitrary from '../../lib/Arbitrary.js'
import * as Q from './rational.js'

const run = (alphabet, minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...alphabet), minLength, maxLength, size: 'max' })

const digits = (min = 1) =>
  fc.oneof(run('0123456789', min, 4), run('0123456789', min, 17), run('0009', min, 30))
const sign = fc.constantFrom('', '', '-', '+')
const blanks = fc.constantFrom('', '', ' ', ' ', ' \t ')
const pointed = (part) =>
  fc.oneof(
    part(1),
    fc.tuple(part(1), part(0)).map((p) => p.join('.')),
    part(1).map((f) => `.${f}`),
  )

export const plainDecimal = pointed(digits)
const exponent = fc.oneof(
  fc.constant(''),
  fc.integer({ min: -25, max: 25 }).map((k) => `e${k}`),
  fc.integer({ min: 280, max: 345 }).chain((k) => fc.constantFrom(`e+${k}`, `e-${k}`)),
)

const joined = (...parts) => fc.tuple(...parts).map((p) => p.join(''))
const withValue = (read) => (text) => ({ text, value: read(text) })

export const unsignedDecimal = joined(plainDecimal, exponent).map(withValue(Q.ofDecimal))
export const decimalNumber = joined(sign, plainDecimal, exponent).map(withValue(Q.ofDecimal))

/** The full expansion of a binary64 number, or a hair to either side of it. */
const nearBinary = fc
  .tuple(Arbitrary.finiteNumber(), fc.constantFrom(-1n, 0n, 1n))
  .map(([x, nudge]) => {
    const { n, d } = Q.of(x)
    const places = d.toString(2).length
    return withValue(Q.ofDecimal)(`${(n * 10n ** BigInt(places)) / d + nudge}e-${places}`)
  })

const hexNumber = joined(
  sign,
  fc.constant('0x'),
  pointed((min) => run('0123456789abcdef00ff', min, 16)),
  fc.integer({ min: -1150, max: 1050 }).map((k) => `p${k}`),
).map(withValue(Q.ofHex))

const rationalNumber = fc
  .tuple(
    sign,
    digits(),
    digits().filter((q) => BigInt(q) > 0n),
  )
  .map(([s, p, q]) => ({ text: `${s}${p}/${q}`, value: Q.ratio(BigInt(s + p), BigInt(q)) }))

export const number = fc.oneof(
  { arbitrary: decimalNumber, weight: 4 },
  nearBinary,
  hexNumber,
  rationalNumber,
)

const point = fc
  .tuple(number, blanks)
  .map(([{ text, value }, _]) => ({ text: `[${_}${text}${_}]`, lo: value, hi: value }))

/** Its bounds may be in either order. */
export const anyPair = fc.tuple(number, number, blanks, blanks).map(([a, b, _, __]) => ({
  text: `[${_}${a.text}${_},${__}${b.text}${_}]`,
  lo: a.value,
  hi: b.value,
}))

const uncertain = fc
  .tuple(sign, plainDecimal, digits(0), fc.constantFrom('', '', 'u', 'd'), exponent)
  .map(([s, m, r, side, e]) => {
    const centre = Q.ofDecimal(s + m + e)
    const ulp = Q.mul(Q.power(10n, -(m.split('.')[1] ?? '').length), Q.ofDecimal(`1${e}`))
    const radius = Q.mul(ulp, r === '' ? Q.ratio(1n, 2n) : Q.ratio(BigInt(r)))
    const lo = side === 'u' ? centre : Q.sub(centre, radius)
    return {
      text: `${s}${m}?${r}${side}${e}`,
      lo,
      hi: side === 'd' ? centre : Q.add(centre, radius),
    }
  })

export const allFlavorLiteral = fc
  .tuple(
    fc.oneof(
      point,
      anyPair.filter(({ lo, hi }) => Q.compare(lo, hi) <= 0),
      uncertain,
    ),
    fc.boolean(),
  )
  .map(([literal, shout]) => (shout ? { ...literal, text: literal.text.toUpperCase() } : literal))

/** The text of any literal of the set-based flavor, with a suffix that may or may not fit. */
export const standardText = joined(
  fc.oneof(
    { arbitrary: allFlavorLiteral.map(({ text }) => text), weight: 3 },
    anyPair.map(({ text }) => text),
    number.chain(({ text }) =>
      fc.constantFrom(`[${text},]`, `[,${text}]`, `[-inf, ${text}]`, `[${text},Infinity]`),
    ),
    joined(sign, plainDecimal, fc.constantFrom('??', '??u', '??d', '??e3')),
    fc.constantFrom('[]', '[ empty ]', '[entire]', '[nai]', '[,]', '[inf]', '[1,234]'),
  ),
  fc.constantFrom('', '', '', '_com', '_dac', '_def', '_trv', '\r\n'),
)

const amount = fc.oneof(
  unsignedDecimal,
  number.filter(({ text }) => /^[\d.]/.test(text)),
)

/** A centre with a tolerance, in each of the forms that people type. */
export const toleranceLiteral = fc
  .tuple(
    number,
    amount,
    amount,
    blanks,
    fc.constantFrom('±', '+/-', '+-', '/', ' '),
    fc.boolean(),
    exponent,
  )
  // With no unit, a percentage of zero has two readings.
  .filter(([m, , , , , isPercent]) => !isPercent || m.value.n !== 0n)
  .map(([m, up, down, _, style, isPercent, e]) => {
    const isSymmetric = style !== '/' && style !== ' '
    const unit = isPercent ? `${_}%` : ''
    const size = ({ value }) =>
      isPercent ? Q.mul(value, Q.div(Q.abs(m.value), Q.ratio(100n))) : value
    const tail = isSymmetric
      ? `${style}${_}${up.text}${unit}`
      : `+${up.text}${unit}${style}-${down.text}${unit}`
    const scaled = (value) => Q.mul(value, Q.ofDecimal(`1${e}`))
    return {
      text: e === '' ? `${m.text}${_}${tail}` : `(${m.text}${_}${tail})${e}`,
      lo: scaled(Q.sub(m.value, size(isSymmetric ? up : down))),
      hi: scaled(Q.add(m.value, size(up))),
    }
  })
