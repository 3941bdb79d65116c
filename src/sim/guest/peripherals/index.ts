// What programs touch beside their display. Nothing is attached to any of it.

import { installAnalog } from "./analog.js";
import { installBoards } from "./boards.js";
import { installBuses } from "./buses.js";
import type { Core } from "./core.js";
import { installPulses } from "./pulses.js";
import { installRadio } from "./radio.js";
import { installSystem } from "./system.js";
import { installWatches } from "./watches.js";
import { installWaveform } from "./waveform.js";

export function installPeripherals(core: Core): void {
  installAnalog(core);
  installWaveform(core);
  installPulses(core);
  installWatches(core);
  installBuses();
  installRadio(core);
  installBoards(core);
  installSystem();
}
