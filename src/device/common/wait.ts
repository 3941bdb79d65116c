/** Espruino has no delay function. Callers allow for the clock's tick, 30.5 us on nRF52. */
export function wait(seconds: number): void {
  const end = getTime() + seconds;
  while (getTime() < end);
}
