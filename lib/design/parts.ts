// A part as a formula in its unknowns: its value, and each of its drifts.
import { quote } from '../describe.js'
import { mul } from '../exact/arithmetic.js'
import { isSingleton, point, type ExactInterval } from '../exact/model.js'
import { halfway, isFinite, reduced, times, type Rational } from '../exact/rational.js'
import { call } from '../formula/tree.js'
import type { Unit } from '../units/unit.js'
import { alike } from './dimensions.js'
import type { Complain, Path, Text } from './model.js'
import { didYouMean, type PartOutline } from './read/outline.js'
import { namedUnit, quantityOf, type Quantity } from './read/quantity.js'
import {
  fits,
  fraction,
  inUnit,
  isPure,
  measured,
  number,
  product,
  sizeOf,
  unitText,
  type Term,
} from './terms.js'

/** One variable of the formulas. Its side and its nominal are in SI units. */
export interface Unknown {
  readonly id: string
  readonly part: string
  readonly drift: string | undefined
  readonly path: Path
  readonly unit: Unit
  readonly side: ExactInterval
  readonly nominal: Rational
}

export interface Part {
  /** As it was written, but with the nominal of the part if that has one of its own. */
  readonly quantity: Quantity | undefined
  readonly value: Unknown | undefined
  readonly drifts: ReadonlyArray<Unknown | undefined>
}

/** A side with no middle has its one bound, or zero. */
export const middleOf = (x: ExactInterval): Rational =>
  x.every(isFinite) ? reduced(halfway(...x)) : (x.find(isFinite) ?? [0n, 1n])

export const readPart = (
  part: string,
  index: number,
  outline: PartOutline,
  complain: Complain,
): Part => {
  const read = (
    text: Text | undefined,
    unit: Unit | undefined,
    path: Path,
  ): Quantity | undefined => {
    const quantity = quantityOf(text, unit, path, complain)
    if (!quantity?.strict.includes(true)) return quantity
    return complain('InvalidText', path, 'only limits may be strict: use ≤, ≥ or square brackets')
  }
  const unknown = (
    id: string,
    drift: string | undefined,
    path: Path,
    quantity: Quantity,
  ): Unknown => {
    const { unit, interval } = quantity
    const nominal = (drift === undefined && quantity.nominal) || middleOf(interval)
    const size = sizeOf(unit)
    return {
      id,
      part,
      drift,
      path,
      unit,
      side: mul(interval, point(size)),
      nominal: reduced(times(nominal, size)),
    }
  }
  const written = read(outline.value, namedUnit(outline.unit), outline.path)
  const nominalPath = ['parts', part, 'nominal']
  const stated = read(
    outline.nominal,
    written?.unit ?? namedUnit(outline.unit),
    nominalPath,
  )?.interval
  if (stated && !isSingleton(stated))
    complain('InvalidText', nominalPath, 'a nominal is one number')
  // A nominal that cannot be read has been reported, and is not missing as well.
  const nominal =
    outline.nominal === undefined ? written?.nominal : middleOf(stated ?? point([0n, 1n]))
  const quantity = written && { ...written, nominal }
  const drifts = [...outline.drift].map(([key, text], k) => {
    const path = ['parts', part, 'drift', key]
    const drift = read(text, undefined, path)
    return drift && unknown(`${index}.${k}`, key, path, drift)
  })
  return {
    quantity,
    value: quantity && unknown(`${index}`, undefined, outline.path, quantity),
    drifts,
  }
}

const variableFor = ({ id, unit }: Unknown): Term => measured({ _tag: 'Variable', name: id }, unit)

export const isBareZero = (unit: Unit, x: ExactInterval): boolean =>
  unit.name === '' && x.every((bound) => bound[0] === 0n || !isFinite(bound))

/** `termOf` gives the parts that the drifts name. */
export const partTerm = (
  { value, drifts }: Part,
  parts: ReadonlyMap<string, Part>,
  termOf: (name: string) => Term | undefined,
  complain: Complain,
): Term | undefined => {
  const effectOf = (drift: Unknown): Term | undefined => {
    const [own, key] = [variableFor(drift), drift.drift!]
    const cause = parts.get(key)
    if (!cause) return own
    if (cause.quantity && !cause.quantity.nominal)
      return complain(
        'MissingNominal',
        drift.path,
        `it drifts from the nominal of ${quote(key)}, so give that part a "nominal"`,
      )
    const term = termOf(key)
    if (!term || !cause.value) return undefined
    const departure = alike(
      'sub',
      term,
      measured(fraction(cause.value.nominal), cause.value.unit),
    ) as Term
    return product(call('mul', [own.tree, departure.tree]), own, departure, 1)
  }
  const effects = drifts.map((drift) => drift && effectOf(drift))
  if (!value) return undefined
  let term = variableFor(value)
  if (drifts.length === 0 && isSingleton(value.side) && isBareZero(value.unit, value.side))
    return { ...term, dimension: undefined }

  const offsets: Term[] = []
  effects.forEach((effect, k) => {
    const drift = drifts[k]
    if (!drift || !effect || (isSingleton(drift.side) && isBareZero(drift.unit, drift.side))) return
    const isRatio = isPure(effect) && effect.degrees === 0 && !drift.unit.dimension.has('rad')
    // On a length, a bare 0.02 is as likely a length that has lost its unit.
    const isRelative =
      isRatio && (isPure(term) ? /%|‰|pp[mb]/i.test(drift.unit.name) : drift.unit.name !== '')
    if (isRelative)
      term = { ...term, tree: call('mul', [term.tree, call('add', [number('1'), effect.tree])]) }
    else if (
      fits(term, effect) &&
      !(drift.unit.name === '' && term.degrees !== 0 && effect.degrees === 0)
    )
      offsets.push(effect)
    else {
      const cause = parts.get(drift.drift!)?.value
      const per = cause ? ` times ${unitText(variableFor(cause))}` : ''
      const mend = cause ? '' : didYouMean(drift.drift!, [...parts.keys()])
      const message = `the drift is ${inUnit(variableFor(drift))}${per}, and the part is ${inUnit(term)}: it must come to that, or to % or ppm`
      complain('DimensionMismatch', drift.path, message + mend)
    }
  })
  return offsets.reduce((sum, offset) => alike('add', sum, offset) as Term, term)
}
