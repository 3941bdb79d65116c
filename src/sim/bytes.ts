export function hex(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, "0");
}

export function bit(value: number, position: number): boolean {
  return ((value >> position) & 1) === 1;
}

/** A repeatable source of what a chip holds at power-up. */
export class Junk {
  private state = 0x2545f491;

  byte(): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return this.state >>> 24;
  }

  fill(ram: Uint8Array): void {
    ram.forEach((_, index) => (ram[index] = this.byte()));
  }
}
