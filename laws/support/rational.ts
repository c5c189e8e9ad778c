// The exact oracle. It shares no code with the library: it reads a number from its bits, and rounds
// by searching all binary64 numbers in order.

const floats = new Float64Array(1)
const words = new BigUint64Array(floats.buffer)
const SIGN = 1n << 63n

/** The place of x among the binary64 numbers. */
export const ordinal = (x: number) => {
  floats[0] = x
  return words[0] >= SIGN ? SIGN - words[0] : words[0]
}

export const fromOrdinal = (k: bigint) => {
  words[0] = k < 0n ? SIGN - k : k
  return floats[0]
}

export const neighbour = (x: number, steps: number) => fromOrdinal(ordinal(x) + BigInt(steps))

export const ratio = (n: bigint, d = 1n) => (d < 0n ? { n: -n, d: -d } : { n, d })

export const power = (base: bigint, k: number) =>
  k < 0 ? ratio(1n, base ** BigInt(-k)) : ratio(base ** BigInt(k))

/** An infinity reads as ±2^1024. */
export const of = (x: number) => {
  const bits = ordinal(Math.abs(x))
  const field = bits >> 52n
  const m = BigInt(Math.sign(x)) * (field === 0n ? bits : bits - ((field - 1n) << 52n))
  const e = (field === 0n ? 1n : field) - 1075n
  return e < 0n ? ratio(m, 1n << -e) : ratio(m << e)
}

export const add = (a, b) => ratio(a.n * b.d + b.n * a.d, a.d * b.d)
export const neg = (a) => ratio(-a.n, a.d)
export const abs = (a) => (a.n < 0n ? neg(a) : a)
export const sub = (a, b) => add(a, neg(b))
export const mul = (a, b) => ratio(a.n * b.n, a.d * b.d)
export const div = (a, b) => ratio(a.n * b.d, a.d * b.n)
export const compare = (a, b) => Math.sign(Number(a.n * b.d - b.n * a.d))
export const least = (values) => values.reduce((a, b) => (compare(a, b) <= 0 ? a : b))
export const greatest = (values) => neg(least(values.map(neg)))

/** The greatest finite number that passes a test which holds up to some point, or -Infinity. */
export const lastWhere = (test: (x: number) => boolean) => {
  let lo = ordinal(-Infinity)
  let hi = ordinal(Infinity)
  while (hi - lo > 1n) {
    const middle = (lo + hi) >> 1n
    if (test(fromOrdinal(middle))) lo = middle
    else hi = middle
  }
  return fromOrdinal(lo)
}

export const down = (q) => lastWhere((x) => compare(of(x), q) <= 0)
export const up = (q) => 0 - down(neg(q))

export const nearest = (q) => {
  const [lo, hi] = [down(q), up(q)]
  const side = compare(sub(q, of(lo)), sub(of(hi), q))
  return side < 0 || (side === 0 && ordinal(lo) % 2n === 0n) ? lo : hi
}

/** The value of a decimal such as -1.5e3. */
export const ofDecimal = (text: string) => {
  const [, whole, fraction = '', exponent = '0'] = /^([-+]?\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i.exec(
    text,
  )
  return mul(ratio(BigInt(whole + fraction)), power(10n, Number(exponent) - fraction.length))
}

/** The value of a hexadecimal number such as -0x1.8p3. */
export const ofHex = (text: string) => {
  const [, sign, whole, fraction, exponent] = /^([-+]?)0x(\w*)\.?(\w*)p([-+]?\d+)$/i.exec(
    text.replace(/^([^.]*)p/i, '$1.p'),
  )
  const size = mul(
    ratio(BigInt(`0x${whole}${fraction}`)),
    power(2n, exponent - 4 * fraction.length),
  )
  return sign === '-' ? neg(size) : size
}

/** As the library writes a fraction: a pair in lowest terms. */
export const lowest = ({ n, d }) => {
  let [a, b] = [n < 0n ? -n : n, d]
  while (b > 0n) [a, b] = [b, a % b]
  return [n / a, d / a]
}
