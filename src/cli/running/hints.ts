// What to do about the failures that come of the simulator, and not of the app.

import type { AppError } from "../../host/errors.js";

const OTHER_BOARDS = /\b(Pixl|Bangle|ESP32|ESP8266|Microbit|Thingy|Terminal|LCD)"? is not defined/;

export function hintFor(
  { reason, file }: AppError,
  app: string,
  { setup }: { setup?: string },
): string | undefined {
  if (/Module \S+ not found/.test(reason))
    return "no module is fetched: save it beside the app, name its folder with --modules, or stand in for it with --setup";
  const board = OTHER_BOARDS.exec(reason)?.[1];
  if (board) return `the simulated board has no ${board}; --setup can stand in for it`;
  const inModule = file !== undefined && file !== app && file !== setup;
  if (/no acknowledge/.test(reason) || (inModule && /\b(no|not) (.* )?found/i.test(reason)))
    return "nothing but the displays is attached; --setup can stand in for a sensor";
  return undefined;
}
