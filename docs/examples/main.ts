// npm run example                                 shows the library at work
// npm run example -- DESIGN.json                  checks a design
// npm run example -- READINGS.csv [METER.json]    checks a table of readings
import { join, resolve } from 'node:path'
import { checkDesign, printable, readDesign, showTightening } from './design.js'
import { checkReadings, readMeter } from './readings.js'

const sample = (name: string): string => join(import.meta.dirname, '../../examples', name)

const tour = async (): Promise<boolean> => {
  const design = readDesign(sample('board.json'))
  checkDesign(design)
  showTightening(design, { vary: ['Rtop', 'Rbot'] })
  showTightening(design, { vary: ['Rtop', 'Rbot'], grades: ['1%', '0.5%', '0.1%'] })
  console.log('# Power, from a table of readings\n')
  await checkReadings(sample('readings.csv'), readMeter(sample('meter.json')))
  return true
}

const check = async (file?: string, meter = sample('meter.json')): Promise<boolean> => {
  if (file === undefined) return tour()
  const isTable = /\.(csv|tsv|txt)$/i.test(file)
  return isTable ? checkReadings(file, readMeter(meter)) : checkDesign(readDesign(file))
}

const names = process.argv.slice(2)
try {
  // npm runs a script in the package's folder, and a path is from where it was called.
  const files = names.map((name) => resolve(process.env.INIT_CWD ?? '.', name))
  process.exitCode = (await check(...files)) ? 0 : 1
} catch (error) {
  const what = names.join(' with ') || 'the example'
  console.error(printable(`Cannot check ${what}: ${(error as Error).message}`))
  process.exitCode = 1
}
