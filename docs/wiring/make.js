import { writeFileSync } from "node:fs";
import { DIAGRAMS } from "./diagrams.js";

for (const [name, svg] of Object.entries(DIAGRAMS))
  writeFileSync(new URL(`${name}.svg`, import.meta.url), svg);
