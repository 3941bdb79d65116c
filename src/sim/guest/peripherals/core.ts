export interface NamedPin {
  name: string;
}

/** The pins and the clock, on which the peripherals are built. */
export interface Core {
  /** Takes a pin, its name or its number, and throws at anything else. */
  pin(pin: unknown): NamedPin;
  readAnalog(pin: unknown): number;
  /** Tells the host that the app watches this pin. */
  watch(pin: NamedPin): void;
  write(pin: unknown, level: unknown): void;
  after(milliseconds: number, callback: () => void): void;
  pause(milliseconds: number): void;
}

export type Members = Record<string, unknown>;

function nothing(): void {}

/** Adds functions that accept a call and do nothing. The manual lists each of them. */
export function accepting<Owner extends object>(names: string, owner: Owner): Owner {
  names.split(" ").forEach((name) => ((owner as Members)[name] = nothing));
  return owner;
}
