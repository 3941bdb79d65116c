import type { Clock } from "./clock.js";
import type { I2CBuses } from "./i2c.js";
import type { Pins } from "./pins.js";
import type { Recorder } from "./recorder.js";

export interface Hardware {
  clock: Clock;
  i2c: I2CBuses;
  pins: Pins;
  recorder: Recorder;
}
