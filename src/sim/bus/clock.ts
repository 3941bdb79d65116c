/** Virtual time in microseconds since power-up. Only the bus and waiting move it. */
export class Clock {
  now = 0;

  advance(microseconds: number): void {
    this.now += microseconds;
  }
}
