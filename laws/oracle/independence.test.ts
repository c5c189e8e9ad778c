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
