// Runs a CSV file of readings through a formula with an instrument's accuracy, and counts the verdicts.
import { readFileSync } from 'node:fs'
import type { Either } from 'fp-ts/lib/Either.js'
import { Column, DecoratedInterval as D, ExactInterval as X, Formula, Tolerance } from 'interval-ts'
import * as Codec from 'interval-ts/Codec'
import * as t from 'io-ts'
import { failure } from 'io-ts/lib/PathReporter.js'
import { rowsOf } from './csv.js'
import { printable } from './design.js'
import { decodeText } from './encoding.mjs'
import { parseJson } from './json.js'

const Exact = Codec.ExactIntervalFromLooseString
const MeterJson = t.type({ formula: t.string, accuracy: t.record(t.string, Exact), limits: Exact })

interface Meter {
  readonly formula: Formula
  readonly accuracy: Tolerance.Parts
  readonly limits: X.ExactInterval
  /** The formula's other variables. */
  readonly columns: ReadonlyArray<string>
}

const orThrow = <A>(result: Either<{ readonly message: string }, A>): A => {
  if (result._tag === 'Left') throw new Error(result.left.message)
  return result.right
}

export const readMeter = (file: string): Meter => {
  const read = MeterJson.decode(parseJson(decodeText(readFileSync(file)).text))
  if (read._tag === 'Left') throw new Error(failure(read.left).join('\n'))
  const { accuracy, limits } = read.right
  const formula = orThrow(Formula.parse(read.right.formula))
  const columns = Formula.variables(formula).filter((name) => !Object.hasOwn(accuracy, name))
  return { formula, accuracy, limits, columns }
}

/** From the text and not from a number, which would lose the digits beyond the 17th. */
const reading = (cell: string): D.DecoratedInterval => {
  const read = D.parseLoose(cell)
  return read._tag === 'Right' ? read.right : D.nai
}

const evaluated = ({ formula, accuracy, columns }: Meter, rows: string[][]): Column => {
  const box = Object.fromEntries<Column | D.DecoratedInterval>([
    ...Object.entries(accuracy).map(([name, x]) => [name, X.toDecorated(x)] as const),
    ...columns.map(
      (name, i) => [name, Column.fromArray(rows.map((row) => reading(row[i]!)))] as const,
    ),
  ])
  return orThrow(Column.evaluate(formula, box))
}

type Verdict = Column.Conformity | 'unknown'

/** A row may straddle only by rounding, or because a variable appears twice. */
const exactly = ({ formula, accuracy, columns, limits }: Meter, row: string[]): Verdict => {
  const parts: Record<string, X.ExactInterval> = { ...accuracy }
  for (const [i, name] of columns.entries()) {
    const read = X.parseLoose(row[i])
    if (read._tag === 'Left') return 'unknown'
    parts[name] = read.right
  }
  const { range, accuracy: known } = orThrow(Tolerance.analyse(formula, parts))
  const verdict = X.conformity(range, limits)
  return verdict === 'straddles' && known !== 'exact' ? 'unknown' : verdict
}

const whyUndefined = ({ columns }: Meter, row: string[]): string => {
  const i = row.findIndex((cell) => D.isNaI(reading(cell)))
  if (i < 0) return 'the formula may have no value'
  return row[i] === ''
    ? `${columns[i]} is empty, or the row has too few or too many cells`
    : `${columns[i]} is "${row[i]!.slice(0, 40)}", and not a number like 12.5`
}

/** An instrument has only so many readings near a limit, so most straddling rows are repeats. */
const MAX_REMEMBERED = 100_000

const noCounts = (): Record<Verdict, number> => ({
  within: 0,
  straddles: 0,
  outside: 0,
  undefined: 0,
  unknown: 0,
})

const showProgress = (text: string): void => {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`)
}

/** Prints the counts, and gives whether there are rows and all of them are within the limits. */
export const checkReadings = async (file: string, meter: Meter): Promise<boolean> => {
  const [found, settled] = [noCounts(), noCounts()]
  const remembered = new Map<string, Verdict>()
  let total = 0
  let fault: string | undefined
  for await (const [rows, done] of rowsOf(file, meter.columns)) {
    const sorted = Column.conformity(evaluated(meter, rows), meter.limits)
    for (const [verdict, list] of Object.entries(sorted)) found[verdict as Verdict] += list.length
    for (const row of sorted.straddles) {
      const key = JSON.stringify(rows[row])
      if (remembered.size > MAX_REMEMBERED) remembered.clear()
      if (!remembered.has(key)) remembered.set(key, exactly(meter, rows[row]!))
      settled[remembered.get(key)!]++
    }
    const [bad] = sorted.undefined
    if (bad !== undefined)
      fault ??= `The first such is row ${total + bad + 1}: ${whyUndefined(meter, rows[bad]!)}`
    total += rows.length
    showProgress(`${Math.floor(100 * done)}%, ${total.toLocaleString('en')} rows`)
  }
  showProgress('')
  const counts = ({ within, straddles, outside }: typeof found): string =>
    `${within} within, ${straddles} straddle, ${outside} outside`
  console.log(
    `${total} rows against ${X.toText(meter.limits)}: ${counts(found)}, ${found.undefined} unreadable or undefined`,
  )
  if (fault) console.log(printable(fault))
  console.log(
    `The ${found.straddles} that straddle, decided exactly: ${counts(settled)}, ${settled.unknown + settled.undefined} undecided`,
  )
  return total > 0 && found.within + settled.within === total
}
