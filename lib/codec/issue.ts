import { quote } from '../describe.js'
import type { ParseError } from '../text/scanner.js'
import type { Issue } from './shape.js'

/** A parser's own message, then the place in the text. */
export const issueOf = ({ input, position, message }: ParseError): Issue => ({
  message: input === '' ? message : `${message} (at position ${position} of ${quote(input)})`,
})
