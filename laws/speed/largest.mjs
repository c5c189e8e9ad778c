// The most that `system` and `pave` take. The second needs more memory, so the peak is its own.
import { DecoratedInterval as D, Solve } from 'interval-ts'
import { many, parsed } from './inputs.mjs'
import { medianMilliseconds, table } from './race.mjs'

const cube = (n, side) => Object.fromEntries(many((_, i) => [`x${i}`, D.newDec(side)], n))

const broyden = (n) => {
  const x = (i) => (i < 0 || i >= n ? '0' : `x${i}`)
  const equations = many((_, i) => `(3 - 2*${x(i)})*${x(i)} - ${x(i - 1)} - 2*${x(i + 1)} + 1`, n)
  const found = Solve.system(equations.map(parsed), cube(n, [-1, 0])).right
  return found.map(({ _tag }) => _tag).join()
}

const ball = (n) => {
  const formula = parsed(many((_, i) => `x${i}^2`, n).join(' + '))
  const { inside, boundary } = Solve.pave([{ formula, limits: [0, 1] }], cube(n, [-1, 1])).right
  return `${(inside.length + boundary.length).toLocaleString('en')} boxes`
}

export const run = () =>
  table(
    'The largest sizes',
    ['Problem', 'Answer', 's', 'MB'],
    [
      ["`system`, Broyden's tridiagonal equations in 1,000 unknowns", () => broyden(1000)],
      ['`pave`, a ball in 200 variables', () => ball(200)],
    ].map(([name, solve]) => {
      let answer
      const seconds = medianMilliseconds(() => (answer = solve()), 1) / 1000
      return [name, answer, seconds.toFixed(1), Math.round(process.resourceUsage().maxRSS / 1024)]
    }),
  )
