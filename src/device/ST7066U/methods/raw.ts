import { inRange } from "../../common/check.js";
import { command } from "./command.js";
import type { Driver } from "./driver.js";
import { writeCell } from "../state/entry.js";

/**
 * Unlike `| 0`, this leaves NaN and large numbers for the check to refuse.
 * @inline
 */
function withoutFraction(value: number): number {
  return value - (value % 1);
}

export function write(this: Driver, byte: number, isCommand?: boolean | number): void {
  byte = inRange("byte", withoutFraction(byte), 0, 0xff);
  if (isCommand) command(this, byte);
  else writeCell.call(this, byte);
}
