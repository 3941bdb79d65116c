function numbered(prefix: string, first: number, last: number): string[] {
  const names: string[] = [];
  for (let n = first; n <= last; n++) names.push(prefix + n);
  return names;
}

/**
 * The simulated board has the pins of all boards: ports A to H, a port D as wide as nRF52840's, and
 * the Iskra JS's P0 to P13.
 */
export const PIN_NAMES = "ABCEFGH"
  .split("")
  .reduce((names, port) => names.concat(numbered(port, 0, 15)), numbered("D", 0, 47))
  .concat(numbered("P", 0, 13), numbered("LED", 1, 4), numbered("BTN", 1, 4));
