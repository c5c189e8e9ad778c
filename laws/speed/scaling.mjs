// Costs that must not grow with an argument, or only in proportion to it.
import { Interval as I, Reduction } from 'interval-ts'
import { between, many, within } from './inputs.mjs'
import { medianMilliseconds, race, table } from './race.mjs'

const heldBytes = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers

const reductions = () =>
  [1e6, 1e7].flatMap((length) => {
    const xs = Float64Array.from({ length }, () => between(-1, 1) * 2 ** between(-40, 40))
    return ['sum', 'dot'].map((name) => {
      const time = medianMilliseconds(() => Reduction[name](xs, xs))
      // Sampled from inside the loop, when its last term is read.
      globalThis.gc()
      const before = heldBytes()
      let held = 0
      const watched = new Proxy(
        {},
        {
          get: (_, key) => {
            if (key === String(length - 1)) {
              globalThis.gc()
              held = heldBytes() - before
            }
            return xs[key]
          },
        },
      )
      Reduction[name](watched, xs)
      return [
        name,
        length.toLocaleString('en'),
        ((time * 1e6) / length).toFixed(0),
        Math.max(0, held / 1024).toFixed(0),
      ]
    })
  })

export const run = async () => {
  table(
    'Reductions',
    ['Function', 'Terms', 'ns per term', 'KB held at the last term'],
    reductions(),
  )
  const nearOne = (n) => many(() => [1 + between(0, 300) / n, 1 + between(300, 600) / n])
  const indexed = (name, n, xs) => [`\`${name}\`, n = ${n}`, (x) => I[name](x, n), xs]
  const huge = many(() => Math.floor(between(1e15, 2e15))).map((x) => [x, x + 1])
  const reverse = (name) => [`\`${name}\``, (c) => I[name](c, [-5, 5]), within(-1, 1).slice(0, 256)]
  const calls = [
    ...[2, 3, 4].map((n) => indexed('pown', n, within(-10, 10))),
    ...[1000, 2 ** 53 - 1].map((n) => indexed('pown', n, nearOne(n))),
    ...[1000, 2 ** 53 - 1].map((n) => indexed('rootn', n, within(2, 1000))),
    ['`sin`, near 1e15', I.sin, huge],
    ['`mulRev`', (c) => I.mulRev([2, 3], c, I.entire), within(-9, 9)],
    ...['sinRev', 'cosRev', 'tanRev'].map(reverse),
  ]
  const rows = []
  for (const [name, call, xs] of calls) {
    rows.push([name, (await race({ ours: [call, xs] })).ours.toFixed(0)])
  }
  table('Powers, large arguments and reverse functions', ['Call', 'ns'], rows)
}
