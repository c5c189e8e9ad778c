// From a design's JSON to a formula, exact parts and exact limits for each requirement.
import type { Either } from 'fp-ts/lib/Either.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import { excerpt, quote } from '../describe.js'
import { sizeChecker } from '../formula/check.js'
import { constantNamed, postorder, type Formula } from '../formula/tree.js'
import { left, right } from '../result.js'
import type { Unit } from '../units/unit.js'
import { collecting, type Complain, type DesignError, type Path } from './model.js'
import { isBareZero, partTerm, readPart, type Part, type Unknown } from './parts.js'
import { expressionOf, type Expression } from './read/formula.js'
import { inOrder } from './read/order.js'
import { didYouMean, outlineOf, type Outline } from './read/outline.js'
import { namedUnit, quantityOf, type Quantity } from './read/quantity.js'
import { expressionTerm } from './dimensions.js'
import { fits, measured, treeIn, inUnit, type Term } from './terms.js'

export type Errors = ReadonlyNonEmptyArray<DesignError>

export interface Goal {
  readonly name: string
  /** In the unknowns. Its value is in SI units, or in degrees if the limits are. */
  readonly formula: Formula
  readonly limits: Quantity
}

export interface Compiled {
  readonly parts: ReadonlyMap<string, Part>
  readonly unknowns: ReadonlyMap<string, Unknown>
  readonly goals: ReadonlyArray<Goal>
}

const checkNames = ({ parts, results }: Outline, complain: Complain): void => {
  for (const [section, names] of [
    ['parts', parts],
    ['let', results],
  ] as const) {
    for (const name of names.keys()) {
      if (constantNamed(name))
        complain(
          'InvalidName',
          [section, name],
          `in a formula ${name} is a constant: choose another name`,
        )
      if (section === 'let' && parts.has(name))
        complain('DuplicateName', [section, name], `${quote(name)} is also the name of a part`)
    }
  }
}

type Use = readonly [Unit, Path]

/** Which of the two was meant to be a temperature, and which a difference, cannot be told. */
const checkTemperatures = (uses: ReadonlyArray<Use>, complain: Complain): void => {
  const [celsius, kelvin] = ['°C', 'K'].map((stem) =>
    uses.find(
      ([unit]) =>
        unit.dimension.size === 1 && unit.dimension.get(stem) === 1 && !/[/·⋅*]/.test(unit.name),
    ),
  )
  if (!celsius || !kelvin) return
  const [first, second] =
    uses.indexOf(celsius) < uses.indexOf(kelvin) ? [celsius, kelvin] : [kelvin, celsius]
  const both = `${quote(second[0].name)} here and ${quote(first[0].name)} in ${first[1].map(excerpt).join('.')}`
  complain(
    'DimensionMismatch',
    second[1],
    `a design has lone °C or lone K, but this one has ${both}`,
  )
}

const namesIn = ({ tree, constants }: Expression): string[] => [
  ...new Set(
    postorder(tree).flatMap((f) => (f._tag === 'Variable' && !constants.has(f) ? [f.name] : [])),
  ),
]

/** Each suggestion compares a name with all the others. */
const MAX_SUGGESTIONS = 100

