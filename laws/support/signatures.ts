// The arguments of every function that takes an interval: x an interval, m a number, n an integer.
const listed = (groups) =>
  Object.entries(groups).flatMap(([kinds, names]) =>
    names.split(/\s+/).map((name) => [name, [...kinds]]),
  )

/** The functions that return intervals. */
export const OPERATIONS = listed({
  x: `neg recip sqr sqrt abs sign ceil floor trunc roundTiesToEven roundTiesToAway cbrt exp exp2
    exp10 expm1 log log2 log10 logp1 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh cot sec
    csc acot coth sech csch acoth exp2m1 exp10m1 log2p1 log10p1 rSqrt sinPi cosPi tanPi asinPi acosPi atanPi`,
  xx: `intersection convexHull add sub mul div min max cancelMinus cancelPlus mulRevToPair pow
    compoundm1 hypot atan2 atan2Pi sqrRev absRev sinRev cosRev tanRev coshRev`,
  xxx: 'fma mulRev powRev1 powRev2 atan2Rev1 atan2Rev2',
  xn: 'pown rootn',
  xxn: 'pownRev',
})

export const SIGNATURES = [
  ...OPERATIONS,
  ...listed({
    x: `toText toLiteral toExact toBytes toBytesLE inf sup mid wid rad mag mig midRad nonEmpty isEmpty isEntire
      isCommonInterval isSingleton bisect`,
    xx: 'equal subset interior disjoint less strictLess precedes strictPrecedes overlap conformity',
    mx: 'isMember',
  }),
]
