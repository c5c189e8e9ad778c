import { Interval as I } from 'interval-ts'
import { between, entrants, many, PEERS, within } from './inputs.mjs'
import { medianMilliseconds, race, ratio, table } from './race.mjs'

const real = () => [within(-10, 10)]
const positive = () => [within(0.01, 1000)]
const unit = () => [within(-1, 1)]
const indices = () => many(() => Math.floor(between(3, 12)))

// Each floor is written out, so that each is compiled for its own function.
const FUNCTIONS = [
  ['exp', (x) => [Math.exp(x[0]), Math.exp(x[1])], real],
  ['exp2', (x) => [Math.pow(2, x[0]), Math.pow(2, x[1])], real],
  ['exp10', (x) => [Math.pow(10, x[0]), Math.pow(10, x[1])], real],
  ['expm1', (x) => [Math.expm1(x[0]), Math.expm1(x[1])], real],
  ['log', (x) => [Math.log(x[0]), Math.log(x[1])], positive, 'log', 'ln'],
  ['log2', (x) => [Math.log2(x[0]), Math.log2(x[1])], positive],
  ['log10', (x) => [Math.log10(x[0]), Math.log10(x[1])], positive],
  ['logp1', (x) => [Math.log1p(x[0]), Math.log1p(x[1])], positive],
  ['sin', (x) => [Math.sin(x[0]), Math.sin(x[1])], real],
  ['cos', (x) => [Math.cos(x[0]), Math.cos(x[1])], real],
  ['tan', (x) => [Math.tan(x[0]), Math.tan(x[1])], real],
  ['asin', (x) => [Math.asin(x[0]), Math.asin(x[1])], unit],
  ['acos', (x) => [Math.acos(x[1]), Math.acos(x[0])], unit],
  ['atan', (x) => [Math.atan(x[0]), Math.atan(x[1])], real],
  [
    'atan2',
    (y, x) => [Math.atan2(y[0], x[1]), Math.atan2(y[1], x[0])],
    () => [...real(), ...real()],
  ],
  ['sinh', (x) => [Math.sinh(x[0]), Math.sinh(x[1])], real],
  ['cosh', (x) => [Math.cosh(x[0]), Math.cosh(x[1])], real],
  ['tanh', (x) => [Math.tanh(x[0]), Math.tanh(x[1])], real],
  ['asinh', (x) => [Math.asinh(x[0]), Math.asinh(x[1])], real],
  ['acosh', (x) => [Math.acosh(x[0]), Math.acosh(x[1])], () => [within(1, 100)]],
  ['atanh', (x) => [Math.atanh(x[0]), Math.atanh(x[1])], unit],
  ['cbrt', (x) => [Math.cbrt(x[0]), Math.cbrt(x[1])], real],
  [
    'hypot',
    (x, y) => [Math.hypot(x[0], y[0]), Math.hypot(x[1], y[1])],
    () => [...real(), ...real()],
  ],
  // interval-arithmetic's pow takes only an integer exponent.
  [
    'pow',
    (x, y) => [Math.pow(x[0], y[0]), Math.pow(x[1], y[1])],
    () => [...positive(), ...real()],
    null,
    'powInterval',
  ],
  [
    'pown',
    (x, n) => [Math.pow(x[0], n), Math.pow(x[1], n)],
    () => [...real(), indices()],
    'pow',
    'pow',
  ],
  [
    'rootn',
    (x, n) => [Math.pow(x[0], 1 / n), Math.pow(x[1], 1 / n)],
    () => [...positive(), indices()],
    'nthRoot',
  ],
  ['cot', (x) => [1 / Math.tan(x[0]), 1 / Math.tan(x[1])], real],
  ['sec', (x) => [1 / Math.cos(x[0]), 1 / Math.cos(x[1])], real],
  ['csc', (x) => [1 / Math.sin(x[0]), 1 / Math.sin(x[1])], real],
  ['acot', (x) => [Math.atan2(1, x[0]), Math.atan2(1, x[1])], real],
  ['coth', (x) => [1 / Math.tanh(x[0]), 1 / Math.tanh(x[1])], real],
  ['sech', (x) => [1 / Math.cosh(x[0]), 1 / Math.cosh(x[1])], real],
  ['csch', (x) => [1 / Math.sinh(x[0]), 1 / Math.sinh(x[1])], real],
  ['acoth', (x) => [Math.atanh(1 / x[0]), Math.atanh(1 / x[1])], () => [within(1, 100)]],
  ['exp2m1', (x) => [Math.expm1(x[0] * Math.LN2), Math.expm1(x[1] * Math.LN2)], real],
  ['exp10m1', (x) => [Math.expm1(x[0] * Math.LN10), Math.expm1(x[1] * Math.LN10)], real],
  ['log2p1', (x) => [Math.log1p(x[0]) / Math.LN2, Math.log1p(x[1]) / Math.LN2], positive],
  ['log10p1', (x) => [Math.log1p(x[0]) / Math.LN10, Math.log1p(x[1]) / Math.LN10], positive],
  ['rSqrt', (x) => [1 / Math.sqrt(x[0]), 1 / Math.sqrt(x[1])], positive],
  ['sinPi', (x) => [Math.sin(Math.PI * x[0]), Math.sin(Math.PI * x[1])], real],
  ['cosPi', (x) => [Math.cos(Math.PI * x[0]), Math.cos(Math.PI * x[1])], real],
  ['tanPi', (x) => [Math.tan(Math.PI * x[0]), Math.tan(Math.PI * x[1])], real],
  ['asinPi', (x) => [Math.asin(x[0]) / Math.PI, Math.asin(x[1]) / Math.PI], unit],
  ['acosPi', (x) => [Math.acos(x[0]) / Math.PI, Math.acos(x[1]) / Math.PI], unit],
  ['atanPi', (x) => [Math.atan(x[0]) / Math.PI, Math.atan(x[1]) / Math.PI], real],
  [
    'atan2Pi',
    (y, x) => [Math.atan2(y[0], x[1]) / Math.PI, Math.atan2(y[1], x[0]) / Math.PI],
    () => [...real(), ...real()],
  ],
  [
    'compoundm1',
    (x, y) => [Math.expm1(y[0] * Math.log1p(x[0])), Math.expm1(y[1] * Math.log1p(x[1]))],
    () => [within(-0.5, 1), ...real()],
  ],
]

