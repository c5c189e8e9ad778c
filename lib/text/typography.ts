/** Turns typographic minus signs and spaces into plain ones, keeping every index. */
export const plain = (text: string): string =>
  text.replace(/[\u2212\u2013]/g, '-').replace(/[\u00a0\u2000-\u200a\u202f]/g, ' ')
