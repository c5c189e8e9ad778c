// Whole designs, against the values that an independent program attained. It runs the build, for speed.
import { describe, expect, test } from 'vitest'
import { Design, ExactInterval as X } from '../../dist/index.js'
import { answers, designNamed, missing, MORE } from '../support/designs.mjs'
import { rightOf } from '../support/values.js'

const checked = (json) => Design.check(rightOf(Design.parse(json)))

if (Object.keys(answers).length === 0) missing(test)
else {
  test.each(Object.entries(answers))(
    '%s is decided, and its ranges are sharp',
    (name, expected) => {
      const { requirements } = checked(designNamed(name))
      expect(requirements.map((row) => row.name)).toEqual(Object.keys(expected))
      for (const row of requirements) {
        const { verdict, unit, ...ends } = expected[row.name]
        const [[lo, hi], least, greatest] = [X.toInterval(row.range), +ends.least, +ends.greatest]
        expect([row.verdict, row.unit]).toEqual([verdict, unit])
        expect(lo).toBeLessThanOrEqual(least + 1e-9 * Math.abs(least))
        expect(hi).toBeGreaterThanOrEqual(greatest - 1e-9 * Math.abs(greatest))
        expect((hi - lo) / (greatest - least)).toBeLessThan(1.0001)
      }
    },
  )

  describe('the sensed rail', () => {
    const json = designNamed('sensed-rail')
    const tightened = (options) => rightOf(Design.tighten(rightOf(Design.parse(json)), options))
    const railWith = (values) => {
      const parts = Object.entries(values).map(([name, value]) => [
        name,
        { ...json.parts[name], value },
      ])
      return checked({
        ...json,
        parts: { ...json.parts, ...Object.fromEntries(parts) },
        require: { rail: json.require.rail },
      }).verdict
    }

    test('is mended through its divider, as little as can be', () => {
      const { _tag, parts, report } = tightened({ vary: ['Rt', 'Rb'] })
      expect([_tag, report.verdict, railWith(parts)]).toEqual(['Found', 'Holds', 'Holds'])
      const looser = (text) => text.replace(/[\d.]+(?=%)/, (percent) => (1.02 * percent).toFixed(6))
      expect(railWith({ Rt: looser(parts.Rt), Rb: looser(parts.Rb) })).toBe('Fails')
    })

    test('takes grades, and is not mended by its shunt', () => {
      const { parts } = tightened({ vary: ['Rt', 'Rb'], grades: ['1%', '0.5%', '0.1%'] })
      expect(parts).toEqual({ Rt: '31.6 kΩ ± 0.1%', Rb: '10.2 kΩ ± 0.1%' })
      expect([
        railWith(parts),
        railWith({ ...parts, Rt: '31.6 kΩ ± 0.5%' }),
        railWith({ ...parts, Rb: '10.2 kΩ ± 0.5%' }),
      ]).toEqual(['Holds', 'Fails', 'Fails'])
      expect(tightened({ vary: ['Rs'] })).toMatchObject({
        _tag: 'Impossible',
        report: { verdict: 'Fails' },
      })
    })
  })
}

test.each(Object.entries(MORE))('the %s holds, and its corners reach its ranges', (_, json) => {
  for (const { verdict, range, least, greatest } of checked(json).requirements) {
    const reached = X.convexHull(least.value.value, greatest.value.value)
    const [outer, inner] = [range, reached].map(X.toInterval)
    expect([
      verdict,
      X.disjoint(range, least.value.value),
      X.disjoint(range, greatest.value.value),
    ]).toEqual(['Holds', false, false])
    expect((outer[1] - outer[0]) / (inner[1] - inner[0])).toBeCloseTo(1, 4)
  }
})
