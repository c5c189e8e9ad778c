// The rows of a CSV file as a spreadsheet saves it: any line ends, padding, blank lines, a title above
// the header, and commas, semicolons or tabs between the cells.
import { parse } from 'csv-parse/sync'

const DELIMITERS = [',', ';', '\t', '|']
const OPTIONS = { trim: true, relax_column_count: true, relax_quotes: true }

const cellsOf = (source, delimiter) => {
  try {
    return parse(source, { ...OPTIONS, delimiter })[0] ?? []
  } catch {
    return undefined
  }
}

/** In any case, and `units` for `unit`. */
const columnNamed = (name) =>
  name
    .trim()
    .toLowerCase()
    .replace(/^units$/, 'unit')

const findHeader = (lines, columns, optional) => {
  for (const [index, line] of lines.entries()) {
    for (const delimiter of DELIMITERS) {
      const names = (cellsOf(line, delimiter) ?? []).map(columnNamed)
      if (!columns.every((column) => names.includes(column))) continue
      const twice = [...columns, ...optional].find(
        (column) => names.indexOf(column) !== names.lastIndexOf(column),
      )
      if (twice) throw new Error(`line ${index + 1} names the column "${twice}" twice`)
      return { index, delimiter, names }
    }
  }
  throw new Error(`no line names all of the columns ${columns.join(', ')}`)
}

/** A quoted cell may run over a few lines. An unclosed quote costs its own line and no other. */
const MAX_LINES_PER_ROW = 10

const rowAt = (lines, start, { delimiter, names }) => {
  for (let count = 1; count <= MAX_LINES_PER_ROW; count++) {
    const source = lines.slice(start, start + count).join('\n')
    const values = cellsOf(source, delimiter)
    const isWhole =
      count === 1 || (values?.length === names.length && source.split('"').length % 2 === 1)
    if (values && isWhole) return { values, count }
  }
  return { count: 1 }
}

/** Each row has its `line` and `source`, and either its `cells` by column or a `fault`. */
export const readRows = (text, columns, optional) => {
  const lines = text.split(/\r\n|\r|\n/)
  const header = findHeader(lines, columns, optional)
  const { names, delimiter } = header
  const rows = []
  for (let at = header.index + 1, count; at < lines.length; at += count) {
    const row = rowAt(lines, at, header)
    const { values } = row
    const place = { line: at + 1, source: lines[at] }
    count = row.count
    if (!values) rows.push({ ...place, fault: 'a quote is not closed' })
    else if (values.length > names.length && values.some(Boolean)) {
      rows.push({
        ...place,
        fault: `too many cells: put quotes around one that holds "${delimiter}"`,
      })
    } else if (values.some(Boolean)) {
      const cells = Object.fromEntries(
        [...columns, ...optional].map((name) => [name, values[names.indexOf(name)] ?? '']),
      )
      rows.push({ ...place, cells })
    }
  }
  return rows
}
