// The laws of each class, written once. A suite takes an instance and a generator of its values.
import * as O from 'fp-ts/lib/Option.js'
import { expect, test } from 'vitest'
import { forAll } from '../support/property.js'

const law = (name, values, holds) =>
  test(name, () => forAll(Array(holds.length).fill(values), holds, 1000))

/** An implication, with proof that the generator reaches its premise. */
const conditional = (name, values, premise, conclusion) =>
  test(name, () => {
    let met = 0
    forAll(
      [values, values, values],
      (...args) => !premise(...args) || (++met > 0 && conclusion(...args)),
      3000,
    )
    expect(met).toBeGreaterThan(0)
  })

const transitive = (name, values, r) =>
  conditional(
    `${name} is transitive`,
    values,
    (a, b, c) => r(a, b) && r(b, c),
    (a, _, c) => r(a, c),
  )

const symmetric = (name, values, r) =>
  law(`${name} is symmetric`, values, (a, b) => r(a, b) === r(b, a))

const orderLaws = (equals, leq, values) => {
  law('leq is reflexive', values, (a) => leq(a, a))
  law('leq is antisymmetric', values, (a, b) => (leq(a, b) && leq(b, a)) === equals(a, b))
  transitive('leq', values, leq)
}

export const eqLaws = ({ equals }, values) => {
  law('equals is reflexive', values, (a) => equals(a, structuredClone(a)))
  symmetric('equals', values, equals)
  transitive('equals', values, equals)
}

export const ordLaws = (instance, values) => {
  const { equals, compare } = instance
  eqLaws(instance, values)
  orderLaws(equals, (a, b) => compare(a, b) <= 0, values)
  law(
    'compare is total',
    values,
    (a, b) => [-1, 0, 1].includes(compare(a, b)) && compare(a, b) === -compare(b, a),
  )
}

export const boundedLaws = (instance, values) => {
  const { compare, bottom, top } = instance
  ordLaws(instance, values)
  law(
    'all lie between bottom and top',
    values,
    (a) => compare(bottom, a) <= 0 && compare(a, top) <= 0,
  )
}

export const partialOrdLaws = (instance, values) => {
  const { equals, leq, compare } = instance
  eqLaws(instance, values)
  orderLaws(equals, leq, values)
  law('compare agrees with leq', values, (a, b) => {
    const expected = leq(a, b) || leq(b, a) ? O.some(leq(b, a) - leq(a, b)) : O.none
    expect(compare(a, b)).toEqual(expected)
  })
}

export const strictOrdLaws = ({ lt }, values) => {
  law('lt is irreflexive', values, (a) => !lt(a, a))
  law('lt is asymmetric', values, (a, b) => !(lt(a, b) && lt(b, a)))
  transitive('lt', values, lt)
}

export const separationLaws = ({ disjoint }, values) => {
  symmetric('disjoint', values, disjoint)
  conditional(
    'what is apart from itself is apart from all',
    values,
    (a) => disjoint(a, a),
    disjoint,
  )
}

export const monoidLaws = ({ concat, empty }, { equals }, values) => {
  law('concat is associative', values, (a, b, c) =>
    equals(concat(concat(a, b), c), concat(a, concat(b, c))),
  )
  law(
    'empty is the identity',
    values,
    (a) => equals(concat(a, empty), a) && equals(concat(empty, a), a),
  )
}

export const boundedLatticeLaws = ({ join, meet, zero, one }, eq, values) => {
  for (const [concat, empty, dual] of [
    [join, zero, meet],
    [meet, one, join],
  ]) {
    monoidLaws({ concat, empty }, eq, values)
    law('commutativity', values, (a, b) => eq.equals(concat(a, b), concat(b, a)))
    law('idempotence', values, (a) => eq.equals(concat(a, a), a))
    law('absorption', values, (a, b) => eq.equals(concat(a, dual(a, b)), a))
  }
}

export const showLaws = ({ show }, { equals }, values) =>
  conditional('equal values look the same', values, equals, (a, b) => show(a) === show(b))
