// Usage: npm run bench [-- section [function ...]]
import { cpus } from 'node:os'

const SECTIONS = [
  'designs',
  'columns',
  'parsing',
  'arithmetic',
  'elementary',
  'first',
  'scaling',
  'exact',
  'formulas',
  'solvers',
]
const [section, ...only] = process.argv.slice(2)

if (section !== undefined && !SECTIONS.includes(section)) {
  console.error(`There is no section "${section}". Choose from: ${SECTIONS.join(', ')}.`)
  process.exit(2)
}

console.log(`Node ${process.version}, ${cpus()[0].model}, ${cpus().length} cores`)
for (const name of section ? [section] : SECTIONS) await (await import(`./${name}.mjs`)).run(only)
