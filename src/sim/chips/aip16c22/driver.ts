import { plainMethods, type Driver } from "../common/driver.js";
import { adviseOnLevel, adviseOnText, explainGlass } from "./advice.js";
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
    ...plainMethods(`setSegment(seg, com, on) write(start, bytes) blink(hz) setContrast(contrast)
      read() clear() on() off() init()`),
    print: {
      parameters: ["value", "options"],
      options: ["field", "decimals", "zeros", "align", "colon"],
      // A half digit can show a 1, and all other figures take the same room.
      telling: { parameter: "value", blur: "[02-9]" },
      advise: adviseOnText,
      explain: (_, connect) => explainGlass(connect, "fields"),
    },
    set: {
      parameters: ["name", "value"],
      telling: { parameter: "value", blur: "[.]\\d+" },
      advise: adviseOnLevel,
      explain: (_, connect) => explainGlass(connect, "marks"),
    },
  },
};
