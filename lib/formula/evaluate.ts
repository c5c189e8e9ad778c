import type { Either } from 'fp-ts/lib/Either.js'
import { isPair } from '../bare/model.js'
import { isDecoration } from '../decorated/decoration.js'
import type { DecoratedInterval } from '../decorated/model.js'
import { describe, quote } from '../describe.js'
import { mapRight, refuse, right } from '../result.js'
import type { FormulaError } from './check.js'
import { run, toProgram, type Program } from './program.js'
import type { Formula } from './tree.js'

/**
 * An interval for each variable. Only a record's own properties count, and extra ones are ignored.
 */
export type Box = Readonly<Record<string, DecoratedInterval>>

export type Compiled = (box: Box) => Either<FormulaError, DecoratedInterval>

/** A fresh copy of the program's slots, with the box's values in place. */
export const load = (program: Program, box: Box): Either<FormulaError, DecoratedInterval[]> => {
  if (typeof box !== 'object' || box === null) {
    return refuse('InvalidBox', `expected a record of intervals, but found ${describe(box)}`)
  }
  const slots = program.slots.slice()
  for (let i = 0; i < program.variables.length; i++) {
    const name = program.variables[i]!
    const value = Object.hasOwn(box, name) ? box[name] : undefined
    if (value === undefined)
      return refuse('MissingVariable', `the box has no variable ${quote(name)}`)
    if (!isDecoration(value?._tag) || !isPair(value.interval)) {
      const mend = 'make one with parse or DecoratedInterval.newDec'
      return refuse(
        'InvalidBox',
        `the variable ${quote(name)} is not a decorated interval: ${mend}`,
      )
    }
    slots[i] = value
  }
  return right(slots)
}

export const compile = (formula: Formula): Either<FormulaError, Compiled> =>
  mapRight(toProgram(formula), (program) => (box) => {
    const slots = load(program, box)
    return slots._tag === 'Left' ? slots : right(run(program, slots.right))
  })

export const evaluate = (formula: Formula, box: Box): Either<FormulaError, DecoratedInterval> => {
  const compiled = compile(formula)
  return compiled._tag === 'Left' ? compiled : compiled.right(box)
}
