// `npm run example` shows the library at work. `npm run example -- FILE` checks a file of your own.
import { join, resolve } from 'node:path'
import { checkDesign, printable, readDesign, showTightening } from './design.js'

const sample = (name: string): string => join(import.meta.dirname, '../../examples', name)

const tour = (): boolean => {
  const design = readDesign(sample('board.json'))
  checkDesign(design)
  showTightening(design, { vary: ['Rtop', 'Rbot'] })
  showTightening(design, { vary: ['Rtop', 'Rbot'], grades: ['1%', '0.5%', '0.1%'] })
  return true
}

const [name] = process.argv.slice(2)
try {
  // npm runs a script in the package's folder, and a path is from where it was called.
  const file = name === undefined ? undefined : resolve(process.env.INIT_CWD ?? '.', name)
  process.exitCode = (file === undefined ? tour() : checkDesign(readDesign(file))) ? 0 : 1
} catch (error) {
  console.error(printable(`Cannot check ${name ?? 'the example'}: ${(error as Error).message}`))
  process.exitCode = 1
}
