// Solves a parsed problem, and answers with text and with positions from 0 to 1.
import {
  DecoratedInterval as D,
  ExactInterval as X,
  Interval as I,
  Rational,
  Solve,
  Tolerance,
} from '../../dist/index.js'

const point = (q) => [q, q]

/** Exactly where that takes short decimals, and otherwise rounded outward. */
const intervalText = (x) =>
  /^[^/]{0,44}$/.test(X.toText(x)) ? X.toText(x) : X.format(x, { digits: 7 })

const numberText = (q) => {
  const text = Rational.toText(q)
  if (text.length <= 22 && !text.includes('/')) return text
  return `about ${X.format(point(q), { digits: 7, form: 'plusMinus', rounding: 'nearest' }).split(' ')[0]}`
}

/** Where the two intervals lie on an axis that has all of their finite bounds. */
const positions = (range, limits) => {
  const finite = [...range, ...limits].filter(([, denominator]) => denominator !== 0n)
  const [from, to] = finite.map(point).reduce(X.convexHull, X.empty).map(point)
  const place = (q) => {
    if (q[1] === 0n) return Number(q[0] > 0n)
    return X.equal(from, to)
      ? 0.5
      : 0.06 + 0.88 * Rational.toNumber(X.div(X.sub(point(q), from), X.sub(to, from))[0])
  }
  return { range: X.isEmpty(range) ? undefined : range.map(place), limits: limits.map(place) }
}

/** A point with no value, or else the extreme that leaves the least room to its limit. */
const worstOf = (verdict, { range, least, greatest }, limits) => {
  const isUndefined = verdict._tag === 'Fails' && X.isEmpty(verdict.value)
  if (isUndefined) return { at: verdict.point, label: 'It has no value' }
  const room = (k) => {
    const [from, to] = k === 0 ? [limits[0], range[0]] : [range[1], limits[1]]
    if (limits[k][1] === 0n || range[k][1] === 0n) return [limits[k][1] === 0n ? 1n : -1n, 0n]
    return X.sub(point(to), point(from))[0]
  }
  const isLow = Rational.Ord.compare(room(0), room(1)) <= 0
  return { at: (isLow ? least : greatest).value, label: `It is ${isLow ? 'lowest' : 'highest'}` }
}

/** The pairs that meet the limits, in a window three times as wide as the parts. */
const regionOf = (formula, parts, limits) => {
  const names = Object.keys(parts)
  const sides = Object.values(parts).map(X.toInterval)
  const windows = sides.map((side) => {
    const margin = I.wid(side) > 1e-12 * I.mag(side) ? I.wid(side) : I.mag(side) / 10 || 1
    return [side[0] - margin, side[1] + margin]
  })
  if (names.length !== 2 || !windows.every((side) => I.wid(side) < Infinity)) return undefined
  const box = Object.fromEntries(names.map((name, i) => [name, D.newDec(windows[i])]))
  const paving = Solve.pave([{ formula, limits: X.toInterval(limits) }], box).right
  const placed = (cell) =>
    cell.map((side, i) => side.map((bound) => (bound - windows[i][0]) / I.wid(windows[i])))
  const cells = (boxes) => boxes.map((cell) => placed(names.map((name) => cell[name].interval)))
  const axes = names.map(
    (name, i) => `${name} in ${I.format(windows[i], { digits: 5, rounding: 'nearest' })}`,
  )
  return {
    axes,
    inside: cells(paving.inside),
    boundary: cells(paving.boundary),
    frame: placed(sides),
  }
}

const solve = ({ formula, parts, limits }) => {
  const [analysis, verdict] = [
    Tolerance.analyse(formula, parts),
    Tolerance.check(formula, parts, limits),
  ]
  const error = analysis.left ?? verdict.left
  if (error) return { error: error.message }
  const { range, accuracy, contributions } = analysis.right
  const { at, label } = worstOf(verdict.right, analysis.right, limits)
  const corner = Object.entries(at ?? {}).map(([name, q]) => `${name} = ${numberText(q)}`)
  return {
    verdict: verdict.right._tag,
    range: intervalText(range),
    isRounded: intervalText(range) !== X.toText(range),
    accuracy,
    limits: intervalText(limits),
    positions: positions(range, limits),
    worst: corner.length > 0 ? `${label} at ${corner.join(', ')}.` : undefined,
    contributions,
    region: regionOf(formula, parts, limits),
  }
}

self.addEventListener('message', ({ data }) => self.postMessage(solve(data)))
