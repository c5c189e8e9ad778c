// The functions that a formula can call: every forward operation, by the library's own name.
import * as arithmetic from '../decorated/arithmetic.js'
import * as elementary from '../decorated/elementary.js'
import type { DecoratedInterval as D } from '../decorated/model.js'

export const FUNCTIONS = {
  neg: arithmetic.neg,
  recip: arithmetic.recip,
  sqr: arithmetic.sqr,
  sqrt: arithmetic.sqrt,
  abs: arithmetic.abs,
  sign: arithmetic.sign,
  ceil: arithmetic.ceil,
  floor: arithmetic.floor,
  trunc: arithmetic.trunc,
  roundTiesToEven: arithmetic.roundTiesToEven,
  roundTiesToAway: arithmetic.roundTiesToAway,
  cbrt: elementary.cbrt,
  exp: elementary.exp,
  exp2: elementary.exp2,
  exp10: elementary.exp10,
  expm1: elementary.expm1,
  log: elementary.log,
  log2: elementary.log2,
  log10: elementary.log10,
  logp1: elementary.logp1,
  sin: elementary.sin,
  cos: elementary.cos,
  tan: elementary.tan,
  asin: elementary.asin,
  acos: elementary.acos,
  atan: elementary.atan,
  sinh: elementary.sinh,
  cosh: elementary.cosh,
  tanh: elementary.tanh,
  asinh: elementary.asinh,
  acosh: elementary.acosh,
  atanh: elementary.atanh,
  add: arithmetic.add,
  sub: arithmetic.sub,
  mul: arithmetic.mul,
  div: arithmetic.div,
  min: arithmetic.min,
  max: arithmetic.max,
  pow: elementary.pow,
  hypot: elementary.hypot,
  atan2: elementary.atan2,
  fma: arithmetic.fma,
}

export type FunctionName = keyof typeof FUNCTIONS

export type Operation = (x: D, y: D, z: D) => D

/** The functions whose second argument is an integer and not a formula. */
export const INDEXED = { pown: elementary.pown, rootn: elementary.rootn }

export type IndexedName = keyof typeof INDEXED

export const isFunctionName = (name: unknown): name is FunctionName =>
  typeof name === 'string' && Object.hasOwn(FUNCTIONS, name)

export const isIndexedName = (name: unknown): name is IndexedName =>
  name === 'pown' || name === 'rootn'

/** What is wrong with calling a function on this many arguments, if anything. */
export const arityFault = (name: FunctionName | IndexedName, count: number): string | undefined => {
  const arity = isIndexedName(name) ? 2 : FUNCTIONS[name].length
  if (count === arity) return undefined
  const usage = isIndexedName(name) ? 'x, 3' : ['x', 'y', 'z'].slice(0, arity).join(', ')
  return `${name} takes ${arity} argument${arity > 1 ? 's' : ''}, not ${count}: write ${name}(${usage})`
}

/** What is wrong with an index, if anything. Beyond the safe integers, its parity would be lost. */
export const indexFault = (name: IndexedName, n: number | undefined): string | undefined => {
  if (!Number.isSafeInteger(n))
    return `${name} needs an integer below 2^53 in size: otherwise use pow`
  return name === 'rootn' && n === 0 ? 'there is no root of index 0' : undefined
}
