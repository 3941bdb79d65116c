import type { Clock } from "./bus/clock.js";

export interface SensorOptions {
  /** What `E.getTemperature` answers. By default it drifts around 21 °C. */
  temperature?: (seconds: number) => number;
  /** What `analogRead` answers, from 0 to 1. By default it is 0.5. */
  analog?: (pin: string, seconds: number) => number;
}

/** What the app has read of the world around the board, in the order of first use. */
export interface Inputs {
  /** The pins that it watches or polls. */
  buttons: string[];
  analog: string[];
  temperature: boolean;
}

/** Zero would make many a sensor's formula divide by it. */
const MID_SCALE = 0.5;

const driftingTemperature = (seconds: number): number =>
  21 + 2 * Math.sin(seconds / 14) + 0.6 * Math.sin(seconds / 3.1);

function addOnce(pins: string[], pin: string): void {
  if (!pins.includes(pin)) pins.push(pin);
}

/** Answers what the app measures, and notes which inputs it uses. */
export class Sensors {
  readonly used: Inputs = { buttons: [], analog: [], temperature: false };

  constructor(
    private readonly clock: Clock,
    private readonly options: SensorOptions,
  ) {}

  addButton(pin: string): void {
    addOnce(this.used.buttons, pin);
  }

  analog(pin: string): number {
    addOnce(this.used.analog, pin);
    return this.options.analog?.(pin, this.clock.now / 1e6) ?? MID_SCALE;
  }

  temperature(): number {
    this.used.temperature = true;
    return (this.options.temperature ?? driftingTemperature)(this.clock.now / 1e6);
  }
}
