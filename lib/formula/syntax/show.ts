// A formula as text that parses back to the same tree, with no more brackets than that needs.
import { MAX_LENGTH } from '../../text/scanner.js'
import { constantNamed, integerOf, isToken, NAME, type Formula } from '../tree.js'

/** Shared branches can make a small tree print as more text than memory holds. */
const MAX_SHOWN = 1_000_000

const SUM = 1
const PRODUCT = 2
const SIGNED = 3
const POWER = 4
const ATOM = 5

const INFIX: ReadonlyMap<string, readonly [symbol: string, binding: number]> =
  /*#__PURE__*/ new Map([
    ['add', ['+', SUM]],
    ['sub', ['-', SUM]],
    ['mul', ['*', PRODUCT]],
    ['div', ['/', PRODUCT]],
  ])

/** Text, or a formula that must bind at least this tightly to go without brackets. */
type Part = string | readonly [Formula, number]

type Layout = readonly [binding: number, ...parts: Part[]]

const callLayout = (name: string, args: ReadonlyArray<Formula>, space: string): Layout => {
  const [x, y] = args
  const infix = INFIX.get(name)
  if (x && y && args.length === 2) {
    if (infix) return [infix[1], [x, infix[1]], space + infix[0] + space, [y, infix[1] + 1]]
    // After "^", an integer would read as pown.
    if (name === 'pow' && integerOf(y) === undefined) return [POWER, [x, ATOM], '^', [y, SIGNED]]
  }
  if (name === 'neg' && x && !y) return [SIGNED, '-', [x, SIGNED]]
  const list = args.flatMap((arg, i): Part[] => [i > 0 ? `,${space}` : '', [arg, SUM]])
  return [ATOM, `${name === 'log' && space === '' ? 'ln' : name}(`, ...list, ')']
}

const layout = (f: Formula, space: string): Layout => {
  switch (f._tag) {
    case 'Number':
      return [ATOM, f.text]
    case 'Constant':
      return [ATOM, f.name === 'pi' && space === '' ? 'π' : f.name]
    case 'Variable':
      return [
        ATOM,
        isToken(NAME, f.name) && !constantNamed(f.name) ? f.name : JSON.stringify(f.name),
      ]
    case 'IndexedCall':
      return f.name === 'pown'
        ? [POWER, [f.args[0], ATOM], `^${f.n}`]
        : [ATOM, 'rootn(', [f.args[0], SUM], `,${space}${f.n})`]
    case 'Call':
      return callLayout(f.name, f.args, space)
  }
}

const write = (f: Formula, space: string): string => {
  let text = ''
  const pending: Part[] = [[f, SUM]]
  for (let part, visits = 0; (part = pending.pop()) !== undefined; visits++) {
    if (text.length > MAX_SHOWN || visits > 4 * MAX_SHOWN) return `${text}…`
    if (typeof part === 'string') text += part
    else {
      const [binding, ...parts] = layout(part[0], space)
      for (const next of (binding < part[1] ? ['(', ...parts, ')'] : parts).reverse())
        pending.push(next)
    }
  }
  return text
}

/** Where spaces would put it over the parser's limit, the text takes its shortest spelling. */
export const show = (f: Formula): string => {
  const spaced = write(f, ' ')
  return spaced.length <= MAX_LENGTH ? spaced : write(f, '')
}
