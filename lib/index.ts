/**
 * Tightest interval arithmetic after IEEE Std 1788-2015. `Codec` and `Arbitrary` need an optional
 * peer, so they are reached only by their own subpaths.
 *
 * @module
 */
import type * as bare from './bare/model.js'
import type * as decoration from './decorated/decoration.js'
import type * as decorated from './decorated/model.js'
import type * as tree from './formula/tree.js'
import type * as scanner from './text/scanner.js'

export { parse } from './DecoratedInterval.js'

export * as DecoratedInterval from './DecoratedInterval.js'
export * as Decoration from './Decoration.js'
export * as Formula from './Formula.js'
export * as Interval from './Interval.js'
export * as Order from './Order.js'
export * as ParseError from './ParseError.js'
export * as Reduction from './Reduction.js'
export * as Solve from './Solve.js'

// A module's main type goes by the module's name.
export type DecoratedInterval = decorated.DecoratedInterval
export type Decoration = decoration.Decoration
export type Formula = tree.Formula
export type Interval = bare.Interval
export type ParseError = scanner.ParseError

export type { BoundsError, BytesError, CommonInterval, Overlap } from './Interval.js'
export type { Box, FormulaError } from './Formula.js'
export type { SolveError } from './Solve.js'
