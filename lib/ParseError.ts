/**
 * Why a text was refused, and where.
 *
 * @module
 */
import type * as EqClass from 'fp-ts/lib/Eq.js'
import type * as ShowClass from 'fp-ts/lib/Show.js'
import { escape } from './describe.js'
import type { ParseError } from './text/scanner.js'

// ---- model ----

export type { ParseError }

// ---- instances ----

/** Two errors are equal if all four of their fields are. */
export const Eq: EqClass.Eq<ParseError> = {
  equals: (a, b) =>
    a._tag === b._tag &&
    a.input === b.input &&
    a.position === b.position &&
    a.message === b.message,
}

/** How much of the input is drawn on each side of the fault. */
const REACH = 30

/**
 * Three lines: the message, the input around the fault, and a caret under it.
 *
 * @example
 * import * as E from 'fp-ts/lib/Either.js'
 * import { parse, ParseError } from 'interval-ts'
 *
 * const report = E.match(ParseError.Show.show, String)(parse('[1, 2x]'))
 * report.split('\n').slice(1) // => ['  [1, 2x]', '       ^']
 */
export const Show: ShowClass.Show<ParseError> = {
  show: ({ _tag, input, position, message }) => {
    const start = Math.max(0, position - REACH)
    const end = position + REACH
    const before = (start > 0 ? '…' : '') + escape(input.slice(start, position))
    const after = escape(input.slice(position, end)) + (end < input.length ? '…' : '')
    const indent = ' '.repeat(Array.from(before).length)
    return `${_tag} at position ${position}: ${message}\n  ${before}${after}\n  ${indent}^`
  },
}
