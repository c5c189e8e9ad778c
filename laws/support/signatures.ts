// The arguments of every function that takes an interval: x an interval, m a number, n an integer.
const GROUPS = {
  x: `toText toLiteral toExact inf sup mid wid rad mag mig midRad nonEmpty isEmpty isEntire
    isCommonInterval isSingleton bisect`,
  xx: `equal subset interior disjoint less strictLess precedes strictPrecedes overlap intersection
    convexHull`,
  mx: 'isMember',
}

export const SIGNATURES = Object.entries(GROUPS).flatMap(([kinds, names]) =>
  names.split(/\s+/).map((name) => [name, [...kinds]]),
)
