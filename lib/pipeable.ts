// The boundary of every public function: both calling styles, and a check on each argument. A wrong
// one from JavaScript would otherwise read as the empty set, which is a subset of everything.

/** Throws unless a value is of the declared type. */
export type Check = (value: unknown) => void

/** An operation on two values of one type, in both calling styles. */
export type Operator<A> = { (b: A): (a: A) => A; (a: A, b: A): A }

const kindOf = (value: unknown): string => {
  const tag = (value as { _tag?: unknown } | undefined)?._tag
  if (tag === 'Right' || tag === 'Left') return 'an Either, which must be unwrapped first'
  if (Array.isArray(value)) return `[${value.slice(0, 4).map((item) => typeof item)}]`
  return value === null ? 'null' : typeof value
}

export const mistaken = (value: unknown, expected: string, mend: string): never => {
  throw new TypeError(`expected ${expected}, but found ${kindOf(value)}: ${mend}`)
}

export const aNumber: Check = (value) => {
  if (typeof value !== 'number') mistaken(value, 'a number', 'give a plain one, such as 2')
}

export const aListOf =
  (check: Check): Check =>
  (value) => {
    if (!Array.isArray(value)) mistaken(value, 'an array', 'use Array.from')
    for (const item of value as unknown[]) check(item)
  }

/** For what a function reads as outside data, and refuses with a `Left`. */
export const anything: Check = () => {}

export const checked =
  <A, R>(f: (a: A) => R, check: Check) =>
  (a: A): R => (check(a), f(a))

/** A relation or an operation for an instance, which has one calling style. */
export const checkedBoth =
  <A, R>(f: (a: A, b: A) => R, check: Check) =>
  (a: A, b: A): R => (check(a), check(b), f(a, b))

// The count of arguments picks the form, so a stray `undefined` never turns a result into a
// function. Extra arguments are ignored.

/** Called as `f(a, b)` or as `pipe(a, f(b))`. */
export const pipeable2 = <A, B, R>(
  f: (a: A, b: B) => R,
  checkA: Check,
  checkB: Check = checkA,
): { (b: B): (a: A) => R; (a: A, b: B): R } => {
  const later = (b: B) => (checkB(b), (a: A) => (checkA(a), f(a, b)))
  return function (first: A, second: B) {
    if (arguments.length < 2) return later(first as unknown as B)
    checkA(first)
    checkB(second)
    return f(first, second)
  } as never
}

/** The same, where f checks both arguments itself, which saves two calls. */
export const bothStyles = <A>(f: (a: A, b: A) => A, check: Check): Operator<A> => {
  const later = (b: A) => (check(b), (a: A) => f(a, b))
  return function (first: A, second: A) {
    return arguments.length < 2 ? later(first) : f(first, second)
  } as never
}

/** Called as `f(a, b, c)` or as `pipe(a, f(b, c))`. */
export const pipeable3 = <A, C, R>(
  f: (a: A, b: A, c: C) => R,
  check: Check,
  checkC: Check = check,
): { (b: A, c: C): (a: A) => R; (a: A, b: A, c: C): R } =>
  function (first: A, second: A, third: C) {
    check(first)
    if (arguments.length >= 3) return (check(second), checkC(third), f(first, second, third))
    checkC(second)
    return (a: A) => (check(a), f(a, first, second as unknown as C))
  } as never
