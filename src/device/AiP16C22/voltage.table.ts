import { Command, VoltageBit } from "./chip.js";

/** The first command for each value of the option `vlcdPin`. As text, it is shorter than a list. */
export const VOLTAGE_COMMANDS = String.fromCharCode(
  Command.VoltageAdjust | VoltageBit.DE | VoltageBit.VE,
  Command.VoltageAdjust | VoltageBit.VE,
  Command.VoltageAdjust,
  // With a resistor the steps must not be 0.
  Command.VoltageAdjust | VoltageBit.Steps,
);
