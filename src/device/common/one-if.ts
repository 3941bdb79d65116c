/**
 * Arithmetic takes true as 1 and false as 0, so the conversion need not be paid for.
 * @inline
 */
export function oneIf(test: boolean): number {
  return test as unknown as number;
}
