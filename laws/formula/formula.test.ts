import fc from 'fast-check'
import { pipe } from 'fp-ts/lib/function.js'
import { describe, expect, test } from 'vitest'
import { DecoratedInterval as D, Formula as F, Solve } from '../../lib/index.js'
import { damaged, expectWellFormed } from '../support/damage.js'
import { boxOf, formula, formulas } from '../support/formulas.js'
import { forAll } from '../support/property.js'
import { OPERATIONS } from '../support/signatures.js'
import { anyRecord, com, leftOf, MAX, rightOf } from '../support/values.js'
import { eqLaws, showLaws } from '../support/laws.js'

const [x, y, z] = ['x', 'y', 'z'].map(F.variable)
const two = F.number(2)
const trees = formulas(['x', 'y', 'θ_1', 'sin', 'e', 'R 1', '', '"−\\'])

describe('instances', () => {
  // Three random trees are almost never equal, which transitivity needs.
  const few = fc.constantFrom('x+1', '(x + 1)', '1+x', 'x+1.0').map(formula)
  const values = fc.oneof(formulas(['x'], 1), trees, few)
  eqLaws(F.Eq, values)
  showLaws(F.Show, F.Eq, values)
  test('Eq is structural', () =>
    forAll(
      [values, values],
      (a, b) => F.Eq.equals(a, b) === (JSON.stringify(a) === JSON.stringify(b)),
    ))
})

test('parsing what Show wrote gives the same tree', () => {
  forAll(
    [trees],
    (f) => {
      expect(formula(F.Show.show(f))).toEqual(f)
    },
    2000,
  )
  const long = formula(
    Array(10)
      .fill(`(${Array(160).fill('ln(π)').join('+')})`)
      .join('*'),
  )
  expect(F.Eq.equals(formula(F.Show.show(long)), long)).toBe(true)
})

test.each([
  ['x - y - z', F.sub(F.sub(x, y), z)],
  ['x + y * z', F.add(x, F.mul(y, z))],
  ['-x^2', F.neg(F.pown(x, 2))],
  ['x^y^z', F.pow(x, F.pow(y, z))],
  ['x ** -2', F.pown(x, -2)],
  ['x^(-2)', F.pown(x, -2)],
  ['x^2.0', F.pown(x, 2)],
  ['x^-30e-1', F.pown(x, -3)],
  ['x^0.0', F.pown(x, 0)],
  ['x^1e30', F.pow(F.call('abs', [x]), F.number('1e30'))],
  ['x^2.00000000000000000001', F.pow(x, F.number('2.00000000000000000001'))],
  ['x^1e-999999999999', F.pow(x, F.number('1e-999999999999'))],
  ['sec * sec(x)', F.mul(F.variable('sec'), F.call('sec', [x]))],
  ['x^2^3', F.pow(x, F.pown(two, 3))],
  ['2^-x * y', F.mul(F.pow(two, F.neg(x)), y)],
  ['pow(x, 2)', pipe(x, F.pow(two))],
  ['rootn(x, -3)', F.rootn(x, -3)],
  ['ln(e) / pi', F.div(F.call('log', [F.e]), F.pi)],
  ['\ufeff+x\r\n  − 2', F.sub(x, two)],
])('%j parses as written', (text, tree) => expect(formula(text)).toEqual(tree))

test('Show writes only the brackets that it needs', () => {
  const text = '-x^2 + (x - (y - 1)) * hypot(x, y)^-3 / (-z)^y'
  expect(F.Show.show(formula(text))).toBe(text)
})