const compileOutline = (outline: Outline, complain: Complain): Compiled => {
  checkNames(outline, complain)
  const parts = new Map(
    [...outline.parts].map(([name, part], i) => [name, readPart(name, i, part, complain)]),
  )
  const unknowns = [...parts.values()].flatMap(({ value, drifts }) =>
    [value, ...drifts].flatMap((x) => x ?? []),
  )
  const limits = [...outline.requirements].map(([name, { limits: text, unit }]) => {
    const path = ['require', name, 'limits']
    return { name, path, quantity: quantityOf(text, namedUnit(unit), path, complain) }
  })
  const uses = [
    ...unknowns.map(({ unit, path }): Use => [unit, path]),
    ...limits.flatMap(({ quantity, path }): Use[] => (quantity ? [[quantity.unit, path]] : [])),
  ]

  const bases = new Set(uses.flatMap(([unit]) => [...unit.dimension.keys()]))
  const names = [...parts.keys(), ...outline.results.keys()]
  let suggestions = 0
  const read = (text: string | undefined, path: Path): Expression | undefined => {
    const expression =
      text === undefined
        ? undefined
        : expressionOf(text, ({ name }) => bases.has(name), path, complain)
    for (const [, unit] of expression?.constants.values() ?? []) uses.push([unit, path])
    for (const name of expression ? namesIn(expression) : []) {
      if (parts.has(name) || outline.results.has(name)) continue
      const mend = suggestions++ < MAX_SUGGESTIONS ? didYouMean(name, names) : ''
      complain('UnknownName', path, `no part or result is called ${quote(name)}${mend}`)
    }
    return expression
  }
  const results = new Map(
    [...outline.results].map(([name, text]) => [name, read(text, ['let', name])]),
  )
  const formulas = [...outline.requirements].map(([name, { formula }]) =>
    read(formula, ['require', name, 'formula']),
  )
  checkTemperatures(uses, complain)

  const pathOf = (name: string): Path => [parts.has(name) ? 'parts' : 'let', name]
  const needs = new Map([
    ...[...results].map(
      ([name, expression]) => [name, expression ? namesIn(expression) : []] as const,
    ),
    ...[...outline.parts].map(
      ([name, { drift }]) => [name, [...drift.keys()].filter((key) => parts.has(key))] as const,
    ),
  ])
  const order = inOrder(needs, (cycle) => {
    const shown = [
      ...cycle.slice(0, 8).map(excerpt),
      ...(cycle.length > 8 ? ['…'] : []),
      excerpt(cycle[0]!),
    ]
    complain('Cycle', pathOf(cycle[0]!), `it depends on itself: ${shown.join(' → ')}`)
  })

  const terms = new Map<string, Term | undefined>()
  const termOf = (name: string): Term | undefined => terms.get(name)
  const sizeFault = sizeChecker()
  const sized = (term: Term | undefined, path: Path): Term | undefined => {
    const fault = term && sizeFault(term.tree)
    return fault
      ? complain('LimitExceeded', path, `with its named results written out, ${fault}`)
      : term
  }
  const termFor = (expression: Expression | undefined, path: Path): Term | undefined =>
    expression &&
    expressionTerm(expression, termOf, (fault) => complain('DimensionMismatch', path, fault))
  for (const name of order) {
    const part = parts.get(name)
    const term = part
      ? partTerm(part, parts, termOf, complain)
      : termFor(results.get(name), pathOf(name))
    terms.set(name, sized(term, pathOf(name)))
  }

  const goals = limits.flatMap(({ name, path, quantity }, k): Goal[] => {
    const term = termFor(formulas[k], ['require', name, 'formula'])
    if (!term || !quantity) return []
    const wanted = measured(term.tree, quantity.unit)
    if (!fits(term, wanted) && !isBareZero(quantity.unit, quantity.interval))
      complain(
        'DimensionMismatch',
        path,
        `the formula is ${inUnit(term)}, but the limits are ${inUnit(wanted)}`,
      )
    const formula = sized({ ...wanted, tree: treeIn(term, wanted.degrees) }, [
      'require',
      name,
      'formula',
    ])?.tree
    return formula ? [{ name, formula, limits: quantity }] : []
  })
  return { parts, unknowns: new Map(unknowns.map((unknown) => [unknown.id, unknown])), goals }
}

export const compile = (input: unknown): Either<Errors, Compiled> => {
  const [errors, complain] = collecting()
  const outline = outlineOf(input, complain)
  const compiled = outline && compileOutline(outline, complain)
  return errors.length > 0 ? left(errors as Errors) : right(compiled!)
}
