/**
 * For the test of an `if` that everyday calls pass over. Its body then stays a block, which Espruino
 * skips several times faster than the expression that a minifier makes of it.
 */
export function seldom<T>(test: T): T {
  return test;
}
