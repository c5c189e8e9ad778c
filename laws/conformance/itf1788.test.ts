import { describe, expect, test } from 'vitest'
import * as D from '../../lib/DecoratedInterval.js'
import * as I from '../../lib/Interval.js'
import * as Reduction from '../../lib/Reduction.js'
import { withPrecision } from '../support/mpfr.js'
import { leftOf, rightOf } from '../support/values.js'
import { cases, folder } from './itl.js'
import { tighterFor } from './tighter.js'

const FAMILIES = [
  {
    name: 'constructors, numeric functions, comparisons, sets and decorations',
    count: 1364,
    operations: `b-textToInterval d-textToInterval b-numsToInterval d-numsToInterval inf sup mid wid
      rad mag mig midRad isEmpty isEntire isNaI isCommonInterval isSingleton isMember equal subset
      interior disjoint less strictLess precedes strictPrecedes overlap intersection convexHull
      newDec setDec intervalPart decorationPart`,
  },
  {
    name: 'arithmetic and reductions',
    count: 2610,
    operations: `pos neg add sub mul div recip sqr sqrt fma abs min max sign ceil floor trunc
      roundTiesToEven roundTiesToAway cancelMinus cancelPlus mulRevToPair sum_nearest
      sum_abs_nearest sum_sqr_nearest dot_nearest`,
  },
  {
    name: 'elementary functions',
    count: 3960,
    operations: `pown pow exp exp2 exp10 log log2 log10 sin cos tan asin acos atan atan2 sinh cosh
      tanh asinh acosh atanh cbrt hypot rootn expm1 logp1 cot sec csc acot coth sech csch acoth`,
  },
  {
    name: 'reverse functions',
    count: 1608,
    operations: `sqrRev sqrRevBin absRev absRevBin pownRev pownRevBin sinRev sinRevBin cosRev
      cosRevBin tanRev tanRevBin coshRev coshRevBin mulRev mulRevTen powRev1 powRev2`,
  },
]

/** Of the four cases that the suite leaves open, only this one has its bounds in order. */
const IN_ORDER = '[1.0000000000000001, 1.0000000000000002]'

const checkConstructor = ({ operation, args, results, signal }) => {
  const module = operation.startsWith('d') ? D : I
  const result = (operation.includes('text') ? module.parse : module.fromBounds)(...args)
  if (signal === 'UndefinedOperation') expect(result._tag).toBe('Left')
  else if (signal && args[0] !== IN_ORDER) expect(leftOf(result)._tag).toBe('ReversedBounds')
  else expect(rightOf(result)).toEqual(canonical(results[0]))
}

const canonical = (value) => {
  if (Array.isArray(value)) return value.map((bound) => bound + 0)
  return value._tag ? { ...value, interval: canonical(value.interval) } : value
}

const RENAMED = {
  pos: (x) => canonical(x),
  sum_nearest: Reduction.sum,
  sum_abs_nearest: Reduction.sumAbs,
  sum_sqr_nearest: Reduction.sumSquare,
  dot_nearest: Reduction.dot,
}

const run = ({ operation, args, results }) => {
  const module = [...args, ...results].some((value) => value._tag) ? D : I
  // The suite leaves out the last interval of a reverse function where it is entire.
  if (operation.endsWith('Rev')) {
    return module[operation](...args.toSpliced(operation === 'mulRev' ? 2 : 1, 0, module.entire))
  }
  return (RENAMED[operation] ?? module[operation.replace(/Bin|Ten/, '')])(...args)
}

const checkTighter = (row, { ends }) => {
  const [published] = row.results
  const tightest = withPrecision(300, (op, round) =>
    ends(op, row.args[0].interval ?? row.args[0]).map((end, i) => round(end)[i]),
  )
  expect(run(row)).toEqual(published._tag ? { ...published, interval: tightest } : tightest)
  expect(I.SubsetOrd.compare(tightest, published.interval ?? published).value).toBe(-1)
}

const check = (row) => {
  const tighter = tighterFor(row.text)
  if (tighter) return checkTighter(row, tighter)
  if (/^[bd]-/.test(row.operation)) return checkConstructor(row)
  // This one case writes a zero width as -0. It is the same number, and only `inf` gives -0 here.
  const results = row.text === 'wid [0.0, 0.0] = -0;' ? [0] : row.results.map(canonical)
  expect(run(row)).toEqual(results.length === 1 ? results[0] : results)
}

if (cases.length === 0) {
  const reason = `no .itl files in ${folder}: set ITF1788_DIR to the folder that holds them`
  if (process.env.ITF1788_REQUIRED) test('ITF1788 is present', () => expect.fail(reason))
  else {
    process.stderr.write(`\nITF1788 was skipped: ${reason}\n`)
    test('ITF1788', ({ skip }) => skip(reason))
  }
} else {
  test('every case of the suite is in a family, and so is run', () => {
    const known = FAMILIES.flatMap(({ operations }) => operations.split(/\s+/))
    expect(
      cases.filter(({ operation }) => !known.includes(operation)).map(({ text }) => text),
    ).toEqual([])
    expect(cases.length).toBe(9542)
  })

  describe.each(FAMILIES)('ITF1788 $name', ({ count, operations }) => {
    const names = operations.split(/\s+/)
    const rows = cases.filter(({ operation }) => names.includes(operation))
    test('every case was read', () => expect(rows.length).toBe(count))
    for (const row of rows) test(row.text, () => check(row))
  })
}
