import type { Clock } from "./clock.js";

export interface PinDevice {
  readonly pins: string[];
  /** One of its pins has changed level or direction. */
  pinsChanged(): void;
  /** The level that the device drives onto the pin, if it does. */
  drives?(pin: string): boolean | undefined;
}

/** The board's pins. Each write takes `writeTime` microseconds and takes effect at its end. */
export class Pins {
  writes = 0;
  private readonly outputs = new Map<string, boolean>();
  private readonly inputs = new Map<string, boolean>();
  private readonly pulledUp = new Set<string>();
  private readonly devices = new Map<string, PinDevice[]>();

  constructor(
    private readonly clock: Clock,
    readonly writeTime: number,
  ) {}

  attach(device: PinDevice): void {
    for (const pin of device.pins)
      this.devices.set(pin, [...(this.devices.get(pin) ?? []), device]);
  }

  detach(device: PinDevice): void {
    for (const [pin, devices] of this.devices)
      this.devices.set(
        pin,
        devices.filter((each) => each !== device),
      );
  }

  /** What the board drives onto the pin; undefined for an input. */
  output(pin: string): boolean | undefined {
    return this.outputs.get(pin);
  }

  write(pin: string, level: boolean): void {
    this.writes++;
    this.clock.advance(this.writeTime);
    if (this.outputs.get(pin) === level) return;
    this.outputs.set(pin, level);
    this.notify(pin);
  }

  /** `count` writes that change nothing. */
  idle(count: number): void {
    this.writes += count;
    this.clock.advance(count * this.writeTime);
  }

  /** The level that a button gives to a pin that nothing else drives. Without one, the pin rests. */
  setInput(pin: string, level?: boolean): void {
    if (level === undefined) this.inputs.delete(pin);
    else this.inputs.set(pin, level);
  }

  input(pin: string): boolean {
    return this.inputs.get(pin) ?? this.restingLevel(pin);
  }

  restingLevel(pin: string): boolean {
    return this.pulledUp.has(pin);
  }

  setPullUp(pin: string, on: boolean): void {
    if (on) this.pulledUp.add(pin);
    else this.pulledUp.delete(pin);
  }

  isWired(pin: string): boolean {
    return Boolean(this.devices.get(pin)?.length);
  }

  release(pin: string): void {
    if (this.outputs.delete(pin)) this.notify(pin);
  }

  read(pin: string): boolean {
    this.clock.advance(this.writeTime);
    const driven = this.devices.get(pin)?.map((device) => device.drives?.(pin));
    return this.outputs.get(pin) ?? driven?.find((level) => level !== undefined) ?? this.input(pin);
  }

  private notify(pin: string): void {
    this.devices.get(pin)?.forEach((device) => device.pinsChanged());
  }
}
