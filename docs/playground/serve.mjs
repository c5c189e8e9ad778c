// Serves the playground and the built library, on loopback only. PORT picks the port, and 0 any free one.
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'

const root = new URL('../../', import.meta.url)
const PAGE = '/docs/playground/'
const TYPES = { html: 'text/html', css: 'text/css', js: 'text/javascript' }

/** No segment may hold a dot or an escape, so no path leads out of the two folders. */
const SERVED = /^\/((?:docs\/playground|dist)(?:\/\w+)+\.(html|css|js))$/

const server = createServer(async (request, response) => {
  const [path] = request.url.split('?')
  if (path === '/') return response.writeHead(302, { location: PAGE }).end()
  const [, file, ending] = SERVED.exec(path === PAGE ? `${PAGE}index.html` : path) ?? []
  const body = file && (await readFile(new URL(file, root)).catch(() => undefined))
  if (!body) return response.writeHead(404).end('Not found')
  return response.writeHead(200, { 'content-type': `${TYPES[ending]}; charset=utf-8` }).end(body)
})

server.on('error', ({ message }) => {
  console.error(`Cannot serve the playground: ${message}. Set PORT to use another port.`)
  process.exitCode = 1
})

server.listen(Number(process.env.PORT ?? 1788), '127.0.0.1', () =>
  console.log(`The playground is at http://127.0.0.1:${server.address().port}${PAGE}`),
)
