// A checked formula as a straight list of steps over numbered slots. Equal parts share a slot, and
// parts without a variable are computed here, once.
import type { Either } from 'fp-ts/lib/Either.js'
import { e, pi } from '../bare/model.js'
import { nai, newDec, normalise, type DecoratedInterval } from '../decorated/model.js'
import { right } from '../result.js'
import { enclose } from '../text/exactValue.js'
import { check, decimalValue, type FormulaError } from './check.js'
import {
  FUNCTIONS,
  INDEXED,
  type FunctionName,
  type IndexedName,
  type Operation,
} from './functions.js'
import { childrenOf, labelOf, postorder, variablesAmong, type Formula } from './tree.js'

export interface Step {
  readonly name: FunctionName | IndexedName
  readonly operation: Operation
  /** The slots of the arguments. Unused ones repeat the first. */
  readonly operands: readonly [number, number, number]
  /** The index of `pown` or `rootn`. */
  readonly n: number
  readonly target: number
}

export interface Program {
  /** These fill the first slots. */
  readonly variables: ReadonlyArray<string>
  /** Every slot, with the constants in place. */
  readonly slots: ReadonlyArray<DecoratedInterval>
  readonly steps: ReadonlyArray<Step>
  readonly result: number
}

const assemble = (formula: Formula, nodes: ReadonlyArray<Formula>): Program => {
  const names = variablesAmong(nodes)
  const slots = names.map(() => nai)
  const steps: Step[] = []
  const constants = new Set<number>()
  const positions = new Map(names.map((name, i) => [name, i]))
  const byKey = new Map<string, number>()
  const byNode = new Map<Formula, number>()

  const addConstant = (value: DecoratedInterval): number => {
    constants.add(slots.length)
    return slots.push(value) - 1
  }

  const addNode = (f: Formula, args: ReadonlyArray<number>): number => {
    if (f._tag === 'Number') return addConstant(newDec(enclose(decimalValue(f.text)!)))
    if (f._tag === 'Variable') return positions.get(f.name)!
    if (f._tag === 'Constant') return addConstant(newDec(f.name === 'pi' ? pi : e))
    const n = f._tag === 'Call' ? 0 : f.n
    const operation: Operation =
      f._tag === 'Call' ? FUNCTIONS[f.name] : (x) => INDEXED[f.name](x, n)
    const [a = 0, b = a, c = a] = args
    if (args.every((slot) => constants.has(slot)))
      return addConstant(operation(slots[a]!, slots[b]!, slots[c]!))
    steps.push({ name: f.name, operation, operands: [a, b, c], n, target: slots.length })
    return slots.push(nai) - 1
  }

  for (const node of nodes) {
    const args = childrenOf(node).map((child) => byNode.get(child)!)
    const key = [node._tag, labelOf(node), ...args].join(' ')
    if (!byKey.has(key)) byKey.set(key, addNode(node, args))
    byNode.set(node, byKey.get(key)!)
  }
  return { variables: names, slots, steps, result: byNode.get(formula)! }
}

export const toProgram = (formula: Formula): Either<FormulaError, Program> => {
  const nodes = postorder(formula)
  return check(nodes) ?? right(assemble(formula, nodes))
}

/**
 * Fills the rest of a copy of `program.slots` whose variables are in place, and gives the result.
 */
export const run = (program: Program, slots: DecoratedInterval[]): DecoratedInterval => {
  const { steps, result } = program
  for (let i = 0; i < steps.length; i++) {
    const { operation, operands, target } = steps[i]!
    slots[target] = operation(slots[operands[0]]!, slots[operands[1]]!, slots[operands[2]]!)
  }
  return steps.length > 0 ? slots[result]! : normalise(slots[result]!)
}
