/**
 * What is known of the computation that gave an interval, weakest first.
 *
 * - `ill`: not an interval (NaI).
 * - `trv`: nothing is known.
 * - `def`: defined on all of its input.
 * - `dac`: defined and continuous there.
 * - `com`: as `dac`, and continuous at every point of a bounded input, with a bounded result.
 */
export type Decoration = 'ill' | 'trv' | 'def' | 'dac' | 'com'

export const decorations: ReadonlyArray<Decoration> = ['ill', 'trv', 'def', 'dac', 'com']

// Their ranks, for code that works on registers.
export const TRV = 1
export const DEF = 2
export const DAC = 3
export const COM: number = 4

export const isDecoration = (value: unknown): value is Decoration =>
  rank(value as Decoration) > 0 || value === 'ill'

/** The index in `decorations`. Anything that is not a decoration counts as `ill`. */
export const rank = (d: Decoration): number =>
  d === 'com' ? 4 : d === 'dac' ? 3 : d === 'def' ? 2 : d === 'trv' ? 1 : 0

export const weaker = (a: Decoration, b: Decoration): Decoration => (rank(a) <= rank(b) ? a : b)

export const isAtLeast = (d: Decoration, least: Decoration): boolean => rank(d) >= rank(least)
