export function refuse(name: string, value: unknown): never {
  throw Error(CHIP + ": bad " + name + ": " + value);
}

/** Only a whole number of 0 or more comes through `>>>` unchanged. */
export function widthOf(cells: number): number {
  return cells >>> 0 == cells ? cells : refuse("cells", cells);
}
