// The solvers on problems with known answers.
import { describe, expect, test } from 'vitest'
import { DecoratedInterval as D, Interval as I, Formula as F, Solve } from '../../lib/index.js'
import { boxOf, formula } from '../support/formulas.js'
import { bounds } from '../support/mpfr.js'
import { com, def, EMPTY, ENTIRE, leftOf, NAI, rightOf, trv } from '../support/values.js'

const range = (text, box, options) => rightOf(Solve.range(formula(text), boxOf(box), options))
const roots = (text, x, options) => rightOf(Solve.roots(formula(text), boxOf({ x }), options))
const verify = (text, box, ...rest) => rightOf(Solve.verify(formula(text), boxOf(box), ...rest))

/** `truth` is known to 1e-14, which is the rounding of a short calculation in binary64. */
const expectSharp = ({ enclosure, converged }, truth, tolerance = 1e-9) => {
  expect(converged).toBe(true)
  enclosure.interval.forEach((bound, i) => {
    if (!Number.isFinite(truth[i])) return expect(bound).toBe(truth[i])
    const excess = ((i === 0 ? -1 : 1) * (bound - truth[i])) / Math.max(1, Math.abs(truth[i]))
    expect(excess).toBeGreaterThan(-1e-14)
    expect(excess).toBeLessThan(tolerance + 1e-14)
  })
}

const CAMEL = '(4-2.1*x^2+x^4/3)*x^2+x*y+(4*y^2-4)*y^2'

