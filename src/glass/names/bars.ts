import { looksLikePunctuation } from "./spelling.js";

/** Marks such as `bat1`, `bat2`, …, which the driver also sets by a level. */
export interface Bar {
  name: string;
  first: 0 | 1;
  last: number;
}

export function barsOf(marks: ReadonlySet<string>): Bar[] {
  return [...marks]
    .filter((mark) => /\D1$/.test(mark) && !looksLikePunctuation(mark))
    .map((mark): Bar => {
      const name = mark.slice(0, -1);
      let last = 1;
      while (marks.has(`${name}${last + 1}`)) last++;
      return { name, first: marks.has(`${name}0`) ? 0 : 1, last };
    })
    .filter(({ first, last }) => last > first);
}
