// Seeded arguments for each elementary function: the whole range, and the places where it is
// hardest.
import { neighbour } from './rational.js'

export const inputsFrom = (random: () => number) => {
  const between = (lo, hi) => () => lo + (hi - lo) * random()
  const integer = (lo, hi) => () => lo + Math.floor((hi - lo + 1) * random())
  const oneOf =
    (...sources) =>
    () =>
      sources[integer(0, sources.length - 1)()]()
  const signed = (source) => () => (random() < 0.5 ? -source() : source())
  const binades = (lo, hi) => () => (1 + random()) * 2 ** integer(lo, hi)()
  const nudged = (source) => () => neighbour(source(), integer(-3, 3)())
  const near = (...points) => {
    const point = oneOf(...points.map((x) => () => x))
    return oneOf(nudged(point), () => point() * (1 + signed(binades(-52, -2))()))
  }
  /** Few bits, so that results are often exact or nearly so. */
  const short = () => integer(1, 40)() * 2 ** integer(-60, 8)()
  /** Where a fast path changes from one table row to the next. */
  const seams = nudged(
    oneOf(
      () => (2 * oneOf(integer(0, 3), integer(0, 512))() + 1) / 1024,
      () => (oneOf(integer(1, 4), integer(1, 9999))() * Math.PI) / 2048,
      () => integer(3072, 6144)() / 4096,
      () => ((oneOf(integer(0, 3), integer(0, 9999))() + 0.5) * Math.LN2) / 1024,
    ),
  )
  const anySize = oneOf(binades(-1074, 1023), binades(-60, 12), binades(-8, 5), short, near(1))
  const edges = near(
    2 ** -1022,
    Number.MAX_VALUE,
    2 ** -27,
    7.4e-9,
    2.7e-17,
    2 ** -6,
    2 ** -7,
    1e-6,
  )
  const positive = oneOf(anySize, anySize, anySize, edges, seams)
  const real = signed(positive)
  const upTo = (limit, ...thresholds) =>
    oneOf(real, between(-limit, limit), signed(near(...thresholds)))
  const quarterTurns = nudged(
    () => Math.round(oneOf(binades(0, 20), binades(0, 60))()) * (Math.PI / 2),
  )
  const angle = oneOf(
    real,
    between(-10, 10),
    signed(quarterTurns),
    near(2 ** 18, 6381956970095103 * 2 ** 797),
  )
  const unit = signed(
    oneOf(
      between(0, 1),
      binades(-60, -1),
      binades(-1074, -1),
      () => 1 - binades(-53, -2)(),
      near(0.5),
      () => seams() % 1,
    ),
  )
  const powersOf = (base, lo, hi) => nudged(() => base ** integer(lo, hi)())
  const index = signed(oneOf(integer(1, 9), integer(1, 70), () => Math.floor(binades(0, 52)())))
  /** A base for which the power is anywhere from underflow to overflow. */
  const baseFor = (y) =>
    Math.exp(oneOf(between(-750, 715), near(709.782712893384, -744.4400719213812))() / y)
  const exactBase = () => integer(1, 30)() ** (2 ** integer(0, 3)()) * 2 ** (8 * integer(-20, 20)())
  const withExponent = (exponent, base) => () => {
    const y = exponent()
    return [base(y), y]
  }
  const legs = oneOf(
    () => [real(), real()],
    () => [between(-9, 9)(), between(-9, 9)()],
    () => [integer(-30, 30)(), integer(1, 30)()],
    withExponent(
      () => 4 * 2 ** integer(-1074, 1021)(),
      (x) => 0.75 * x,
    ),
    withExponent(real, (x) => x * signed(oneOf(binades(-60, 60), short))()),
  )
  const halfTurns = oneOf(
    real,
    between(-4, 4),
    signed(nudged(() => Math.round(oneOf(binades(0, 4), binades(0, 56))()) / 4)),
    () => integer(-720, 720)() / 180,
    nudged(() => integer(-4096, 4096)() / 2048),
  )
  const unary = {
    exp: upTo(750, 709.782712893384, 708.3964185322641, 744.4400719213812, 745.1332191019411),
    exp2: oneOf(upTo(1080, 1024, 1022, 1074, 1075), nudged(integer(-1080, 1030))),
    exp10: oneOf(
      upTo(330, 308.25471555991675, 307.6526555685888, 323.3062153431158),
      nudged(integer(-30, 30)),
    ),
    expm1: upTo(80, 709.782712893384, 37.42994775023705, 38, 70),
    log: positive,
    log2: oneOf(positive, powersOf(2, -1074, 1023)),
    log10: oneOf(positive, powersOf(10, -5, 25)),
    logp1: oneOf(positive, unit),
    sin: angle,
    cos: angle,
    tan: angle,
    asin: unit,
    acos: unit,
    atan: oneOf(real, between(-3, 3), () => 1 / signed(seams)()),
    sinh: upTo(45, 710.4758600739439, 40),
    cosh: upTo(45, 710.4758600739439, 40),
    tanh: upTo(20, 18.714973875118524, 19),
    asinh: upTo(9, 1.2e15),
    acosh: oneOf(() => 1 + positive(), near(1.2e15)),
    atanh: unit,
    cot: angle,
    sec: angle,
    csc: angle,
    acot: real,
    coth: upTo(20, 18.714973875118524, 19),
    sech: upTo(45, 709.089565712824, 745.8263662825011, 746, 40),
    csch: oneOf(
      upTo(45, 709.089565712824, 745.8263662825011, 746, 40),
      signed(powersOf(2, -1074, 0)),
    ),
    acoth: signed(oneOf(() => 1 + positive(), near(2 ** 20, 3.7e16), powersOf(2, 1, 1023))),
    exp2m1: oneOf(upTo(80, 1024, 53, 54.8, 100), nudged(integer(-1080, 1030))),
    exp10m1: oneOf(upTo(25, 308.25471555991675, 16.5, 30), nudged(integer(-30, 30))),
    log2p1: oneOf(positive, unit, () => powersOf(2, -53, 60)() - 1, powersOf(2, -1074, 1023)),
    log10p1: oneOf(positive, unit, () => powersOf(10, -5, 25)() - 1),
    rSqrt: oneOf(positive, powersOf(2, -1074, 1023), near(1e-250, 1e250)),
    sinPi: halfTurns,
    cosPi: halfTurns,
    tanPi: halfTurns,
    asinPi: oneOf(unit, unit, unit, nudged(integer(-1, 1))),
    acosPi: oneOf(unit, unit, unit, nudged(integer(-1, 1))),
    atanPi: oneOf(real, between(-3, 3), signed(near(1, 3.7e16))),
    cbrt: oneOf(
      real,
      nudged(() => (integer(-999, 999)() * 2 ** integer(-358, 330)()) ** 3),
    ),
  }
  const sources = {
    ...Object.fromEntries(Object.entries(unary).map(([name, source]) => [name, () => [source()]])),
    pow: oneOf(
      () => [positive(), real()],
      withExponent(oneOf(signed(binades(-8, 60)), between(-9, 9)), baseFor),
      () => [exactBase(), integer(-80, 80)() / 8],
    ),
    pown: withExponent(index, (n) => signed(oneOf(positive, integer(1, 30), () => baseFor(n)))()),
    rootn: withExponent(index, (n) => {
      const x = oneOf(positive, () => (integer(1, 9)() / 4) ** n)()
      return n % 2 === 0 ? x : signed(() => x)()
    }),
    hypot: legs,
    atan2: legs,
    atan2Pi: oneOf(
      legs,
      legs,
      withExponent(real, (x) => signed(nudged(() => x))()),
    ),
    compoundm1: oneOf(
      () => [oneOf(positive, unit)(), real()],
      withExponent(oneOf(signed(binades(-8, 60)), between(-9, 9)), (y) => baseFor(y) - 1),
      () => [exactBase() - 1, integer(-80, 80)() / 8],
      () => [between(-0.2, 0.2)(), integer(1, 400)()],
    ),
  }
  const domains = {
    log: (x) => x > 0,
    log2: (x) => x > 0,
    log10: (x) => x > 0,
    pow: (x) => x > 0,
    pown: (x) => x !== 0,
    rootn: (x, n) => (n % 2 === 0 ? x > 0 : x !== 0),
    acosh: (x) => x >= 1,
    cot: (x) => x !== 0,
    csc: (x) => x !== 0,
    coth: (x) => x !== 0,
    csch: (x) => x !== 0,
    acoth: (x) => Math.abs(x) > 1,
    log2p1: (x) => x > -1,
    log10p1: (x) => x > -1,
    compoundm1: (x) => x > -1,
    rSqrt: (x) => x > 0,
    tanPi: (x) => Math.abs(x % 1) !== 0.5,
    asinPi: (x) => Math.abs(x) <= 1,
    acosPi: (x) => Math.abs(x) <= 1,
    atan2Pi: (y, x) => y !== 0 || x !== 0,
  }
  const draw = (name) => {
    const args = sources[name]()
    return args.every(Number.isFinite) && (domains[name]?.(...args) ?? true) ? args : draw(name)
  }
  return { names: Object.keys(sources), draw }
}

/** The arguments as the interval function takes them. */
export const asIntervals = (name: string, args: number[]) =>
  args.map((x, i) => (i === 1 && (name === 'pown' || name === 'rootn') ? x : [x, x]))
