// Formulas compiled with their derivatives, and their evaluation on a box.
import type { Registers } from '../../bare/registers.js'
import { gradientOf } from '../../formula/algebra/differentiate.js'
import type { Region, Side } from '../../formula/algebra/region.js'
import type { Node } from '../../formula/graph.js'
import { assemble, run, type Program, type Stage } from '../../formula/program.js'
import { toBox, type Fixed } from './box.js'

/** The formulas sign · root. A model and its negative share their registers. */
export interface Model {
  readonly sign: 1 | -1
  readonly roots: ReadonlyArray<Node>
  /** The index and the true values of the variable on each side of a box. */
  readonly variables: ReadonlyArray<number>
  readonly sides: ReadonlyArray<Side>
  /** The stages that give the roots, and a row of derivatives for each. */
  readonly value: Stage
  readonly slopes: Stage
  /** The registers of the values that are used more than once. */
  readonly shared: ReadonlySet<number>
  /** The registers, and the count of evaluations so far. Read them through `registersOf`. */
  readonly machine: { readonly r: Registers; readonly spare: Registers; runs: number }
  /** For one root: the same with a third stage, which holds the lower triangle of its Hessian. */
  readonly curvature: () => Program
}

export const modelOf = (
  region: Region,
  roots: ReadonlyArray<Node>,
  variables: ReadonlyArray<number> = [...region.sides.keys()],
): Model => {
  const { graph } = region
  const gradient = roots.flatMap((root) => gradientOf(graph, root, variables))
  const { registers, stages } = assemble(variables, roots, gradient)
  const [value, slopes] = stages as [Stage, Stage]
  let second: Program | undefined
  const hessian = (): Node[] =>
    gradient.flatMap((slope, i) => gradientOf(graph, slope, variables.slice(0, i + 1)))
  const curvature = (): Program => (second ??= assemble(variables, roots, gradient, hessian()))
  const machine = { r: registers, spare: new Float64Array(value.end + 2), runs: 0 }
  const sides = variables.map((index) => region.sides[index]!)
  const [used, shared] = [new Set<number>(), new Set<number>()]
  for (const { x, y } of value.steps)
    for (const at of x === y ? [x] : [x, y]) (used.has(at) ? shared : used).add(at)
  return { sign: 1, roots, variables, sides, value, slopes, shared, machine, curvature }
}

export const withSign = (model: Model, sign: 1 | -1): Model => ({ ...model, sign })

export const wholeBox = ({ sides }: Model): Registers => toBox(sides.map(({ outer }) => outer))

export const lowAt = (r: Registers, at: number, sign: number): number =>
  sign > 0 ? r[at]! : 0 - r[at + 1]!

export const highAt = (r: Registers, at: number, sign: number): number =>
  sign > 0 ? r[at + 1]! : 0 - r[at]!

/** The natural extension: the first formula is in [lo, hi] wherever on the box it has a value. */
export interface Evaluation {
  readonly model: Model
  readonly box: Fixed
  readonly lo: number
  readonly hi: number
  readonly rank: number
  readonly run: number
}

export const evaluate = (model: Model, box: Fixed): Evaluation => {
  const { machine, value, sign } = model
  const { r } = machine
  for (let k = 0; k < box.length; k++) r[k] = box[k]!
  const rank = run(r, value)
  const at = value.results[0]!
  return { model, box, lo: lowAt(r, at, sign), hi: highAt(r, at, sign), rank, run: ++machine.runs }
}

/** The value of every node. If another evaluation has come between, this one is done again. */
export const registersOf = ({ model, box, run: number }: Evaluation): Registers => {
  if (model.machine.runs !== number) evaluate(model, box)
  return model.machine.r
}
