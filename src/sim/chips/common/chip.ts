import type { z } from "zod";
import type { Glass } from "../../../glass/glass.js";
import type { Clock } from "../../bus/clock.js";
import type { I2CDevice } from "../../bus/i2c.js";
import type { PinDevice, Pins } from "../../bus/pins.js";
import type { Reporter } from "../../bus/recorder.js";
import type { Picture } from "../../drawing/canvas.js";
import type { TextPicture } from "../../drawing/look.js";
import type { Driver } from "./driver.js";

/** What the board lends to one display. */
export interface Bench {
  clock: Clock;
  pins: Pins;
  report: Reporter;
  readGlass(path: string, encoding?: string): Glass;
}

/** The parts of a display that listen to the board. */
export interface Plug {
  i2c?: I2CDevice;
  /** A backlight with a chip of its own, on the same bus. */
  light?: I2CDevice;
  pins?: PinDevice;
}

export interface Model<Name extends string> {
  readonly controller: Name;
  readonly name: string;
  readonly registers: object;
  powerCycle(): void;
}

export type Keys<Name extends string> = z.ZodType<{
  controller: Name;
  name?: string;
  bus?: string;
  address?: number;
}>;

export interface Appearance<M, Content> {
  /** Its glass in a few words, such as "20x4". */
  describe(model: M): string[];
  /** What it shows, as plain data. */
  report(model: M): Content;
  /** Whether there is nothing to see. */
  isBlank(model: M): boolean;
  /** Graphic displays stand in a column of their own. */
  graphic: boolean;
  picture(model: M): Picture;
  textPicture(model: M): TextPicture;
}

/** All that the simulator knows of one controller. */
export interface Chip<
  Name extends string,
  K extends Keys<Name>,
  M extends Model<Name>,
  Content,
> extends Appearance<M, Content> {
  controller: Name;
  /** Its entry in a wiring file. */
  keys: K;
  /** The board's pins that it takes, by their use. Two displays may share any use but `en`. */
  pinsOf(wired: z.output<K>): Record<string, string | undefined>;
  create(name: string, wired: z.output<K>, bench: Bench): M;
  /** Suits the model to the wiring. It comes again, with the last plug, when the app connects. */
  wire(model: M, wired: z.output<K>, bench: Bench, last?: Plug): Plug;
  /** The modules that drive it. */
  drivers: Driver<M>[];
}

export function defineChip<
  Name extends string,
  K extends Keys<Name>,
  M extends Model<Name>,
  Content,
>(chip: Chip<Name, K, M, Content>): Chip<Name, K, M, Content> {
  return chip;
}
