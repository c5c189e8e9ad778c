// The mend for a function that does not exist.
import { excerpt, quote } from '../describe.js'
import { FUNCTIONS, INDEXED } from './functions.js'

/** What other languages call ours. */
const ELSEWHERE: Readonly<Record<string, string>> = {
  round: 'roundTiesToAway',
  log1p: 'logp1',
  arcsin: 'asin',
  arccos: 'acos',
  arctan: 'atan',
  power: 'pow',
  root: 'rootn',
}

/** The fewest insertions, deletions and substitutions that turn a into b. */
const editDistance = (a: string, b: string): number => {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1]
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + +(a[i] !== b[j])))
    }
    row = next
  }
  return row[b.length]!
}

const similarTo = (name: string): string | undefined => {
  if (Object.hasOwn(ELSEWHERE, name)) return ELSEWHERE[name]
  const names = Object.keys({ ...FUNCTIONS, ...INDEXED })
  const distances = names.map((known) => editDistance(name.slice(0, 20), known.toLowerCase()))
  const least = Math.min(...distances)
  return least <= Math.min(2, name.length / 2) && name.length > 2
    ? names[distances.indexOf(least)]
    : undefined
}

export const unknownFunction = (name: string): string => {
  const similar = similarTo(name.toLowerCase())
  const mend = similar ? `did you mean ${similar}?` : `for a product, write ${excerpt(name)}*(…)`
  return `unknown function ${quote(name)}: ${mend}`
}
