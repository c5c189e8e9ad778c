// Every forward function against MPFR, bit for bit. MPFR_INPUTS sets the number of inputs for each.
import { expect, test } from 'vitest'
import * as I from '../../lib/Interval.js'
import { asIntervals, inputsFrom } from '../support/inputs.js'
import * as mpfr from '../support/mpfr.js'
import { randomStream, runs } from '../support/property.js'

const count = Number(process.env.MPFR_INPUTS ?? runs(4000))

test.each(inputsFrom(randomStream()).names)(`%s equals MPFR on ${count} inputs`, (name) => {
  const { draw } = inputsFrom(randomStream())
  const wrong = []
  for (let i = 0; i < count && wrong.length < 5; i++) {
    const args = draw(name)
    const ours = I[name](...asIntervals(name, args))
    const theirs = mpfr.bounds(name, ...args)
    if (!ours.every((bound, k) => Object.is(bound, theirs[k]))) wrong.push({ args, ours, theirs })
  }
  expect(wrong).toEqual([])
})
