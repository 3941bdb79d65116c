// A process of `run.js`: runs one file, and sends its counts back.

import { counts, runAll } from "./suite.js";

await import(`../${process.argv[2]}`);
process.once("beforeExit", () => process.send(counts));
runAll();
