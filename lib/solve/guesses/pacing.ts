// When a costly step is worth its time. Leaving one out loses no solution.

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

/** The fourth step, the eighth and so on: a fixed share of the work at first, and then ever less. */
export const isTimeToDescend = (steps: number): boolean => steps >= 4 && (steps & (steps - 1)) === 0
