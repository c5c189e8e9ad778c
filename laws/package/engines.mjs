// Runs one workload in Node, Bun and headless Chromium, and compares the bits of every result.
// BUN and CHROMIUM name the programs, if they are not on the PATH.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildSync } from 'esbuild'

const INPUTS = 20_000
const folder = mkdtempSync(join(tmpdir(), 'interval-ts-engines-'))
process.on('exit', () => rmSync(folder, { recursive: true, force: true }))

const bundle = (contents, name, format) => {
  const outfile = join(folder, name)
  buildSync({ stdin: { contents, resolveDir: import.meta.dirname }, bundle: true, format, outfile })
  return outfile
}

// The inputs are drawn once, here, because drawing them uses functions that differ between engines.
const drawing = "export * from '../support/inputs.ts'; export * from '../support/property.ts'"
const { inputsFrom, randomStream } = await import(
  pathToFileURL(bundle(drawing, 'inputs.mjs', 'esm'))
)
const { names, draw } = inputsFrom(randomStream())
const inputs = Object.fromEntries(
  names.map((name) => [name, Array.from({ length: INPUTS }, () => draw(name))]),
)

const script = bundle(
  `import { digests } from './workload.mjs'
  const line = JSON.stringify(digests(JSON.parse(${JSON.stringify(JSON.stringify(inputs))})))
  if (typeof document === 'undefined') console.log(line)
  else document.body.textContent = line`,
  'workload.js',
  'iife',
)
const page = join(folder, 'page.html')
writeFileSync(
  page,
  '<!doctype html><meta charset="utf-8"><body><script src="workload.js"></script>',
)

const chromiumFlags = [
  ...'headless disable-gpu disable-quic no-first-run disable-background-networking'.split(' '),
  ...'disable-component-update disable-sync dump-dom'.split(' '),
  `user-data-dir=${join(folder, 'profile')}`,
  ...(process.getuid?.() === 0 ? ['no-sandbox'] : []),
].map((flag) => `--${flag}`)

const ENGINES = [
  ['Node', process.execPath, [script]],
  ['Bun', process.env.BUN ?? 'bun', [script]],
  ['Chromium', process.env.CHROMIUM ?? 'chromium', [...chromiumFlags, pathToFileURL(page).href]],
]

const output = (program, args) =>
  execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe', timeout: 300_000 })

let reference
for (const [engine, program, args] of ENGINES) {
  try {
    const digests = JSON.parse(/\{.*\}/.exec(output(program, args))[0])
    reference ??= digests
    const differing = Object.keys(reference).filter((name) => digests[name] !== reference[name])
    const agreement = digests === reference ? 'the reference' : 'identical'
    const verdict = differing.length ? `DIFFERS in ${differing.join(', ')}` : agreement
    const version = /[\d.]+/.exec(output(program, ['--version']))[0]
    console.log(`${engine} ${version}: ${verdict}, on ${Object.keys(digests).length} functions`)
    if (differing.length) process.exitCode = 1
  } catch (error) {
    console.error(`${engine} could not be run as "${program}": ${error.message.split('\n')[0]}`)
    process.exitCode = 1
  }
}
