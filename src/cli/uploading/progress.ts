import type { Notes } from "../../host/notes.js";
import { grouped } from "../../memory/fit.js";
import type { Listeners } from "../../upload/index.js";
import { asLines } from "../common/output.js";

const BAR_CELLS = 20;
const RUB_OUT = "\r\x1b[K";

/** On a terminal, a bar stands below all else that is said. `end` takes it away. */
export function withProgress(notes: Notes): Listeners & { end(): void } {
  let bar = "";
  const draw = (text: string): void => {
    if (text || bar) process.stderr.write(RUB_OUT + text);
    bar = text;
  };
  const above = (say: (line: string) => void) => (line: string) => {
    const standing = bar;
    draw("");
    say(line);
    draw(standing);
  };
  return {
    tell: above((line) => notes.tell(line)),
    warn: above((line) => notes.warn(line)),
    print: above((line) => process.stdout.write(asLines(`--] ${line}`))),
    progress(done, total) {
      if (!process.stderr.isTTY || process.env.TERM === "dumb" || total === 0) return;
      const cells = "#".repeat(Math.floor((done / total) * BAR_CELLS)).padEnd(BAR_CELLS, "-");
      draw(`[${cells}] ${grouped(done)} of ${grouped(total)} bytes`);
    },
    end: () => draw(""),
  };
}
