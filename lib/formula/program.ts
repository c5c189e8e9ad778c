// Nodes as a straight list of steps on registers. Parts without a variable are computed here, once.
import { isEmptyAt, setEmpty, write, type Registers } from '../bare/registers.js'
import { COM, DAC, TRV } from '../decorated/decoration.js'
import { OPERATIONS, type OperationName } from './functions.js'
import { below, type Node } from './graph.js'
import type { Contraction, Operation } from './operations.js'

export interface Step {
  readonly run: Operation
  readonly contract: Contraction
  /** The registers of the value and the operands. Unused operands repeat the first. */
  readonly v: number
  readonly x: number
  readonly y: number
  readonly z: number
  readonly n: number
}

/** The work for some results, beyond that of the stages before it. */
export interface Stage {
  readonly steps: ReadonlyArray<Step>
  readonly results: ReadonlyArray<number>
  /** The rank of the weakest decoration among its constants. */
  readonly rank: number
  /** The first register that it does not use. */
  readonly end: number
  /** A derivative is empty only at a lone singular point, and there any slope serves. */
  readonly isDerivative: boolean
}

/** The variables fill the first registers. The first stage is the value, and the rest derivatives. */
export interface Program {
  readonly registers: Registers
  readonly stages: ReadonlyArray<Stage>
}

/** The rank that a register's bounds allow. */
export const rankAt = (r: Registers, at: number): number =>
  isEmptyAt(r, at) ? TRV : r[at]! > -Infinity && r[at + 1]! < Infinity ? COM : DAC

/**
 * Runs a stage whose variables and earlier stages are in place. It gives the rank of the weakest
 * decoration on the way, which does not count those of the variables themselves.
 */
export const run = (r: Registers, stage: Stage): number => {
  const { steps } = stage
  let rank = stage.rank
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i]!
    const v = step.v
    const own = step.run(r, v, step.x, step.y, step.z, step.n)
    if (own < rank) rank = own
    const width = r[v + 1]! - r[v]!
    if (width >= 0 && width < Infinity) continue
    rank = Math.min(rank, rankAt(r, v))
    if (width >= 0) continue
    if (stage.isDerivative) write(r, v, [-Infinity, Infinity])
    else {
      for (const result of stage.results) setEmpty(r, result)
      break
    }
  }
  return rank
}

/** `variables` lists the indices of the variables, in the order of their registers. */
export const assemble = (
  variables: ReadonlyArray<number>,
  ...results: ReadonlyArray<ReadonlyArray<Node>>
): Program => {
  const positions = new Map(variables.map((index, i) => [index, 2 * i]))
  const places = new Map<Node, number>()
  let end = 2 * variables.length
  const layers = results.map((roots) => {
    const nodes = below(roots, (node) => places.has(node))
    for (const node of nodes) {
      places.set(node, node.name === 'variable' ? positions.get(node.n)! : (end += 2) - 2)
    }
    return { nodes, roots, end }
  })
  const registers = new Float64Array(end + 2)

  const stages = layers.map(({ nodes, roots, end }, k): Stage => {
    const isDerivative = k > 0
    const steps: Step[] = []
    let rank = COM
    for (const node of nodes) {
      const v = places.get(node)!
      if (node.value) {
        write(registers, v, node.value)
        rank = Math.min(rank, rankAt(registers, v))
      } else if (node.name !== 'variable') {
        const { run: operation, contract } = OPERATIONS[node.name as OperationName]
        const [x = 0, y = x, z = x] = node.args.map((arg) => places.get(arg)!)
        const step = { run: operation, contract, v, x, y, z, n: node.n }
        if (node.mask !== 0n) steps.push(step)
        else rank = run(registers, { steps: [step], results: [], rank, end, isDerivative })
      }
    }
    return { steps, results: roots.map((root) => places.get(root)!), rank, end, isDerivative }
  })
  return { registers, stages }
}
