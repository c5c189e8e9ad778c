import compilePeer from 'interval-arithmetic-eval'
import { DecoratedInterval as D, Formula } from 'interval-ts'
import { parsed, within } from './inputs.mjs'
import { race, ratio, table } from './race.mjs'

const CAMEL = '(4-2.1*x^2+x^4/3)*x^2+x*y+(4*y^2-4)*y^2'

export const run = async () => {
  const [xs, ys] = [within(0.1, 3), within(0.1, 2)]
  const boxes = (convert) => xs.map((x, i) => ({ x: convert(x), y: convert(ys[i]) }))
  const rows = []
  for (const text of ['x*(1-x)', '5*y/(x+y)', 'sqrt(x)*exp(-y)+log(x+y)', CAMEL]) {
    const peer = compilePeer(text)
    const t = await race({
      ours: [Formula.compile(parsed(text)).right, boxes(D.newDec)],
      peer: [(box) => peer.eval(box), boxes(([lo, hi]) => ({ lo, hi }))],
    })
    rows.push([`\`${text}\``, t.ours.toFixed(0), ratio(t.peer, t.ours)])
  }
  table('Compiled formulas', ['Formula', 'ns', 'Times as fast as interval-arithmetic-eval'], rows)
}
