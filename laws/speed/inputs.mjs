import * as engine from '@cortex-js/compute-engine/interval'
import peer from 'interval-arithmetic'
import { DecoratedInterval as D, Formula, Interval as I } from 'interval-ts'

export const COUNT = 4096

let state = 1788
export const random = () => (state = (state * 48271) % 2147483647) / 2147483647

export const between = (lo, hi) => lo + (hi - lo) * random()

export const many = (make, count = COUNT) => Array.from({ length: count }, make)

export const parsed = (text) => Formula.parse(text).right

/** Intervals inside [lo, hi], from a billionth to a tenth of that wide, and never wider than 1. */
export const within = (lo, hi) =>
  many(() => {
    const width = Math.min(1, (hi - lo) / 10) * 10 ** between(-8, 0)
    const start = between(lo, hi - width)
    return [start, start + width]
  })

/** Either sign, over twelve decades. One in eight holds zero, if that is allowed. */
export const varied = (mayHoldZero) =>
  many(() => {
    const size = 10 ** between(-6, 6)
    if (mayHoldZero && random() < 1 / 8) return [-size, size * between(0.1, 10)]
    const top = size * (1 + 10 ** between(-9, 0))
    return random() < 0.5 ? [size, top] : [-top, -size]
  })

/** Half are integers, zeros, half-lines, entire or empty. */
export const mixed = () =>
  varied(true).map((x) => {
    const n = Math.floor(between(-9, 9))
    const special = [
      [n, n],
      [n, n + 3],
      [0, 0],
      [0, n + 10],
      [n, Infinity],
      [-Infinity, n],
      I.entire,
      I.empty,
    ]
    return special[Math.floor(16 * random())] ?? x
  })

/** Ours, decorated, the floor and both peers, on the same operands. */
export const entrants = (name, floor, operands, peerName = name, engineName = name) => {
  const converted = (f, convert) =>
    f && [f, ...operands.map((xs) => xs.map((x) => (Array.isArray(x) ? convert(x) : x)))]
  return {
    floor: [floor, ...operands],
    ours: [I[name], ...operands],
    decorated: converted(D[name], D.newDec),
    peer: converted(peer[peerName], ([lo, hi]) => Object.assign(new peer.Interval(), { lo, hi })),
    engine: converted(engine[engineName], ([lo, hi]) => ({ lo, hi })),
  }
}

export const PEERS = ['interval-arithmetic', 'compute-engine']
