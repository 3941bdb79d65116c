import { plainMethods, type Driver } from "../common/driver.js";
import { glassOfModule } from "./module-glass.js";
import type { AiP16C22Model } from "./model.js";

export const driver: Driver<AiP16C22Model> = {
  module: "AiP16C22",
  functions: {
    connect: {
      parameters: ["i2c", "options"],
      options: ["glass", "bias", "frameRate", "vlcdPin"],
      wiring: () => ({}),
      fit(model, { options }) {
        model.glass = glassOfModule(options.glass) ?? model.glass;
      },
    },
  },
  methods: {
    ...plainMethods(`set(name, value) setSegment(seg, com, on) write(address, bytes) blink(hz)
      setContrast(contrast) read() clear() on() off() init()`),
    print: {
      parameters: ["value", "options"],
      options: ["field", "decimals", "zeros", "align", "colon"],
    },
  },
};
