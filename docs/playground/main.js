// Reads the form, keeps it in the URL, and has a worker solve it.
import { ExactInterval as X, Formula } from '../../dist/index.js'
import { details, element, fault } from './draw.js'
import { EXAMPLES, fromFragment, toFragment } from './problems.js'

const byId = (id) => document.getElementById(id)

const MEANINGS = {
  Holds: 'For all values of the parts, the formula is defined and within its limits.',
  Fails: 'For some values of the parts, the formula is outside its limits or has no value.',
  Unknown: 'Neither was proved. The range may touch a limit, or the search ran out of steps.',
}

/** Typing pauses this long before a solve starts. */
const PAUSE = 150

/** What was typed for each part, also while it is out of the formula. */
let typed = new Map()
let fields = new Map()
let worker
let timer

const say = (heading, meaning, isBusy = false) => {
  byId('answer').setAttribute('aria-busy', isBusy)
  byId('verdict').textContent = heading
  byId('verdict').className = heading in MEANINGS ? heading : ''
  byId('meaning').textContent = meaning
  if (!isBusy) byId('details').replaceChildren()
}

/** A search cannot be interrupted, so a busy worker is ended. An idle one is used again. */
const cancel = () => {
  clearTimeout(timer)
  if (!worker?.isBusy) return
  worker.thread.terminate()
  worker = undefined
}

const solve = (problem) => {
  const current = (worker ??= { thread: new Worker('worker.js', { type: 'module' }) })
  const finish = (answer) => {
    if (worker !== current) return
    current.isBusy = false
    if (answer.error) return say('No answer', answer.error)
    say(answer.verdict, MEANINGS[answer.verdict])
    byId('details').replaceChildren(...details(answer))
  }
  current.isBusy = true
  current.thread.onmessage = ({ data }) => finish(data)
  current.thread.onerror = () => {
    finish({ error: 'The solver stopped unexpectedly.' })
    if (worker === current) worker = undefined
  }
  current.thread.postMessage(problem)
}

/** Shows a field's error beside it, if it has one, and gives its value if it has none. */
const read = (input, parse) => {
  const { left, right } = parse(input.value)
  input.setAttribute('aria-invalid', left !== undefined)
  input.nextElementSibling.replaceChildren(...(left ? fault(left) : []))
  return right
}

const parseSize = (text) => {
  if (text.trim() === '') return { left: { message: 'Give a value, such as 10 ± 0.1.' } }
  const parsed = X.parseLoose(text)
  if (parsed.right)
    return X.isEmpty(parsed.right) ? { left: { message: 'This holds no value.' } } : parsed
  // The library's advice names options that this page does not have.
  const message = parsed.left.message
    .replace(/to read a unit, name it.*/, 'leave units out, and use the same one throughout')
    .replace(/, or use parseLooseWith.*/, '')
  return { left: { ...parsed.left, message } }
}

const showParts = (names) => {
  if (JSON.stringify(names) === JSON.stringify([...fields.keys()])) return
  fields = new Map()
  const rows = names.map((name, i) => {
    const input = element('input', { id: `part-${i}`, 'aria-describedby': `part-${i}-error` })
    input.value = typed.get(name) ?? ''
    fields.set(name, input)
    const error = element('div', { class: 'error', id: `part-${i}-error`, 'aria-live': 'polite' })
    return element(
      'div',
      { class: 'field' },
      element('label', { for: input.id }, name),
      input,
      error,
    )
  })
  byId('parts').replaceChildren(...rows)
}

const update = () => {
  cancel()
  for (const [name, input] of fields) typed.set(name, input.value)
  const formula = read(byId('formula'), Formula.parse)
  if (formula) showParts(Formula.variables(formula))
  const parts = Object.fromEntries(
    [...fields].map(([name, input]) => [name, read(input, parseSize)]),
  )
  const limits = read(byId('limits'), parseSize)
  const texts = Object.fromEntries([...fields].map(([name, input]) => [name, input.value]))
  history.replaceState(
    null,
    '',
    toFragment({ formula: byId('formula').value, parts: texts, limits: byId('limits').value }),
  )
  if (!formula || !limits || Object.values(parts).includes(undefined))
    return say('No answer yet', 'Mend the marked fields.')
  say('Solving…', 'The next edit cancels this.', true)
  timer = setTimeout(() => solve({ formula, parts, limits }), PAUSE)
}

const open = () => {
  const { formula, parts, limits } = fromFragment(location.hash) ?? Object.values(EXAMPLES)[0]
  byId('formula').value = formula
  byId('limits').value = limits
  typed = new Map(Object.entries(parts))
  showParts([])
  showParts([...typed.keys()])
  update()
}

byId('examples').append(
  ...Object.entries(EXAMPLES).map(([name, problem]) =>
    element('a', { href: toFragment(problem) }, name),
  ),
)
byId('problem').addEventListener('input', update)
byId('problem').addEventListener('submit', (event) => event.preventDefault())
addEventListener('hashchange', open)
open()
