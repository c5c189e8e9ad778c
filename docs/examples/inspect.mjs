// Checks each measurement against its limits, exactly. It reports every bad record, and keeps the rest.
import { readFileSync } from 'node:fs'
import * as E from 'fp-ts/lib/Either.js'
import { ExactInterval as X, ParseError } from 'interval-ts'
import * as Codec from 'interval-ts/Codec'
import * as t from 'io-ts'
import { failure } from 'io-ts/lib/PathReporter.js'
import { decodeText } from './encoding.mjs'

const USAGE = 'usage: node inspect.mjs FILE.json | FILE.csv [--decimal-comma]'

const shown = (x, unit) => `${X.toText(x)} ${unit ?? ''}`.trim()

const FAULTS = {
  straddles: 'straddles',
  outside: 'is outside',
  undefined: 'cannot be compared with',
}

const conforming = (record) => {
  const { part, measured, limits, unit } = record
  const fault = FAULTS[X.conformity(measured, limits)]
  return fault
    ? E.left([`${part} ${shown(measured, unit)} ${fault} the limits ${shown(limits, unit)}`])
    : E.right(record)
}

/** The library's advice names its options, and here those are a flag and a column. */
const inOurTerms = (message) =>
  message
    .replace("use parseLooseWith({ decimalMark: ',' })", 'pass --decimal-comma')
    .replace('in parseLooseWith({ unit })', 'under "unit"')

/** Keys in any case, as a header's names are. */
const withPlainKeys = (record) => {
  if (!t.UnknownRecord.is(record)) return record
  const entries = Object.entries(record).map(([key, value]) => [
    key
      .trim()
      .toLowerCase()
      .replace(/^units$/, 'unit'),
    value,
  ])
  const twice = entries.find(([key], i) => entries.findIndex(([other]) => other === key) < i)
  if (twice) throw new Error(`a record has the key "${twice[0]}" twice`)
  return Object.fromEntries(entries)
}

const checkJson = (text, decimalMark) => {
  const records = JSON.parse(text)
  if (!Array.isArray(records)) throw new Error('expected a JSON list of records')
  return records.map(withPlainKeys).map((record, i) => {
    const unit = t.string.is(record?.unit) ? record.unit : undefined
    const Size = Codec.ExactIntervalFromLooseStringWith({ decimalMark, unit })
    const Name = t.union([t.string, t.number])
    const Measurement = t.type({
      part: Name,
      measured: Size,
      limits: Size,
      unit: t.union([t.string, t.null, t.undefined]),
    })
    const decoded = E.mapLeft(failure)(Measurement.decode(record))
    return { where: `record ${i + 1}`, result: E.flatMap(decoded, conforming) }
  })
}

const checkCells = (cells, decimalMark) => {
  const parse = X.parseLooseWith({ decimalMark, unit: cells.unit })
  const [measured, limits] = ['measured', 'limits'].map((column) =>
    E.mapLeft((error) => `${column}: ${ParseError.Show.show(error)}`)(parse(cells[column])),
  )
  const faults = [measured, limits].filter(E.isLeft).map(({ left }) => left)
  if (faults.length > 0) return E.left(faults)
  return conforming({ ...cells, measured: measured.right, limits: limits.right })
}

const checkCsv = async (text, decimalMark) => {
  const { readRows } = await import('./spreadsheet.mjs')
  return readRows(text, ['part', 'measured', 'limits'], ['unit']).map(
    ({ line, source, cells, fault }) => ({
      where: `line ${line}`,
      result: fault ? E.left([`${fault}\n  ${source}\n  ^`]) : checkCells(cells, decimalMark),
    }),
  )
}

/** A file's own control characters never reach the terminal. */
const print = (line) => console.log(line.replace(/[^\P{Cc}\n\t]/gu, '?'))

const report = (checked) => {
  for (const { where, result } of checked) {
    const { part, measured, unit } = result.right ?? {}
    if (E.isRight(result)) print(`ok   ${where}: ${part} ${shown(measured, unit)}`)
    else for (const fault of result.left) print(`BAD  ${where}: ${inOurTerms(fault)}`)
  }
  print(`${checked.filter(({ result }) => E.isRight(result)).length} of ${checked.length} kept`)
}

const args = process.argv.slice(2)
const [file, ...others] = args.filter((arg) => arg !== '--decimal-comma')
try {
  if (!file || others.length > 0) throw new Error(USAGE)
  const { text, isLegacy } = decodeText(readFileSync(file))
  if (isLegacy) print('The file is not valid UTF-8, so it was read as Windows-1252.')
  const check = /\.json$/i.test(file) ? checkJson : checkCsv
  report(await check(text, args.includes('--decimal-comma') ? ',' : '.'))
} catch (error) {
  console.error(`Cannot read ${file ?? 'a file'}: ${error.message}`)
  process.exitCode = 2
}
