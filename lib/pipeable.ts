/** Called as `f(a, b)` or as `pipe(a, f(b))`. Extra arguments are ignored. */
export interface Pipeable2<A, B, R> {
  (b: B): (a: A) => R
  (a: A, b: B): R
}

/** Called as `f(a, b, c)` or as `pipe(a, f(b, c))`. Extra arguments are ignored. */
export interface Pipeable3<A, B, C, R> {
  (b: B, c: C): (a: A) => R
  (a: A, b: B, c: C): R
}

// The count of arguments picks the form, so a stray `undefined` never turns a result into a
// function.

export const pipeable2 = <A, B, R>(f: (a: A, b: B) => R): Pipeable2<A, B, R> =>
  function (first: A | B, second: B): R | ((a: A) => R) {
    return arguments.length >= 2 ? f(first as A, second) : (a: A): R => f(a, first as B)
  } as Pipeable2<A, B, R>

export const pipeable3 = <A, B, C, R>(f: (a: A, b: B, c: C) => R): Pipeable3<A, B, C, R> =>
  function (first: A | B, second: B | C, third: C): R | ((a: A) => R) {
    return arguments.length >= 3
      ? f(first as A, second as B, third)
      : (a: A): R => f(a, first as B, second as C)
  } as Pipeable3<A, B, C, R>
