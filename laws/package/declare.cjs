// Emits the declarations of each given file as a program of its own, with the project's TypeScript.
// Usage: node declare.cjs MODULE RESOLUTION FILE...
const ts = require(require.resolve('typescript', { paths: [process.cwd()] }))

const [module_, moduleResolution, ...files] = process.argv.slice(2)
const settings = { module: module_, moduleResolution, target: 'es2020', strict: true, types: [] }
const { options } = ts.convertCompilerOptionsFromJson(
  { ...settings, lib: ['es2020'], declaration: true },
  '.',
)
const host = ts.createCompilerHost(options)
const read = host.getSourceFile
const parsed = new Map()
host.getSourceFile = (name, ...rest) =>
  parsed.get(name) ?? parsed.set(name, read(name, ...rest)).get(name)

// Our own declaration files are checked too, each in the first program that holds it.
const checked = new Set()
const isNew = ({ fileName }) => !checked.has(fileName) && checked.add(fileName)

const print = (_, text) => process.stdout.write(text)

for (const file of files) {
  const program = ts.createProgram([file], options, host)
  const ours = program
    .getSourceFiles()
    .filter(({ fileName }) => fileName === file || fileName.includes('/interval-ts/'))
    .filter(isNew)
  // With no file named, `emit` would check every dependency, and report nothing of it.
  const emitted = program.emit(program.getSourceFile(file), print, undefined, true)
  const faults = [
    ...ours.flatMap((source) => [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ]),
    ...emitted.diagnostics,
  ]
  if (faults.length > 0) process.exitCode = 1
  process.stdout.write(ts.formatDiagnostics(faults.slice(0, 5), host))
}
