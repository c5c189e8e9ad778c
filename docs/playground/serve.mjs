// Serves the playground on loopback only. PORT picks the port, and 0 any free one.
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { buildSync } from 'esbuild'

const PAGE = '/docs/playground/'

const source = (name) => join(import.meta.dirname, name)
const bundled = (name) =>
  buildSync({ entryPoints: [source(name)], bundle: true, format: 'esm', write: false })
    .outputFiles[0].text

/** Nothing else is served. */
const FILES = new Map([
  [PAGE, ['text/html', readFileSync(source('index.html'))]],
  [`${PAGE}index.html`, ['text/html', readFileSync(source('index.html'))]],
  [`${PAGE}style.css`, ['text/css', readFileSync(source('style.css'))]],
  [`${PAGE}main.js`, ['text/javascript', bundled('main.ts')]],
  [`${PAGE}worker.js`, ['text/javascript', bundled('worker.ts')]],
])

const server = createServer((request, response) => {
  const [path] = request.url.split('?')
  if (path === '/') return response.writeHead(302, { location: PAGE }).end()
  const [type, body] = FILES.get(path) ?? []
  if (!body) return response.writeHead(404).end('Not found')
  return response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body)
})

server.on('error', ({ message }) => {
  console.error(`Cannot serve the playground: ${message}. Set PORT to use another port.`)
  process.exitCode = 1
})

server.listen(Number(process.env.PORT ?? 1788), '127.0.0.1', () =>
  console.log(`The playground is at http://127.0.0.1:${server.address().port}${PAGE}`),
)
