import type { Core, Members } from "./core.js";

/** Zero would make many a sensor's formula divide by it. */
const MID_SCALE = 0.5;
const SUPPLY_VOLTS = 3.3;

export function installAnalog(core: Core): void {
  global.analogRead = function (pin: unknown) {
    // As on a board, the read makes the pin an input.
    core.read(pin);
    return MID_SCALE;
  };
  // A dimmed backlight is still lit.
  global.analogWrite = (pin: unknown, duty: number) => core.write(pin, duty > 0);
  (E as Members).getAnalogVRef = () => SUPPLY_VOLTS;
}
