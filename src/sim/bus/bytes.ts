export function hex(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, "0");
}

export function bit(value: number, position: number): boolean {
  return ((value >> position) & 1) === 1;
}

/** Sets these bits of a chip's registers, and returns them as the trace shows them. */
export function setFlags<Registers extends object>(
  registers: Registers,
  flags: { [Name in keyof Registers]?: boolean },
): string {
  Object.assign(registers, flags);
  return Object.entries(flags)
    .map(([name, on]) => `${name}=${Number(on)}`)
    .join(" ");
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
