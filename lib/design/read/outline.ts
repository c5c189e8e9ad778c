// The keys and the types of a design. What has the wrong shape is reported, and left as undefined.
import { found, isRecord } from '../../codec/shape.js'
import { quote } from '../../describe.js'
import { nearest } from '../../formula/syntax/suggest.js'
import { LIMITS, type Complain, type Path, type Text } from '../model.js'

export interface PartOutline {
  readonly value: Text | undefined
  /** Where the value is, which depends on whether the part is a record. */
  readonly path: Path
  readonly unit?: string | undefined
  readonly nominal?: Text | undefined
  readonly drift: ReadonlyMap<string, Text | undefined>
}

export interface RequirementOutline {
  readonly formula: string | undefined
  readonly limits: Text | undefined
  readonly unit: string | undefined
}

export interface Outline {
  readonly parts: ReadonlyMap<string, PartOutline>
  readonly results: ReadonlyMap<string, string | undefined>
  readonly requirements: ReadonlyMap<string, RequirementOutline>
}

export const didYouMean = (word: string, known: ReadonlyArray<string>): string => {
  const similar = nearest(word, known)
  return similar === undefined ? '' : `: did you mean ${quote(similar)}?`
}

/** The fields of a record that may have only these keys. */
export const fieldsOf = (
  value: unknown,
  path: Path,
  keys: ReadonlyArray<string>,
  complain: Complain,
): ReadonlyMap<string, unknown> | undefined => {
  if (!isRecord(value))
    return complain(
      'InvalidShape',
      path,
      `expected { ${keys.join(', ')} }, but found ${found(value)}`,
    )
  for (const key of Object.keys(value).filter((name) => !keys.includes(name))) {
    const mend = didYouMean(key, keys) || `: the keys here are ${keys.join(', ')}`
    complain('UnknownKey', [...path, key], `unknown key ${quote(key)}${mend}`)
  }
  return new Map(Object.entries(value))
}

/** Undefined if the design is no record, or is too large to read. */
export const outlineOf = (input: unknown, complain: Complain): Outline | undefined => {
  let characters = 0
  let isTooLarge = false
  const wrong = (value: unknown, path: Path, what: string): undefined =>
    complain(
      'InvalidShape',
      path,
      value === undefined
        ? `it is missing: give ${what}`
        : `expected ${what}, but found ${found(value)}`,
    )
  const string = (value: unknown, path: Path, what: string = 'a string'): string | undefined => {
    if (typeof value !== 'string') return wrong(value, path, what)
    characters += value.length
    return value
  }
  const text = (value: unknown, path: Path): Text | undefined =>
    Number.isFinite(value)
      ? (value as number) + 0
      : string(value, path, 'a number, or a text such as "10 mm ± 0.1 mm"')
  const formula = (value: unknown, path: Path) => string(value, path, 'a formula such as "a + b"')
  const optional = <A>(read: (value: unknown, path: Path) => A, value: unknown, path: Path) =>
    value === undefined ? undefined : read(value, path)

  const named = <A>(
    value: unknown,
    path: Path,
    read: (value: unknown, path: Path) => A,
  ): Map<string, A> => {
    const keys = isRecord(value)
      ? Object.keys(value)
      : (wrong(value, path, 'a record of names') ?? [])
    const most = LIMITS[path[path.length - 1] as keyof typeof LIMITS]
    if (keys.length > most) {
      complain('LimitExceeded', path, `it has ${keys.length} entries, and the limit is ${most}`)
      isTooLarge = true
    }
    return new Map(
      (isTooLarge ? [] : keys).map((key) => {
        characters += key.length
        return [key, read((value as Readonly<Record<string, unknown>>)[key], [...path, key])]
      }),
    )
  }

  const part = (value: unknown, path: Path): PartOutline => {
    const fields =
      isRecord(value) && fieldsOf(value, path, ['value', 'unit', 'nominal', 'drift'], complain)
    if (!fields) return { value: text(value, path), path, drift: new Map() }
    return {
      value: text(fields.get('value'), [...path, 'value']),
      path: [...path, 'value'],
      unit: optional(string, fields.get('unit'), [...path, 'unit']),
      nominal: optional(text, fields.get('nominal'), [...path, 'nominal']),
      drift:
        optional((drift, at) => named(drift, at, text), fields.get('drift'), [...path, 'drift']) ??
        new Map(),
    }
  }

  const requirement = (value: unknown, path: Path): RequirementOutline => {
    const fields = fieldsOf(value, path, ['formula', 'limits', 'unit'], complain)
    return {
      formula: fields && formula(fields.get('formula'), [...path, 'formula']),
      limits: fields && text(fields.get('limits'), [...path, 'limits']),
      unit: optional(string, fields?.get('unit'), [...path, 'unit']),
    }
  }

  const top = fieldsOf(input, [], ['parts', 'let', 'require', '$schema'], complain)
  if (!top) return undefined
  optional(string, top.get('$schema'), ['$schema'])
  const parts = named(top.get('parts'), ['parts'], part)
  const results =
    optional((value, path) => named(value, path, formula), top.get('let'), ['let']) ?? new Map()
  const requirements = named(top.get('require'), ['require'], requirement)
  if (characters > LIMITS.characters)
    return complain(
      'LimitExceeded',
      [],
      `its texts have ${characters} characters, and the limit is ${LIMITS.characters}`,
    )
  return isTooLarge ? undefined : { parts, results, requirements }
}
