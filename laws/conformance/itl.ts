// A reader for the ITF1788 files. It never calls the parser under test.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import * as Q from '../support/rational.js'
import { EMPTY, ENTIRE, NAI } from '../support/values.js'

export const folder =
  process.env.ITF1788_DIR ?? resolve(import.meta.dirname, '../../../shared/itf1788')

const readNumber = (token: string) => {
  if (/0x/i.test(token)) {
    const size = Q.nearest(Q.abs(Q.ofHex(token)))
    return token.startsWith('-') ? -size : size
  }
  const value = Number(token.replace(/infinity/i, 'Infinity'))
  if (Number.isNaN(value) && token !== 'NaN') throw new Error(`not a number: ${token}`)
  return value
}

const readList = (text: string) => text.split(',').map((token) => readNumber(token.trim()))

const readValue = (token: string) => {
  if (token.startsWith('"')) return token.slice(1, -1)
  if (token.startsWith('{')) return readList(token.slice(1, -1))
  if (token.startsWith('[')) {
    const [, inside, _tag] = /^\[\s*(.*?)\s*\](?:_(\w+))?$/.exec(token)
    if (inside === 'nai') return NAI
    const bounds = { empty: EMPTY, entire: ENTIRE }[inside] ?? readList(inside)
    const interval = [bounds[0], bounds.at(-1)]
    return _tag ? { _tag, interval } : interval
  }
  if (token === 'true' || token === 'false') return token === 'true'
  return /^([-+.\d]|NaN$|infinity$)/.test(token) ? readNumber(token) : token
}

const readValues = (text: string) =>
  text.match(/"[^"]*"|\{[^}]*\}|\[[^\]]*\](?:_\w+)?|\S+/g).map(readValue)

const readFile = (file: string) =>
  readFileSync(join(folder, file), 'utf8')
    .replace(/\/\*[^]*?\*\/|\/\/.*/g, '')
    .split('\n')
    .filter((line) => line.includes('='))
    .map((line) => {
      const [, operation, args, results, signal] =
        /^\s*(\S+)\s(.*)=(.*?)(?:signal (\w+))?;\s*$/.exec(line)
      const text = line.trim().replace(/\s+/g, ' ')
      return { text, operation, args: readValues(args), results: readValues(results), signal }
    })

export const cases = (existsSync(folder) ? readdirSync(folder) : [])
  .filter((file) => file.endsWith('.itl'))
  .flatMap(readFile)
