// Checks each measurement against its limits, reports every bad record, and keeps the good ones.
// Usage: node inspect.mjs FILE.json | FILE.csv [--decimal-comma]
import { readFileSync } from 'node:fs'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { DecoratedInterval as D, ParseError } from 'interval-ts'
import * as Codec from 'interval-ts/Codec'
import * as t from 'io-ts'
import { failure } from 'io-ts/lib/PathReporter.js'

const decode = (codec, value) => E.mapLeft(failure)(codec.decode(value))

const withinLimits = (record) =>
  pipe(decode(Codec.within(Codec.DecoratedInterval, record.limits), record.measured), E.as(record))

const Measurement = t.type({
  part: t.string,
  measured: Codec.DecoratedIntervalFromLooseString,
  limits: Codec.DecoratedIntervalFromLooseString,
})

const checkJson = (text) => {
  const records = JSON.parse(text)
  if (!Array.isArray(records)) throw new Error('expected a JSON list of records')
  return records.map((record, i) => ({
    where: `record ${i + 1}`,
    result: pipe(decode(Measurement, record), E.flatMap(withinLimits)),
  }))
}

const pointingAt = (text) => (fault) => `${fault}\n  ${text}\n  ^`

const checkCells = (cells, parse) => {
  const [measured, limits] = ['measured', 'limits'].map((column) =>
    E.mapLeft((error) => `${column}: ${ParseError.Show.show(error)}`)(parse(cells[column])),
  )
  const faults = [measured, limits].filter(E.isLeft).map(({ left }) => left)
  if (faults.length > 0) return E.left(faults)
  const result = withinLimits({ part: cells.part, measured: measured.right, limits: limits.right })
  return E.mapLeft((outside) => outside.map(pointingAt(cells.measured)))(result)
}

const checkCsv = async (text, decimalMark) => {
  const { readRows } = await import('./spreadsheet.mjs')
  const parse = D.parseLooseWith({ decimalMark })
  return readRows(text, ['part', 'measured', 'limits']).map(({ line, source, cells, fault }) => ({
    where: `line ${line}`,
    result: fault ? E.left([pointingAt(source)(fault)]) : checkCells(cells, parse),
  }))
}

/** A byte-order mark names the encoding. A legacy code page is refused, because "±" differs in each. */
const readText = (file) => {
  const bytes = readFileSync(file)
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8'
  const text = new TextDecoder(encoding).decode(bytes)
  if (text.includes('\ufffd') || text.includes('\0'))
    throw new Error('it is not UTF-8: save it as UTF-8')
  return text
}

const report = (checked) => {
  for (const { where, result } of checked) {
    if (E.isRight(result))
      console.log(`ok   ${where}: ${result.right.part} ${D.toLiteral(result.right.measured)}`)
    else for (const fault of result.left) console.log(`BAD  ${where}: ${fault}`)
  }
  console.log(
    `${checked.filter(({ result }) => E.isRight(result)).length} of ${checked.length} kept`,
  )
}

const [file, flag] = process.argv.slice(2)
try {
  if (!file || ![undefined, '--decimal-comma'].includes(flag)) {
    throw new Error('usage: node inspect.mjs FILE.json | FILE.csv [--decimal-comma]')
  }
  const text = readText(file)
  report(/\.json$/i.test(file) ? checkJson(text) : await checkCsv(text, flag ? ',' : '.'))
} catch (error) {
  console.error(`Cannot read ${file ?? 'a file'}: ${error.message}`)
  process.exitCode = 2
}
