// The examples in the manual and in doc comments, as programs. A line `value // => expected` asserts.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const filesIn = (root, folder, ending) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name))

const blocksOf = (file, text) =>
  file.endsWith('.md')
    ? [...text.matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code]) => code)
    : [...text.matchAll(/@example\n([^]*?)^ \*(?:\/| @)/gm)].map(([, code]) =>
        code.replace(/^ \* ?/gm, ''),
      )

export const examplesIn = (root: string) =>
  ['README.md', ...filesIn(root, 'docs', '.md'), ...filesIn(root, 'lib', '.ts')].flatMap((file) =>
    blocksOf(file, readFileSync(join(root, file), 'utf8')).map((code, i) => ({
      name: `${file.replace(/\W/g, '-')}-${i + 1}`,
      program: `import { same } from './same.js'\n${code.replace(/^;?(.+) \/\/ => (.+)$/gm, 'same($1, $2)')}`,
    })),
  )
