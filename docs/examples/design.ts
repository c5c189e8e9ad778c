// Checks a design from a JSON file, prints its report, and shows what to tighten.
import { readFileSync } from 'node:fs'
import { Design } from 'interval-ts'
import { decodeText } from './encoding.mjs'
import { parseJson } from './json.js'

/** A file's own control characters never reach the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, '?')

/** Throws with every fault of the file. */
export const readDesign = (file: string): Design => {
  const read = Design.parse(parseJson(decodeText(readFileSync(file)).text))
  if (read._tag === 'Right') return read.right
  throw new Error(
    read.left
      .map(({ path, message }) => `\n  ${path.join('.') || 'the design'}: ${message}`)
      .join(''),
  )
}

/** Prints the report, and gives whether the design holds. */
export const checkDesign = (design: Design): boolean => {
  const report = Design.check(design)
  console.log(Design.format(report))
  return report.verdict === 'Holds'
}

export const showTightening = (design: Design, options: Design.TightenOptions): void => {
  const found = Design.tighten(design, options)
  const asked =
    options.vary.join(' and ') + (options.grades ? `, from ${options.grades.join(', ')}` : '')
  if (found._tag === 'Left') throw new Error(found.left[0].message)
  if (found.right._tag !== 'Found') return console.log(`Tightening ${asked}: ${found.right._tag}\n`)
  const lines = Object.entries(found.right.parts).map(([name, value]) => `  "${name}": "${value}"`)
  console.log(`Tightening ${asked}, it holds with:\n${lines.join('\n')}\n`)
}
