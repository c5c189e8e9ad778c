// Every solution of n equations in n unknowns, which are the problem's first variables.
import { isEmpty, zero } from '../../bare/model.js'
import { read, type Registers } from '../../bare/registers.js'
import { DAC } from '../../decorated/decoration.js'
import type { Box } from '../../formula/evaluate.js'
import { run } from '../../formula/program.js'
import { simplify } from '../algebra/simplify.js'
import { inTurn, untilStable, type Contractor } from '../contractors/contractor.js'
import { newton, type Image } from '../contractors/newton.js'
import { propagate } from '../contractors/propagate.js'
import { shave } from '../contractors/shave.js'
import { bestOf, cut, resolution, sidesOf, toBox, widthOf } from '../core/box.js'
import { isDivisible } from '../core/centre.js'
import { evaluate, modelOf, type Model } from '../core/model.js'
import { exploreEvenly } from '../core/search.js'
import { sharp, spaceOf } from '../core/space.js'
import { boxOf, type Problem, type SolveError } from '../problem.js'
import { combinations } from './combine.js'
import { clustered, common, onBoundary, prove } from './solutions.js'

/** Why a system could not be posed. `NotSquare` gives the counts of equations and unknowns. */
export interface SystemError {
  readonly _tag: Exclude<SolveError['_tag'], 'InvalidLimits' | 'NotUnivariate'> | 'NotSquare'
  readonly message: string
}

/** `Unique` is a proof of exactly one solution in the box. `Possible` may hold none, one or many. */
export interface Solution {
  readonly _tag: 'Unique' | 'Possible'
  readonly box: Box
}

/** Each unknown's share of the variation of each equation, summed. Without slopes, its width. */
const influences = (model: Model, box: Registers): number[] => {
  const { r, roots, slopes } = model
  const widths = roots.map((_, i) => widthOf(box, i))
  if (evaluate(model, box) < DAC) return widths
  run(r, slopes)
  const shares = widths.map(() => 0)
  for (let row = 0; row < slopes.results.length; row += box.length / 2) {
    const spreads = widths.map((width, i) => {
      const at = slopes.results[row + i]!
      return Math.max(-r[at]!, r[at + 1]!) * width
    })
    const total = spreads.reduce((a, b) => a + b)
    if (total !== 0) spreads.forEach((spread, i) => (shares[i]! += spread / total))
  }
  return shares.every(Number.isFinite) ? shares : widths
}

export const solveSystem = (problem: Problem): ReadonlyArray<Solution> => {
  const { graph, names, domain, tolerance, budget } = problem
  if (domain.some(isEmpty)) return []
  const n = problem.roots.length
  if (n === 0) return [{ _tag: 'Unique', box: {} }]
  const space = spaceOf(graph, domain.map(sharp))
  const roots = simplify(space, problem.roots)
  const model = modelOf(graph, roots, [...domain.keys()])
  const implied = modelOf(graph, [...roots, ...combinations(space, roots)], model.variables)
  const whole = toBox(domain)

  // A proof is for every value of the parameters, so they are never left narrowed.
  const forUnknowns =
    (contractor: Contractor): Contractor =>
    (box) => {
      const isKept = contractor(box)
      box.set(whole.subarray(2 * n), 2 * n)
      return isKept
    }
  const propagation = untilStable(propagate(implied, implied.roots.map(zero)), 0.8, 30)
  let image: Image | undefined
  const byNewton: Contractor = (box) => {
    image = newton(model, box, false)
    if (image) box.set(image.box)
    return image !== undefined
  }
  const narrowing = untilStable(inTurn(forUnknowns(propagation), byNewton), 0.7, 40)
  const shaving = forUnknowns(shave(propagation, n, 2))

  const proved: Registers[] = []
  const possible: Registers[] = []
  const finest = (box: Registers, i: number): number =>
    resolution(tolerance, domain[i]!, read(box, 2 * i))

  /** Whether the box is dealt with, because it holds one proved solution or none. */
  const isSettled = (box: Registers): boolean => {
    if (!narrowing(box)) return true
    const proof = image!.isRegular ? prove(model, box) : undefined
    if (proof && proof !== 'none') proved.push(proof)
    return proof !== undefined
  }

  const left = exploreEvenly(
    [{ box: toBox(domain), depth: 0 }],
    ({ box, depth }) => {
      if (isSettled(box) || !shaving(box) || isSettled(box)) return []
      const { isRegular, spread } = image!
      const scores = influences(model, box)
      const side = bestOf(n, (i) => {
        const least = Math.max(finest(box, i), isRegular ? spread[i]! / 8 : 0)
        if (widthOf(box, i) <= least || !isDivisible(read(box, 2 * i))) return -1
        return scores[i] === Infinity ? Number.MAX_VALUE / (1 + ((i + depth) % n)) : scores[i]!
      })
      if (side < 0) possible.push(box)
      return side < 0 ? [] : cut(box, side).map((half) => ({ box: half, depth: depth + 1 }))
    },
    budget,
  )

  /** A proved box, as narrow as the contractors make it. */
  const polished = (box: Registers): Registers => {
    untilStable(inTurn(narrowing, domain.length > n ? shaving : () => true), 0.95, 20)(box)
    return box
  }
  // A solution on a cut is found from both sides. One proof for the two boxes shows that it is one.
  const distinct = clustered(
    proved.map(polished),
    () => 0,
    (hull) => {
      const proof = prove(model, hull)
      return proof && proof !== 'none' ? polished(proof) : undefined
    },
  )
  const unique: Registers[] = []
  for (const box of distinct) {
    const part = common(box, whole)
    if (!part) continue
    const isAlone = distinct.every((other) => other === box || !common(other, box))
    const inside = part.every((bound, k) => bound === box[k]) ? box : onBoundary(model, part, whole)
    if (inside && isAlone) unique.push(inside)
    else possible.push(part)
  }
  const isCovered = (box: Registers): boolean =>
    unique.some((proof) => common(proof, box)?.every((bound, k) => bound === box[k]))
  const rest = clustered(
    possible.concat(left.map(({ box }) => box)).filter((box) => !isCovered(box)),
    (i, a, b) => Math.max(16 * finest(a, i), Math.min(widthOf(a, i), widthOf(b, i))),
  )
  const tagged = (_tag: Solution['_tag']) => (box: Registers) => ({ _tag, box })
  return [...unique.map(tagged('Unique')), ...rest.map(tagged('Possible'))]
    .sort((a, b) => a.box.reduce((order, bound, k) => order || bound - b.box[k]! || 0, 0))
    .map(({ _tag, box }) => ({ _tag, box: boxOf(names, sidesOf(box).slice(0, n)) }))
}
