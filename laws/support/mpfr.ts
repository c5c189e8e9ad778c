// MPFR, the oracle for the elementary functions.
import { init } from 'gmp-wasm'

const { binding: mp } = await init()

const [NEAREST, UP, DOWN] = [0, 2, 3]

const variable = (bits: number) => {
  const x = mp.mpfr_t()
  mp.mpfr_init2(x, bits)
  return x
}

const operands = [variable(53), variable(53)]
const result = variable(53)
const wide = variable(400)

const mpfrName = (name: string) => `mpfr_${{ logp1: 'log1p', pown: 'pow' }[name] ?? name}`

/** MPFR takes a root's index as 32 unsigned bits. Other roots come from 400 bits, rounded again. */
const rootn = (x: number, n: number, mode: number) => {
  if (n > 0 && n < 2 ** 31) return mp.mpfr_rootn_ui(result, operands[0], n, mode)
  mp.mpfr_abs(operands[0], operands[0], NEAREST)
  if (Math.abs(n) < 2 ** 31) mp.mpfr_rootn_ui(wide, operands[0], -n, NEAREST)
  else {
    mp.mpfr_si_div(wide, -1, operands[1], NEAREST)
    mp.mpfr_pow(wide, operands[0], wide, NEAREST)
  }
  return mp.mpfr_si_div(result, Math.sign(x), wide, mode)
}

/** A function's value at binary64 arguments, rounded down and up. */
export const bounds = (name: string, ...args: number[]) =>
  [DOWN, UP].map((mode) => {
    args.forEach((x, i) => mp.mpfr_set_d(operands[i], x + 0, NEAREST))
    if (name === 'rootn') rootn(args[0], args[1], mode)
    else mp[mpfrName(name)](result, ...operands.slice(0, args.length), mode)
    return mp.mpfr_get_d(result, mode) + 0
  })

/**
 * Runs a calculation at a high precision. `op(name, ...args)` takes numbers and earlier results,
 * and `round` gives the binary64 numbers around a result.
 */
export const withPrecision = (bits: number, calculate) => {
  const made = []
  const fresh = () => ({ pointer: made[made.push(variable(bits)) - 1] })
  const pointerOf = (x) => {
    if (typeof x !== 'number') return x.pointer
    const { pointer } = fresh()
    mp.mpfr_set_d(pointer, x, NEAREST)
    return pointer
  }
  const op = (name, ...args) => {
    const value = fresh()
    mp[mpfrName(name)](value.pointer, ...args.map(pointerOf), NEAREST)
    return value
  }
  const round = (x) => [DOWN, UP].map((mode) => mp.mpfr_get_d(pointerOf(x), mode) + 0)
  try {
    return calculate(op, round)
  } finally {
    for (const x of made) {
      mp.mpfr_clear(x)
      mp.mpfr_t_free(x)
    }
  }
}
