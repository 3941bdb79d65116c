// Code that trimming has not seen, as at the console, works as with the whole module or throws.

import assert from "node:assert/strict";
import { formatEntry } from "../../dist/host/sim.js";
import { errorOf } from "../support/checks.js";
import { CONNECT, TABLES, withGlass } from "../support/glasses.js";
import { describe } from "../support/suite.js";
import { trimmedFor } from "../support/trimming.js";

const PANEL = '{ cols: 16, rows: 2, rom: "0B" }';
const PINS = "D1, D2, D28, D29, D30, D31";

/** For a function: the arguments in the app, then some that still work, then some that throw. */
const CALLS = [
  ["ST7066U.connect", [PINS], [`${PINS}, {}`], [`${PINS}, { rw: D3 }`, `${PINS}, ${PANEL}`]],
  ["ST7066U.connect", [`${PINS}, null`], [PINS], [`${PINS}, { backlight: D4 }`]],
  [
    "ST7066U.connect8",
    [`D1, D2, [D3, D4, D5, D6, D7, D8, D9, D10]`],
    [],
    [`D1, D2, [D3, D4, D5, D6, D7, D8, D9, D10], { font: 10 }`],
  ],
  ["ST7066U.HD44780", ["String"], [], ["String, { cols: 16 }"]],
  [
    "ST7066U.connectI2C",
    ["I2C1"],
    ["I2C1, 0x27", "I2C1, 0x27, {}"],
    ["I2C1, { address: 0x27 }", "I2C1, {}", 'I2C1, 0x27, { backpack: "mjkdz" }'],
  ],
  [
    "ST7066U.connectI2C",
    [`I2C1, 0x27, ${PANEL}`],
    ['I2C1, null, { rom: "0B", rows: 2, cols: 16 }'],
    [
      `I2C1, ${PANEL}`,
      'I2C1, 0x27, { cols: 40, rows: 2, rom: "0B" }',
      'I2C1, 0x27, { cols: "16", rows: 2, rom: "0B" }',
      'I2C1, 0x27, { cols: 16, rows: 2, rom: "A00" }',
      "I2C1, 0x27, { cols: 16, rows: 2 }",
      'I2C1, 0x27, { cols: 16, rows: 2, rom: "0B", wrap: false }',
    ],
  ],
  [
    "ST7066U.connectI2C",
    ["I2C1", "I2C1, { cols: 4 * 4, backlight: undefined }"],
    ["I2C1, {}", "I2C1, 0x27, { cols: 20, backlight: D4 }"],
    ["I2C1, { cols: 16, rows: 1 }"],
  ],
  ["AiP31068.connect", ["I2C1"], [], ["I2C1, { rgb: 0x62 }", "I2C1, { address: 0x3c }"]],
  ["ST7066U-mcp23008.connect", ["I2C1"], [], ["I2C1, { address: 0x21 }", "I2C1, { cols: 16 }"]],
  [
    "ST7548.connect",
    ["I2C1, { height: 32 }"],
    ["I2C1", "I2C1, undefined, { height: 48 }"],
    ["I2C1, { mirrorY: true }", "I2C1, null, { width: 96 }", "I2C1, function () {}"],
  ],
  ["ST7548.connect", ["I2C1, function () {}"], ["I2C1"], ["I2C1, function () {}, { msb: true }"]],
  ["AiP16C22.connect", ["I2C1, { glass: {} }"], ["I2C1"], ["I2C1, { bias: 2 }"]],
];

describe("a trimmed function that connects", (test) => {
  // Each trimming takes most of a second, so a quick run has one case of each function but these.
  const isQuick = (path, n) =>
    CALLS.findIndex(([each]) => each === path) === n && !/connect8|HD44780|mcp23008/.test(path);
  for (const [n, [path, inApp, working, refused]] of CALLS.entries())
    (isQuick(path, n) ? test : test.needs("SLOW_TESTS")).both(
      `${path}, trimmed for (${inApp.join(") and (")}), works or throws`,
      (start) => {
        const [module, name] = path.split(".");
        const call = (args) => `require("${module}").${name}(${args});`;
        const { texts } = trimmedFor(inApp.map(call).join(""));
        const [trimmed, whole] = [texts, {}].map((modules) =>
          start("I2C1.setup({});", { modules, trace: true }),
        );
        const outcome = (board, args) => [
          errorOf(board, call(args)),
          board.trace.splice(0).map(formatEntry),
        ];
        for (const args of [...inApp, ...working])
          assert.deepEqual(outcome(trimmed, args), outcome(whole, args), args);
        for (const args of refused) {
          const [error, sent] = outcome(trimmed, args);
          assert.match(String(error), /^\w+: option trimmed$/, args);
          assert.deepEqual(sent, [], args);
        }
        // The wiring fits few of these calls.
        for (const board of [trimmed, whole]) board.violations.length = 0;
      },
    );

  test("takes every option when it is kept", (start) => {
    const app = 'var M = require("ST7066U"); M.connectI2C(I2C1).print("");';
    const board = start(app, { modules: trimmedFor(app, { keep: ["connectI2C"] }).texts });
    board.run(`M.connectI2C(I2C1, ${PANEL}).print("a\\nΩ");`);
    assert.equal(board.ST7066U.ddram[0x40], 0xde);
  });
});

describe("a trimmed print on segments", (test) => {
  function trimmedBoard(start, app, keep) {
    const { wiring, modules } = withGlass(TABLES.clock);
    const { texts } = trimmedFor(CONNECT + app, { modules, keep });
    return start(CONNECT + app, { wiring, modules: { ...modules, ...texts } });
  }
  const outcomes = (board, calls) =>
    calls.map((args) => errorOf(board, `lcd.print(${args})`) || board.AiP16C22.text());
  const CALLS = [
    "5, { zeros: true }",
    "5, { decimals: 1 }",
    '5, { align: "left" }',
    "5, { decimals: -1 }",
    '"9:05", { colon: false }',
  ];
  const REFUSAL = "AiP16C22: option trimmed";

  test.both("works or throws with options that the app does not give", (start) => {
    assert.deepEqual(outcomes(trimmedBoard(start, "lcd.print(1);"), CALLS), [
      ...["0005", "5.0", REFUSAL, REFUSAL],
      "AiP16C22: value must be a number, as trimmed, not 9:05",
    ]);
    assert.deepEqual(outcomes(trimmedBoard(start, 'lcd.print("a");'), CALLS), [
      ...["0005", "5.0", REFUSAL, REFUSAL, "905"],
    ]);
  });

  test("takes every option when it is kept", (start) =>
    assert.deepEqual(outcomes(trimmedBoard(start, "", ["print"]), CALLS), [
      ...["0005", "5.0", "5", "AiP16C22: decimals must be 0 to 99, not -1", "905"],
    ]));
});
