// Runs one workload in five engines, and compares the bits of every result. ENGINES names a folder in
// which this was run:
//   npm install bun hermes-engine-cli quickjs-emscripten @babel/core@7 @babel/preset-env@7
// CHROMIUM names that program, if it is not on the PATH.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildSync } from 'esbuild'

const INPUTS = 5000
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
  if (typeof document !== 'undefined') document.body.textContent = line
  else if (typeof print === 'function') print(line)
  else console.log(line)`,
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

const output = (program, ...args) =>
  execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe', timeout: 900_000 })

const installed = createRequire(resolve(process.env.ENGINES ?? '.', 'package.json'))
const folderOf = (name) => dirname(installed.resolve(`${name}/package.json`))
const versionOf = (name) => installed(`${name}/package.json`).version
const versionIn = (text) => /[\d.]+/.exec(text)[0]

/** Each gives its version and what the workload printed. */
const ENGINES = {
  Node: () => [process.versions.node, output(process.execPath, script)],
  Bun: () => {
    const bun = join(folderOf('bun'), 'bin/bun.exe')
    return [versionOf('bun'), output(bun, script)]
  },
  Chromium: () => {
    const chromium = process.env.CHROMIUM ?? 'chromium'
    return [
      versionIn(output(chromium, '--version')),
      output(chromium, ...chromiumFlags, pathToFileURL(page).href),
    ]
  },
  // Like React Native, this lowers the syntax first. Math.pow is no stand-in for a power of a BigInt.
  Hermes: () => {
    const presets = [
      [installed('@babel/preset-env'), { exclude: ['transform-exponentiation-operator'] }],
    ]
    const lowered = join(folder, 'lowered.js')
    writeFileSync(
      lowered,
      installed('@babel/core').transformFileSync(script, { presets, compact: true }).code,
    )
    const platform = { linux: 'linux64', darwin: 'osx', win32: 'win64' }[process.platform]
    return [
      versionOf('hermes-engine-cli'),
      output(join(folderOf('hermes-engine-cli'), `${platform}-bin/hermes`), '-w', lowered),
    ]
  },
  QuickJS: async () => {
    const quickJs = await installed('quickjs-emscripten').getQuickJS()
    const text = quickJs.evalCode(
      `var out, print = (line) => (out = line);${readFileSync(script, 'utf8')};out`,
    )
    return [`(quickjs-emscripten ${versionOf('quickjs-emscripten')})`, text]
  },
}

let reference
for (const [engine, start] of Object.entries(ENGINES)) {
  try {
    const [version, text] = await start()
    const digests = JSON.parse(/\{.*\}/.exec(text)[0])
    reference ??= digests
    const differing = Object.keys(reference).filter((name) => digests[name] !== reference[name])
    const agreement = digests === reference ? 'the reference' : 'identical'
    const verdict = differing.length ? `DIFFERS in ${differing.join(', ')}` : agreement
    console.log(`${engine} ${version}: ${verdict}, on ${Object.keys(digests).length} workloads`)
    if (differing.length) process.exitCode = 1
  } catch (error) {
    console.error(`${engine} could not be run: ${error.message.split('\n').slice(0, 3).join(' ')}`)
    process.exitCode = 1
  }
}
