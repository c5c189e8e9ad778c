// Sets that take several intervals. Only the order of the bounds matters, so exact ones share this.
import { compareNumbers } from './comparisons.js'
import { canonical, entire, isEmpty, type Interval } from './model.js'

type Pair<Bound> = readonly [Bound, Bound]

/** A kind of interval. */
export interface Line<Bound> {
  readonly compare: (a: Bound, b: Bound) => number
  readonly isEmpty: (x: Pair<Bound>) => boolean
  /** A new value. */
  readonly canonical: (x: Pair<Bound>) => Pair<Bound>
  readonly entire: () => Pair<Bound>
}

export const unionOn = <B>(line: Line<B>, xs: ReadonlyArray<Pair<B>>): ReadonlyArray<Pair<B>> => {
  const { compare } = line
  const sorted = xs.filter((x) => !line.isEmpty(x)).map((x) => line.canonical(x))
  const pieces: Pair<B>[] = []
  for (const x of sorted.sort((a, b) => compare(a[0], b[0]))) {
    const last = pieces[pieces.length - 1]
    if (!last || compare(last[1], x[0]) < 0) pieces.push(x)
    else if (compare(last[1], x[1]) < 0) pieces[pieces.length - 1] = [last[0], x[1]]
  }
  return pieces
}

/** What is left of x lies in the open gaps between the holes. Closing it fills a hole of one point. */
export const differenceOn = <B>(
  line: Line<B>,
  x: Pair<B>,
  holes: ReadonlyArray<Pair<B>>,
): ReadonlyArray<Pair<B>> => {
  if (line.isEmpty(x)) return []
  const isBelow = (a: B, b: B): boolean => line.compare(a, b) < 0
  const [lo, hi] = line.canonical(x)
  const [bottom, top] = line.entire()
  const ends = [[bottom, bottom] as const, ...unionOn(line, holes), [top, top] as const]
  const pieces = ends.slice(1).flatMap(([to], i): Pair<B>[] => {
    const from = ends[i]![1]
    if (!isBelow(lo, to) || !isBelow(from, hi)) return []
    return [[isBelow(lo, from) ? from : lo, isBelow(to, hi) ? to : hi]]
  })
  return unionOn(line, pieces)
}

const NUMBERS: Line<number> = { compare: compareNumbers, isEmpty, canonical, entire }

export const union = (xs: ReadonlyArray<Interval>): ReadonlyArray<Interval> => unionOn(NUMBERS, xs)

export const difference = (x: Interval, ys: ReadonlyArray<Interval>): ReadonlyArray<Interval> =>
  differenceOn(NUMBERS, x, ys)
