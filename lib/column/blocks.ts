// A formula's program on blocks of rows that fit the cache: each step runs on the whole block, and
// the rows that any step flagged are then evaluated one by one.
import type { Registers } from '../bare/registers.js'
import type { Step } from '../formula/program.js'
import { At, Row } from './layout.js'
import { kernelFor, type Machine } from './machine.js'
import { codeOf } from './model.js'
import { evaluateRow, type Job } from './rows.js'

const MAX_BLOCK = 1024

/** Decorations go sixteen to a vector. */
const MIN_BLOCK = 16

const isOrdinary = (r: Registers, at: number): boolean =>
  -Row.HUGE <= r[at]! && r[at]! <= r[at + 1]! && r[at + 1]! <= Row.HUGE

/** A step with no kernel, on the rows of a block that are still ordinary. */
const runScalar = (m: Machine, r: Registers, step: Step, block: number, count: number): void => {
  const { numbers, bytes } = m
  const { run, v, x, y, z } = step
  for (let row = 0; row < count; row++) {
    const code = bytes[At.CODES + row]!
    if (code === Row.FLAGGED) continue
    const at = At.REGISTERS / 8 + row
    for (let end = 0; end < 2; end++) {
      r[x + end] = numbers[at + (x + end) * block]!
      r[y + end] = numbers[at + (y + end) * block]!
      r[z + end] = numbers[at + (z + end) * block]!
    }
    const own = codeOf(run(r, step))
    bytes[At.CODES + row] = isOrdinary(r, v) ? Math.min(code, own) : Row.FLAGGED
    numbers[at + v * block] = r[v]!
    numbers[at + (v + 1) * block] = r[v + 1]!
  }
}

/** Returns false, with nothing done, if the program is too long or a constant is not ordinary. */
export const evaluateBlocks = (job: Job, m: Machine): boolean => {
  const { registers: r, stage, inputs, result } = job
  const { kernels, numbers, bytes } = m
  const rows = result.inf.length
  const room = (At.END - At.REGISTERS) / 8 / r.length
  const block = Math.min(MAX_BLOCK, room, rows + MIN_BLOCK - 1) & -MIN_BLOCK
  if (block === 0 || stage.rank === 0) return false

  // Each place in the scalar registers becomes a block of numbers.
  const size = 8 * block
  const address = (place: number): number => At.REGISTERS + place * size
  const start = (place: number): number => address(place) / 8
  const varying = new Set([...inputs.map(({ at }) => at), ...stage.steps.map(({ v }) => v)])
  for (let at = 0; at < stage.end; at += 2) {
    if (varying.has(at)) continue
    if (!isOrdinary(r, at)) return false
    numbers.fill(r[at]!, start(at), start(at + 1)).fill(r[at + 1]!, start(at + 1), start(at + 2))
  }
  const steps = stage.steps.map((step) => ({ step, kernel: kernelFor(m, step) }))
  const value = stage.results[0]!
  const isCanonical = steps.some(({ step, kernel }) => step.v === value && kernel)

  for (let first = 0; first < rows; first += block) {
    const count = Math.min(block, rows - first)
    const codes = bytes.subarray(At.CODES, At.CODES + count).fill(codeOf(stage.rank))
    for (const { at, column } of inputs) {
      numbers.set(column.inf.subarray(first, first + count), start(at))
      numbers.set(column.sup.subarray(first, first + count), start(at + 1))
      bytes.set(column.decorations.subarray(first, first + count), At.NEW_CODES)
      kernels.admit(size, address(at))
    }
    for (const { step, kernel } of steps) {
      if (kernel) kernel(size, address(step.v), address(step.x), address(step.y), step.n)
      else runScalar(m, r, step, block, count)
    }
    if (!isCanonical) kernels.copy(size, address(value), address(value))
    result.inf.set(numbers.subarray(start(value), start(value) + count), first)
    result.sup.set(numbers.subarray(start(value + 1), start(value + 1) + count), first)
    result.decorations.set(codes, first)
    for (let row = -1; (row = codes.indexOf(Row.FLAGGED, row + 1)) >= 0;) {
      evaluateRow(job, first + row)
    }
  }
  return true
}
