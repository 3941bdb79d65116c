import { asNumber, plainMethods, type Driver } from "../common/driver.js";
import { linkDriver } from "../hd44780/driver.js";
import type { AiP31068Model } from "./model.js";

const plain = linkDriver<AiP31068Model>("AiP31068");
const { connect } = plain.functions;

export const driver: Driver<AiP31068Model> = {
  ...plain,
  functions: {
    connect: {
      ...connect,
      options: [...connect.options!, "rgb"],
      wiring: (call) => ({ ...connect.wiring(call), rgb: asNumber(call.options.rgb ?? undefined) }),
    },
  },
  methods: { ...plain.methods, ...plainMethods("setColor(r, g, b)") },
};