const BATCHES = 64

/** The calls that reach the precise kernel, found by watching for a BigInt once tables are full. */
const slowCalls = (f, draw) => {
  const calls = many(draw, BATCHES).flatMap(([xs, ys]) => xs.map((x, i) => [x, ys?.[i]]))
  for (const [x, y] of calls) f(x, y)
  const original = globalThis.BigInt
  let used = false
  globalThis.BigInt = (value) => {
    used = true
    return original(value)
  }
  const slow = calls.filter(([x, y]) => {
    used = false
    f(x, y)
    return used
  })
  globalThis.BigInt = original
  const time = medianMilliseconds(() => slow.forEach(([x, y]) => f(x, y)), 41)
  return [
    ((slow.length / calls.length) * 1e6).toFixed(0),
    slow.length ? ((time * 1000) / slow.length).toFixed(0) : '–',
  ]
}

export const run = async (only) => {
  const chosen = FUNCTIONS.filter(([name]) => only.length === 0 || only.includes(name))
  const rows = []
  for (const [name, floor, draw, ...aliases] of chosen) {
    const t = await race(entrants(name, floor, draw(), ...aliases))
    const ratios = [t.ours, t.peer, t.engine].map((time) => ratio(time, t.floor))
    rows.push([name, t.floor.toFixed(0), ...ratios])
  }
  chosen.forEach(([name, , draw], i) => rows[i].push(...slowCalls(I[name], draw)))
  const header = ['Function', 'Floor, ns', 'Ours', ...PEERS, 'Slow calls per million', 'µs each']
  table('Elementary functions', header, rows)
}