describe('range', () => {
  test.each([
    ['x*(1-x)', { x: [0, 1] }, [0, 0.25], 'com'],
    ['5*b/(a+b)', { a: [4465, 4935], b: [9500, 10500] }, [47500 / 14435, 52500 / 14965], 'com'],
    [CAMEL, { x: [-3, 3], y: [-2, 2] }, [-1.0316284534898774, 162.9], 'com'],
    ['1/(x^2-x+1)', { x: [-2, 3] }, [1 / 7, 4 / 3], 'com'],
    ['abs(x-y-0.1)', { x: [0, 1], y: [0, 1] }, [0, 1.1], 'com'],
    ['x-floor(x)', { x: [-2, 3] }, [0, 1], 'def'],
    ['sqrt(x)-x', { x: [-2, 1] }, [0, 0.25], 'trv'],
    ['x^2-2*x', { x: ENTIRE }, [-1, Infinity], 'dac'],
    ['1/(1+x^2)', { x: ENTIRE }, [0, 1], 'dac'],
    ['sqrt(x-x^2-1)', { x: [-2, 3] }, EMPTY, 'trv'],
    ['1+2', {}, [3, 3], 'com'],
  ])('of %s', (text, box, truth, tag) => {
    const answer = range(text, box)
    expectSharp(answer, truth)
    expect(answer.enclosure._tag).toBe(tag)
  })

  // Each is y plus a constant up to 0, where its domain ends. No slope shows that end.
  test.each([
    ['y+sqrt(-y)^0', 1],
    ['y+floor(sqrt(-y)/4+0.5)', 0],
    ['y+ceil(rootn(-y, 4)/4+0.5)', 1],
    ['y+trunc(pow(-y, 2.5)/4)', 0],
    ['y+sign(2+asin(y+1))', 1],
    ['y+roundTiesToEven(acosh(1-y)/4)', 0],
  ])('%s reaches the end of a domain that is under a constant function', (text, constant) => {
    for (const end of [1, 7, Infinity]) {
      expectSharp(range(text, { y: [-1, end] }), [constant - 1, constant])
      const mirrored = `-(${text.replaceAll('y', '(-y)')})`
      expectSharp(range(mirrored, { y: [-end, 1] }), [-constant, 1 - constant])
    }
  })

  test('plain evaluation of the divider overestimates', () => {
    const [a, b] = ['4700 ± 5%', '10000 ± 5%'].map((text) => rightOf(D.parseLoose(text)))
    expect(D.format(rightOf(F.evaluate(formula('5*b/(a+b)'), { a, b })), { digits: 4 })).toBe(
      '[3.077, 3.76]_com',
    )
  })

  test('Rump’s expression is enclosed, and not called sharp', () => {
    const text = '333.75*b^6+a^2*(11*a^2*b^2-b^6-121*b^4-2)+5.5*b^8+a/(2*b)'
    const { enclosure, converged } = range(text, { a: [77617, 77617], b: [33096, 33096] })
    expect([D.isMember(-0.8273960599468214, enclosure), converged]).toEqual([true, false])
  })

  const indices = Array.from({ length: 20 }, (_, i) => i)
  const parts = Object.fromEntries(indices.map((i) => [`r${i}`, [95, 105]]))
  const joined = (term, operator, count = 20) => indices.slice(0, count).map(term).join(operator)

  test.each([
    [`r0/(${joined((i) => `r${i}`, '+')})`, [95 / (95 + 19 * 105), 105 / (105 + 19 * 95)]],
    [joined((i) => `r${i}*(300-r${i})`, '+'), [20 * 95 * 205, 20 * 105 * 195]],
    [joined((i) => `r${i}/(1+r${i})`, '+'), [(20 * 95) / 96, (20 * 105) / 106]],
    [joined((i) => `2*r${i}/(r${i}+r${i + 10})`, '*', 10), [0.95 ** 10, 1.05 ** 10]],
  ])('of a monotone stack of 20 parts needs next to no steps (%#)', (text, truth) =>
    expectSharp(range(text, parts, { maxSteps: 4 }), truth),
  )

  // A resonance peaks at 1/(2z√(1 - z²)), and sin u + sin(2u)/2 at u = π/3.
  test.each([
    [
      '1/sqrt((1-(w/n)^2)^2+(2*z*w/n)^2)',
      { w: [10, 100], n: [40, 50], z: [0.125, 0.25] },
      [1 / Math.hypot(5.25, 1.25), 4 / Math.sqrt(63 / 64)],
    ],
    [
      'sin(w*t)+sin(2*w*t)/2',
      { w: [3e11, 4e11], t: [0, 2e-11] },
      [-0.75 * Math.sqrt(3), 0.75 * Math.sqrt(3)],
    ],
    ['x*y/(x^2+y^2)', { x: [1e-12, 3e-12], y: [-3e-12, -1e-12] }, [-0.5, -0.3]],
    ['a/(b+c)+b/(a+c)+c/(a+b)', { a: [1, 2], b: [1, 2], c: [1, 2] }, [1.5, 5 / 3]],
    ['max(max(a,b),c)-min(min(a,b),c)', { a: [1, 2], b: [1.5, 2.5], c: [1.25, 3] }, [0, 2]],
    ['cos(a-b)+cos(b-c)+cos(c-a)', { a: [0, 3], b: [1, 4], c: [2, 6] }, [-1.5, 3]],
  ])('of %s, which is extreme along a whole line', (text, box, truth) =>
    expectSharp(range(text, box, { maxSteps: 2000 }), truth),
  )

  test('is true but not converged when the steps run out, and follows the tolerance', () => {
    const box = { x: [-3, 3], y: [-2, 2] }
    const { enclosure, converged } = range(CAMEL, box, { maxSteps: 10 })
    expect([I.subset([-1.0316284, 162.9], enclosure.interval), converged]).toEqual([true, false])
    expectSharp(range(CAMEL, box, { tolerance: 1e-6 }), [-1.0316284534898774, 162.9], 1e-6)
    expectSharp(range(CAMEL, box, { tolerance: 1e-13 }), [-1.0316284534898774, 162.9], 1e-13)
  })

  test('claims nothing across a pole, or for a bound that only overflows', () => {
    expect(range('tan(x)', { x: [1, 2] })).toEqual({ enclosure: trv(...ENTIRE), converged: false })
    expect(range('exp(x)', { x: [0, 1000] }).converged).toBe(false)
  })

  test('carries the decorations of the box', () => {
    const over = (x) => rightOf(Solve.range(formula('x*x'), { x })).enclosure
    expect([def(1, 2), trv(...EMPTY), NAI].map(over)).toEqual([def(1, 4), trv(...EMPTY), NAI])
  })
})