test.each([
  ['2x', 1, 'write 2*x'],
  ['2e', 1, 'write 2*e'],
  ['2(x + 1)', 1, 'write 2*(…)'],
  ['sin x', 4, 'write sin(x)'],
  ['1 + sqr t(x)', 8, 'write sqr(t)'],
  ['1 + sqtr(x)', 4, 'did you mean sqr?'],
  ['SIN(x)', 0, 'did you mean sin?'],
  ['round(x)', 0, 'roundTiesToAway'],
  ['nthRoot(x, 3)', 0, 'did you mean rootn?'],
  ['lg(x)', 0, 'did you mean log10?'],
  ['log1p(x)', 0, 'did you mean logp1?'],
  ['fabs(x)', 0, 'did you mean abs?'],
  ['arcsinh(x)', 0, 'did you mean asinh?'],
  ['sinc(x)', 0, 'none like it'],
  ['a(b + 1)', 0, 'write a*(…)'],
  ['constructor(x)', 0, 'unknown function'],
  ['atan2(x)', 0, 'takes 2 arguments, not 1: write atan2(x, y)'],
  ['sin()', 0, 'takes 1 argument, not 0'],
  ['pown(x, y)', 0, 'needs an integer'],
  ['rootn(x, 0)', 0, 'index 0'],
  ['x^9007199254740993', 2, 'below 2^53'],
  ['(x + 1', 6, '")"'],
  ['x + ', 3, 'the text ends'],
  ['1,5 * x', 1, 'an operator'],
  ['"x', 0, 'quoted name'],
])('%j is refused with a position and the mend', (input, position, words) => {
  const message = expect.stringContaining(words)
  expect(leftOf(F.parse(input))).toEqual({ _tag: 'Syntax', input, position, message })
})

test('parse answers every damaged text', () =>
  forAll(
    [damaged(trees.map(F.Show.show))],
    (text) => {
      const result = F.parse(text)
      if (result._tag === 'Left') expectWellFormed(result.left, text)
      else expect(F.compile(result.right)._tag).toBe('Right')
    },
    2000,
  ))

const CALLABLE = OPERATIONS.filter(([name]) => !/Rev|cancel|convexHull|intersection/.test(name))

test.each(CALLABLE)('%s can be called by name, and is the decorated operation', (name, kinds) => {
  const names = kinds.map((kind, i) => (kind === 'n' ? -3 : 'abc'[i]))
  const compiled = rightOf(F.compile(formula(`${name}(${names})`)))
  forAll(
    [anyRecord, anyRecord, anyRecord],
    (a, b, c) => {
      const box = { a, b, c }
      expect(rightOf(compiled(box))).toEqual(D[name](...names.map((key) => box[key] ?? key)))
    },
    50,
  )
})

// A step's bounds are not looked at, so each operation must show what befell its operands.
test.each(CALLABLE)('%s keeps the decoration of an overflow or a gap below it', (name, kinds) => {
  const values = [com(0), com(2, 3), com(-1, 1), com(1, MAX), com(-MAX, -1), com(2, 1)]
  const indices = kinds.includes('n') ? [-2, 0, 1, 2, 3, 65] : [0]
  for (const n of indices.filter((k) => k !== 0 || name !== 'rootn')) {
    const texts = kinds.map((kind, i) => (kind === 'n' ? n : ['a+a', 'b*b*b', '-a'][i]))
    const compiled = rightOf(F.compile(formula(`${name}(${texts})`)))
    for (const [a, b] of values.flatMap((p) => values.map((q) => [p, q]))) {
      const operands = [D.add(a, a), D.mul(D.mul(b, b), b), D.neg(a)]
      const expected = D[name](...kinds.map((kind, i) => (kind === 'n' ? n : operands[i])))
      expect(rightOf(compiled({ a, b }))).toEqual(expected)
    }
  }
})

test('a number is its exact decimal value, enclosed', () => {
  for (const f of [formula('0.1'), F.number(0.1), F.number('1e-1')]) {
    expect(F.evaluate(f, {})).toEqual(D.parse('[0.1]'))
  }
  expect(rightOf(F.evaluate(formula('pi - 0 * e'), {}))).toEqual(D.pi)
  expect(rightOf(pipe(x, F.evaluate({ x: com(-0, Infinity) })))).toEqual(D.newDec([0, Infinity]))
})

test.each([
  ['a + e', 'e'],
  ['a * pi', 'pi'],
  ['a * pi', 'π'],
])('%s refuses a box that has %s, and names the mend', (text, name) => {
  const box = { a: com(1), [name]: com(1) }
  for (const result of [F.evaluate(formula(text), box), Solve.range(formula(text), box)]) {
    expect(leftOf(result)).toEqual({
      _tag: 'InvalidBox',
      message: expect.stringContaining(`"${name}"`),
    })
  }
  expect(F.evaluate(formula(`${text} + "${name}"`), box)._tag).toBe('Right')
  expect(F.evaluate(formula('a'), box)._tag).toBe('Right')
})

test('a stored tree with pow of 2.0 keeps its meaning, and its text', () => {
  const stored =
    '{"_tag":"Call","name":"pow","args":[{"_tag":"Variable","name":"x"},{"_tag":"Number","text":"2.0"}]}'
  expect(formula(F.Show.show(JSON.parse(stored)))).toEqual(JSON.parse(stored))
})

