// The best values so far, which are what a box must beat to be of interest.
import { DEF } from '../../../decorated/decoration.js'
import { withSign, type Model } from '../../core/model.js'
import { proved, type Bound } from '../bound.js'
import { sampleAt, type Sample } from '../sample.js'
import type { Ray } from './firstOrder.js'

export interface Incumbent {
  readonly model: Model
  /** The least value is at most this, which is -∞ or bounds the value at `point`. */
  readonly upper: () => number
  readonly point: () => ReadonlyArray<number> | undefined
  readonly ray: () => Ray | undefined
  /** Boxes with no value below this are discarded, so it is their bound. */
  readonly cutoff: () => Bound
  /** Evaluates at a guess, and keeps it if the formula is proved to have a lower value there. */
  readonly visit: (point: ReadonlyArray<number>) => Sample
  readonly follow: (ray: Ray | undefined) => void
}

/** Of f and of -f, which share their samples. Values from `enough` up are of no interest to each. */
export const incumbentsOf = (
  f: Model,
  enough: readonly [number, number] = [Infinity, Infinity],
): readonly [Incumbent, Incumbent] => {
  const uppers = [Infinity, Infinity]
  const points: Array<ReadonlyArray<number> | undefined> = []
  const rays: Array<Ray | undefined> = []
  const offer = (k: number, value: number, point: ReadonlyArray<number>): void => {
    if (!(value < uppers[k]!)) return
    uppers[k] = value
    points[k] = point
  }
  const incumbent = (k: 0 | 1, model: Model): Incumbent => ({
    model,
    upper: () => uppers[k]!,
    point: () => points[k],
    ray: () => rays[k],
    cutoff: () => proved(Math.min(uppers[k]!, enough[k])),
    visit: (point) => {
      const sample = sampleAt(model, point)
      if (sample.value.rank < DEF) return sample
      offer(k, sample.value.hi, point)
      offer(1 - k, 0 - sample.value.lo, point)
      return sample
    },
    follow: (ray) => {
      if (!ray) return
      rays[k] = ray
      uppers[k] = -Infinity
    },
  })
  return [incumbent(0, f), incumbent(1, withSign(f, -1))]
}
