// The worked problems, and a problem as the fragment of a URL.

export const EXAMPLES = {
  'Voltage divider': {
    formula: '5 * b / (a + b)',
    parts: { a: '4700 ± 5%', b: '10000 ± 5%' },
    limits: '3.4 ± 0.15',
  },
  'Shaft end play': {
    formula: 'housing - bearing - spacer - ring',
    parts: {
      housing: '50 ± 0.1',
      bearing: '18 0/-0.12',
      spacer: '30.2 ± 0.05',
      ring: '1.5 0/-0.06',
    },
    limits: '0.15 to 0.63',
  },
  'Filter frequency': {
    formula: '1 / (2 * pi * R * C)',
    parts: { R: '10000 ± 1%', C: '15e-9 ± 10%' },
    limits: '1000 ± 10%',
  },
  'Hole position': {
    formula: '2 * hypot(dx, dy)',
    parts: { dx: '±0.03', dy: '±0.04' },
    limits: '≤ 0.125',
  },
}

const PART = 'part.'

export const toFragment = ({ formula, parts, limits }) => {
  const named = Object.entries(parts).map(([name, text]) => [PART + name, text])
  return `#${new URLSearchParams([['formula', formula], ...named, ['limits', limits]])}`
}

/** Undefined if the fragment holds no problem. */
export const fromFragment = (fragment) => {
  const fields = new URLSearchParams(fragment.slice(1))
  if (!fields.has('formula')) return undefined
  const named = [...fields].filter(([key]) => key.startsWith(PART))
  const parts = Object.fromEntries(named.map(([key, text]) => [key.slice(PART.length), text]))
  return { formula: fields.get('formula'), parts, limits: fields.get('limits') ?? '' }
}
