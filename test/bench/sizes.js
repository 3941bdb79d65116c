import { DEVICE_MODULES } from "../../build/modules.mjs";
import { hasStock, MODULES } from "./subjects.js";

export function sizes() {
  return [
    ["Module, minified", "Bytes", "Budget"],
    ...DEVICE_MODULES.map(({ name, limit }) => [name, MODULES[name].length, limit]),
    ...(hasStock ? ["HD44780", "SSD1306"] : []).map((name) => [
      `stock ${name}`,
      MODULES[name].length,
    ]),
  ];
}
