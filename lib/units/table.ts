// The one table of units. Each has its spellings, and is defined exactly by those above it.

/** Each SI prefix, with its power of ten. */
export const PREFIXES: Readonly<Record<string, number>> = {
  q: -30, r: -27, y: -24, z: -21, a: -18, f: -15, p: -12, n: -9, u: -6, µ: -6, μ: -6, m: -3, c: -2,
  d: -1, da: 1, h: 2, k: 3, M: 6, G: 9, T: 12, P: 15, E: 18, Z: 21, Y: 24, R: 27, Q: 30,
} // prettier-ignore

/** Spellings, parted by "|". Then what it is so many of, and how many, unless it is a dimension of its own. */
export type Row = readonly [spellings: string, of?: string, count?: string]

/** The first omega is the Greek letter, and the second is the ohm sign. */
export const WITH_PREFIX: ReadonlyArray<Row> = [
  ['m'], ['g'], ['s|sec'], ['A'], ['K'], ['mol'], ['cd'], ['rad'],
  ['Hz', '1/s'], ['N', 'kg·m/s²'], ['Pa', 'N/m²'], ['J', 'N·m'], ['W', 'J/s'], ['C', 'A·s'],
  ['V', 'W/A'], ['F', 'C/V'], ['\u03a9|\u2126|ohm|ohms|Ohm|Ohms|OHM|OHMS', 'V/A'], ['S', 'A/V'],
  ['Wb', 'V·s'], ['H', 'Wb/A'], ['T', 'Wb/m²'], ['L|l', 'dm³'], ['bar', 'kPa', '100'],
  ['lm'], ['lx'], ['Bq'], ['Gy'], ['Sv'], ['kat'], ['sr'], ['eV'], ['Da'], ['VA'], ['var'], ['Wh'],
  ['Ah'], ['bit'],
] // prettier-ignore

/** `°` is π/180, which is no fraction, so here it has a dimension of its own. */
export const WITHOUT_PREFIX: ReadonlyArray<Row> = [
  ['second|seconds|secs', 's'], ['millisecond|milliseconds', 'ms'], ['microsecond|microseconds', 'µs'],
  ['nanosecond|nanoseconds', 'ns'], ['min|mins|minute|minutes', 's', '60'],
  ['h|hr|hrs|hour|hours', 'min', '60'], ['d|day|days', 'h', '24'],
  ['°C|℃|ºC|° C|degC'], ['°F|℉|ºF|° F|degF'], ['°|º|deg'],
  ['in|"|″|inch|inches', 'µm', '25400'], ['mil|mils|thou', 'in', '1/1000'], ['ft', 'in', '12'],
  ['lbf', 'N', '44482216152605/10000000000000'], ['psi', 'lbf/in²'],
  ['%', '1', '1/100'], ['‰', '1', '1/1000'], ['ppm|PPM', '1', '1/1000000'], ['ppb|PPB', 'ppm', '1/1000'],
  ['dB'], ['dBm'], ['pt'], ['yd'],
] // prettier-ignore
