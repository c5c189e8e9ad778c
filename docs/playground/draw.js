// The answer as elements. Text only ever becomes a text node.

const filled = (node, attributes, children) => {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value)
  node.append(...children)
  return node
}

export const element = (tag, attributes, ...children) =>
  filled(document.createElement(tag), attributes, children)

const shape = (tag, attributes, ...children) =>
  filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children)

/** A picture of the unit square. Each layer is a class and its rectangles, with y upward. */
const picture = (kind, label, ...layers) => {
  const outline = ([[left, right], [low, high]]) =>
    `M${left} ${1 - low}H${right}V${1 - high}H${left}Z`
  const paths = layers.map(([name, boxes]) =>
    shape('path', { class: name, d: boxes.map(outline).join('') }),
  )
  const attributes = {
    class: kind,
    viewBox: '0 0 1 1',
    preserveAspectRatio: 'none',
    role: 'img',
    'aria-label': label,
  }
  return shape('svg', attributes, ...paths)
}

const key = (name, text) => element('p', {}, element('span', { class: `key ${name}` }), text)

const ACCURACY = {
  exact: 'exact',
  converged: 'sharp to nine digits',
  enclosed: 'the true range may be narrower',
}

const rangePart = ({ range, isRounded, accuracy, limits, positions }) => [
  element('h3', {}, 'Range and limits'),
  picture(
    'range',
    `The range ${range} against the limits ${limits}`,
    ['allowed', [[positions.limits, [0, 1]]]],
    ['value', positions.range ? [[positions.range, [0.33, 0.67]]] : []],
  ),
  key('value', `Range ${range}: ${ACCURACY[accuracy]}${isRounded ? ', shown rounded' : ''}`),
  key('allowed', `Limits ${limits}`),
]

const shareRow = ({ part, share }) => {
  const percent = `${(100 * share).toFixed(1)}%`
  const bar = picture('bar', percent, [
    'value',
    share > 0
      ? [
          [
            [0, share],
            [0, 1],
          ],
        ]
      : [],
  ])
  return element(
    'div',
    { class: 'share' },
    element('span', {}, part),
    bar,
    element('span', {}, percent),
  )
}

const regionPart = ({ axes, inside, boundary, frame }) => [
  element('h3', {}, 'Where the limits are met'),
  picture(
    'region',
    'The pairs of values that meet the limits',
    ['allowed', inside],
    ['undecided', boundary],
    ['frame', [frame]],
  ),
  element(
    'p',
    { class: 'hint' },
    `Across: ${axes[0]}. Upward: ${axes[1]}. Green meets the limits, amber is undecided, and the blue frame is the parts’ tolerances.`,
  ),
]

export const details = (answer) => [
  ...rangePart(answer),
  ...(answer.worst
    ? [element('h3', {}, 'Worst corner'), element('p', { id: 'worst' }, answer.worst)]
    : []),
  ...(answer.contributions.length > 0 ? [element('h3', {}, 'Each part’s share of the range')] : []),
  ...answer.contributions.map(shareRow),
  ...(answer.region ? regionPart(answer.region) : []),
]

/** A parser's message, over the text around the fault with the fault marked. */
export const fault = ({ input = '', position = 0, message }) => {
  const [marked = ' ', ...after] = input.slice(position, position + 30)
  const before = input.slice(Math.max(0, position - 30), position)
  return input === ''
    ? [message]
    : [message, element('code', {}, before, element('mark', {}, marked), after.join(''))]
}