describe('roots', () => {
  const ROOT_TWO = bounds('sqrt', 2)
  const point = (x) => [x, x]
  const expectAround = (found, truths, width) => {
    expect(
      found.map(({ interval }, i) => I.subset(truths[i], interval) && I.wid(interval) <= width),
    ).toEqual(truths.map(() => true))
  }

  test('of tan: its zeros are Unique, and no pole is', () => {
    const found = roots('tan(x)', [-1, 10])
    const multiples = [0, Math.PI, 2 * Math.PI, 3 * Math.PI].map(point)
    expectAround(
      found.filter(({ _tag }) => _tag === 'Unique'),
      multiples,
      1e-8,
    )
  })

  test.each([
    ['(x^2-1)^4*(x^2-2)^4', [I.neg(ROOT_TWO), [-1, -1], [1, 1], ROOT_TWO], 1e-8],
    ['x^2-0.2*x+0.01', [[0.1, 0.1]], 1e-7],
    ['x^3-3*x^2+3*x-1', [[1, 1]], 1e-4],
    ['x^4-4*x^3+6*x^2-4*x+1', [[1, 1]], 1e-2],
  ])('of %s are clusters, none Unique', (text, truths, width) => {
    const found = roots(text, [-10, 10])
    expectAround(found, truths, width)
    expect(found.map(({ _tag }) => _tag)).not.toContain('Unique')
  })

  test.each([
    ['x^2-2', ENTIRE, [I.neg(ROOT_TWO), ROOT_TWO]],
    ['x^3-x', [-2, 2], [-1, 0, 1].map(point)],
    ['x*(x-1)', [0, 1], [0, 1].map(point)],
    ['abs(x)-1', [-3, 3], [-1, 1].map(point)],
    ['exp(x)-2', ENTIRE, [bounds('log', 2)]],
    ['log(x)', [-1, Infinity], [[1, 1]]],
    ['x-floor(x)-0.5', [0.1, 0.9], [[0.5, 0.5]]],
    ['x^2-1e-24', [0, 1e-9], [[1e-12, 1e-12]]],
    ['x^2+1', ENTIRE, []],
    ['x', EMPTY, []],
  ])('of %s are each Unique', (text, x, truths) => {
    const found = roots(text, x)
    expectAround(found, truths, 1e-9)
    expect(found.map(({ _tag }) => _tag)).not.toContain('Possible')
  })

  test.each(['floor(x)+x-1.5', 'sign(x-1)+0.5', '1/(x-1.1)', 'atan2(x-1, -1)', 'x-x', 'floor(x)'])(
    'of %s: a jump, a pole or a flat stretch is never Unique',
    (text) => expect(roots(text, [0.1, 1.9]).map(({ _tag }) => _tag)).not.toContain('Unique'),
  )

  test('of a constant are nowhere or everywhere', () => {
    expect(roots('1', ENTIRE)).toEqual([])
    expect(roots('1-1', [0, 3])).toEqual([{ _tag: 'Possible', interval: [0, 3] }])
  })

  test('are only Possible where the steps ran out', () =>
    expect(roots('x-1', [0, 3], { maxSteps: 0 })).toEqual([{ _tag: 'Possible', interval: [0, 3] }]))
})

