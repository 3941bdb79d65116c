// Start-up, and the restoring of each part after it.

import { wait } from "../../common/wait.js";
import { restoreLight } from "../state/backlight.js";
import { Cell, Command, Time } from "../base/chip.js";
import { command } from "./command.js";
import { control } from "../state/control.js";
import { startChip } from "../state/core.js";
import type { Driver } from "./driver.js";
import { functionSet, secondLine } from "../state/mode.js";
import { runCount, runLength, thirdRow } from "../state/panel.js";
import { HAS_LIGHT, HAS_RECOVERY, HAS_SHIFT } from "../base/parts.js";
import { recorded } from "../state/recovery.js";
import { mapRuns } from "../state/runs.js";
import { sendShift } from "../state/shift.js";

export function start(lcd: Driver): void {
  const lineTwo = secondLine(lcd);
  const indent = thirdRow(lcd);
  const runs = runCount(lcd);
  mapRuns(lcd, runs, runLength(lcd), lineTwo, indent);
  if (HAS_RECOVERY) lcd._inStep = 0;
  if (HAS_LIGHT) {
    restoreLight(lcd);
    lcd._start(lcd._light);
  } else lcd._start();
  startChip(lcd, functionSet(lcd));
  if (HAS_RECOVERY) lcd._inStep = 1;
}

/** Rewrites every cell instead of clearing, so that a display that was right does not flicker. */
export function init(this: Driver): void {
  const lcd = this;
  start(lcd);
  lcd._send(Command.ReturnHome, "");
  wait(Time.Clear);
  // A write holds 40 bytes, so the 64 of CGRAM go as two that overlap.
  [Cell.Cgram, Cell.CgramEnd - Cell.PerLine, Cell.LineOne, lcd._rowStarts[1]].forEach(
    function (cell) {
      lcd._send(cell, recorded(lcd, cell, Cell.PerLine));
    },
  );
  if (HAS_SHIFT) sendShift(lcd, lcd._shift);
  command(lcd, lcd._entryMode);
  command(lcd, control(lcd));
}
