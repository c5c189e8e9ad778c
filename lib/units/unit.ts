// From the name of a unit to its scale and its dimension.
import {
  dimensionTimes,
  sameDimension,
  scaleTimes,
  tenTo,
  type Measure,
  type Scale,
} from './algebra.js'
import { PREFIXES, WITH_PREFIX, WITHOUT_PREFIX, type Row } from './table.js'

export interface Unit extends Measure {
  readonly name: string
  /** Whether the table has every symbol in it. */
  readonly isKnown: boolean
  /** The power of ten of the prefix on its first symbol, and the name without that prefix. */
  readonly prefix: number
  readonly stem: string
}

/** Hermes has no property escapes, and Babel spells them out only in a literal. */
const SYMBOL = /(?:[°º] [CF](?!\p{L})|[\p{L}°℃℉%‰"″][\p{L}°%]*)/u.source
const POWER = '(?:\\^(?:-?\\d\\d?|\\(-?\\d\\d?\\))|⁻?[⁰¹²³⁴-⁹]{1,2})?'
const FACTOR = SYMBOL + POWER
const PRODUCT = `${FACTOR}(?:[·⋅*]${FACTOR})*`
const DIVISOR = `/(?:${FACTOR}|\\(${PRODUCT}\\))`

/** The grammar of a compound unit. `W/m·K` has two readings, so it is not in it. */
export const COMPOUND = `(?:${PRODUCT}(?:${DIVISOR})*|1?(?:${DIVISOR})+)`

/** Longer names are no units of the table, which bounds the size of a scale. */
const MAX_NAME = 64

export const lowered = (raised: string): string =>
  raised.replace(/[^-\d]/g, (c) => '0123456789-+'.charAt('⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺'.indexOf(c)))

const own = (base: string): Measure => ({ scale: tenTo(0), dimension: new Map([[base, 1]]) })

const rowIn = (rows: ReadonlyArray<Row>, word: string): Row | undefined =>
  rows.find(([spellings]) => spellings.split('|').includes(word))

const measureOf = ([spellings, of, count = '1']: Row, prefix: number): Measure => {
  const { scale, dimension } = of === undefined ? own(spellings.split('|')[0]!) : unitNamed(of)
  const [n, d = 1n] = count.split('/').map((digits) => BigInt(digits))
  return { scale: scaleTimes(scale, { n: n!, d, ten: BigInt(prefix) }, 1), dimension }
}

/** A whole word comes before a prefix and a unit, so `Pa` is no petayear and `min` no milli-inch. */
const symbolNamed = (word: string): (Measure & { readonly prefix: string }) | undefined => {
  const whole = rowIn(WITHOUT_PREFIX, word)
  if (whole) return { ...measureOf(whole, 0), prefix: '' }
  for (const prefix of ['', word.slice(0, 1), word.slice(0, 2)]) {
    const row = rowIn(WITH_PREFIX, word.slice(prefix.length))
    const power = prefix === '' ? 0 : prefix === 'K' && row?.[1] === 'V/A' ? 3 : PREFIXES[prefix]
    if (row && power !== undefined) return { ...measureOf(row, power), prefix }
  }
  return undefined
}

const build = (name: string): Unit => {
  const first = /^\p{L}+(?=$|[/·⋅*. ])/u.exec(name)?.[0] ?? ''
  const letters = symbolNamed(first)?.prefix ?? ''
  const prefix = letters === 'K' ? 3 : (PREFIXES[letters] ?? 0)
  const stem = name.slice(letters.length)
  const isPure = name === '' || name === '1'
  if (!isPure && (name.length > MAX_NAME || !new RegExp(`^${COMPOUND}$`, 'u').test(name)))
    return { ...own(stem), scale: tenTo(prefix), name, isKnown: false, prefix, stem }

  let [scale, dimension, isKnown] = [tenTo(0), new Map() as Measure['dimension'], true]
  for (const { 1: word, 2: raised, index } of name.matchAll(
    new RegExp(`(${SYMBOL})(${POWER})`, 'gu'),
  )) {
    const known = symbolNamed(word!)
    // Inside a compound, a degree Celsius is a difference, and so is one kelvin.
    const symbol = known?.dimension.has('°C') && word !== name ? own('K') : (known ?? own(word!))
    const power =
      Number(lowered(raised!.replace(/[\^()]/g, '')) || 1) *
      (name.lastIndexOf('/', index) < 0 ? 1 : -1)
    scale = scaleTimes(scale, symbol.scale, power)
    dimension = dimensionTimes(dimension, symbol.dimension, power)
    isKnown &&= known !== undefined
  }
  return { scale, dimension, name, isKnown, prefix, stem }
}

const built = /*#__PURE__*/ new Map<string, Unit>()
const MAX_KEPT = 500

/** Any text is a unit. What is not in the table is a dimension of its own, and '' is a pure number. */
export const unitNamed = (name: string): Unit => {
  const unit = built.get(name) ?? build(name)
  if (built.size >= MAX_KEPT) built.clear()
  built.set(name, unit)
  return unit
}

/** Whether a unit measures what the named one does. */
export const isLike = (unit: Unit, name: string): boolean =>
  sameDimension(unit.dimension, unitNamed(name).dimension)

/** What a number in one unit is multiplied by to be in another. An unknown one matches only itself. */
export const conversion = (from: Unit, to: Unit): Scale | undefined =>
  sameDimension(from.dimension, to.dimension) &&
  ((from.isKnown && to.isKnown) || from.stem === to.stem)
    ? scaleTimes(from.scale, to.scale, -1)
    : undefined
