// Formulas in x and y, as the parts of the solvers take them.
import * as D from '../../lib/DecoratedInterval.js'
import { regionOf, sharp } from '../../lib/formula/algebra/region.js'
import { modelOf } from '../../lib/solve/core/model.js'
import { pose } from '../../lib/solve/problem.js'
import { ENTIRE, rightOf } from './values.js'

export const posed = (...fs) => rightOf(pose(fs, { x: D.one, y: D.one }, {}, ['x', 'y']))

/** Each side is an interval, or has `inner` and `outer` bounds. */
export const modelOn = (sides, ...fs) => {
  const { graph, roots } = posed(...fs)
  return modelOf(
    regionOf(
      graph,
      sides.map((side) => (side.outer ? side : sharp(side))),
    ),
    roots,
  )
}

export const modelFor = (...fs) => modelOn([ENTIRE, ENTIRE], ...fs)
