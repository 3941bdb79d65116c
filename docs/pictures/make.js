import { writeFileSync } from "node:fs";
import { PICTURES } from "./pictures.js";

for (const [name, draw] of Object.entries(PICTURES))
  writeFileSync(new URL(`${name}.png`, import.meta.url), draw());
