// Timing and reporting. Entrants take turns, so that a slow spell of the machine hits them all.
const ROUNDS = 15
/** Long enough to hold several collections, so that each entrant pays for its own garbage. */
const MILLISECONDS_PER_TURN = 25

let copies = 0

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

const milliseconds = (run) => {
  const start = performance.now()
  run()
  return performance.now() - start
}

export const medianMilliseconds = (run, rounds = 5) =>
  median(Array.from({ length: rounds }, () => milliseconds(run)))

/**
 * V8 decides once, at an early collection, whether the objects from a literal are long-lived. If it
 * met a first pass whose results are all kept, the entrant would be up to ten times as slow for good.
 */
const dropResults = (f, xs, ys) => {
  xs.forEach((x, i) => (ys ? f(x, ys[i]) : f(x)))
  globalThis.gc({ type: 'minor' })
}

/** Takes { name: [f, xs, ys?] }, and gives each one's median nanoseconds per call. */
export const race = async (entrants) => {
  globalThis.gc()
  const runners = []
  for (const [name, entrant] of Object.entries(entrants)) {
    if (!entrant) continue
    const [f, xs, ys] = entrant
    const { loop } = await import(`./loop.mjs?${copies++}`)
    const results = Array.from(xs, () => null)
    const turn = () => {
      const start = performance.now()
      let calls = 0
      for (; performance.now() - start < MILLISECONDS_PER_TURN; calls += xs.length) {
        loop(f, xs, ys, results)
      }
      return ((performance.now() - start) * 1e6) / calls
    }
    dropResults(f, xs, ys)
    for (let i = 0; i < 4; i++) turn()
    runners.push({ name, turn, times: [] })
  }
  for (let i = 0; i < ROUNDS; i++) for (const { turn, times } of runners) times.push(turn())
  // Each time is taken against the first entrant's in the same round, which cancels slow spells.
  const base = runners[0].times
  const steady = (times) => median(base) * median(times.map((time, i) => time / base[i]))
  return Object.fromEntries(runners.map(({ name, times }) => [name, steady(times)]))
}

export const ratio = (time, base, places = 1) =>
  time && base ? (time / base).toFixed(places) : '–'

export const table = (title, header, rows) => {
  const lines = [header, header.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.join(' | ')} |`,
  )
  console.log(`\n### ${title}\n\n${lines.join('\n')}`)
}
