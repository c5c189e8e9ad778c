// Automatic differentiation over the slots of a run whose result was `dac` or `com`.
//
// The slopes G have this property: for any points p and q of the box,
// f(p) - f(q) = Σ s_i (p_i - q_i) for some reals s_i in G_i. That is all that the solvers use.
import { add, div, mul, sub } from '../bare/arithmetic.js'
import { entire, isMember, one, zero, type Interval } from '../bare/model.js'
import { intersection } from '../bare/sets.js'
import type { DecoratedInterval } from '../decorated/model.js'
import type { Program } from '../formula/program.js'
import { derivativesOf } from './derivatives.js'

type Slots = ReadonlyArray<DecoratedInterval>

/** The slopes in all variables, in one backward pass. */
export const slopesOf = (program: Program, slots: Slots): Interval[] => {
  const weights = slots.map(() => zero)
  weights[program.result] = one
  for (let i = program.steps.length - 1; i >= 0; i--) {
    const step = program.steps[i]!
    derivativesOf(step, slots).forEach((slope, k) => {
      const operand = step.operands[k]!
      weights[operand] = add(weights[operand]!, mul(weights[step.target]!, slope))
    })
  }
  return weights.slice(0, program.variables.length)
}

/**
 * The slope in one variable, in a forward pass that is sharper for products and quotients. It also
 * carries the slope of log |value|, in which a factor that does not vary has no part, however wide.
 */
export const slopeIn = (program: Program, slots: Slots, variable: number): Interval => {
  const slopes = slots.map(() => zero)
  const logSlopes = slots.map(() => zero)
  const record = (slot: number, slope: Interval, logSlope: Interval): void => {
    const value = slots[slot]!.interval
    const hasLog = !isMember(0, value)
    slopes[slot] = hasLog ? intersection(slope, mul(value, logSlope)) : slope
    logSlopes[slot] = hasLog ? intersection(logSlope, div(slope, value)) : entire
  }
  record(variable, one, entire)
  for (const step of program.steps) {
    const { name, operands, target } = step
    if (operands.every((operand) => slopes[operand] === zero)) continue
    const terms = derivativesOf(step, slots).map((slope, k) => mul(slope, slopes[operands[k]!]!))
    const combine = name === 'mul' ? add : name === 'div' ? sub : undefined
    record(
      target,
      terms.reduce(add),
      combine?.(logSlopes[operands[0]]!, logSlopes[operands[1]]!) ?? entire,
    )
  }
  return slopes[program.result]!
}
