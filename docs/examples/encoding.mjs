// The text of a file, in whichever encoding a spreadsheet or an editor saved it.

/** Windows-1252 from 0x80 to 0x9f. Some versions of Node decode these as control characters. */
const WINDOWS = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ'

/** UTF-16 shows by its byte-order mark, or by the zero beside each ASCII character. A few are strays. */
export const wideEncoding = (bytes) => {
  const marked = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)]
  const zero = bytes.indexOf(0)
  if (marked || zero < 0) return marked
  if (bytes.filter((byte) => byte === 0).length <= bytes.length / 8) return undefined
  return zero % 2 === 1 ? 'utf-16le' : 'utf-16be'
}

/** Gives the text, and whether it was taken as Windows-1252 because it is not valid UTF-8. */
export const decodeText = (bytes) => {
  const wide = wideEncoding(bytes)
  try {
    const text = new TextDecoder(wide ?? 'utf-8', { fatal: true }).decode(bytes)
    if (!text.includes('\0')) return { text, isLegacy: false }
  } catch {
    const text = bytes
      .toString('latin1')
      .replace(/[\x80-\x9f]/g, (c) => WINDOWS[c.charCodeAt(0) - 0x80])
    if (!wide) return { text, isLegacy: true }
  }
  throw new Error('it is not text in UTF-8, UTF-16 or Windows-1252: save it as CSV in UTF-8')
}
