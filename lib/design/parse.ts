// The boundary of the module: a checked copy of outside data, and what a checked design compiles to.
import type { Either } from 'fp-ts/lib/Either.js'
import { mistaken } from '../pipeable.js'
import { mapRight } from '../result.js'
import { compile, type Compiled, type Errors } from './compile.js'
import type { Design } from './model.js'

/** For a design that is known to be good, which has only records, strings and finite numbers. */
export const copyOf = <A>(value: A): A =>
  typeof value === 'object'
    ? (Object.fromEntries(
        Object.entries(value as object).flatMap(([key, entry]) =>
          entry === undefined ? [] : [[key, copyOf(entry)]],
        ),
      ) as A)
    : typeof value === 'number'
      ? ((value + 0) as A)
      : value

export const parse = (input: unknown): Either<Errors, Design> =>
  mapRight(compile(input), () => copyOf(input as Design))

export const compiledOf = (design: Design): Compiled => {
  const compiled = compile(design)
  return compiled._tag === 'Right'
    ? compiled.right
    : mistaken(design, 'a design', 'make one with Design.parse')
}
