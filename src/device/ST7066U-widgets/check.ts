export function refuse(name: string, value: unknown): never {
  throw Error(CHIP + ": bad " + name + ": " + value);
}

/** A number of cells, less any fraction. */
export function widthOf(cells: number): number {
  return cells >= 0 ? cells | 0 : refuse("cells", cells);
}
