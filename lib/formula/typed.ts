// The variables of a formula's text, found by the type checker. It need only be right about text that
// parses, so it does no more than cut the text at its operators.
import type { Formula } from './tree.js'

/** A formula whose variables are among these names. The mark exists only in the type. */
export type TypedFormula<Name> = Formula & { readonly '~variables'?: Name }

/** A formula that has no variable outside the box, as far as their types tell. */
export type FormulaFor<Box> = string extends keyof Box ? Formula : TypedFormula<keyof Box>

/** The formula that a text parses to. It is typed if the text is a literal of up to 500 characters. */
export type FormulaOf<Text extends string> =
  Variables<Text> extends infer Name ? (string extends Name ? Formula : TypedFormula<Name>) : never

type Operator = '+' | '-' | '*' | '/' | '^' | ',' | ')' | '\u2212' | '\u2013'

// prettier-ignore
type Space =
  | ' ' | '\t' | '\n' | '\v' | '\f' | '\r' | '\u00a0' | '\u1680' | '\u2000' | '\u2001' | '\u2002' | '\u2003'
  | '\u2004' | '\u2005' | '\u2006' | '\u2007' | '\u2008' | '\u2009' | '\u200a' | '\u2028' | '\u2029'
  | '\u202f' | '\u205f' | '\u3000' | '\ufeff'

/** The sign in `2.5e-3` cuts it into two words, and each starts as a number does. */
type NoVariable = '' | 'pi' | 'π' | 'e' | `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | '.'}${string}`

/** The word before a bracket is a function. Spaces never stand between two words. */
type Words<Text, Word extends string, Found> = Text extends `${infer Next}${infer Rest}`
  ? Next extends Operator
    ? Words<Rest, '', Found | Exclude<Word, NoVariable>>
    : Next extends '"'
      ? Quoted<Rest, '', Found>
      : Words<Rest, Next extends '(' ? '' : Next extends Space ? Word : `${Word}${Next}`, Found>
  : Found | Exclude<Word, NoVariable>

type Escapes = { '"': '"'; '\\': '\\'; '/': '/'; b: '\b'; f: '\f'; n: '\n'; r: '\r'; t: '\t' }

/** A type cannot turn `\u0041` into its character, so then the name may be any string. */
type Quoted<Text, Name extends string, Found> = Text extends `\\${infer Next}${infer Rest}`
  ? Next extends keyof Escapes
    ? Quoted<Rest, `${Name}${Escapes[Next]}`, Found>
    : string
  : Text extends `${infer Next}${infer Rest}`
    ? Next extends '"'
      ? Words<Rest, '', Found | Name>
      : Quoted<Rest, `${Name}${Next}`, Found>
    : Found

/** The checker gives up after 1,000 steps, so a longer text is never read. */
type IsShort<Text, Seen extends 0[] = []> = Text extends `${infer _}${infer Rest}`
  ? Seen['length'] extends 500
    ? false
    : IsShort<Rest, [...Seen, 0]>
  : true

/** Only a literal makes a record with a key that must be there. */
type Variables<Text extends string> = Text extends unknown
  ? {} extends Record<Text, 0>
    ? string
    : IsShort<Text> extends true
      ? Words<Text, '', never>
      : string
  : never
