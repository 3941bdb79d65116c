import { DEVICE_MODULES } from "../../build/modules.mjs";
import { hasStock, MODULES } from "./subjects.js";

export function sizes() {
  return [
    ["Module, minified", "Bytes", "Goal", "Limit in the build"],
    ...DEVICE_MODULES.map(({ name, goal, limit }) => [name, MODULES[name].length, goal, limit]),
    ...(hasStock ? ["HD44780", "SSD1306"] : []).map((name) => [
      `stock ${name}`,
      MODULES[name].length,
    ]),
  ];
}
