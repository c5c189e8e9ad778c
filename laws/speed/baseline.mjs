// The first release, built from git, so that a figure can be a ratio to it within one run.
import { execSync } from 'node:child_process'
import { existsSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

export const COMMIT = '09dec13'

const root = join(import.meta.dirname, '../..')
const folder = join(root, 'node_modules/.cache/baseline')
const entry = join(folder, 'dist/index.js')

if (!existsSync(entry)) {
  mkdirSync(folder, { recursive: true })
  execSync(
    `git archive ${COMMIT} lib tsconfig.json package.json | tar -x -C node_modules/.cache/baseline`,
    { cwd: root },
  )
  execSync('npx tsc -p node_modules/.cache/baseline', { cwd: root })
}

export const baseline = await import(pathToFileURL(entry))
