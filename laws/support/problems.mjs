// Public range problems and systems of equations, with reference answers. They are not in the repository.
import { existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

export const folder =
  process.env.PROBLEMS_DIR ?? resolve(import.meta.dirname, '../../../shared/problems')

const read = (name) =>
  existsSync(join(folder, name)) ? JSON.parse(readFileSync(join(folder, name), 'utf8')) : []

export const ranges = read('ranges.json')

export const systems = read('systems.json')

export const absence = `no problems in ${folder}: set PROBLEMS_DIR to the folder that holds them`

export const boxFor = (parse, { box }) =>
  Object.fromEntries(Object.entries(box).map(([name, text]) => [name, parse(text).right]))
