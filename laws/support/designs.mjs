// Whole designs: those with reference answers, and more of the same kinds, which a model wrote.
import { reference } from './shared.mjs'

export const { absence, files, read, missing } = reference('designs')

export const answers = files.includes('answers.json') ? JSON.parse(read('answers.json')) : {}

export const designNamed = (name) => JSON.parse(read(`${name}.json`))

const T = { value: '-40 °C to 125 °C', nominal: '25 °C' }
const drifting = (value, perDegree, ageing) => ({
  value,
  drift: { T: `${perDegree}/°C`, ...(ageing && { ageing }) },
})
const thin = (value) => drifting(`${value} ± 0.1%`, '±25 ppm', '±0.05%')
const thick = (value) => drifting(`${value} ± 1%`, '±100 ppm', '±0.5%')
const film = (value) => drifting(`${value} ± 5%`, '±200 ppm', '±1%')
const each = (names, make) => Object.fromEntries(names.split(' ').map((name, i) => [name, make(i)]))
const rules = (entries) =>
  Object.fromEntries(entries.map(([name, formula, limits]) => [name, { formula, limits }]))

const string = (count) => {
  const names = Array.from({ length: count }, (_, i) => `R${i}`)
  const tap = (k) => `(${names.slice(0, k).join(' + ')})/total`
  return {
    parts: { T, ...each(names.join(' '), () => thin('1 kΩ')) },
    let: { total: names.join(' + ') },
    require: rules([
      ['middle', `${count}*${tap(count / 2)} - ${count / 2}`, '±0.1'],
      ['step', `${count}*R3/total - 1`, '±1%'],
    ]),
  }
}

/** Every requirement here holds. */
export const MORE = {
  bridge: {
    parts: {
      T,
      ...each('R1 R2 R3 R4', () => thin('350 Ω')),
      strain: '±1000 ppm',
      gauge: drifting('2.1 ± 1%', '±90 ppm'),
      Vex: drifting('5 V ± 0.5%', '±20 ppm'),
      lead: drifting('0.1 Ω to 0.4 Ω', '3930 ppm'),
    },
    let: {
      active: 'R1*(1 + gauge*strain) + lead',
      out: 'Vex*(active/(active + R2 + lead) - R3/(R3 + R4))',
    },
    require: rules([
      ['output', 'out', '±30 mV'],
      ['error', '4*out/(5 V*2.1) - strain', '±1%'],
      ['ratiometric', '4*out/Vex/2.1 - strain', '±1%'],
    ]),
  },
  instrumentation: {
    parts: {
      T,
      ...each('Ra Rb', () => thin('24.9 kΩ')),
      Rg: thin('1 kΩ'),
      ...each('R1 R2 R3 R4', () => thin('10 kΩ')),
      ...each('V1 V2 V3', () => drifting('±50 µV', '±0.3 µV')),
      Vcm: '0.5 V to 4.5 V',
      Vd: '5 mV to 40 mV',
    },
    let: {
      p: 'Vcm + Vd/2 + V1',
      n: 'Vcm - Vd/2 + V2',
      high: 'p + (p - n)*Ra/Rg',
      low: 'n - (p - n)*Rb/Rg',
      out: '(high*R4/(R3 + R4) + V3)*(1 + R2/R1) - low*R2/R1',
    },
    require: rules([
      ['output', 'out', '0.1 V to 2.2 V'],
      ['error', 'out/50.8 - Vd', '±2 mV'],
      ['relative', 'out/(50.8*Vd) - 1', '±25%'],
    ]),
  },
  filter: {
    parts: {
      T,
      ...each('R1 R2', () => thick('10 kΩ')),
      ...each('C1 C2', () => film('10 nF')),
      Rf: thick('5.9 kΩ'),
      Ri: thick('10 kΩ'),
      f: '100 Hz to 3 kHz',
    },
    let: {
      K: '1 + Rf/Ri',
      tau: 'sqrt(R1*R2*C1*C2)',
      Q: 'tau/(R1*C2 + R2*C2 + R1*C1*(1 - K))',
      u: '2*pi*f*tau',
    },
    require: rules([
      ['corner', '1/(2*pi*tau)', '1.4 kHz to 1.8 kHz'],
      ['quality', 'Q', '0.6 to 0.9'],
      ['gain', '20*log10(K/sqrt((1 - u^2)^2 + (u/Q)^2))', '-12 to 6'],
    ]),
  },
  howland: {
    parts: {
      T,
      ...each('R1 R2 R3', () => thin('10 kΩ')),
      R4: thin('9.9 kΩ'),
      Rs: thin('100 Ω'),
      load: '0 Ω to 500 Ω',
      Vin: '0.5 V to 2 V',
    },
    let: {
      G: '1 + R2/R1',
      k: 'R3/(R3 + R4)',
      admittance: '(1 - G*k)/Rs + 1/(R3 + R4)',
      current: 'Vin*(G*(1 - k)/Rs + 1/(R3 + R4))/(1 + load*admittance)',
    },
    require: rules([
      ['error', 'current*100 Ω/Vin - 1', '±7%'],
      ['leak', 'abs(admittance)', '≤ 100 µS'],
    ]),
  },
  platinum: {
    parts: {
      T,
      t: '-50 °C to 250 °C',
      R0: '100 Ω ± 0.06%',
      A: '3908.3 ppm/°C ± 0.05%',
      B: '-0.5775 ppm/°C²',
      Rref: thin('400 Ω'),
      ...each('w1 w2', () => drifting('0.5 Ω ± 5%', '3930 ppm')),
      gain: drifting('1 ± 0.02%', '±1 ppm'),
    },
    let: { read: '400 Ω*gain*(R0*(1 + A*t + B*t^2) + w1 - w2)/Rref' },
    require: rules([
      [
        'error',
        '1 °C*(0.0039083 - sqrt(0.0039083^2 - 2.31e-6*(read/100 Ω - 1)))/1.155e-6 - t',
        '±4 °C',
      ],
    ]),
  },
  comparator: {
    parts: {
      T,
      ...each('R1 R2', () => thick('100 kΩ')),
      Rh: thick('1 MΩ'),
      Vcc: drifting('3.3 V ± 3%', '±100 ppm'),
      ...each('Vol Vdrop', () => drifting('20 mV to 150 mV', '±0.2 %')),
      Vos: drifting('±3 mV', '±5 µV'),
    },
    let: {
      total: '1/R1 + 1/R2 + 1/Rh',
      up: '(Vcc/R1 + (Vcc - Vdrop)/Rh)/total + Vos',
      down: '(Vcc/R1 + Vol/Rh)/total + Vos',
    },
    require: rules([
      ['hysteresis', 'up - down', '120 mV to 180 mV'],
      ['centre', '(up + down)/2/Vcc', '0.5 ± 4%'],
    ]),
  },
  crank: {
    parts: {
      T,
      crank: drifting('40 mm ± 0.02 mm', '12 ppm'),
      rod: drifting('140 mm ± 0.05 mm', '12 ppm', '-20 µm to 0 µm'),
      piston: drifting('30 mm ± 0.03 mm', '21 ppm'),
      deck: drifting('211 mm ± 0.08 mm', '10 ppm'),
      offset: '1 mm ± 0.2 mm',
      angle: '-30° to 30°',
    },
    let: { reach: 'crank*cos(angle) + sqrt(rod^2 - (crank*sin(angle) - offset)^2)' },
    require: rules([
      ['squish', 'deck - reach - piston', '≥ 0.7 mm'],
      ['swing', 'asin((crank*sin(angle) - offset)/rod)', '±9°'],
    ]),
  },
  string: string(20),
}
