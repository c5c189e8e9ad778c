// Recognises the shapes that `parseLoose` reads, so that `parse` can point to it without bringing
// it into a bundle. A property test keeps the two in step.
import type { ParseError } from './scanner.js'
import { plain } from './typography.js'

const looseShapes = (): RegExp => {
  const decimal = '(\\d+(\\.\\d*)?|\\.\\d+)'
  const exponent = '(e[-+]?\\d+)?'
  const size = `(0x[\\da-f.]+p[-+]?\\d+|\\d+/0*[1-9]\\d*|${decimal}${exponent})`
  const number = `[-+]?${size}`
  const infinity = '(∞|inf(inity)?)'
  const bound = `[-+]?(${size}|${infinity})`
  const amount = `${size}( ?%)?`
  const deviations = [`(±|\\+/?-) ?\\+?${amount}`, `[-+] ?${amount} ?/? ?[-+] ?${amount}`]
  const tolerance = `${number} ?(${deviations.join('|')})`
  const opening = `(\\[ ?(${bound})?|\\( ?-${infinity})`
  const closing = `((${bound})? ?\\]|\\+?${infinity} ?\\))`
  const forms = [
    number,
    tolerance,
    `\\( ?${tolerance} ?\\)${exponent}`,
    `[-+]?${decimal}( ?\\(\\d+\\)|\\?(\\?|\\d*)[ud]?)${exponent}`,
    `${bound} ?\\.\\. ?${bound}`,
    `${opening} ?(,|;|\\.\\.) ?${closing}`,
    `\\[ ?(${number}|empty|entire|nai)? ?\\]`,
    '∅',
  ]
  return new RegExp(`^(${forms.join('|')})(_(com|dac|def|trv))?$`, 'i')
}

let shapes: RegExp | undefined

export const withHint = (error: ParseError): ParseError => {
  if (error._tag !== 'Syntax' || error.message.endsWith('parseLoose')) return error
  // With runs of blanks collapsed, no two neighbouring parts of the pattern can trade characters.
  const text = plain(error.input.trim()).replace(/[ \t]+/g, ' ')
  shapes ??= looseShapes()
  return shapes.test(text)
    ? { ...error, message: `${error.message}; parseLoose reads this form` }
    : error
}
