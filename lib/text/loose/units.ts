// Units and their SI prefixes. A unit is only a name: there is no algebra, and no conversion but by a
// power of ten.

/** Each prefix, with its power of ten. */
const PREFIXES: Readonly<Record<string, number>> = {
  q: -30, r: -27, y: -24, z: -21, a: -18, f: -15, p: -12, n: -9, u: -6, µ: -6, μ: -6, m: -3, c: -2,
  d: -1, da: 1, h: 2, k: 3, M: 6, G: 9, T: 12, P: 15, E: 18, Z: 21, Y: 24, R: 27, Q: 30,
} // prettier-ignore

/** The prefixes that may stand with no unit, as in 2.2k and 2k2. */
const LONE_PREFIXES = 'pnuµμmkMG'

/** Units whose prefix is recognised in the named unit too, so that a field in mm reads µm. */
const SYMBOLS = `m g s A K mol cd Hz N Pa J W C V F Ω S Wb T H lm lx Bq Gy Sv kat rad sr L l eV Da
  bar VA var Wh Ah bit ohm Ohm`

/** Units that take no prefix, and that are never read as a prefix and a unit. */
const WHOLE_WORDS = '% ‰ ppm ppb dB dBm min mil ft pt yd'

/** Ways of writing one unit. The first omega is the Greek letter, and the second the ohm sign. */
const SPELLINGS: ReadonlyArray<ReadonlyArray<string>> = [
  ['\u03a9', '\u2126', 'ohm', 'ohms', 'Ohm', 'Ohms', 'OHM', 'OHMS'],
  ['°C', '℃', 'ºC', '° C'],
  ['°F', '℉', 'ºF', '° F'],
  ['L', 'l'],
]

const isAmong = (words: string, word: string): boolean => words.split(/\s+/).includes(word)

const spellingsOf = (base: string): ReadonlyArray<string> =>
  SPELLINGS.find((group) => group.includes(base)) ?? [base]

export interface Unit {
  readonly name: string
  /** The name without its prefix. */
  readonly base: string
  /** Each way to write it or a multiple of it, with the power of ten that converts to it. */
  readonly multiples: ReadonlyMap<string, number>
  /** The same for the letters that may stand alone, or in place of the decimal mark. */
  readonly letters: ReadonlyMap<string, number>
}

/** A prefix on m² or s^-1 would scale by another power, so such a unit takes none. */
const takesPrefix = (name: string): boolean =>
  /^\p{L}+(?:$|[/·⋅*. ])/u.test(name) && !isAmong(WHOLE_WORDS, name)

/** The prefix of a unit's first symbol, if that is a known one. */
const prefixOf = (name: string): string => {
  const symbol = /^\p{L}*/u.exec(name)![0]
  const isKnown = (word: string): boolean => isAmong(SYMBOLS, spellingsOf(word)[0]!)
  if (!takesPrefix(name) || isKnown(symbol)) return ''
  const fits = (prefix: string): boolean =>
    symbol.startsWith(prefix) && isKnown(symbol.slice(prefix.length))
  return Object.keys(PREFIXES).find(fits) ?? ''
}

const build = (name: string): Unit => {
  const prefix = prefixOf(name)
  const base = name.slice(prefix.length)
  const own = PREFIXES[prefix] ?? 0
  const prefixes = takesPrefix(base) ? Object.entries(PREFIXES) : []
  const multiples = new Map(spellingsOf(base).map((word) => [word, -own]))
  const letters = new Map<string, number>()
  for (const [symbol, power] of prefixes) {
    if (LONE_PREFIXES.includes(symbol) && symbol !== base) letters.set(symbol, power - own)
    for (const word of spellingsOf(base).map((spelling) => symbol + spelling)) {
      if (!isAmong(`${WHOLE_WORDS} ${SYMBOLS}`, word)) multiples.set(word, power - own)
    }
  }
  // The markings of resistors and Zener diodes: 4R7, 10K and 3V3.
  if (multiples.has('ohm')) letters.set('R', -own).set('K', 3 - own)
  if (base === 'V') letters.set(base, -own)
  return { name, base, multiples, letters }
}

let last: Unit | undefined

/** A column of a table has one unit, so the last one is kept. */
export const unitNamed = (name: string): Unit => (last?.name === name ? last : (last = build(name)))
