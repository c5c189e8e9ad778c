// What the three solvers share: checked input, and the formula's behaviour on a part of the box.
import type { Either } from 'fp-ts/lib/Either.js'
import type { Interval } from '../bare/model.js'
import { mig } from '../bare/numeric.js'
import { isAtLeast, weaker, type Decoration } from '../decorated/decoration.js'
import { decorationPart, intervalPart, newDec, type DecoratedInterval } from '../decorated/model.js'
import { describe, quote } from '../describe.js'
import type { FormulaError } from '../formula/check.js'
import { load, type Box } from '../formula/evaluate.js'
import { run, toProgram, type Program } from '../formula/program.js'
import type { Formula } from '../formula/tree.js'
import { refuse, right } from '../result.js'
import { slopeIn, slopesOf } from './slopes.js'

/** Why a problem could not be posed. Running out of steps is not an error. */
export interface SolveError {
  readonly _tag: FormulaError['_tag'] | 'InvalidOptions' | 'InvalidLimits' | 'NotUnivariate'
  readonly message: string
}

export interface Options {
  /** Relative above 1 and absolute below. The default is 1e-9. */
  readonly tolerance?: number | undefined
  /** How many times a part of the box may be divided or narrowed. The default is 20,000. */
  readonly maxSteps?: number | undefined
}

/** An interval for each of a program's variables, in order. */
export type Sides = ReadonlyArray<Interval>

export const withSide = (sides: Sides, i: number, side: Interval): Sides =>
  sides.map((old, k) => (k === i ? side : old))

export interface Problem {
  readonly program: Program
  readonly domain: Sides
  /** The weakest decoration among the variables. */
  readonly given: Decoration
  readonly tolerance: number
  readonly maxSteps: number
}

/** An answer, with the work that it took. */
export interface Solved<A> {
  readonly answer: A
  readonly steps: number
}

export const pose = (
  formula: Formula,
  box: Box,
  options: Options | undefined,
): Either<SolveError, Problem> => {
  const { tolerance = 1e-9, maxSteps = 20_000 } = options ?? {}
  if (!Number.isFinite(tolerance) || tolerance < 0) {
    return refuse(
      'InvalidOptions',
      `tolerance must be finite and at least 0, but is ${describe(tolerance)}`,
    )
  }
  if (!Number.isInteger(maxSteps) || maxSteps < 0) {
    return refuse(
      'InvalidOptions',
      `maxSteps must be an integer of at least 0, but is ${describe(maxSteps)}`,
    )
  }
  const compiled = toProgram(formula)
  if (compiled._tag === 'Left') return compiled
  const program = compiled.right
  const slots = load(program, box)
  if (slots._tag === 'Left') return slots
  const inputs = slots.right.slice(0, program.variables.length)
  const given = inputs.map(decorationPart).reduce(weaker, 'com')
  return right({ program, domain: inputs.map(intervalPart), given, tolerance, maxSteps })
}

/** NaI is no set, so nothing can be proved of its members. */
export const refuseNaI = (problem: Problem, box: Box): Either<SolveError, never> | undefined => {
  const name = problem.program.variables.find((variable) => box[variable]?._tag === 'ill')
  return name === undefined ? undefined : refuse('InvalidBox', `the variable ${quote(name)} is NaI`)
}

const slotsFor = (program: Program, sides: Sides): DecoratedInterval[] => {
  const slots = program.slots.slice()
  sides.forEach((side, i) => (slots[i] = newDec(side)))
  return slots
}

export const valueAt = (program: Program, point: ReadonlyArray<number>): DecoratedInterval =>
  run(
    program,
    slotsFor(
      program,
      point.map((x) => [x, x]),
    ),
  )

export interface Behaviour {
  readonly value: DecoratedInterval
  /** Present only where the formula is proved continuous. */
  readonly slopes: Sides | undefined
}

export const behaviourOn = (program: Program, sides: Sides): Behaviour => {
  const slots = slotsFor(program, sides)
  const value = run(program, slots)
  return { value, slopes: isAtLeast(value._tag, 'dac') ? slopesOf(program, slots) : undefined }
}

/** The slope in variable i alone, on sides where the formula is already proved continuous. */
export const slopeOn = (program: Program, sides: Sides, i: number): Interval => {
  const slots = slotsFor(program, sides)
  run(program, slots)
  return slopeIn(program, slots, i)
}

/**
 * The width at which a part of variable i is not worth dividing. A tiny domain sets its own scale.
 */
export const resolution = ({ domain, tolerance }: Problem, i: number, part: Interval): number =>
  tolerance * Math.min(domain[i]![1] - domain[i]![0], Math.max(1, mig(part)))
