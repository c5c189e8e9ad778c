// Each requirement as a question to `tolerance/`, and the answers back in its unit.
import { div, mul } from '../exact/arithmetic.js'
import { empty, entire, isEmpty, point, type ExactInterval } from '../exact/model.js'
import * as Q from '../exact/rational.js'
import type { Rational } from '../exact/rational.js'
import { disjoint, subset } from '../exact/sets.js'
import { variables } from '../formula/tree.js'
import { none, some } from '../result.js'
import type { Options } from '../solve/index.js'
import { analyse, type Analysis } from '../tolerance/analyse.js'
import { check } from '../tolerance/check.js'
import { stackOf, valueAt, type Point, type Stack } from '../tolerance/stack.js'
import type { Compiled, Goal } from './compile.js'
import type { Unknown } from './parts.js'
import type { Corner, Report, RequirementReport, Verdict } from './report/model.js'
import { sizeOf } from './terms.js'

/** One requirement in SI units. */
interface Question {
  readonly unknowns: ReadonlyArray<Unknown>
  readonly limits: ExactInterval
  readonly strict: readonly [boolean, boolean]
  /** A stack has a budget, so each use takes a new one. */
  readonly stack: () => Stack
  readonly valueOf: (at: Point) => ExactInterval
}

/** In the order in which they were written. */
export const unknownsOf = ({ unknowns }: Compiled, { formula }: Goal): Unknown[] =>
  variables(formula)
    .map((id) => unknowns.get(id)!)
    .sort(
      (a, b) =>
        parseInt(a.id) - parseInt(b.id) || a.id.length - b.id.length || (a.id < b.id ? -1 : 1),
    )

const questionOf = (compiled: Compiled, goal: Goal, options: Options): Question => {
  const unknowns = unknownsOf(compiled, goal)
  const parts = Object.fromEntries(unknowns.map(({ id, side }) => [id, side]))
  // Compiling has ruled out every error.
  const pose = (): Stack =>
    (stackOf(goal.formula, parts, options) as { readonly right: Stack }).right
  const first = pose()
  const unused = [first]
  return {
    unknowns,
    limits: mul(goal.limits.interval, point(sizeOf(goal.limits.unit))),
    strict: goal.limits.strict,
    stack: () => unused.pop() ?? pose(),
    valueOf: (at) =>
      valueAt(
        first,
        first.names.map((id) => at[id]!),
      ).interval,
  }
}

type Finding = { readonly verdict: Verdict; readonly failure?: Point }

const checked = ({ stack }: Question, limits: ExactInterval): Finding => {
  const found = check(stack(), limits)
  return found._tag === 'Fails'
    ? { verdict: 'Fails', failure: found.point }
    : { verdict: found._tag }
}

/** The verdict from an analysis where that is enough, and otherwise from a search of its own. */
const decided = (question: Question, { range, decoration, least, greatest }: Analysis): Finding => {
  const { limits, strict, valueOf } = question
  const isClear = (x: ExactInterval): boolean =>
    subset(x, limits) &&
    [0, 1].every((k) => !strict[k] || Q.compare(x[k]!, limits[k]!) !== 0 || !Q.isFinite(x[k]!))
  const ofDomain = decoration === 'trv' ? checked(question, entire()) : undefined
  if (ofDomain?.failure) return ofDomain
  if (isClear(range) && ofDomain?.verdict !== 'Unknown') return { verdict: 'Holds' }

  const corners = [least, greatest].map((at) =>
    at._tag === 'Some' ? { at: at.value, value: valueOf(at.value) } : undefined,
  )
  const breaks = (x: ExactInterval): boolean =>
    disjoint(x, limits) ||
    (strict[0] && Q.compare(x[1], limits[0]) <= 0) ||
    (strict[1] && Q.compare(x[0], limits[1]) >= 0)
  const [worst] = corners
    .flatMap((corner) => (corner && breaks(corner.value) ? [corner] : []))
    .sort((a, b) => Q.compare(marginOf(a.value, limits), marginOf(b.value, limits)))
  if (worst) return { verdict: 'Fails', failure: worst.at }

  // A strict limit is proved by a closed one that lies between it and the nearest value found.
  const [lo, hi] = limits.map((limit, k) => {
    const nearest = corners[k]?.value[k]
    return strict[k] && nearest && [limit, nearest].every(Q.isFinite)
      ? Q.reduced(Q.halfway(limit, nearest))
      : limit
  })
  if (isClear([lo!, hi!]) && !isEmpty([lo!, hi!]) && strict.includes(true)) {
    if (checked(question, [lo!, hi!]).verdict === 'Holds') return { verdict: 'Holds' }
  }
  const closed = checked(question, limits)
  return closed.verdict === 'Holds' && strict.includes(true) ? { verdict: 'Unknown' } : closed
}

const marginOf = (range: ExactInterval, limits: ExactInterval): Rational => {
  if (isEmpty(range)) return [-1n, 0n]
  const below: Rational = Q.isFinite(limits[0]) ? Q.minus(range[0], limits[0]) : [1n, 0n]
  const above: Rational = Q.isFinite(limits[1]) ? Q.minus(limits[1], range[1]) : [1n, 0n]
  return Q.reduced(Q.lesser(below, above))
}

/** The verdict alone, which is often far quicker than the range. */
export const verdictOn = (compiled: Compiled, goal: Goal): Verdict => {
  const question = questionOf(compiled, goal, {})
  const { verdict } = checked(question, question.limits)
  if (verdict !== 'Holds' || !question.strict.includes(true)) return verdict
  return decided(
    question,
    analyse(question.stack(), () => ''),
  ).verdict
}

export const reportOn = (compiled: Compiled, goal: Goal, options: Options): RequirementReport => {
  const question = questionOf(compiled, goal, options)
  const { unknowns, valueOf } = question
  const analysis = analyse(question.stack(), (id) => compiled.unknowns.get(id)!.part)
  const { verdict, failure } = decided(question, analysis)
  const { unit, interval: limits, strict } = goal.limits
  const inUnit = (x: ExactInterval): ExactInterval => div(x, point(sizeOf(unit)))
  const cornerAt = (at: Point): Corner => ({
    value: inUnit(valueOf(at)),
    settings: unknowns.map(({ id, part, drift, unit: own }) => ({
      part,
      drift: drift === undefined ? none() : some(drift),
      value: div(point(at[id]!), point(sizeOf(own)))[0],
      unit: own.name,
    })),
  })
  const [least, greatest] = [analysis.least, analysis.greatest].map((at) =>
    at._tag === 'Some' ? some(cornerAt(at.value)) : none(),
  )
  const range = inUnit(analysis.range)
  return {
    name: goal.name,
    verdict,
    unit: unit.name,
    limits,
    strict,
    nominal: inUnit(valueOf(Object.fromEntries(unknowns.map(({ id, nominal }) => [id, nominal])))),
    range,
    accuracy: analysis.accuracy,
    margin: marginOf(failure && isEmpty(valueOf(failure)) ? empty() : range, limits),
    least: least!,
    greatest: greatest!,
    failure: failure ? some(cornerAt(failure)) : none(),
    contributions: analysis.contributions,
  }
}

export const overall = (verdicts: ReadonlyArray<Verdict>): Verdict =>
  verdicts.includes('Fails') ? 'Fails' : verdicts.includes('Unknown') ? 'Unknown' : 'Holds'

export const reportOf = (requirements: ReadonlyArray<RequirementReport>): Report => ({
  verdict: overall(requirements.map(({ verdict }) => verdict)),
  requirements,
})