test('a compiled formula may be called from inside its own box', () => {
  const compiled = rightOf(F.compile(formula('x - y')))
  const box = {
    x: com(10),
    get y() {
      return rightOf(compiled({ x: com(5), y: com(2) }))
    },
  }
  expect(rightOf(compiled(box))).toEqual(com(7))
})

test('variables are sorted, and each is named once', () =>
  expect(F.variables(formula('b * a + b + pi + "pi"'))).toEqual(['a', 'b', 'pi']))

test.each(['y', 'constructor', '__proto__', 'toString'])(
  '%s is a variable like any other',
  (name) => {
    const error = leftOf(F.evaluate(formula(name), { x: com(1) }))
    expect(error).toEqual({ _tag: 'MissingVariable', message: expect.stringContaining(name) })
    const box = boxOf({ [name]: [2, 2] })
    expect(rightOf(F.evaluate(formula(name), box))).toEqual(com(2))
    expect(Object.entries(rightOf(Solve.verify(formula(name), box, [0, 1])).point)).toEqual([
      [name, 2],
    ])
  },
)

test.each([[null], [{ x: [1, 2] }], [{ x: 1 }], [{ x: null }], [{ x: { _tag: 'com' } }]])(
  'the box %j is refused',
  (box) => expect(leftOf(F.evaluate(x, box))._tag).toBe('InvalidBox'),
)

test.each([
  F.number(NaN),
  F.number('1; 2'),
  F.pown(x, 0.5),
  F.rootn(x, 0),
  F.call('sin', []),
  F.call('constructor', [x]),
  F.add(x, null),
  { _tag: 'Constant', name: 'tau' },
  'x + 1',
])('the tree %j is refused', (f) => expect(leftOf(F.compile(f))._tag).toBe('InvalidFormula'))

describe('depth', () => {
  const box = { x: com(0.5, 1) }
  const everything = (f) => [
    F.evaluate(f, box),
    Solve.range(f, box),
    Solve.roots(f, box),
    Solve.verify(f, box, [0, 1e9]),
  ]

  test.each([
    ['brackets', (n) => `${'('.repeat(n)}x${')'.repeat(n)}`],
    ['signs', (n) => `${'-'.repeat(n - 1)}x`],
    ['calls', (n) => `${'abs('.repeat(n - 1)}x${')'.repeat(n - 1)}`],
    ['a tower', (n) => `${'1^'.repeat(n - 1)}x`],
    ['a nested sum', (n) => `${'x+('.repeat(n - 1)}x${')'.repeat(n - 1)}`],
  ])('%s: 500 deep works, and more is refused', (_, text) => {
    const f = formula(text(500))
    expect(F.Eq.equals(formula(F.Show.show(f)), f)).toBe(true)
    expect(everything(f).map(({ _tag }) => _tag)).toEqual(Array(4).fill('Right'))
    for (const n of [501, 1900]) expect(leftOf(F.parse(text(n)))._tag).toBe('LimitExceeded')
  })

  test.each(['+', '-', '*', '/'])('a flat chain of %s is one level, however long', (operator) => {
    const f = formula(Array(4000).fill('x').join(operator))
    expect(F.Eq.equals(formula(F.Show.show(f)), f)).toBe(true)
    expect(everything(f).map(({ _tag }) => _tag)).toEqual(Array(4).fill('Right'))
  })

  test('a tree of any depth overflows no stack', () => {
    const deep = () => Array(100_000).fill(x).reduce(F.add)
    expect(F.Eq.equals(deep(), deep())).toBe(true)
    expect(F.variables(deep())).toEqual(['x'])
    expect(F.Show.show(deep())).toBe(Array(100_000).fill('x').join('+'))
    expect(everything(deep()).map((result) => leftOf(result)._tag)).toEqual(
      Array(4).fill('LimitExceeded'),
    )
  })

  test('shared branches are visited once', () => {
    const doubled = () =>
      Array(200)
        .fill()
        .reduce((f) => F.add(f, f), x)
    expect(rightOf(F.evaluate(doubled(), box))).toEqual(com(2 ** 199, 2 ** 200))
    expect(F.Eq.equals(doubled(), doubled())).toBe(true)
    expect(F.Show.show(doubled()).at(-1)).toBe('…')
  })
})
