// Which calls a formula may hold.
import { FUNCTIONS, type FunctionName, type IndexedName } from './functions.js'

export const isFunctionName = (name: unknown): name is FunctionName =>
  typeof name === 'string' && Object.hasOwn(FUNCTIONS, name)

export const isIndexedName = (name: unknown): name is IndexedName =>
  name === 'pown' || name === 'rootn'

export const arityOf = (name: FunctionName | IndexedName): number =>
  isIndexedName(name) ? 2 : FUNCTIONS[name].slopes(0).length

/** What is wrong with calling a function on this many arguments, if anything. */
export const arityFault = (name: FunctionName | IndexedName, count: number): string | undefined => {
  const arity = arityOf(name)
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
