// The measures of an exact interval (clause 9.4), which are none where the standard has no value.
import type { Option } from 'fp-ts/lib/Option.js'
import { none, some } from '../result.js'
import { abs } from './arithmetic.js'
import { boundsOf, type ExactInterval } from './model.js'
import { halfway, isFinite, minus, negated, reduced, type Rational } from './rational.js'

const measure =
  (f: (x: ExactInterval) => Rational | undefined) =>
  (x: ExactInterval): Option<Rational> => {
    const bounds = boundsOf(x)
    const value = bounds && f(bounds)
    return value ? some(reduced(value)) : none()
  }

export const mid = /*#__PURE__*/ measure((x) => (x.every(isFinite) ? halfway(...x) : undefined))
export const wid = /*#__PURE__*/ measure((x) => minus(x[1], x[0]))
export const rad = /*#__PURE__*/ measure((x) => halfway(x[1], negated(x[0])))
export const mag = /*#__PURE__*/ measure((x) => abs(x)[1])
export const mig = /*#__PURE__*/ measure((x) => abs(x)[0])
