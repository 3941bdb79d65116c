function numbered(prefix: string, first: number, last: number): string[] {
  const names: string[] = [];
  for (let n = first; n <= last; n++) names.push(prefix + n);
  return names;
}

/** The simulated board has the pins of all the supported boards. */
export const PIN_NAMES = numbered("D", 0, 47).concat(
  numbered("A", 0, 15),
  numbered("B", 0, 15),
  numbered("C", 0, 15),
  numbered("LED", 1, 3),
  numbered("BTN", 1, 4),
);
