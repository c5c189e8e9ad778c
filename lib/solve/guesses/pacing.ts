// When a costly step is worth its time. Leaving one out loses no solution.
import { LEAST_GAIN } from '../../tuning.js'

/** Runs a step less and less often while it achieves nothing. */
export const paced = <A>(
  step: (before: A) => A | undefined,
  hasHelped: (before: A, after: A | undefined) => boolean,
  longest: number,
): ((before: A) => A | undefined) => {
  let wait = 0
  let failures = 0
  return (before) => {
    if (wait-- > 0) return before
    const after = step(before)
    failures = hasHelped(before, after) ? 0 : failures + 1
    wait = Math.min(failures >> 1, longest)
    return after
  }
}

/** The first step, the eighth, the sixteenth and so on: a fixed share of the work at first, and then ever less. */
export const isTimeToDescend = (steps: number): boolean =>
  steps === 1 || (steps >= 8 && (steps & (steps - 1)) === 0)

/** Follows a search's gap, and says when it has not narrowed for `patience` steps, nor in half of all. */
export const stallOf = (
  patience: number,
): ((steps: number, lower: number, upper: number) => boolean) => {
  let last = { steps: 0, lower: -Infinity, upper: Infinity }
  return (steps, lower, upper) => {
    const gap = last.upper - last.lower
    // With an infinite gap, only the end of it that is infinite matters.
    const hasGained =
      gap < Infinity
        ? upper - lower < gap * LEAST_GAIN
        : (lower > last.lower && last.lower === -Infinity) ||
          (upper < last.upper && last.upper === Infinity)
    if (hasGained) last = { steps, lower, upper }
    return steps - last.steps > Math.max(patience, last.steps)
  }
}
