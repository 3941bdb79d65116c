import { Board } from "../../dist/host/sim.js";
import { CONNECTIONS } from "../support/characters.js";
import { CONNECT, hasStock, MODULES, WORK } from "./subjects.js";

const MICROSECONDS_PER_BYTE = 90;
const ON_PINS = { displays: [{ controller: "ST7066U", ...CONNECTIONS["4-bit pins"].wired }] };

/** Our connection, the work, the stock connection, and the bytes that nothing could spare. */
const CASES = {
  "ST7548 `flip(true)`": ["graphics", "fullFlip", undefined, 784],
  "ST7548 `flip()`, one page changed": ["graphics", "pageFlip", undefined, 98],
  "ST7548 `flip()`, 8x8 sprite": ["graphics", "spriteFlip", undefined, 8],
  "AiP16C22, a number's last digit": ["segments", "number", undefined, 2],
  "ST7066U backpack, 32 characters": ["panelBackpack", "screen", "stockBackpack", 4 * 32],
  "ST7066U backpack, `show` of one digit": ["panelBackpack", "digit", undefined, 4],
  "ST7066U pins, 32 characters": ["panelPins", "screen"],
  "ST7548 `connect`": ["graphics"],
  "AiP16C22 `connect`": ["segments"],
  "ST7066U backpack, `connectI2C`": ["panelBackpack"],
  "ST7066U pins, `connect`": ["panelPins"],
};

function measure(connection, work) {
  const board = new Board({
    modules: MODULES,
    wiring: /pins/i.test(connection) ? ON_PINS : undefined,
  });
  const port = board.ST7066U.port;
  const totals = () => [board.i2c.totals.bytes, board.clock.now, port.busyMicroseconds];
  const code = work && (WORK[work].before ?? "") + WORK[work].work;
  if (work) board.run(`${CONNECT[connection]} var n = 0; ${code} n++;`);
  const before = totals();
  board.run(code || CONNECT[connection]);
  return totals().map((total, n) => total - before[n]);
}

export function wire() {
  const milliseconds = (microseconds) => (microseconds / 1000).toFixed(2);
  return [
    ["Work, at 100 kHz or 0.5 µs a pin", "Bytes", "Stock bytes", "Time, ms", "Least possible, ms"],
    ...Object.entries(CASES).map(([name, [connection, work, stock, payload = 0]]) => {
      const [bytes, time, busy] = measure(connection, work);
      const least = work && milliseconds(Math.max(busy, payload * MICROSECONDS_PER_BYTE));
      return [
        name,
        bytes || "",
        hasStock && stock ? measure(stock, work)[0] : "",
        milliseconds(time),
        least,
      ];
    }),
  ];
}
