// The reverse cases whose published answer is valid but not the tightest. Each gives the exact ends
// of the solution set, for MPFR to round. It covers the bare and the decorated form of its case.
const UNDER_ONE = 1 - 2 ** -53
const pi = (op) => op('const_pi')
const seventhRoot = (op) => op('exp2', op('div', 1074, 7))

const TIGHTER = [
  {
    case: 'pownRev [0X0P+0,0X0.0000000000001P-1022] -7',
    reason: 'the lower bound is one ulp below 2^(1074/7) rounded down',
    ends: (op) => [seventhRoot(op), Infinity],
  },
  {
    case: 'pownRev [-0X0.0000000000001P-1022,-0X0P+0] -7',
    reason: 'the mirror image of the last',
    ends: (op) => [-Infinity, op('neg', seventhRoot(op))],
  },
  {
    case: 'sinRevBin [0X1.FFFFFFFFFFFFFP-1,0X1P+0] [1.57,1.58]',
    reason: 'the upper bound is one ulp wide of π - asin c',
    ends: (op) => [op('asin', UNDER_ONE), op('sub', pi(op), op('asin', UNDER_ONE))],
  },
  {
    case: 'cosRevBin [-1.0,-1.0] [3.14,3.15]',
    reason: 'the upper bound is one ulp wide of π',
    ends: (op) => [pi(op), pi(op)],
  },
  {
    case: 'cosRevBin [-0X1P+0,-0X1.FFFFFFFFFFFFFP-1] [3.14,3.15]',
    reason: 'the upper bound is one ulp wide of π + acos |c|',
    ends: (op) => ['sub', 'add'].map((side) => op(side, pi(op), op('acos', UNDER_ONE))),
  },
  {
    case: 'cosRevBin [-0X1P+0,-0X1.FFFFFFFFFFFFFP-1] [-3.15,-3.14]',
    reason: 'the mirror image of the last',
    ends: (op) => ['sub', 'add'].map((side) => op(side, op('neg', pi(op)), op('acos', UNDER_ONE))),
  },
  {
    case: 'tanRevBin [0X1.D02967C31CDB4P+53,0X1.D02967C31CDB5P+53] [-1.5708,1.5708]',
    reason: 'the lower bound is two ulps wide of atan c - π',
    ends: (op, c) => [op('sub', op('atan', c[0]), pi(op)), op('atan', c[1])],
  },
  {
    case: 'tanRevBin [0X1.72CECE675D1FCP-52,0X1.72CECE675D1FDP-52] [-3.15,3.15]',
    reason: 'the lower bound is one ulp wide of atan c - π',
    ends: (op, c) => [op('sub', op('atan', c[0]), pi(op)), op('add', op('atan', c[1]), pi(op))],
  },
  ...['[0.25, 0.5]', '[0.25, 1.0]'].map((a) => ({
    case: `powRev2 ${a} [2.0, infinity] [entire]`,
    reason: 'a base from 1/4 to 1 reaches 2 only with an exponent of at most log 2 / log(1/4)',
    ends: (op) => [-Infinity, op('div', op('log2', 2), op('log2', 0.25))],
  })),
]

const key = (text: string) => text.split('=')[0].replace(/_[a-z]{3}|\s/g, '')

export const tighterFor = (text: string) => TIGHTER.find((entry) => key(entry.case) === key(text))
