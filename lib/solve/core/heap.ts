/** A binary heap. `items[0]` is an item that nothing precedes. */
export interface Heap<A> {
  readonly items: A[]
  readonly precedes: (a: A, b: A) => boolean
}

export const push = <A>({ items, precedes }: Heap<A>, item: A): void => {
  let at = items.length
  for (let parent; at > 0 && precedes(item, items[(parent = (at - 1) >> 1)]!); at = parent) {
    items[at] = items[parent]!
  }
  items[at] = item
}

/** Takes the first item from a heap that is not empty. */
export const pop = <A>({ items, precedes }: Heap<A>): A => {
  const first = items[0]!
  const item = items.pop()!
  if (items.length === 0) return first
  let at = 0
  for (let child = 1; child < items.length; at = child, child = 2 * child + 1) {
    if (child + 1 < items.length && precedes(items[child + 1]!, items[child]!)) child++
    if (!precedes(items[child]!, item)) break
    items[at] = items[child]!
  }
  items[at] = item
  return first
}
