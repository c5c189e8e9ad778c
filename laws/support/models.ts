// Formulas in x and y, as the parts of the solvers take them.
import * as D from '../../lib/DecoratedInterval.js'
import { modelOf } from '../../lib/solve/core/model.js'
import { pose } from '../../lib/solve/problem.js'
import { rightOf } from './values.js'

export const posed = (...fs) => rightOf(pose(fs, { x: D.one, y: D.one }, {}, ['x', 'y']))

export const modelFor = (...fs) => {
  const { graph, roots } = posed(...fs)
  return modelOf(graph, roots, [0, 1])
}
