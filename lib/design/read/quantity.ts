// A loose text with the unit that it carries, and the nominal value that it states.
import type { Either } from 'fp-ts/lib/Either.js'
import { issueOf } from '../../codec/issue.js'
import { isEmpty, type ExactInterval } from '../../exact/model.js'
import { reduced, type Rational } from '../../exact/rational.js'
import { exact, toRational } from '../../text/exact.js'
import { FIT } from '../../text/loose/forms/fit.js'
import { readLoose } from '../../text/loose/parse.js'
import { scan, type ParseError } from '../../text/scanner.js'
import { plain } from '../../text/typography.js'
import { COMPOUND, unitNamed, type Unit } from '../../units/unit.js'
import type { Complain, Path, Text } from '../model.js'

export interface Quantity {
  /** The interval and the nominal are in this unit. */
  readonly unit: Unit
  readonly interval: ExactInterval
  readonly nominal: Rational | undefined
  /** Whether the lower and the upper bound are themselves left out. */
  readonly strict: readonly [boolean, boolean]
}

const readIn = (text: string, unit: Unit | undefined): Either<ParseError, Quantity> =>
  scan(text, (s) => {
    const [r, reading] = readLoose(s, unit, '.', true)
    const interval = exact.finish(r, reading)
    const stated = 'centre' in reading ? reading.centre : reading.nominal
    const nominal = typeof stated === 'object' ? toRational(stated) : undefined
    return {
      unit: unit ?? unitNamed(''),
      interval,
      nominal: nominal && reduced(nominal),
      strict: r.open!,
    }
  })

const WORDS = /*#__PURE__*/ new RegExp(`${COMPOUND}(\\d?)`, 'gu')
const WHOLE_FIT = /*#__PURE__*/ new RegExp(`^([⌀Øø∅] *)?${FIT.source}(?:$| *[/(+-]| mm)`, 'iu')

/** Words of the notation, and a prefix with no unit. */
const NO_UNIT = /^(?:to|max(?:imum)?|minimum|inf(?:inity)?|typ(?:ical)?|nom(?:inal)?|[ex]|ø)$/i
const LONE = /^[pnuµμkMGR]$/

/** A hostile text could offer thousands. */
const MAX_TRIED = 4

/** The words of a text that could be its unit, in order. */
const unitsIn = (text: string): string[] =>
  [...text.matchAll(WORDS)]
    .filter(
      ([word, digit]) => !(digit ? /^[^V]\d$/u.test(word) : NO_UNIT.test(word) || LONE.test(word)),
    )
    .map(([word]) => word.replace(/^V\d$/, 'V'))
    .slice(0, MAX_TRIED)

/** With no unit named. 10k2 is a marking, and 10 k2, ⌀10k2 and 10h2 are fits. */
const inferred = (text: string): Either<ParseError, Quantity> => {
  const [fit, diameter, , gap, letters = ''] = WHOLE_FIT.exec(text.trim()) ?? []
  if (fit && (diameter || gap || !/^[RKkMpnumVeE]$/.test(letters)))
    return readIn(text, unitNamed('mm'))
  const bare = readIn(text, undefined)
  if (bare._tag === 'Right' || bare.left._tag === 'LimitExceeded') return bare
  // Where a percentage has two readings, naming it as the unit would choose one of them.
  const isOpen = (word: string): boolean =>
    bare.left._tag === 'Ambiguous' && /^(?:%|‰|pp[mb])$/i.test(word)
  const names = [...unitsIn(plain(text)).filter((word) => !isOpen(word)), '']
  const first = readIn(text, unitNamed(names[0]!))
  const orElse = (read: typeof first, name: string) =>
    read._tag === 'Right' ? read : readIn(text, unitNamed(name))
  const last = names.slice(1).reduce(orElse, first)
  return last._tag === 'Right' ? last : first
}

/** The parser's advice names options that a design does not have. */
export const messageOf = (error: ParseError): string => {
  const message = error.message
    .replace(/name it in parseLooseWith.*/, 'give it as "unit"')
    .replace(/, or use parseLooseWith.*/, '')
  return issueOf({ ...error, message }).message
}

export const namedUnit = (name: string | undefined): Unit | undefined =>
  name === undefined || name.trim() === '' ? undefined : unitNamed(plain(name).trim())

export const quantityOf = (
  text: Text | undefined,
  unit: Unit | undefined,
  path: Path,
  complain: Complain,
): Quantity | undefined => {
  if (text === undefined) return undefined
  const written = typeof text === 'number' ? `[${text}]` : text
  const read = unit ? readIn(written, unit) : inferred(written)
  if (read._tag === 'Left')
    return complain(
      read.left._tag === 'LimitExceeded' ? 'LimitExceeded' : 'InvalidText',
      path,
      messageOf(read.left),
    )
  return isEmpty(read.right.interval)
    ? complain('InvalidText', path, 'it holds no value')
    : read.right
}
