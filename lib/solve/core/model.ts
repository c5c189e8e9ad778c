// Formulas compiled with their derivatives, as the contractors use them.
import type { Interval } from '../../bare/model.js'
import { read, type Registers } from '../../bare/registers.js'
import type { Graph, Node } from '../../formula/graph.js'
import { assemble, run, type Program, type Stage } from '../../formula/program.js'
import { gradientOf } from '../algebra/differentiate.js'

export interface Model {
  readonly roots: ReadonlyArray<Node>
  /** The index of the variable on each side of a box. */
  readonly variables: ReadonlyArray<number>
  readonly r: Registers
  readonly value: Stage
  /**
   * A row for each root. Where the value is continuous on a box, and p and q are in it,
   * f(p) - f(q) = Σ s_i (p_i - q_i) for some reals s_i in the row.
   */
  readonly slopes: Stage
  /** A copy of the registers for a contractor to spoil. */
  readonly work: Registers
  /** For one root: the same with a third stage, which holds the lower triangle of its Hessian. */
  readonly curvature: () => Program
}

export const modelOf = (
  graph: Graph,
  roots: ReadonlyArray<Node>,
  variables: ReadonlyArray<number>,
): Model => {
  const gradient = roots.flatMap((root) => gradientOf(graph, root, variables))
  const { registers, stages } = assemble(variables, roots, gradient)
  const [value, slopes] = stages as [Stage, Stage]
  let second: Program | undefined
  const hessian = (): Node[] =>
    gradient.flatMap((slope, i) => gradientOf(graph, slope, variables.slice(0, i + 1)))
  const curvature = (): Program => (second ??= assemble(variables, roots, gradient, hessian()))
  const work = new Float64Array(value.end + 2)
  return { roots, variables, r: registers, value, slopes, work, curvature }
}

/** Runs the value on a box, and gives its rank. */
export const evaluate = ({ r, value }: Model, box: Registers): number => {
  for (let k = 0; k < box.length; k++) r[k] = box[k]!
  return run(r, value)
}

/** The value of the first root, as it was last evaluated. */
export const lastValue = ({ r, value }: Model): Interval => read(r, value.results[0]!)
