import { readGlassFile } from "../cli/glass-file.js";
import type { I2CBuses } from "./bus/i2c.js";
import type { Pins } from "./bus/pins.js";
import type { Clock } from "./clock.js";
import { AiP16C22Model } from "./models/aip16c22.js";
import { Backpack, ParallelWires } from "./models/st7066u-wires.js";
import { ST7066UModel } from "./models/st7066u.js";
import { ST7548Model } from "./models/st7548.js";
import type { Recorder } from "./recorder.js";
import type { WiredDisplay } from "./wiring.js";

export type DisplayModel = ST7548Model | AiP16C22Model | ST7066UModel;

export interface Hardware {
  clock: Clock;
  i2c: I2CBuses;
  pins: Pins;
  recorder: Recorder;
}

/** Makes the model of a display and joins it to the board. */
export function attachDisplay(wired: WiredDisplay, hardware: Hardware): DisplayModel {
  const { clock, i2c, pins, recorder } = hardware;
  const { name, bus } = wired;
  const report = recorder.reporterFor(name);
  switch (wired.controller) {
    case "ST7548": {
      const { address, rst } = wired;
      const chip = new ST7548Model(name, address, wired, rst !== undefined, clock, report);
      i2c.attach(chip, bus);
      if (rst) pins.attach({ pinsChanged: () => chip.setReset(pins.output(rst) !== false) }, [rst]);
      return chip;
    }
    case "AiP16C22": {
      const glass = wired.glass ? readGlassFile(wired.glass, wired) : undefined;
      const chip = new AiP16C22Model(name, glass, wired.supply, clock, report);
      i2c.attach(chip, bus);
      return chip;
    }
    case "ST7066U": {
      const chip = new ST7066UModel(name, wired, clock, report);
      if (wired.pins) new ParallelWires(chip, wired.pins, pins, report);
      else i2c.attach(new Backpack(chip, wired.address!, wired.backpack, report), bus);
      return chip;
    }
  }
}
