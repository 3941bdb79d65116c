import type { Core, Members } from "./core.js";

const SUPPLY_VOLTS = 3.3;

export function installAnalog(core: Core): void {
  global.analogRead = core.readAnalog;
  // A dimmed backlight is still lit.
  global.analogWrite = (pin: unknown, duty: number) => core.write(pin, duty > 0);
  (E as Members).getAnalogVRef = () => SUPPLY_VOLTS;
}
