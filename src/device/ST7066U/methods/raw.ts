import { inRange } from "../../common/check.js";
import { command } from "./command.js";
import { cursorCell } from "../state/core.js";
import type { Driver } from "../driver.js";
import { recordCell } from "../state/entry.js";

export function write(this: Driver, byte: number, isCommand?: boolean | number): void {
  byte = inRange("byte", byte - (byte % 1), 0, 0xff);
  if (isCommand) command(this, byte);
  else {
    this._send(cursorCell(this), E.toString(byte));
    recordCell(this);
  }
}
