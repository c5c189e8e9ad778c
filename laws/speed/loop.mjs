// `race` imports this file afresh for each entrant, so that no two share a call site in the
// optimiser.
export const loop = (f, xs, ys, results) => {
  if (ys) for (let i = 0; i < xs.length; i++) results[i] = f(xs[i], ys[i])
  else for (let i = 0; i < xs.length; i++) results[i] = f(xs[i])
}
