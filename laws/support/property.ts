// Seeded and quick by default. LAWS_SCALE multiplies the number of runs, and LAWS_SEED moves them.
import fc from 'fast-check'

export const SEED = Number(process.env.LAWS_SEED ?? 1788)

export const runs = (base: number) => Math.ceil(base * Number(process.env.LAWS_SCALE ?? 1))

export const forAll = (arbitraries, predicate, base = 500) =>
  fc.assert(fc.property(...arbitraries, predicate), { seed: SEED, numRuns: runs(base) })

/** A seeded stream of numbers in [0, 1), for loops too long for fast-check. */
export const randomStream = (seed = SEED) => {
  let state = BigInt(seed)
  return () => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n)
    return Number(state >> 11n) / 2 ** 53
  }
}