describe('verify', () => {
  test.each([
    ['x*(1-x)', { x: [0, 1] }, [0, 0.25]],
    ['sqrt(x^2-x+1)', { x: [-9, 3] }, [0.8, 10]],
    ['x^2-x', { x: ENTIRE }, [-1, Infinity]],
    ['floor(x)', { x: [0, 2.5] }, [0, 2]],
    [CAMEL, { x: [-3, 3], y: [-2, 2] }, [-1.0317, 163]],
    ['x', { x: EMPTY }, [0, 1]],
  ])('%s holds', (...problem) => expect(verify(...problem)).toEqual({ _tag: 'Holds' }))

  test.each([
    ['x*(1-x)', [0, 1], [0, 0.2499999], 0.5, com(0.25)],
    ['log(x)', [0, 1], ENTIRE, 0, trv(...EMPTY)],
    ['1/(x-1)', [0, 3], ENTIRE, 1, trv(...EMPTY)],
    ['x', [1, 1], EMPTY, 1, com(1)],
  ])('%s fails, with a point', (text, x, limits, at, value) =>
    expect(verify(text, { x }, limits)).toEqual({ _tag: 'Fails', point: { x: at }, value }),
  )

  test('finds a narrow spike', () => {
    const { point } = verify('exp(-1e12*(x-0.3)^2)', { x: [0, 1] }, [0, 0.5])
    expect(point.x).toBeCloseTo(0.3, 5)
  })

  test('is Unknown around a pole that no binary64 number hits', () => {
    const { _tag, box } = verify('tan(x)', { x: [0, 3] }, ENTIRE)
    expect([_tag, D.isMember(Math.PI / 2, box.x), D.wid(box.x) < 1e-8]).toEqual([
      'Unknown',
      true,
      true,
    ])
  })

  test('leaves the whole of a variable that it fixed by monotonicity', () => {
    const answer = verify('x*(1-x)+y', { x: [0, 0.9], y: [0, 1] }, [-9, 1.26], { maxSteps: 0 })
    expect(answer).toEqual({ _tag: 'Unknown', box: boxOf({ x: [0, 0.9], y: [0, 1] }) })
  })
})

test('a problem that cannot be posed is an error', () => {
  const [f, box] = [formula('x'), { x: com(1) }]
  const tags = [
    ...[{ tolerance: -1 }, { tolerance: NaN }, { maxSteps: Infinity }, { maxSteps: 0.5 }].map(
      (options) => Solve.range(f, box, options),
    ),
    Solve.range(f, {}),
    Solve.roots(formula('x+y'), { x: com(1), y: com(1) }),
    Solve.roots(f, { x: NAI }),
    Solve.verify(f, { x: NAI }, [0, 1]),
    Solve.verify(f, box, com(0, 1)),
  ].map((result) => leftOf(result)._tag)
  expect(tags).toEqual([
    ...Array(4).fill('InvalidOptions'),
    'MissingVariable',
    'NotUnivariate',
    'InvalidBox',
    'InvalidBox',
    'InvalidLimits',
  ])
})

describe('decimal data', () => {
  const typed = (sides) =>
    Object.fromEntries(
      Object.entries(sides).map(([name, text]) => [name, rightOf(D.parseLoose(text))]),
    )
  const verdictOf = (text, sides, limits) =>
    rightOf(Solve.verify(formula(text), typed(sides), rightOf(I.parseLoose(limits))))

  test.each([
    ['a+b', { a: '10 ± 0.1', b: '20 ± 0.2' }, '30 ± 0.3'],
    ['h-s', { h: '50 +0.039/-0', s: '50 -0.025/-0.050' }, '[0.025, 0.089]'],
    ['sqrt(x-0.1)', { x: '0.1..0.3' }, '0..1'],
    ['a-b', { a: '1000.1', b: '1000' }, '0.1'],
    ['1/(x-1)', { x: '1.00000000000000000001..2' }, '[entire]'],
    ['floor(10*x)', { x: '0.3..0.39' }, '3'],
  ])('%s holds of the decimals, so it never fails', (...problem) =>
    expect(verdictOf(...problem)._tag).not.toBe('Fails'),
  )

  test('a failing point is inside the decimals', () => {
    const { point } = verdictOf('a+b', { a: '10 ± 0.1', b: '20 ± 0.2' }, '29.71..31')
    expect(point).toEqual({ a: 9.9, b: 19.8 })
  })

  test.each([1e-30, 1e-12, 1, 1e12])('sharpness does not depend on the unit %d', (unit) => {
    const side = [80 * unit, 120 * unit]
    const { enclosure, converged } = range('a*b/(a+b) + a*(b-a)^2/b^2/9', { a: side, b: side })
    const inUnits = range('a*b/(a+b) + a*(b-a)^2/b^2/9', { a: [80, 120], b: [80, 120] }).enclosure
    expect(converged).toBe(true)
    enclosure.interval.forEach((bound, i) =>
      expect(bound / unit / inUnits.interval[i]).toBeCloseTo(1, 8),
    )
    range('a*b/(a+b)', { a: side, b: side }).enclosure.interval.forEach((bound, i) =>
      expect(bound / unit).toBeCloseTo([40, 60][i], 6),
    )
  })

  test('x^2.0 - 4 has both of its roots', () =>
    expect(roots('x^2.0 - 4', [-9, 9]).map(({ interval }) => interval)).toEqual([
      [-2, -2],
      [2, 2],
    ]))
})

