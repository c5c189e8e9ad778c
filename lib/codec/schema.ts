// A codec's description of itself, as a Standard JSON Schema.
import { mistaken } from '../pipeable.js'
import type { Schema } from './shape.js'

/** Gives the JSON Schema of what a codec reads, and of the value that it makes of that. */
export interface JsonSchemaConverter {
  /** The targets are `draft-2020-12`, `draft-07` and `openapi-3.0`. As the specification asks, any other throws. */
  readonly input: (options: { readonly target: string }) => Record<string, unknown>
  readonly output: (options: { readonly target: string }) => Record<string, unknown>
}

export interface Described {
  /** It has a description and examples. */
  readonly input: Schema
  /** JSON Schema has no type for a BigInt, so this leaves those open. */
  readonly output: Schema
}

const DIALECTS: Readonly<Record<string, string>> = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
}

const forTarget = (schema: Schema, target: unknown): Record<string, unknown> => {
  const copy = JSON.parse(JSON.stringify(schema)) as Record<string, unknown>
  if (typeof target === 'string' && Object.hasOwn(DIALECTS, target))
    return { $schema: DIALECTS[target], ...copy }
  if (target !== 'openapi-3.0')
    mistaken(target, 'a target that we support', 'use draft-2020-12, draft-07 or openapi-3.0')
  const { examples, ...rest } = copy
  return Array.isArray(examples) ? { ...rest, example: examples[0] } : rest
}

export const converterOf = ({ input, output }: Described): JsonSchemaConverter => ({
  input: (options) => forTarget(input, options?.target),
  output: (options) => forTarget(output, options?.target),
})

export const pairOf = (items: Schema): Schema => ({
  type: 'array',
  items,
  minItems: 2,
  maxItems: 2,
})

export const decoratedOf = (interval: Schema): Schema => ({
  type: 'object',
  properties: { _tag: { type: 'string', enum: ['com', 'dac', 'def', 'trv', 'ill'] }, interval },
  required: ['_tag', 'interval'],
})
