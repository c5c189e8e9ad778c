// What `engines.mjs` runs in each engine: a digest of the bits of each function's results.
import * as I from '../../dist/Interval.js'
import { asIntervals } from '../support/inputs.ts'

/** FNV-1a. */
const digest = (intervals) => {
  let hash = 0x811c9dc5
  for (const x of intervals)
    for (const byte of I.toBytes(x)) hash = Math.imul(hash ^ byte, 0x01000193)
  return hash >>> 0
}

const OTHERS = `add sub mul div sqrt fma sqrRev sinRev cosRev tanRev coshRev mulRev powRev1 powRev2
  atan2Rev1 atan2Rev2`.split(/\s+/)

export const digests = (inputs) => {
  const boxes = inputs.atan2.map(([a, b]) => [Math.min(a, b), Math.max(a, b)])
  const triples = boxes.slice(0, 2000).map((x, i) => [x, boxes[i + 1], boxes[i + 2]])
  const printed = boxes.map(
    (x) => I.parseLoose(I.format(x, { digits: 17, form: 'plusMinus' })).right,
  )
  return Object.fromEntries([
    ...Object.entries(inputs).map(([name, calls]) => [
      name,
      digest(calls.map((args) => I[name](...asIntervals(name, args)))),
    ]),
    ...OTHERS.map((name) => [name, digest(triples.map((args) => I[name](...args)))]),
    ['parseLoose', digest(printed)],
  ])
}