describe('sharpness', () => {
  test('a jump on a face is found', () =>
    expect(verify('atan2(y, x)', { x: [-2, -1], y: [-1, 0] }, [-Infinity, 0]).point.y).toBe(0))

  test('a root that touches the end of its domain is proved defined', () => {
    expect(verify('sqrt(x-x^2)', { x: [0, 1] }, ENTIRE)).toEqual({ _tag: 'Holds' })
    expect(range('sqrt(x-x^2)', { x: [0, 1] }).enclosure).toEqual(com(0, 0.5))
  })

  test('a simple root at zero is Unique, though rounding hides the sign far around it', () => {
    const found = roots('4*(log(1+2*x)-log(1+x))+log(1-x)', [-0.3, 0.9])
    expect(found.map(({ _tag }) => _tag)).toEqual(['Unique', 'Unique'])
    expect(I.isMember(0, found[0].interval)).toBe(true)
  })

  test.each([(t) => 10 + (t % 7), (t) => (t % 3 === 0 ? -20 : 15)])(
    'a pole of order 100 does not use up the steps %#',
    (flow) => {
      const text = `-100+${Array.from({ length: 100 }, (_, t) => `${flow(t)}/(1+i)^${t + 1}`).join('+')}`
      const at = (maxSteps) => rightOf(Solve.roots(formula(text), { i: com(-2, 2) }, { maxSteps }))
      expect(at(3000)).toEqual(at(20_000))
      expect(at(3000).at(-1)._tag).toBe('Unique')
    },
  )

  test('ten independent terms cost ten small searches', () => {
    const names = [...'abcdfghijk']
    const box = Object.fromEntries(names.map((name) => [name, [-5.12, 4.3]]))
    const term = (x) => `${x}^2 - 10*cos(2*pi*${x})`
    const one = range(term('a'), box).enclosure.interval
    const { enclosure, converged } = range(names.map(term).join('+'), box, { maxSteps: 200 })
    expect(converged).toBe(true)
    enclosure.interval.forEach((bound, i) => expect(bound).toBeCloseTo([-100, 10 * one[1]][i], 5))
  })

  test('each solver is pipeable, with or without options', () => {
    const [f, box, options] = [
      formula('x^2 - _tag'),
      { x: com(0, 3), _tag: com(4) },
      { unknown: 'x', maxSteps: 0 },
    ]
    for (const rest of [[], [options], [undefined]]) {
      expect(Solve.range(box, ...rest)(f)).toEqual(Solve.range(f, box, ...rest))
      expect(Solve.roots(box, ...rest)(f)).toEqual(Solve.roots(f, box, ...rest))
      expect(Solve.verify(box, [0, 1], ...rest)(f)).toEqual(Solve.verify(f, box, [0, 1], ...rest))
      expect(Solve.system(box, ...rest)([f, f])).toEqual(Solve.system([f, f], box, ...rest))
      expect(Solve.pave(box, ...rest)([])).toEqual(Solve.pave([], box, ...rest))
    }
  })
})
