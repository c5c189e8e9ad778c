// The rows of a CSV file of any size, a piece at a time. A row is one line.
import { createReadStream, statSync } from 'node:fs'
import { parse } from 'csv-parse/sync'
import { wideEncoding } from './encoding.mjs'

const MAX_LINE = 1_000_000

/** Gives the lines of each piece of the file, and the fraction of it that has been read. */
async function* linesOf(file: string): AsyncGenerator<readonly [lines: string[], done: number]> {
  const { size } = statSync(file)
  const stream = createReadStream(file)
  let decoder: TextDecoder | undefined
  let rest = ''
  for await (const bytes of stream as AsyncIterable<Buffer>) {
    decoder ??= new TextDecoder(wideEncoding(bytes) ?? 'utf-8')
    const lines = (rest + decoder.decode(bytes, { stream: true })).split(/\r\n|\r|\n/)
    rest = lines.pop()!
    if (rest.length > MAX_LINE) throw new Error(`a line has over ${MAX_LINE} characters`)
    yield [lines, stream.bytesRead / size]
  }
  yield [[rest + (decoder?.decode() ?? '')], 1]
}

const cellsOf = (line: string, delimiter: string): string[] => {
  if (!line.includes('"')) return line.split(delimiter).map((cell) => cell.trim())
  try {
    return parse(line, { delimiter, trim: true, relax_quotes: true })[0] ?? []
  } catch {
    return [line]
  }
}

interface Header {
  readonly delimiter: string
  readonly width: number
  readonly places: ReadonlyArray<number>
}

const headerIn = (line: string, columns: ReadonlyArray<string>): Header | undefined => {
  for (const delimiter of [',', ';', '\t', '|']) {
    const names = cellsOf(line, delimiter).map((name) => name.toLowerCase())
    const places = columns.map((column) => names.indexOf(column.toLowerCase()))
    if (places.includes(-1)) continue
    const isShared = (at: number): boolean =>
      names.lastIndexOf(names[at]!) !== at || places.indexOf(at) !== places.lastIndexOf(at)
    const twice = places.find(isShared)
    if (twice !== undefined) throw new Error(`two columns are named "${names[twice]}"`)
    return { delimiter, width: names.length, places }
  }
  return undefined
}

/**
 * Gives the cells of the named columns, row by row. A row with too few or too many cells has only
 * empty ones, since it is not known which is which. Blank lines and those above the header are skipped.
 */
export async function* rowsOf(
  file: string,
  columns: ReadonlyArray<string>,
): AsyncGenerator<readonly [rows: string[][], done: number]> {
  let header: Header | undefined
  for await (const [lines, done] of linesOf(file)) {
    const rows: string[][] = []
    for (const line of lines) {
      if (!header) header = headerIn(line, columns)
      else {
        const cells = cellsOf(line, header.delimiter)
        const isWhole = cells.length === header.width
        if (cells.some(Boolean)) rows.push(header.places.map((at) => (isWhole ? cells[at]! : '')))
      }
    }
    yield [rows, done]
  }
  if (!header) throw new Error(`no line names all of the columns ${columns.join(', ')}`)
}
