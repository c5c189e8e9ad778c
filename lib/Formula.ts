/**
 * Expressions as data, and their plain interval evaluation. Text is parsed to a tree and the tree
 * is interpreted, so nothing that a user writes is ever run as code.
 *
 * A formula may be 500 deep. `parse`, `compile` and `evaluate` refuse a deeper one.
 *
 * @module
 */
import type { Either } from 'fp-ts/lib/Either.js'
import type * as EqClass from 'fp-ts/lib/Eq.js'
import type * as ShowClass from 'fp-ts/lib/Show.js'
import type { DecoratedInterval } from './decorated/model.js'
import type { FormulaError } from './formula/check.js'
import * as evaluation from './formula/evaluate.js'
import type { Box, Compiled } from './formula/evaluate.js'
import type { FunctionName } from './formula/functions.js'
import * as parser from './formula/parse.js'
import { show } from './formula/show.js'
import * as tree from './formula/tree.js'
import type { Formula } from './formula/tree.js'
import { pipeable2, type Pipeable2 } from './pipeable.js'
import type { ParseError } from './text/scanner.js'

// ---- model ----

export type { Box, Compiled, Formula, FormulaError, FunctionName }

type Operator = Pipeable2<Formula, Formula, Formula>
type Indexed = Pipeable2<Formula, number, Formula>

// ---- constructors ----

/**
 * Reads `+ - * / ^ **`, brackets, decimals, variables, `pi`, `e`, and the forward functions by
 * name. `-x^2` is `-(x^2)`, and `^` groups to the right. An integer exponent means `pown`, any
 * other `pow`.
 *
 * @example
 * import * as E from 'fp-ts/lib/Either.js'
 * import * as F from 'interval-ts/Formula'
 *
 * F.parse('-x^2') // => E.right(F.neg(F.pown(F.variable('x'), 2)))
 */
export const parse: (text: unknown) => Either<ParseError, Formula> = parser.parse

/** The exact value of a decimal, or of the decimal that a finite number prints as. */
export const number = (value: number | string): Formula => {
  const text = String(value)
  const size: Formula = { _tag: 'Number', text: text.replace(/^[-+]/, '') }
  return text.startsWith('-') ? neg(size) : size
}

export const variable = (name: string): Formula => ({ _tag: 'Variable', name })

export const pi: Formula = { _tag: 'Constant', name: 'pi' }

export const e: Formula = { _tag: 'Constant', name: 'e' }

/** A function by name, as in `call('atan2', [y, x])`. */
export const call: Pipeable2<
  FunctionName,
  ReadonlyArray<Formula>,
  Formula
> = /*#__PURE__*/ pipeable2(tree.call)

export const neg = (x: Formula): Formula => tree.call('neg', [x])

const operator = (name: FunctionName): Operator =>
  pipeable2((x: Formula, y: Formula) => tree.call(name, [x, y]))

export const add: Operator = /*#__PURE__*/ operator('add')

export const sub: Operator = /*#__PURE__*/ operator('sub')

export const mul: Operator = /*#__PURE__*/ operator('mul')

export const div: Operator = /*#__PURE__*/ operator('div')

export const pow: Operator = /*#__PURE__*/ operator('pow')

export const pown: Indexed = /*#__PURE__*/ pipeable2((x: Formula, n: number) =>
  tree.indexedCall('pown', x, n),
)

export const rootn: Indexed = /*#__PURE__*/ pipeable2((x: Formula, n: number) =>
  tree.indexedCall('rootn', x, n),
)

// ---- evaluation ----

/** The names of the variables, each once, sorted. */
export const variables: (formula: Formula) => ReadonlyArray<string> = tree.variables

/**
 * Applies each decorated operation in turn. That encloses every value of the formula on the box,
 * but can overestimate where a variable appears twice: `Solve.range` does not.
 *
 * @example
 * import * as E from 'fp-ts/lib/Either.js'
 * import { DecoratedInterval as D, Formula as F } from 'interval-ts'
 *
 * const box = { x: D.newDec([0, 1]) }
 * E.flatMap(F.parse('x * (1 - x)'), F.evaluate(box)) // => E.right(D.newDec([0, 1]))
 */
export const evaluate: Pipeable2<
  Formula,
  Box,
  Either<FormulaError, DecoratedInterval>
> = /*#__PURE__*/ pipeable2(evaluation.evaluate)

/**
 * Checks the formula and encloses its numbers once, and gives `evaluate` as a function of the box.
 */
export const compile: (formula: Formula) => Either<FormulaError, Compiled> = evaluation.compile

// ---- instances ----

/** The same tree. Numbers compare as written, so `1.0` is not `1`. */
export const Eq: EqClass.Eq<Formula> = { equals: tree.equals }

/** Text that `parse` reads back as the same tree. */
export const Show: ShowClass.Show<Formula> = { show }
