// No bound rests on a function that engines may round differently.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { asIntervals, inputsFrom } from '../support/inputs.js'
import { randomStream } from '../support/property.js'

const APPROXIMATE = `exp expm1 log log2 log10 log1p pow cbrt hypot sin cos tan asin acos atan atan2
  sinh cosh tanh asinh acosh atanh`.split(/\s+/)

test('results are identical when every approximate Math function is slightly wrong', async () => {
  const { names, draw } = inputsFrom(randomStream())
  const calls = names.flatMap((name) =>
    Array.from({ length: 300 }, () => [name, asIntervals(name, draw(name))]),
  )
  // A fresh copy each time, so that the tables are built under the wrong functions too.
  const results = async () => {
    vi.resetModules()
    const I = await import('../../lib/Interval.js')
    return calls.map(([name, args]) => I[name](...args))
  }
  const honest = await results()
  for (const name of APPROXIMATE) {
    const original = Math[name]
    vi.spyOn(Math, name).mockImplementation((...args) => original(...args) * (1 + 1e-9))
  }
  const misled = await results().finally(() => vi.restoreAllMocks())
  expect(misled).toEqual(honest)
})

test('the source names none of them, and raises only a BigInt to a power', () => {
  const lib = join(import.meta.dirname, '../../lib')
  const suspect = new RegExp(`Math\\.(${APPROXIMATE.join('|')})\\b.*| \\*\\*=? .*`, 'g')
  const found = readdirSync(lib, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => readFileSync(join(lib, file), 'utf8').match(suspect) ?? [])
  expect(found).toEqual([' ** BigInt(n)'])
})

test('no BigInt beyond 2^53 is converted to a number, which Hermes does wrongly', async () => {
  const { names, draw } = inputsFrom(randomStream())
  const calls = names.flatMap((name) =>
    Array.from({ length: 30 }, () => [name, asIntervals(name, draw(name))]),
  )
  vi.resetModules()
  const { ExactInterval: X, Interval: I } = await import('../../lib/index.js')
  const converted = []
  const apply = (target, _, [value]) => (
    typeof value === 'bigint' && converted.push(value),
    target(value)
  )
  vi.stubGlobal('Number', new Proxy(Number, { apply }))
  for (const [name, args] of calls) {
    const x = I[name](...args)
    X.format(X.div(X.fromInterval(x), X.of(args[0][0])), { digits: 20 })
    I.parse(I.toText(I.sqrt(x)))
  }
  vi.unstubAllGlobals()
  expect(converted.length).toBeGreaterThan(1000)
  expect(converted.filter((n) => n > 2n ** 53n || n < -(2n ** 53n))).toEqual([])
})

test('where an engine limits the size of a BigInt, a reader gives LimitExceeded', async () => {
  vi.resetModules()
  vi.doMock('../../lib/float/exact.js', async (original) => {
    const exact = await original()
    const bigPower = (base, n) =>
      n > 9000 ? BigInt.asUintN(2 ** 40, -1n) : exact.bigPower(base, n)
    return { ...exact, bigPower }
  })
  const { ExactInterval: X, Interval: I } = await import('../../lib/index.js')
  vi.doUnmock('../../lib/float/exact.js')
  const results = [
    I.parseLoose('[1e20000,0x1p66439]'),
    I.parse('[1e20000,0x1p66439]'),
    X.parse('[1e9999]'),
  ]
  expect(results.map(({ left }) => left._tag)).toEqual(Array(3).fill('LimitExceeded'))
})
