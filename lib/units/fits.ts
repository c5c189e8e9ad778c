// The limits of an ISO 286 tolerance class, by the standard's rules.
import { DEVIATIONS, FINE_STEPS, GRADES, STEPS } from './iso286.js'

/** Whether the size is at most so many millimetres. */
export type SizeTest = (millimetres: number) => boolean

/** In hundredths of a micrometre, so that all arithmetic is on integers. NaN where there is no entry. */
const entry = (column: string | undefined, isUpTo: SizeTest): number => {
  const values = column?.split(' ') ?? []
  const steps = (values.length > 13 ? FINE_STEPS : STEPS).split(' ')
  return Math.round(100 * Number(values[steps.findIndex((step) => isUpTo(Number(step)))]))
}

const widthOf = (grade: number, isUpTo: SizeTest): number =>
  grade > 11 ? 10 * widthOf(grade - 5, isUpTo) : entry(GRADES[grade - 1], isUpTo)

/** The upper limit of a hole from K to ZC. It mirrors the shaft, and gains Δ in the fine grades. */
const upperOfHole = (letters: string, grade: number, column: number, isUpTo: SizeTest): number => {
  const isFine = grade <= (letters < 'P' ? 8 : 7)
  if (letters === 'N' && !isFine && isUpTo(1)) return NaN
  if (isUpTo(3)) return -column
  if (grade < 3 || (letters === 'K' && !isFine)) return NaN
  if (letters === 'M' && grade === 6 && !isUpTo(250) && isUpTo(315)) return -900
  if (!isFine) return letters === 'N' ? 0 : -column
  return widthOf(grade, isUpTo) - widthOf(grade - 1, isUpTo) - column
}

const lowerOf = (letters: string, grade: number, width: number, isUpTo: SizeTest): number => {
  const shaft = letters.toLowerCase()
  const isShaft = shaft === letters
  if (shaft === 'js') return -width / 2
  const column = entry(DEVIATIONS[shaft === 'j' ? letters + grade : shaft], isUpTo)
  if (shaft <= 'h') return isShaft ? -column - width : column
  if (shaft === 'j') return isShaft ? -column : column - width
  if (!isShaft) return upperOfHole(letters, grade, column, isUpTo) - width
  return shaft === 'k' && (grade < 4 || grade > 7) ? 0 : column
}

/** The two deviations in units of 10^-5 mm, for a positive size, if the standard defines them. */
export const fitOf = (
  letters: string,
  grade: number,
  isUpTo: SizeTest,
): readonly [lower: number, upper: number] | undefined => {
  if (grade < 1 || grade > 18 || (isUpTo(1) && (grade > 13 || /^[ab]$/i.test(letters))))
    return undefined
  const width = widthOf(grade, isUpTo)
  const lower = lowerOf(letters, grade, width, isUpTo)
  return Number.isNaN(lower + width) ? undefined : [lower + 0, lower + width]
}
