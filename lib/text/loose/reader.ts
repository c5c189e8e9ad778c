// What every loose form is read with, and what it is read as. What a unit covers is known only at the
// end of the text, so a form is first read as quantities, and then built from their values.
import { excerpt } from '../../describe.js'
import type { Scale } from '../../units/algebra.js'
import type { Unit } from '../../units/unit.js'
import { enclose, type Exact } from '../exactValue.js'
import type { Bound, Literal } from '../literal.js'
import { fail, type Scanner } from '../scanner.js'
import type { Power } from './numerals.js'

/** A unit in the text. `scale` converts it to the named one. */
export interface Written {
  readonly word: string
  readonly scale: Scale
  /** A prefix alone, as in 2.2k, is part of its number and covers no other. */
  readonly isLone: boolean
}

export interface Quantity {
  readonly size: Bound
  readonly power?: Power | undefined
  readonly unit?: Written | undefined
}

export interface Reader extends Scanner {
  readonly unit: Unit | undefined
  /** Those read so far, and the index at which the last one ended. */
  readonly quantities: Quantity[]
  end: number
  /** Whether the lower and the upper bound were open. Undefined if that is refused. */
  readonly open: [boolean, boolean] | undefined
}

/** A quantity's value in the named unit. */
export type Values = (quantity: Quantity) => Bound

/**
 * The bounds centre + deviation, in either order. The sums are left undone, because that of
 * 1 ± 1e-999999999 can be rounded but not written out.
 */
export interface Around {
  readonly centre: Exact
  readonly deviations: readonly [Exact, Exact]
  readonly best: 'com'
}

/** Bounds may come with a nominal value, as in min .. typical .. max. */
export type Reading = (Literal & { readonly nominal?: Bound }) | Around

/** What was read, waiting for the values of its quantities. */
export type Form = (values: Values) => Reading

export const scaled = (x: Bound, { n, d, ten }: Scale): Bound =>
  typeof x === 'number' ? x : { n: x.n * n, d: x.d * d, two: x.two, ten: x.ten + ten }

/** Refuses the text from `start` on. Each reading says how to write it. */
export const ambiguous = (r: Reader, start: number, first: string, second: string): never =>
  fail(
    r,
    'Ambiguous',
    `"${excerpt(r.text.slice(start).trim())}" may mean ${first}, or ${second}`,
    start,
  )

/** A value for a message. */
export const roughly = (x: Exact): string => String(Number(enclose(x)[1].toPrecision(12)))
